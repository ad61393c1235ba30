package org.talik.render.text;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.talik.model.style.ColourScale;

/** Round values to mark along an axis or a colour bar. */
public final class Ticks {
  private Ticks() {}

  /** The least of 1, 2 or 5 times a power of ten that is at least this much. */
  public static double stepAtLeast(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(m -> m * decade)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * decade);
  }

  /** The multiples of a step from low to high. */
  public static double[] multiples(double low, double high, double step) {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .mapToDouble(k -> k * step)
        .toArray();
  }

  /** At most this many round values on a scale, by decades if it is logarithmic; else its ends. */
  public static double[] on(ColourScale scale, int most) {
    double[] ticks;
    if (scale.logarithmic() && scale.max() / scale.min() >= 8) {
      ticks = byDecades(scale, 1, 1, 2, 5);
      if (ticks.length > most) {
        ticks = byDecades(scale, 1, 1, 3);
      }
      for (int decades = 1; ticks.length > most; decades++) {
        ticks = byDecades(scale, decades, 1);
      }
    } else {
      double step = stepAtLeast((scale.max() - scale.min()) / (most + 1));
      ticks = multiples(scale.min(), scale.max(), step);
      if (ticks.length > most) {
        ticks = multiples(scale.min(), scale.max(), stepAtLeast(step * 1.1));
      }
    }
    return ticks.length >= 2 ? ticks : new double[] {scale.min(), scale.max()};
  }

  /** The given multiples of every so many powers of ten that lie on a log scale. */
  public static double[] byDecades(ColourScale scale, int every, double... factors) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(scale.min())), (int) Math.ceil(Math.log10(scale.max())))
        .filter(power -> power % every == 0)
        .boxed()
        .flatMapToDouble(power -> Arrays.stream(factors).map(m -> m * Math.pow(10, power)))
        .filter(tick -> tick >= scale.min() * (1 - 1e-9) && tick <= scale.max() * (1 + 1e-9))
        .toArray();
  }
}
