package org.talik.processing.velocity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.Analysis;
import org.talik.processing.signal.WindowSums;

/**
 * How well a supergather lines up along each hyperbola (Taner and Koehler 1969), from complex
 * traces. The semblance that so few traces would have by chance is taken off, so noise is near 0.
 *
 * @param values for each velocity, at each time
 * @param period of the gather's mean frequency, in seconds
 */
public record Semblance(Sampling time, Sampling velocity, float[][] values, double period) {
  private static final int COLUMNS = 200;
  private static final int MOST_ROWS = 900;
  private static final int FEWEST_TRACES = 4;

  public static Semblance of(Supergather source, Analysis analysis, Progress progress) {
    ComplexGather gather = new ComplexGather(source);
    Sampling whole = source.gather().sampling();
    int rows =
        (int)
            Math.max(2, Math.min(MOST_ROWS, 6 * (whole.last() - whole.first()) / gather.period()));
    Sampling time =
        new Sampling(
            rows, whole.first(), Math.max(whole.step(), whole.last() - whole.first()) / (rows - 1));
    Sampling velocity =
        new Sampling(
            COLUMNS, analysis.slowest(), (analysis.fastest() - analysis.slowest()) / (COLUMNS - 1));
    int half = (int) Math.max(1, Math.rint(gather.period() / time.step() / 3));
    float[][] values = new float[COLUMNS][rows];
    for (int column = 0; column < COLUMNS; column++) {
      progress.report((double) column / COLUMNS);
      double speed = velocity.valueAt(column);
      ComplexGather.Sum[] sums =
          IntStream.range(0, rows)
              .mapToDouble(time::valueAt)
              .mapToObj(
                  zero ->
                      gather.alongHyperbola(
                          zero, speed, gather.reach(zero, speed, analysis.stretch())))
              .toArray(ComplexGather.Sum[]::new);
      double[] power =
          WindowSums.centred(
              Arrays.stream(sums).mapToDouble(ComplexGather.Sum::power).toArray(), half);
      double[] energy =
          WindowSums.centred(
              Arrays.stream(sums).mapToDouble(ComplexGather.Sum::energy).toArray(), half);
      double floor = 1e-3 * Arrays.stream(energy).average().orElse(0);
      for (int row = 0; row < rows; row++) {
        int live = sums[row].live();
        values[column][row] =
            live < FEWEST_TRACES || !(energy[row] > 0)
                ? 0
                : (float)
                    Math.max(
                        0,
                        (live * power[row] / (energy[row] + floor) - 1) / (live + FEWEST_TRACES));
      }
    }
    return new Semblance(time, velocity, values, gather.period());
  }

  /** The semblance nearest to a time and a velocity. */
  public double at(double seconds, double metresPerSecond) {
    return values[velocity.nearestIndex(metresPerSecond)][time.nearestIndex(seconds)];
  }
}
