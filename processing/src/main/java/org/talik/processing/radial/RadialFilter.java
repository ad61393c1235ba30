package org.talik.processing.radial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Subtracts what changes slowly along lines that fan out from the source. */
public final class RadialFilter {
  public static final Operation<?> OPERATION =
      Operation.onGathers(
          "radial-filter",
          "Radial-trace filter",
          "Removes noise that runs in straight lines from the source, such as direct waves, air waves and ground roll, even if it is aliased. Along such a line the noise has a very low frequency, and is estimated and subtracted.",
          Settings.class,
          RadialFilter::prepare);

  private static final int FEWEST_TRACES = 5;

  /** A Gaussian of this many periods' deviation halves a frequency. */
  private static final double HALVING = 0.1874;

  /** In trace spacings. A narrower average would take each trace for its own noise. */
  private static final double LEAST_WIDTH = 2.5;

  private static final double SOFT_EDGE = 0.2;

  record Settings(
      @Param(
              about =
                  "Lower frequencies along a radial trace are noise. A higher cut removes more, and harms more signal.",
              usual = "20",
              unit = Unit.FREQUENCY,
              min = 0.01)
          double lowCut,
      @Param(
              about = "The slowest apparent velocity of the noise; 0 for no limit.",
              usual = "0",
              unit = Unit.VELOCITY,
              min = 0)
          double slowest,
      @Param(
              about =
                  "The fastest; auto for no limit. Keep it below the velocity of any head wave that you want.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble fastest,
      @Param(
              about = "The time at which the noise leaves the source.",
              usual = "0",
              unit = Unit.VERTICAL)
          double origin,
      @Param(
              about = "Filter the two sides of a split spread apart. Switch it off in 3D.",
              usual = "true")
          boolean split) {}

  private RadialFilter() {}

  private static GatherWork prepare(GatherInput in, Settings given) {
    in.requireTime();
    in.require(Abscissa.OFFSET);
    in.require(
        given.slowest() < given.fastest().orElse(Double.POSITIVE_INFINITY),
        "a slowest velocity below the fastest");
    Sampling time = in.sampling();
    double origin = in.onAxis(given.origin());
    in.require(
        time.indexOf(origin) < time.count() - 2 && time.indexOf(origin) > -20.0 * time.count(),
        "an origin before the traces' end, and not far before their start");
    double width = HALVING * time.step() / in.cycles(given.lowCut());
    return GatherWork.eachPanel(
        panel -> {
          double[] places =
              (given.split() ? Abscissa.SIGNED_OFFSET : Abscissa.OFFSET).of(panel.headers());
          float[][] out = panel.traces().clone();
          for (int sign : new int[] {-1, 1}) {
            int[] side =
                IntStream.range(0, places.length)
                    .filter(i -> sign * places[i] > 1e-6)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> sign * places[i]))
                    .mapToInt(i -> i)
                    .toArray();
            double[] offsets = Arrays.stream(side).mapToDouble(i -> sign * places[i]).toArray();
            if (side.length >= FEWEST_TRACES && offsets[side.length - 1] > 1.2 * offsets[0]) {
              float[][] cleaned = filtered(panel.select(side), offsets, origin, width, given);
              for (int n = 0; n < side.length; n++) {
                out[side[n]] = cleaned[n];
              }
            } else if (side.length > 0) {
              in.note(
                  "a side of a spread with under five traces, or with hardly any range of offsets, is not filtered");
            }
          }
          return out;
        });
  }

  private static float[][] filtered(
      Gather side, double[] offsets, double origin, double width, Settings given) {
    RadialTransform transform = new RadialTransform(offsets, side.sampling(), origin);
    int count = offsets.length;
    float[][] values = new float[count][];
    Arrays.setAll(values, i -> transform.forward(side.traces()[i], i));
    double least = 1 / given.fastest().orElse(Double.POSITIVE_INFINITY);
    double most = 1 / given.slowest();
    double narrowest = LEAST_WIDTH * (offsets[count - 1] - offsets[0]) / (count - 1);
    double[] along = new double[count];
    for (int radial = 0; radial < transform.count(); radial++) {
      double slowness = transform.slowness(radial);
      int crossed = transform.crossings(radial);
      double share =
          crossed < FEWEST_TRACES
              ? 0
              : ZeroPhaseFilter.band(
                  slowness, least * (1 - SOFT_EDGE), least, most, most * (1 + SOFT_EDGE));
      for (int i = 0; i < count; i++) {
        along[i] = values[i][radial];
        values[i][radial] = 0;
      }
      for (int i = 0; share > 0 && i < crossed; i++) {
        values[i][radial] =
            (float)
                (share * mean(along, offsets, crossed, i, Math.max(narrowest, width / slowness)));
      }
    }
    float[][] out = new float[count][];
    for (int i = 0; i < count; i++) {
      out[i] = transform.inverse(values[i], i);
      float[] raw = side.traces()[i];
      for (int k = 0; k < raw.length; k++) {
        out[i][k] = raw[k] == 0 ? 0 : raw[k] - out[i][k];
      }
    }
    return out;
  }

  /**
   * The mean around one crossing under a triweight bell, which is close to a Gaussian of this
   * deviation.
   */
  private static double mean(
      double[] values, double[] offsets, int count, int centre, double deviation) {
    double scale = 1 / (3 * deviation);
    double sum = values[centre];
    double total = 1;
    for (int way = -1; way <= 1; way += 2) {
      for (int i = centre + way; i >= 0 && i < count; i += way) {
        double away = (offsets[i] - offsets[centre]) * scale;
        double bell = 1 - away * away;
        if (bell <= 0) {
          break;
        }
        sum += bell * bell * bell * values[i];
        total += bell * bell * bell;
      }
    }
    return sum / total;
  }
}
