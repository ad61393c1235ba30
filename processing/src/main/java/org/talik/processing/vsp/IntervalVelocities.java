package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.well.TimeDepth;

/**
 * Vertical times and velocities down a hole, from the first breaks of a shot near it. Rays are
 * taken to be straight.
 *
 * @param depths along the hole, in metres
 * @param belowSource vertical, in metres
 * @param times one way and vertical, in seconds
 * @param velocities in m/s; NaN where the times do not rise
 * @param errors their standard deviations, from the scatter of the picks about each line
 * @param angle the median of the rays' angles from vertical, in degrees; NaN without positions
 */
public record IntervalVelocities(
    double[] depths,
    double[] belowSource,
    double[] times,
    double[] velocities,
    double[] errors,
    double angle) {
  /**
   * Each velocity is the slope of the least-squares line through some picks around its level.
   *
   * @param headers of one gather
   * @throws IllegalArgumentException saying what the gather lacks
   */
  public static IntervalVelocities of(TraceTable headers, int picks) {
    if (picks < 2) {
      throw new IllegalArgumentException("A slope needs at least two picks.");
    }
    IntToDoubleFunction below =
        trace -> {
          double drop =
              headers.get(TraceField.SOURCE_Z, trace) - headers.get(TraceField.RECEIVER_Z, trace);
          return Double.isNaN(drop) ? headers.get(TraceField.MEASURED_DEPTH, trace) : drop;
        };
    SortedMap<Double, Integer> levels = new TreeMap<>();
    IntStream.range(0, headers.count())
        .filter(
            trace ->
                !headers.isDead(trace)
                    && !headers.component(trace).isAuxiliary()
                    && below.applyAsDouble(trace) > 0
                    && Double.isFinite(headers.get(TraceField.FIRST_BREAK, trace)))
        .forEach(
            trace ->
                levels.merge(
                    headers.get(TraceField.MEASURED_DEPTH, trace, below.applyAsDouble(trace)),
                    trace,
                    (old, later) ->
                        headers.get(TraceField.FIRST_BREAK_BY_HAND, old) == 1 ? old : later));
    if (levels.size() < picks) {
      throw new IllegalArgumentException(
          "First breaks are needed at %s or more known depths, and this gather has %s. Run a flow with 'sort-by-hole' and 'vsp-first-breaks' first."
              .formatted(picks, levels.size()));
    }
    double[] z = levels.values().stream().mapToDouble(below::applyAsDouble).toArray();
    double[] times =
        levels.values().stream()
            .mapToDouble(
                trace ->
                    (headers.get(TraceField.FIRST_BREAK, trace)
                            - headers.get(TraceField.TWO_WAY_SHIFT, trace, 0))
                        * Levels.steepness(headers, trace))
            .toArray();
    double[] velocities = new double[z.length];
    double[] errors = new double[z.length];
    for (int level = 0; level < z.length; level++) {
      SimpleRegression line = new SimpleRegression();
      int first = Math.max(0, Math.min(z.length - picks, level - picks / 2));
      IntStream.range(first, first + picks).forEach(k -> line.addData(z[k], times[k]));
      velocities[level] = line.getSlope() > 0 ? 1 / line.getSlope() : Double.NaN;
      errors[level] = line.getSlopeStdErr() * velocities[level] * velocities[level];
    }
    double angle =
        headers.has(TraceField.SOURCE_X) && headers.has(TraceField.RECEIVER_X)
            ? Math.toDegrees(
                Math.acos(
                    Lines.median(
                        levels.values().stream()
                            .mapToDouble(trace -> Levels.steepness(headers, trace)))))
            : Double.NaN;
    return new IntervalVelocities(
        levels.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        z,
        times,
        velocities,
        errors,
        angle);
  }

  /**
   * Two-way times from the source's elevation, without the picks that come no later than one above.
   */
  public TimeDepth checkshots() {
    int[] rising = rising();
    return new TimeDepth(
        Arrays.stream(rising).mapToDouble(k -> depths[k]).toArray(),
        Arrays.stream(rising).mapToDouble(k -> 2 * times[k]).toArray());
  }

  /**
   * The two-way time of a depth below the source. Below the last level, the velocity of the lowest
   * quarter goes on.
   */
  DoubleUnaryOperator twoWayTime() {
    int[] rising = rising();
    double[] z =
        DoubleStream.concat(
                DoubleStream.of(0), Arrays.stream(rising).mapToDouble(k -> belowSource[k]))
            .toArray();
    double[] t =
        DoubleStream.concat(
                DoubleStream.of(0), Arrays.stream(rising).mapToDouble(k -> 2 * times[k]))
            .toArray();
    int last = z.length - 1;
    int above = last * 3 / 4;
    TimeDepth known = new TimeDepth(z, t);
    return depth ->
        depth > z[last]
            ? t[last] + (depth - z[last]) * (t[last] - t[above]) / (z[last] - z[above])
            : known.timeAt(depth);
  }

  /**
   * The longest run of levels whose times and depths both rise, so that one late pick costs only
   * itself.
   */
  private int[] rising() {
    int[] lengths = new int[times.length];
    int[] before = new int[times.length];
    int end = 0;
    for (int k = 0; k < times.length; k++) {
      before[k] = -1;
      for (int other = 0; other < k; other++) {
        if (times[other] > 0
            && times[other] < times[k]
            && belowSource[other] < belowSource[k]
            && lengths[other] >= lengths[k]) {
          lengths[k] = lengths[other] + 1;
          before[k] = other;
        }
      }
      end = lengths[k] > lengths[end] ? k : end;
    }
    return IntStream.iterate(end, k -> k >= 0, k -> before[k]).sorted().toArray();
  }
}
