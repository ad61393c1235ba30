package org.talik.processing.diffractor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;

/** Raw records of two holes, from closed forms that share no code with the product. */
final class ThreeComponentSurvey {
  static final WaveSpeeds ROCK = WaveSpeeds.constant(6000, 3400);
  static final List<Point3> ORE = List.of(new Point3(420, 150, -620), new Point3(150, -260, -700));
  static final int LEVELS = 48;

  private static final Sampling TIME = new Sampling(480, 0, 0.001);

  final Map<Point3, Double> turns = new HashMap<>();
  final List<Gather> gathers = new ArrayList<>();

  /** The second hole leans 25 degrees to the east, and each level's clock is a little out. */
  ThreeComponentSurvey(long seed) {
    Random random = new Random(seed);
    for (int hole = 0; hole < 2; hole++) {
      for (Vector3D shot :
          List.of(
              new Vector3D(700, 50, 0), new Vector3D(-300, 400, 0), new Vector3D(100, -600, 0))) {
        gathers.add(gather(hole, shot, random));
      }
    }
  }

  private Gather gather(int hole, Vector3D shot, Random random) {
    double lean = Math.toRadians(25 * hole);
    Vector3D along = new Vector3D(Math.sin(lean), 0, -Math.cos(lean));
    Vector3D east = new Vector3D(Math.cos(lean), 0, Math.sin(lean));
    List<Point3> receivers = new ArrayList<>();
    float[][] traces = new float[3 * LEVELS][];
    for (int level = 0; level < LEVELS; level++) {
      Vector3D exact = new Vector3D(100 * hole, 0, 0).add(200 + 7.0 * level, along);
      Point3 at =
          new Point3(
              Math.round(exact.getX() * 100) / 100.0, 0, Math.round(exact.getZ() * 100) / 100.0);
      receivers.add(at);
      double turn = Math.toRadians(turns.computeIfAbsent(at, key -> 360 * random.nextDouble()));
      Vector3D h1 = new Vector3D(Math.sin(turn), east, Math.cos(turn), Vector3D.PLUS_J);
      Vector3D h2 = new Vector3D(Math.cos(turn), east, -Math.sin(turn), Vector3D.PLUS_J);
      double late = 0.012 + 0.004 * Math.floorDiv(level, 8);
      List<Vector3D> axes = List.of(along, h1, h2);
      for (int part = 0; part < 3; part++) {
        traces[3 * level + part] = trace(shot, at.vector(), axes.get(part), late, random);
      }
    }
    TraceTable headers =
        TraceTable.empty(traces.length)
            .withSources(trace -> Point3.of(shot))
            .withReceivers(trace -> receivers.get(trace / 3))
            .with(TraceField.COMPONENT, trace -> new int[] {12, 14, 13}[trace % 3])
            .with(TraceField.HOLE_AZIMUTH, trace -> 90)
            .with(TraceField.HOLE_INCLINATION, trace -> 25.0 * hole);
    return new Gather("Record " + gathers.size(), TIME, headers, traces);
  }

  private static float[] trace(
      Vector3D shot, Vector3D at, Vector3D axis, double late, Random random) {
    float[] trace = new float[TIME.count()];
    double phase = 7 * random.nextDouble();
    IntStream.range(0, trace.length)
        .forEach(
            k ->
                trace[k] =
                    (float)
                        (0.015 * random.nextGaussian()
                            + 0.1 * Math.sin(phase + 2 * Math.PI * 60 * TIME.valueAt(k))));
    Vector3D ray = at.subtract(shot).normalize();
    add(trace, late + at.distance(shot) / 6000, -ray.dotProduct(axis));
    add(
        trace,
        late + at.distance(shot) / 3400,
        0.8 * across(Vector3D.MINUS_K, ray).dotProduct(axis));
    for (Point3 ore : ORE) {
      Vector3D in = ore.vector().subtract(shot);
      Vector3D out = at.subtract(ore.vector());
      add(
          trace,
          late + in.getNorm() / 6000 + out.getNorm() / 6000,
          0.015 * out.normalize().dotProduct(axis));
      add(
          trace,
          late + in.getNorm() / 6000 + out.getNorm() / 3400,
          0.04 * across(in.normalize(), out.normalize()).dotProduct(axis));
    }
    return trace;
  }

  private static Vector3D across(Vector3D direction, Vector3D ray) {
    return direction.subtract(direction.dotProduct(ray), ray);
  }

  private static void add(float[] trace, double time, double size) {
    for (int k = 0; k < trace.length; k++) {
      double a = Math.pow(Math.PI * 90 * (TIME.valueAt(k) - time), 2);
      trace[k] += a > 30 ? 0 : (float) (size * (1 - 2 * a) * Math.exp(-a));
    }
  }
}
