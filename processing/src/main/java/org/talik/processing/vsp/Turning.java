package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.ShotEstimate;

/** Finds how three-component tools lay, and rotates their traces. */
final class Turning {
  static final Operation<Orient> ORIENT =
      Operation.onGathers(
          "orient",
          "Orient the tools",
          "Finds one H1 azimuth for each level from the direct P waves of all shots together; weak or inconsistent shots count less. Azimuths set by hand stay.",
          Orient.class,
          Turning::orient);
  static final Operation<Rotate> ROTATE =
      Operation.onGathers(
          "rotate",
          "Rotate by geometry",
          "Rotates each three-component sensor to other axes, from its known orientation and the hole's deviation.",
          Rotate.class,
          Turning::rotate);

  enum Axes {
    GEOGRAPHIC(Component.NORTH, Component.EAST, Component.DOWN),
    RADIAL(Component.RADIAL, Component.TRANSVERSE, Component.DOWN),
    RAY(Component.SV, Component.TRANSVERSE, Component.P);

    private final Component first;
    private final Component second;
    private final Component third;

    Axes(Component first, Component second, Component third) {
      this.first = first;
      this.second = second;
      this.third = third;
    }

    Component component(int part) {
      return part == 0 ? first : part == 1 ? second : third;
    }

    /** Straight below the source, radial is taken to be north. */
    List<Vector3D> along(Vector3D ray) {
      double azimuth =
          this == GEOGRAPHIC || Math.hypot(ray.getX(), ray.getY()) < 1e-6
              ? 0
              : Math.toDegrees(Math.atan2(ray.getX(), ray.getY()));
      Vector3D across = ToolFrame.level(azimuth + 90);
      Vector3D last = this == RAY && ray.getNorm() > 0 ? ray.normalize() : Vector3D.MINUS_K;
      return List.of(across.crossProduct(last), across, last);
    }
  }

  record Orient(
      @Param(
              about = "Warn of levels whose azimuth is less sure than this.",
              usual = "10",
              unit = Unit.DEGREES,
              min = 0,
              max = 180)
          double tolerance) {}

  record Rotate(
      @Param(
              about =
                  "North, east and down; radial (away from the source), transverse and down; or SV, transverse and P of the straight ray from the source.",
              usual = "radial")
          Axes to) {}

  private Turning() {}

  private static GatherWork orient(GatherInput in, Orient given) {
    in.requireTime();
    ShotEstimate.require(in.headers());
    return GatherWork.afterPass(
        List.of(TraceField.H1_AZIMUTH, TraceField.H1_AZIMUTH_ERROR),
        survey -> {
          List<LevelOrientation> levels =
              LevelOrientation.of(
                  survey.map(ShotEstimate::of).stream().flatMap(List::stream).toList());
          in.require(
              !levels.isEmpty(),
              "a direct wave that stands clear of the noise, from a shot away from the collar");
          in.note(
              String.format(
                  Locale.ROOT,
                  "%d levels are oriented, half of them within %.1f degrees",
                  levels.size(),
                  Lines.median(levels.stream().mapToDouble(LevelOrientation::error))));
          long unsure =
              levels.stream()
                  .filter(level -> level.error() > given.tolerance() || !level.senseKnown())
                  .count();
          if (unsure > 0) {
            in.warn(unsure + " levels are unsure, or may be half a turn out");
          }
          return GatherWork.unchanged().withHeaders(LevelOrientation.applied(levels, in.headers()));
        });
  }

  private static GatherWork rotate(GatherInput in, Rotate given) {
    TraceTable all = in.headers();
    if (given.to() != Axes.GEOGRAPHIC) {
      in.requireCoordinates();
    }
    double[] codes = all.column(TraceField.COMPONENT);
    double[] dead = all.column(TraceField.DEAD);
    Vector3D[] axes = new Vector3D[all.count()];
    Arrays.setAll(
        axes,
        i ->
            new Vector3D(
                all.get(TraceField.AXIS_X, i),
                all.get(TraceField.AXIS_Y, i),
                all.get(TraceField.AXIS_Z, i)));
    int sensors = 0;
    int unknown = 0;
    for (int gather = 0; gather < in.gatherCount(); gather++) {
      int[] indices = in.tracesOf(gather);
      for (SensorGroups.Triple triple : SensorGroups.of(in.headers(gather))) {
        int[] sensor = Arrays.stream(triple.traces()).map(k -> indices[k]).toArray();
        Optional<Vector3D> ray =
            given.to() == Axes.GEOGRAPHIC
                ? Optional.of(Vector3D.ZERO)
                : all.source(sensor[0])
                    .flatMap(
                        source ->
                            all.receiver(sensor[0])
                                .map(at -> at.vector().subtract(source.vector())));
        boolean known =
            ray.isPresent() && Arrays.stream(sensor).allMatch(trace -> all.axis(trace).isPresent());
        boolean whole = Arrays.stream(sensor).noneMatch(all::isDead);
        sensors++;
        unknown += known ? 0 : 1;
        List<Vector3D> wanted = given.to().along(ray.orElse(Vector3D.ZERO));
        for (int part = 0; part < 3; part++) {
          codes[sensor[part]] = given.to().component(part).code();
          axes[sensor[part]] = wanted.get(part);
          dead[sensor[part]] = known && whole ? dead[sensor[part]] : 1;
        }
      }
    }
    in.require(
        unknown < sensors,
        "the direction of each sensor's H1; add the step 'orient' before this one, or use 'rotate-by-energy'");
    if (unknown > 0) {
      in.warn(
          unknown
              + " of "
              + sensors
              + " sensors have no known orientation or position, and are marked dead");
    }
    return GatherWork.eachGather(
            (gather, job) -> {
              float[][] out = gather.traces().clone();
              List<SensorGroups.Triple> triples = SensorGroups.of(gather.headers());
              job.inParallel(
                  triples.size(),
                  k -> {
                    int[] sensor = triples.get(k).traces();
                    float[][] traces =
                        Arrays.stream(sensor)
                            .mapToObj(trace -> gather.traces()[trace])
                            .toArray(float[][]::new);
                    for (int trace : sensor) {
                      Vector3D wanted = job.headers().axis(trace).orElseThrow();
                      out[trace] =
                          job.headers().isDead(trace)
                              ? new float[traces[0].length]
                              : mixed(
                                  traces,
                                  Arrays.stream(sensor)
                                      .mapToDouble(
                                          from ->
                                              gather
                                                  .headers()
                                                  .axis(from)
                                                  .orElseThrow()
                                                  .dotProduct(wanted))
                                      .toArray());
                    }
                  });
              return out;
            })
        .withHeaders(
            all.with(TraceField.COMPONENT, codes)
                .with(TraceField.DEAD, dead)
                .with(TraceField.AXIS_X, i -> axes[i].getX())
                .with(TraceField.AXIS_Y, i -> axes[i].getY())
                .with(TraceField.AXIS_Z, i -> axes[i].getZ()));
  }

  /** The weighted sum of some traces. */
  static float[] mixed(float[][] traces, double... weights) {
    float[] sum = new float[traces[0].length];
    for (int part = 0; part < weights.length; part++) {
      float weight = (float) weights[part];
      float[] trace = traces[part];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weight * trace[k];
      }
    }
    return sum;
  }
}
