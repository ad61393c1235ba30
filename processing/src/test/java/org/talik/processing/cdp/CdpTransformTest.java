package org.talik.processing.cdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.ray.Reflection;

class CdpTransformTest {
  private static final Sampling TIME = new Sampling(600, 0, 0.001);
  private static final WaveSpeeds ROCK = WaveSpeeds.constant(6000, 3400);
  private static final Reflector CONTACT = new Reflector("", new Point3(0, 0, -800), 150, 30);
  private static final List<Point3> HOLE =
      IntStream.range(0, 50).mapToObj(k -> new Point3(0.5 * k, 0, -200 - 10.0 * k)).toList();

  /** The times come from a search for the path of least time, which the transform does not use. */
  private static GroundMotion gather(Point3 shot, WaveMode mode) {
    float[][][] traces = new float[HOLE.size()][3][TIME.count()];
    for (int level = 0; level < traces.length; level++) {
      Reflection path = Reflection.of(ROCK, mode, CONTACT, shot, HOLE.get(level)).orElseThrow();
      Vector3D ray = HOLE.get(level).vector().subtract(path.point().vector()).normalize();
      Vector3D motion =
          mode == WaveMode.PP
              ? ray
              : CONTACT.normal().crossProduct(ray).crossProduct(ray).normalize();
      for (int k = 0; k < 3 * TIME.count(); k++) {
        double a = Math.pow(Math.PI * 80 * (TIME.valueAt(k % TIME.count()) - path.time()), 2);
        traces[level][k / TIME.count()][k % TIME.count()] =
            (float) (motion.toArray()[k / TIME.count()] * (1 - 2 * a) * Math.exp(-a));
      }
    }
    return new GroundMotion("", shot, HOLE, TIME, traces, 0.0125);
  }

  @Test
  void aDippingContactIsImagedOnItsPlaneFromShotsInAnyDirection() {
    for (WaveMode mode : List.of(WaveMode.PP, WaveMode.PS)) {
      List<GroundMotion> gathers =
          Stream.of(new Point3(500, 100, 0), new Point3(-200, 600, 0))
              .map(shot -> gather(shot, mode))
              .toList();
      CdpTransform transform =
          new CdpTransform(gathers, new CdpSettings(150, 30, 6000, 3400, mode == WaveMode.PS, 15));
      assertEquals(
          0,
          transform
              .reflectionPoints(gathers.get(1), CONTACT.point())
              .get(9)
              .distanceTo(
                  Reflection.of(ROCK, mode, CONTACT, gathers.get(1).source(), HOLE.get(9))
                      .orElseThrow()
                      .point()),
          0.01);

      List<Point3> bright = new ArrayList<>();
      Volume volume = transform.volume(Progress.NONE);
      for (int i = 0; i < volume.grid().inlines().count(); i++) {
        for (int j = 0; j < volume.grid().crosslines().count(); j++) {
          collect(
              volume.samples().trace(i, j), volume.grid().lattice().toMap(i, j), transform, bright);
        }
      }
      int inVolume = bright.size();
      for (CdpTransform.Profile profile : transform.profiles(Progress.NONE)) {
        Traces section = transform.section(profile);
        for (int k = 0; k < section.geometry().traceCount(); k++) {
          collect(
              section.samples().trace(k),
              new Point2(section.geometry().x()[k], section.geometry().y()[k]),
              transform,
              bright);
        }
      }
      assertTrue(inVolume > 10 && bright.size() > inVolume + 10, inVolume + " of " + bright.size());
      bright.forEach(point -> assertEquals(0, CONTACT.heightOf(point), 8));
    }
  }

  private static void collect(
      float[] trace, Point2 place, CdpTransform transform, List<Point3> bright) {
    IntStream.range(0, trace.length)
        .filter(k -> trace[k] > 0.7)
        .forEach(k -> bright.add(place.at(transform.datum() - transform.depths().valueAt(k))));
  }
}
