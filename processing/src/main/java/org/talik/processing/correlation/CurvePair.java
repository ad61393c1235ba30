package org.talik.processing.correlation;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogFamily;
import org.talik.model.well.UnitFactors;
import org.talik.model.well.Well;

/**
 * One log in two wells, made comparable: in one unit, and as logarithms for resistivity.
 *
 * @param factor from the target's unit to the source's; NaN if that is not known
 */
record CurvePair(LogCurve source, LogCurve target, double factor) {
  private static final double QUANTILE = 0.05;
  private static final double HAIR = 1e-3;

  static CurvePair of(LogCurve source, LogCurve target) {
    return new CurvePair(
        source, target, UnitFactors.between(target.unit(), source.unit()).orElse(Double.NaN));
  }

  /**
   * Both curves averaged into cells and scaled to a spread of about one, the source first.
   *
   * @param apart whether each has a scale of its own, which removes a difference in calibration but
   *     is misled where the wells pass through different rocks
   */
  double[][] scaled(Sampling sourceCells, Sampling targetCells, boolean apart) {
    double[] first = averaged(source, sourceCells, 1);
    double[] second = averaged(target, targetCells, Double.isNaN(factor) ? 1 : factor);
    double[] both = DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    boolean own = apart || Double.isNaN(factor);
    return new double[][] {
      standardised(first, own ? first : both), standardised(second, own ? second : both)
    };
  }

  private double[] averaged(LogCurve curve, Sampling cells, double scale) {
    boolean logarithmic =
        UnitFactors.isResistivity(source.unit()) || UnitFactors.isResistivity(target.unit());
    DoubleUnaryOperator seen = value -> logarithmic ? Math.log(value * scale) : value * scale;
    double[] sums = new double[cells.count()];
    int[] counts = new int[sums.length];
    for (int i = 0; i < curve.values().length; i++) {
      long cell = Math.round(cells.indexOf(curve.measuredDepth()[i]));
      double value = seen.applyAsDouble(curve.values()[i]);
      if (cell >= 0 && cell < sums.length && Double.isFinite(value)) {
        sums[(int) cell] += value;
        counts[(int) cell]++;
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(
            cell -> {
              double value =
                  counts[cell] > 0
                      ? sums[cell] / counts[cell]
                      : seen.applyAsDouble(curve.valueAt(cells.valueAt(cell)));
              return Double.isFinite(value) && !curve.isEstimatedAt(cells.valueAt(cell))
                  ? value
                  : Double.NaN;
            })
        .toArray();
  }

  private static double[] standardised(double[] values, double[] by) {
    double[] sorted = Arrays.stream(by).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return values;
    }
    int cut = (int) (QUANTILE * sorted.length);
    double low = sorted[cut];
    double high = sorted[sorted.length - 1 - cut];
    // The middle 90 % of a normal distribution spans 3.3 standard deviations.
    double spread = (high > low ? high - low : sorted[sorted.length - 1] - sorted[0]) / 3.3;
    return Arrays.stream(values)
        .map(value -> spread > 0 ? (value - (low + high) / 2) / spread : Double.NaN)
        .toArray();
  }

  /** A well's curve or assay by the name that another well has for it. */
  static Optional<LogCurve> curveOf(Well well, String name) {
    return LogFamily.counterpart(well, name)
        .or(() -> well.intervalLog(name).filter(IntervalLog::numeric).map(CurvePair::stepped));
  }

  /** Assays as a curve of steps, with gaps where none was taken. */
  private static LogCurve stepped(IntervalLog log) {
    NavigableMap<Double, Double> samples = new TreeMap<>();
    for (Interval part : log.intervals()) {
      if (!samples.isEmpty() && part.top() > samples.lastKey() + 2 * HAIR) {
        samples.put((part.top() + samples.lastKey()) / 2, Double.NaN);
      }
      samples.put(part.top(), part.value());
      samples.put(Math.max(part.top(), part.base() - HAIR), part.value());
    }
    float[] values = new float[samples.size()];
    int next = 0;
    for (double value : samples.values()) {
      values[next++] = (float) value;
    }
    return new LogCurve(
        log.name(),
        log.unit(),
        samples.keySet().stream().mapToDouble(depth -> depth).toArray(),
        values);
  }
}
