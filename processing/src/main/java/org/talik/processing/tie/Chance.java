package org.talik.processing.tie;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.talik.model.task.Progress;
import org.talik.model.tie.Adjustment;

/**
 * The correlations that a tie reaches with seismic that has nothing to do with the well. Noise with
 * the seismic's spectrum is tied in the same way, wavelet extraction included; each figure is the
 * one that 1 trial in 20 exceeds.
 *
 * @param untouched with no adjustment
 * @param shifted after the best shift and phase
 * @param stretched after the best stretch as well
 */
public record Chance(double untouched, double shifted, double stretched) {
  private static final int TRIALS = 100;
  private static final int RANK = 95;

  /**
   * Runs the trials.
   *
   * @param intervals between the pins of the stretch
   */
  public static Chance of(TieGround ground, int intervals, long seed, Progress progress) {
    AutoTie shift = new AutoTie(ground, 0, Adjustment.NONE);
    AutoTie stretch = new AutoTie(ground, intervals, Adjustment.NONE);
    double[] amplitudes = amplitudes(ground);
    DoubleFFT_1D fft = new DoubleFFT_1D(2L * amplitudes.length);
    Random random = new Random(seed);
    double[][] reached = new double[3][TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      progress.report((double) trial / TRIALS);
      double[] work = new double[2 * amplitudes.length];
      for (int k = 1; k < amplitudes.length; k++) {
        work[2 * k] = amplitudes[k] * random.nextGaussian();
        work[2 * k + 1] = amplitudes[k] * random.nextGaussian();
      }
      fft.realInverse(work, true);
      double[] noise = Arrays.copyOf(work, ground.grid().count());
      List<Adjustment> tries = List.of(Adjustment.NONE, shift.fit(noise), stretch.fit(noise));
      for (int k = 0; k < reached.length; k++) {
        reached[k][trial] = Synthetic.against(noise, ground, tries.get(k)).correlation();
      }
    }
    Arrays.stream(reached).forEach(Arrays::sort);
    return new Chance(reached[0][RANK - 1], reached[1][RANK - 1], reached[2][RANK - 1]);
  }

  /** The figure for a tie that has used the freedoms of this adjustment. */
  public double levelFor(Adjustment adjustment) {
    return adjustment.pins().stream().map(Adjustment.Pin::delay).distinct().count() > 1
        ? stretched
        : adjustment.equals(Adjustment.NONE) ? untouched : shifted;
  }

  private static double[] amplitudes(TieGround ground) {
    double[] seen = ground.restingSpan().of(ground.trace());
    double mean = Arrays.stream(seen).average().orElse(0);
    double[] work = new double[2 * Integer.highestOneBit(ground.grid().count())];
    for (int i = 0; i < seen.length; i++) {
      double edge = Math.min(1, (Math.min(i, seen.length - 1 - i) + 0.5) / (0.05 * seen.length));
      work[i] = (seen[i] - mean) * (1 - Math.cos(Math.PI * edge)) / 2;
    }
    new DoubleFFT_1D(work.length).realForward(work);
    return IntStream.range(0, work.length / 2)
        .mapToDouble(k -> Math.hypot(work[2 * k], work[2 * k + 1]))
        .toArray();
  }
}
