package org.talik.processing.migration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.StackingVelocities;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherJob;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Survey;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.ZeroPhaseFilter;
import org.talik.processing.velocity.Velocities;

/** Time migration by summing along diffraction curves (Schneider 1978, Geophysics 43, 49). */
final class Kirchhoff {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "kirchhoff-migration",
          "Kirchhoff time migration",
          "Collapses diffractions and moves dipping events to their places, on a stacked or radar line, or in 3D on a volume. It uses RMS velocities, and takes uneven traces, steep dips and topography.",
          Settings.class,
          Kirchhoff::prepare);

  /** Output traces that share the preparation of each input trace. */
  private static final int BLOCK = 96;

  private static final double TAPER = 0.2;

  record Settings(
      @Param(about = Speeds.CONSTANT, usual = "auto", unit = Unit.VELOCITY, min = 1)
          OptionalDouble velocity,
      @Param(about = Velocities.PICKED, usual = "", refers = StackingVelocities.class)
          Reference velocities,
      @Param(
              about = Velocities.TYPED,
              usual = "",
              axes = {"Time (ms)", "Velocity (m/s)"})
          List<Point2> function,
      @Param(about = Speeds.SCALE, usual = "100", unit = Unit.PERCENT, min = 10, max = 300)
          double scale,
      @Param(
              about = "The steepest dip to image. The last fifth is tapered.",
              usual = "70",
              unit = Unit.DEGREES,
              min = 5,
              max = 89)
          double maxDip,
      @Param(
              about = "The farthest that energy is moved; auto leaves that to the dip.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.001)
          OptionalDouble aperture,
      @Param(about = Sections.SEPARATION, usual = "auto", unit = Unit.METRES, min = 0)
          OptionalDouble separation,
      @Param(
              about =
                  "Migrate from the receivers' elevations. Time zero must be at the ground, and stays there, so correct for topography afterwards.",
              usual = "false")
          boolean topography,
      @Param(
              about = "Smooth the steep flanks of the sum, which the trace spacing would alias.",
              usual = "true")
          boolean antiAlias) {}

  private final GatherInput in;
  private final Settings given;
  private final Speeds speeds;
  private final Sampling time;
  private final boolean volume;
  private final double halfSeparation;

  /** Each trace's place: on the map in a volume, and along its line otherwise. */
  private final double[] x;

  private final double[] y;

  /** The length or area that each trace stands for. */
  private final double[] cell;

  private final double[] height;

  private Kirchhoff(GatherInput in, Settings given) {
    this.in = in;
    this.given = given;
    speeds = Speeds.of(in, given.velocity(), given.velocities(), given.function(), given.scale());
    time = in.sampling();
    halfSeparation = Sections.separation(in, given.separation()) / 2;
    int count = in.headers().count();
    BinGrid grid =
        in.grid().filter(g -> g.inlines().count() > 1 && g.crosslines().count() > 1).orElse(null);
    volume = grid != null;
    x = volume ? in.geometry().x() : new double[count];
    y = volume ? in.geometry().y() : new double[count];
    cell = new double[count];
    height = given.topography() ? in.headers().column(TraceField.RECEIVER_Z) : new double[count];
    in.require(
        Arrays.stream(height).allMatch(Double::isFinite),
        "the elevation of every trace to migrate from topography; assign the geometry first");
    if (grid != null) {
      int next = grid.crosslines().count();
      Arrays.fill(
          cell, Math.abs((x[1] - x[0]) * (y[next] - y[0]) - (y[1] - y[0]) * (x[next] - x[0])));
    }
    for (int g = 0; !volume && g < in.gatherCount(); g++) {
      double[] along = Sections.distances(in, g);
      in.require(along.length > 1, "more than one trace on each line");
      int first = in.geometry().gatherStarts()[g];
      double usual = along[along.length - 1] / (along.length - 1);
      for (int i = 0; i < along.length; i++) {
        x[first + i] = along[i];
        // A trace beside a gap does not stand for all of it.
        cell[first + i] =
            Math.min(
                3 * usual,
                (along[Math.min(along.length - 1, i + 1)] - along[Math.max(0, i - 1)]) / 2);
      }
    }
  }

  private static GatherWork prepare(GatherInput in, Settings given) {
    Sections.require(in);
    Kirchhoff migration = new Kirchhoff(in, given);

    return GatherWork.combining(Sections.outlines(in), migration::image)
        .drawnAt(trace -> Sections.place(in, trace));
  }

  private float[][] image(Survey survey, GatherJob job) {
    int[] own = in.tracesOf(job.index());
    int[] inputs = volume ? IntStream.range(0, x.length).toArray() : own;
    float[][] out = new float[own.length][time.count()];
    job.inParallel(
        (own.length + BLOCK - 1) / BLOCK,
        block -> {
          int first = block * BLOCK;
          double[][] slowness = new double[Math.min(BLOCK, own.length - first)][];
          Arrays.setAll(
              slowness,
              n ->
                  Arrays.stream(speeds.rms(Sections.place(in, own[first + n]), time))
                      .map(v -> 1 / v)
                      .toArray());
          double fastest =
              1 / Arrays.stream(slowness).flatMapToDouble(Arrays::stream).min().orElseThrow();
          double reach =
              Math.min(
                  given.aperture().orElse(Double.POSITIVE_INFINITY),
                  fastest
                      * time.valueAt(time.count() - 1)
                      / 2
                      * Math.sin(Math.toRadians(given.maxDip())));
          for (int from : inputs) {
            SummedTrace trace = null;
            for (int n = 0; n < slowness.length && !in.headers().isDead(from); n++) {
              int to = own[first + n];
              double away =
                  Math.sqrt(
                      (x[from] - x[to]) * (x[from] - x[to])
                          + (y[from] - y[to]) * (y[from] - y[to]));
              if (away <= reach) {
                if (trace == null) {
                  job.stopIfCancelled();
                  trace = new SummedTrace(survey.trace(from), time, volume ? 1 : 0.5);
                }
                add(trace, from, away, height[from] - height[to], slowness[n], out[first + n]);
              }
            }
          }
        });
    return out;
  }

  /**
   * Adds an input trace's share to an output trace that is some way off and lower by {@code rise}.
   */
  private void add(
      SummedTrace trace, int from, double away, double rise, double[] slowness, float[] out) {
    double edge =
        given.aperture().isPresent()
            ? ZeroPhaseFilter.ramp(1 - away / given.aperture().getAsDouble(), 0, TAPER)
            : 1;
    double steepest = Math.cos(Math.toRadians(given.maxDip()));
    double untapered = Math.cos(Math.toRadians(given.maxDip() * (1 - TAPER)));
    // In a volume the antennas have no one direction, and are taken to lie across the ray.
    double near = volume ? Math.hypot(away, halfSeparation) : away - halfSeparation;
    double far = volume ? near : away + halfSeparation;
    double spacing = !given.antiAlias() ? 0 : volume ? Math.sqrt(cell[from]) : cell[from];
    double end = time.valueAt(time.count() - 1);
    for (int k = 0; k < out.length; k++) {
      double s = slowness[k];
      double vertical = time.valueAt(k) / 2 + rise * s;
      double straight = Math.sqrt(vertical * vertical + away * away * s * s);
      if (time.valueAt(k) <= 0 || vertical <= steepest * straight) {
        continue;
      }
      double arrival =
          halfSeparation == 0
              ? 2 * straight
              : Math.sqrt(vertical * vertical + near * near * s * s)
                  + Math.sqrt(vertical * vertical + far * far * s * s);
      if (arrival <= end) {
        double cosine = vertical / straight;
        double spreading = 2 * s * s / (Math.PI * arrival);
        double part = Math.min(1, (cosine - steepest) / (untapered - steepest));
        double weight =
            edge
                * cell[from]
                * cosine
                * part
                * part
                * (3 - 2 * part)
                * (volume ? spreading : Math.sqrt(spreading));
        out[k] += (float) (weight * trace.at(arrival, spacing * 2 * away * s * s / straight));
      }
    }
  }
}
