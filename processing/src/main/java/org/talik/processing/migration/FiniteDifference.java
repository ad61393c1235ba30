package org.talik.processing.migration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.StackingVelocities;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherJob;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Fft;
import org.talik.processing.signal.SincInterpolation;
import org.talik.processing.signal.ZeroPhaseFilter;
import org.talik.processing.velocity.Velocities;

/** Time migration by downward continuation in frequency and space. */
final class FiniteDifference {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "fd-migration",
          "Finite-difference time migration",
          "Migrates a stacked or radar line by continuing its waves downwards. It uses Dix interval velocities, follows their changes along the line, and makes less noise than a Kirchhoff sum.",
          Settings.class,
          FiniteDifference::prepare);

  /** Traces added at each end, in which waves die away. */
  private static final int MARGIN = 24;

  /** The share of the energy at the top of the spectrum that is not worth continuing. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final int STEPS_BETWEEN_FILTERS = 8;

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
              about =
                  "Fast holds to dips of 65 degrees. Steep holds to 80, and takes twice as long.",
              usual = "fast")
          ImplicitStep.Accuracy accuracy,
      @Param(about = Sections.SEPARATION, usual = "auto", unit = Unit.METRES, min = 0)
          OptionalDouble separation) {}

  private FiniteDifference() {}

  private static GatherWork prepare(GatherInput in, Settings given) {
    in.require(
        in.grid().isEmpty() || in.gatherCount() == 1,
        "a line; migrate a volume with 'kirchhoff-migration'");
    Sections.require(in);
    Speeds speeds =
        Speeds.of(in, given.velocity(), given.velocities(), given.function(), given.scale());
    double separation = Sections.separation(in, given.separation());
    Sampling time = in.sampling();
    return GatherWork.eachGather(
        (line, job) -> {
          int[] own = in.tracesOf(job.index());
          EvenLine even = new EvenLine(Sections.distances(in, job.index()));
          if (even.interpolates()) {
            in.note("unevenly spaced traces are interpolated to an even spacing, and back");
          }
          float[][] traces =
              job.traces(
                  i ->
                      line.headers().isDead(i)
                          ? new float[time.count()]
                          : separation == 0
                              ? line.traces()[i]
                              : atZeroOffset(
                                  line.traces()[i],
                                  time,
                                  separation,
                                  speeds.rms(Sections.place(in, own[i]), time)));
          List<DoubleUnaryOperator> velocity =
              IntStream.range(0, even.count())
                  .mapToObj(n -> speeds.interval(Sections.place(in, own[even.nearest(n)])))
                  .toList();
          return even.back(
              migrate(even.onto(traces), time, even.spacing(), velocity, given.accuracy(), job));
        });
  }

  private static float[] atZeroOffset(
      float[] trace, Sampling time, double offset, double[] velocity) {
    float[] moved = new float[trace.length];
    for (int k = 0; k < moved.length; k++) {
      moved[k] =
          time.valueAt(k) < 0
              ? 0
              : SincInterpolation.at(
                  trace, time.indexOf(Math.hypot(time.valueAt(k), offset / velocity[k])));
    }
    return moved;
  }

  private static float[][] migrate(
      float[][] traces,
      Sampling time,
      double spacing,
      List<DoubleUnaryOperator> velocity,
      ImplicitStep.Accuracy accuracy,
      GatherJob job) {
    double zero = time.indexOf(0);
    Fft fft = Fft.atLeast((int) (1.5 * (time.count() - Math.min(0, zero))));
    int width = traces.length + 2 * MARGIN;
    float[][] field = new float[fft.bins() - 1][2 * width];
    double[] energy = new double[field.length];
    for (int i = 0; i < traces.length; i++) {
      float[] spectrum = fft.forward(traces[i]);
      for (int bin = 1; bin < field.length; bin++) {
        System.arraycopy(spectrum, 2 * bin, field[bin], 2 * (i + MARGIN), 2);
        energy[bin] +=
            (double) spectrum[2 * bin] * spectrum[2 * bin]
                + (double) spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
      }
    }
    int bins = binsHolding(energy, 1 - NEGLIGIBLE);
    // A third of the shortest period that matters.
    int step = Math.max(1, Math.min(16, fft.length() / (3 * binsHolding(energy, 0.98))));
    float[][] image = new float[traces.length][time.count()];
    float[] speed = new float[width];
    for (int level = 0; zero + (level - 1.0) * step < time.count(); level++) {
      double at = zero + (double) level * step;
      int from = Math.max(0, (int) Math.ceil(Math.max(zero - 1e-6, at - step)));
      int end = Math.min(time.count(), (int) Math.ceil(at + step));
      job.inParallel(
          Math.max(0, end - from),
          n -> addRow(field, bins, fft, from + n, 1 - Math.abs(from + n - at) / step, image));
      double slowest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < width; i++) {
        speed[i] =
            (float)
                (velocity
                        .get(Math.max(0, Math.min(traces.length - 1, i - MARGIN)))
                        .applyAsDouble((level + 0.5) * step * time.step())
                    / 2
                    * time.step()
                    / spacing);
        slowest = Math.min(slowest, speed[i]);
      }
      double limit = level % STEPS_BETWEEN_FILTERS == 0 ? slowest : 0;
      job.inParallel(
          bins - 1,
          n -> {
            double omega = 2 * Math.PI * fft.frequency(n + 1);
            if (limit > 0) {
              dropEvanescent(field[n + 1], fft.frequency(n + 1) / limit);
            }
            ImplicitStep.apply(field[n + 1], speed, omega, step, accuracy);
            absorb(field[n + 1], Math.min(1, speed[0] * step));
          });
    }
    return image;
  }

  private static int binsHolding(double[] energy, double share) {
    double left = share * Arrays.stream(energy).sum();
    int bins = 1;
    while (bins < energy.length && left > 0) {
      left -= energy[bins++];
    }
    return bins;
  }

  /** Adds the field at the time of one sample to that row of the image. */
  private static void addRow(
      float[][] field, int bins, Fft fft, int sample, double weight, float[][] image) {
    float[] row = new float[image.length];
    for (int bin = 1; bin < bins && weight > 0; bin++) {
      double phase = 2 * Math.PI * fft.frequency(bin) * sample;
      float cos = (float) Math.cos(phase);
      float sin = (float) Math.sin(phase);
      float[] values = field[bin];
      for (int i = 0; i < row.length; i++) {
        row[i] += cos * values[2 * (i + MARGIN)] - sin * values[2 * (i + MARGIN) + 1];
      }
    }
    for (int i = 0; i < row.length; i++) {
      image[i][sample] += (float) (2 * weight / fft.length() * row[i]);
    }
  }

  /**
   * Removes wavenumbers, in cycles per trace, that no wave has. The differences would spread them
   * as noise.
   */
  private static void dropEvanescent(float[] field, double highest) {
    if (highest < 0.5) {
      Fft fft = Fft.atLeast(field.length / 2);
      float[] waves = Arrays.copyOf(field, 2 * fft.length());
      fft.forwardComplex(waves);
      for (int k = 0; k < fft.length(); k++) {
        float kept =
            (float)
                (1
                    - ZeroPhaseFilter.ramp(
                        Math.abs(fft.frequency(k)), highest, 1.2 * highest + 2.0 / fft.length()));
        waves[2 * k] *= kept;
        waves[2 * k + 1] *= kept;
      }
      fft.inverseComplex(waves);
      System.arraycopy(waves, 0, field, 0, field.length);
    }
  }

  private static void absorb(float[] field, double strength) {
    for (int j = 0; j < 2 * MARGIN; j++) {
      double depth = 1 - (double) Math.floorDiv(j, 2) / MARGIN;
      float kept = (float) (1 - 0.5 * strength * depth * depth);
      field[j] *= kept;
      field[field.length - 1 - j] *= kept;
    }
  }
}
