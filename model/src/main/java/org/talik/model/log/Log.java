package org.talik.model.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;

/**
 * A continuous curve, scattered measurements such as core, or numbers logged by interval, read
 * alike. It never interpolates across a gap or between scattered measurements. Depths are measured
 * depths in metres.
 */
public final class Log {
  /** How the values are spread along the hole. */
  public enum Kind {
    CONTINUOUS,
    POINTS,
    INTERVALS
  }

  private static final double SAME_DEPTH = 1e-4;
  private static final double WIDEST_BRIDGE_IN_STEPS = 4;
  private static final double COARSEST_UNEVEN_CURVE = 0.5;
  private static final Pattern CORE = Pattern.compile("(?i)(?<![a-z])core");

  private final String name;
  private final String unit;
  private final Kind kind;
  private final double[] depths;
  private final double[] values;
  private final double[] tops;
  private final double[] bases;

  private Log(
      String name,
      String unit,
      Kind kind,
      double[] depths,
      double[] values,
      double[] tops,
      double[] bases) {
    this.name = name;
    this.unit = unit;
    this.kind = kind;
    this.depths = depths;
    this.values = values;
    this.tops = tops;
    this.bases = bases;
  }

  /**
   * A curve is taken as points if most of its values stand alone, or if they lie over half a metre
   * apart and are uneven or named as core.
   */
  public static Log of(LogCurve curve) {
    int[] rows =
        IntStream.range(0, curve.values().length)
            .filter(i -> Float.isFinite(curve.values()[i]))
            .toArray();
    double[] depths = Arrays.stream(rows).mapToDouble(i -> curve.measuredDepth()[i]).toArray();
    double[] steps =
        IntStream.range(1, rows.length).mapToDouble(i -> depths[i] - depths[i - 1]).toArray();
    double usual =
        steps.length == 0 ? 0 : Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
    long adjacent = IntStream.range(1, rows.length).filter(i -> rows[i] == rows[i - 1] + 1).count();
    long even = Arrays.stream(steps).filter(step -> alike(step, usual)).count();
    boolean scattered =
        2 * adjacent <= steps.length
            || (usual > COARSEST_UNEVEN_CURVE
                && (even < 2 || 2 * even <= steps.length || CORE.matcher(curve.name()).find()));
    double[] tops = depths.clone();
    double[] bases = depths.clone();
    for (int i = 0; i < steps.length && !scattered; i++) {
      boolean ordinary =
          steps[i] <= WIDEST_BRIDGE_IN_STEPS * usual
              || (i > 0 && alike(steps[i], steps[i - 1]))
              || (i + 1 < steps.length && alike(steps[i], steps[i + 1]));
      if (ordinary && rows[i + 1] == rows[i] + 1) {
        bases[i] = depths[i] + steps[i] / 2;
        tops[i + 1] = bases[i];
      }
    }
    return new Log(
        curve.name(),
        curve.unit(),
        scattered ? Kind.POINTS : Kind.CONTINUOUS,
        depths,
        Arrays.stream(rows).mapToDouble(i -> curve.values()[i]).toArray(),
        tops,
        bases);
  }

  /** Each interval with a number becomes one sample at its middle. */
  public static Log of(IntervalLog log) {
    List<Interval> valued =
        log.intervals().stream()
            .filter(interval -> Double.isFinite(interval.value()))
            .sorted(Comparator.comparingDouble(interval -> interval.top() + interval.base()))
            .toList();
    return new Log(
        log.name(),
        log.unit(),
        Kind.INTERVALS,
        valued.stream().mapToDouble(interval -> (interval.top() + interval.base()) / 2).toArray(),
        valued.stream().mapToDouble(Interval::value).toArray(),
        valued.stream().mapToDouble(Interval::top).toArray(),
        valued.stream().mapToDouble(Interval::base).toArray());
  }

  /** The names of a well's curves and then of its numeric interval logs. */
  public static List<String> namesIn(Well well) {
    return Stream.concat(
            well.curves().stream().map(LogCurve::name),
            well.intervalLogs().stream().filter(IntervalLog::numeric).map(IntervalLog::name))
        .distinct()
        .toList();
  }

  public static Optional<Log> in(Well well, String name) {
    return well.curves().stream()
        .filter(curve -> curve.name().equals(name))
        .findFirst()
        .map(Log::of)
        .or(
            () ->
                well.intervalLogs().stream()
                    .filter(log -> log.numeric() && log.name().equals(name))
                    .findFirst()
                    .map(Log::of));
  }

  /** The log of this name, or an {@link IllegalArgumentException} if it is absent or empty. */
  public static Log required(Well well, String name) {
    return in(well, name)
        .filter(log -> log.count() > 0)
        .orElseThrow(
            () -> new IllegalArgumentException(well.name() + " has no values of " + name + "."));
  }

  public String name() {
    return name;
  }

  public String unit() {
    return unit;
  }

  public Kind kind() {
    return kind;
  }

  /** How many samples have a value. */
  public int count() {
    return depths.length;
  }

  public double depth(int sample) {
    return depths[sample];
  }

  public double value(int sample) {
    return values[sample];
  }

  /** The top of the stretch that a sample stands for. */
  public double top(int sample) {
    return tops[sample];
  }

  public double base(int sample) {
    return bases[sample];
  }

  /** Whether no gap lies between a sample and the next. */
  public boolean joinsNext(int sample) {
    return kind != Kind.POINTS && sample + 1 < count() && bases[sample] >= tops[sample + 1];
  }

  /** The mean distance between samples, not counting the gaps of a continuous curve. */
  public double spacing() {
    return kind == Kind.POINTS
        ? count() < 2 ? Double.MAX_VALUE : (depths[count() - 1] - depths[0]) / (count() - 1)
        : IntStream.range(0, count()).mapToDouble(i -> bases[i] - tops[i]).average().orElse(0);
  }

  /** The first sample at or below a depth; {@link #count} if there is none. */
  public int firstFrom(double depth) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (depths[middle] < depth) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The value at a depth, or NaN. Where two intervals meet, the lower one counts. */
  public double at(double depth) {
    int next = firstFrom(depth - SAME_DEPTH);
    if (next < count()
        && (depths[next] <= depth + SAME_DEPTH
            || (kind == Kind.INTERVALS && tops[next] <= depth))) {
      return values[next];
    }
    if (next > 0 && kind == Kind.INTERVALS) {
      return depth <= bases[next - 1] ? values[next - 1] : Double.NaN;
    }
    if (next == 0 || !joinsNext(next - 1)) {
      return Double.NaN;
    }
    double fraction = (depth - depths[next - 1]) / (depths[next] - depths[next - 1]);
    return values[next - 1] + fraction * (values[next] - values[next - 1]);
  }

  /** The values between two depths, each weighted by the length that it stands for there. */
  public Spread over(double top, double base) {
    Spread.Sum sum = new Spread.Sum();
    for (int i = Math.max(0, firstFrom(top) - 1); i < count() && tops[i] < base; i++) {
      double length = Math.min(base, bases[i]) - Math.max(top, tops[i]);
      if (kind == Kind.POINTS ? depths[i] >= top : length > 0) {
        sum.add(values[i], kind == Kind.POINTS ? 1 : length);
      }
    }
    return sum.spread(kind == Kind.POINTS ? Double.NaN : base - top);
  }

  /** The same samples with other values. Those that are not finite are left out. */
  public Log mapped(String newName, String newUnit, IntToDoubleFunction ofSample) {
    double[] changed = IntStream.range(0, count()).mapToDouble(ofSample).toArray();
    int[] kept = IntStream.range(0, count()).filter(i -> Double.isFinite(changed[i])).toArray();
    UnaryOperator<double[]> pick = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    return new Log(
        newName,
        newUnit,
        kind,
        pick.apply(depths),
        pick.apply(changed),
        pick.apply(tops),
        pick.apply(bases));
  }

  /** The log moved down the hole by some metres. */
  public Log shifted(double metres) {
    UnaryOperator<double[]> move = all -> Arrays.stream(all).map(depth -> depth + metres).toArray();
    return new Log(
        name, unit, kind, move.apply(depths), values, move.apply(tops), move.apply(bases));
  }

  /** As a curve, with a missing value in each gap. An interval gives a sample at its middle. */
  public LogCurve toCurve() {
    LogCurve curve = toCurve(kind == Kind.CONTINUOUS);
    // Points that lie close or evenly need the missing values too, or they would be joined.
    return kind == Kind.POINTS && of(curve).kind != Kind.POINTS ? toCurve(true) : curve;
  }

  private LogCurve toCurve(boolean markGaps) {
    double[] rows = new double[2 * count()];
    float[] cells = new float[rows.length];
    int size = 0;
    for (int i = 0; i < count(); i++) {
      rows[size] = depths[i];
      cells[size++] = (float) values[i];
      if (markGaps && i + 1 < count() && !joinsNext(i)) {
        rows[size] = (depths[i] + depths[i + 1]) / 2;
        cells[size++] = Float.NaN;
      }
    }
    return new LogCurve(name, unit, Arrays.copyOf(rows, size), Arrays.copyOf(cells, size));
  }

  /** As intervals, one for each sample. */
  public IntervalLog toIntervals() {
    return new IntervalLog(
        name,
        unit,
        true,
        IntStream.range(0, count())
            .mapToObj(i -> new Interval(tops[i], bases[i], "", values[i]))
            .toList());
  }

  /** Such as "GR (100.0 to 350.5 m)". */
  public String reach() {
    return count() == 0
        ? name + " (empty)"
        : String.format(Locale.ROOT, "%s (%.1f to %.1f m)", name, tops[0], bases[count() - 1]);
  }

  /** A sentence on the gaps inside the log; empty if it has none. */
  public Optional<String> gaps() {
    int[] before =
        IntStream.range(0, count() - 1).filter(i -> kind != Kind.POINTS && !joinsNext(i)).toArray();
    return Arrays.stream(before)
        .boxed()
        .max(Comparator.comparingDouble(i -> tops[i + 1] - bases[i]))
        .map(
            i ->
                String.format(
                    Locale.ROOT,
                    "%s has %s from %.1f to %.1f m.",
                    name,
                    before.length == 1 ? "a gap" : before.length + " gaps, the longest",
                    bases[i],
                    tops[i + 1]));
  }

  private static boolean alike(double step, double other) {
    return Math.abs(step - other) <= 0.05 * other;
  }
}
