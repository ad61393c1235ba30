package org.talik.processing.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.tie.LogChoice;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;

/**
 * A well's velocity and density on the same even measured depths, in SI and without gaps. What was
 * not measured is marked on the curves and told in the notes.
 *
 * @param seams the samples whose source differs from that of the one above
 * @param measured where both were logged, or else where either was, or else all
 */
public record ElasticLogs(
    LogCurve velocity, LogCurve density, BitSet seams, DepthRange measured, List<String> notes) {
  private static final int MOST_SAMPLES = 20_000;
  private static final int FEWEST_SAMPLES = 200;

  /** The logs, or an {@link IllegalArgumentException} that names the curve at fault. */
  public static ElasticLogs of(Well well, LogChoice choice) {
    Optional<LogCurve> sonic = named(well, choice.sonic()).map(LogUnits::slowness);
    Optional<LogCurve> density = named(well, choice.density()).map(LogUnits::density);
    Optional<LogCurve> standIn = standIn(well, choice, density);
    List<LogCurve> sources = Stream.concat(sonic.stream(), standIn.stream()).toList();
    if (sources.isEmpty()) {
      throw new IllegalArgumentException(
          well.name()
              + " has no sonic curve chosen. Choose one, or fill it from VSP velocities or by Gardner's relation.");
    }
    double[] depths = depthsOf(sources);
    double step = depths[1] - depths[0];
    DoubleUnaryOperator missing = depth -> Double.NaN;
    Patchwork slowness =
        new Patchwork(
            depths,
            sonic.map(LogCurve::name).orElse("The sonic"),
            sonic.map(curve -> Patchwork.averaged(curve, step)).orElse(missing));
    standIn.ifPresent(
        curve -> {
          DoubleUnaryOperator estimate = Patchwork.averaged(curve, step);
          slowness.fill("filled " + curve.derivation(), i -> estimate.applyAsDouble(depths[i]));
        });
    slowness.bridge();
    Patchwork mass =
        new Patchwork(
            depths,
            density.map(LogCurve::name).orElse("Density"),
            density.map(curve -> Patchwork.averaged(curve, step)).orElse(missing));
    if (choice.gardner()) {
      mass.fill("filled by Gardner's relation", i -> Gardner.density(1 / slowness.valueAt(i)));
    }
    mass.bridge();

    List<String> notes = new ArrayList<>();
    Optional<IntSummaryStatistics> both =
        span(depths, i -> slowness.isMeasured(i) && mass.isMeasured(i));
    String apart =
        density
            .map(
                curve ->
                    "%s (%s) and %s (%s) do not overlap."
                        .formatted(
                            sources.get(0).name(),
                            Patchwork.wordsFor(extent(sources.get(0))),
                            curve.name(),
                            Patchwork.wordsFor(extent(curve))))
            .orElse(well.name() + " has no density curve chosen.");
    IntSummaryStatistics usable =
        span(depths, i -> !Double.isNaN(slowness.valueAt(i) + mass.valueAt(i)))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        apart + " Fill the density by Gardner's relation."));
    if (both.isEmpty() && sonic.isPresent() && density.isPresent()) {
      notes.add(apart);
    }
    notes.addAll(slowness.notes());
    notes.addAll(mass.notes());
    int first = usable.getMin();
    int end = usable.getMax() + 1;
    BitSet seams = new BitSet();
    IntStream.range(first, end)
        .filter(i -> slowness.isSeamAbove(i) || mass.isSeamAbove(i))
        .forEach(i -> seams.set(i - first));
    IntSummaryStatistics logged =
        both.or(
                () ->
                    span(
                        depths,
                        i ->
                            i >= first
                                && i < end
                                && (slowness.isMeasured(i) || mass.isMeasured(i))))
            .orElse(usable);
    return new ElasticLogs(
        slowness.curve(
            "Vp",
            "m/s",
            first,
            end,
            value -> 1 / value,
            sonic.map(LogCurve::unmeasured).orElse(List.of())),
        mass.curve(
            "Density",
            "kg/m3",
            first,
            end,
            value -> value,
            density.map(LogCurve::unmeasured).orElse(List.of())),
        seams,
        new DepthRange(depths[logged.getMin()], depths[logged.getMax()]),
        List.copyOf(notes));
  }

  /** The curve of a name; empty for an empty name, and refused if the well has lost it. */
  static Optional<LogCurve> named(Well well, String name) {
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            well.curve(name)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            well.name() + " has no curve " + name + ". Choose another.")));
  }

  public double[] depths() {
    return velocity.measuredDepth();
  }

  /** Velocity times density, in kg/(m2 s). */
  public double impedanceAt(int sample) {
    return (double) velocity.values()[sample] * density.values()[sample];
  }

  /**
   * The normal-incidence coefficient above each sample: positive for a rise, and zero at a seam.
   */
  public double[] reflectivity() {
    return IntStream.range(0, depths().length)
        .mapToDouble(
            i ->
                i == 0 || seams.get(i)
                    ? 0
                    : (impedanceAt(i) - impedanceAt(i - 1)) / (impedanceAt(i) + impedanceAt(i - 1)))
        .toArray();
  }

  /** A slowness curve whose derivation says where it is from. */
  private static Optional<LogCurve> standIn(
      Well well, LogChoice choice, Optional<LogCurve> density) {
    return switch (choice.sonicFill()) {
      case NONE -> Optional.empty();
      case CURVE ->
          named(well, choice.fillCurve())
              .map(curve -> LogUnits.slowness(curve).derivedBy("from " + curve.name()));
      case CHECKSHOTS ->
          Optional.of(intervalSlowness(well).derivedBy("from checkshot or VSP velocities"));
      case GARDNER -> {
        LogCurve from =
            density.orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Gardner's relation needs a density curve to fill the sonic from. Choose one."));
        float[] values = new float[from.values().length];
        IntStream.range(0, values.length)
            .forEach(i -> values[i] = (float) (1 / Gardner.velocity(from.values()[i])));
        yield Optional.of(
            new LogCurve(from.name(), "s/m", from.measuredDepth(), values)
                .derivedBy("from " + from.name() + " by Gardner's relation"));
      }
    };
  }

  private static LogCurve intervalSlowness(Well well) {
    TimeDepth shots =
        well.checkshotTimes()
            .filter(times -> times.measuredDepth().length > 1)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        well.name()
                            + " has no checkshots or VSP times to fill the sonic from. Import them, or choose another fill."));
    double[] at = shots.measuredDepth();
    double[] depths = new double[2 * (at.length - 1)];
    float[] values = new float[depths.length];
    for (int k = 1; k < at.length; k++) {
      double drop = well.pointAt(at[k - 1]).z() - well.pointAt(at[k]).z();
      depths[2 * k - 2] = at[k - 1];
      depths[2 * k - 1] = Math.nextDown(at[k]);
      double slowness = (shots.twoWaySeconds()[k] - shots.twoWaySeconds()[k - 1]) / 2 / drop;
      Arrays.fill(
          values, 2 * k - 2, 2 * k, drop > 0 && slowness > 0 ? (float) slowness : Float.NaN);
    }
    return new LogCurve("The checkshots", "s/m", depths, values);
  }

  /** Even depths over all the curves, as fine as the first. */
  private static double[] depthsOf(List<LogCurve> curves) {
    double top = curves.stream().mapToDouble(curve -> extent(curve).top()).min().orElseThrow();
    double base = curves.stream().mapToDouble(curve -> extent(curve).base()).max().orElseThrow();
    double[] at = curves.get(0).measuredDepth();
    if (!(base > top) || at.length < 2) {
      throw new IllegalArgumentException(curves.get(0).name() + " has values at only one depth.");
    }
    double[] steps =
        IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]).sorted().toArray();
    int count =
        (int)
            Math.max(
                FEWEST_SAMPLES,
                Math.min(MOST_SAMPLES, Math.rint((base - top) / steps[steps.length / 2])));
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> i == count ? base : top + (base - top) * i / count)
        .toArray();
  }

  private static DepthRange extent(LogCurve curve) {
    List<DepthRange> runs = curve.runs();
    if (runs.isEmpty()) {
      throw new IllegalArgumentException(curve.name() + " gave no velocities.");
    }
    return new DepthRange(runs.get(0).top(), runs.get(runs.size() - 1).base());
  }

  private static Optional<IntSummaryStatistics> span(double[] depths, IntPredicate inside) {
    return Optional.of(IntStream.range(0, depths.length).filter(inside).summaryStatistics())
        .filter(found -> found.getCount() > 1);
  }
}
