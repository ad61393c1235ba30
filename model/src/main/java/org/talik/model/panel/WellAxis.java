package org.talik.model.panel;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Interpolation;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;

/**
 * Where a well's measured depths lie down a panel. A level grows downwards in every measure, and is
 * shifted when the panel is flattened.
 */
public final class WellAxis {
  private static final int SEARCH_STEPS = 400;

  private final Well well;
  private final VerticalMeasure measure;
  private final @Nullable Hanging hanging;
  private final double shift;

  /**
   * An axis that is not flattened.
   *
   * @param hanging gives times to a well that has none of its own
   */
  public WellAxis(Well well, VerticalMeasure measure, @Nullable Hanging hanging) {
    this(well, measure, hanging, 0);
  }

  private WellAxis(Well well, VerticalMeasure measure, @Nullable Hanging hanging, double shift) {
    this.well = well;
    this.measure = measure;
    this.hanging = hanging;
    this.shift = shift;
  }

  /** The axis with this level moved to zero. */
  public WellAxis flattenedAt(double level) {
    return new WellAxis(well, measure, hanging, shift + level);
  }

  /** The depth or elevation in metres, or the time in milliseconds; NaN where it is not known. */
  public double valueAt(double depth) {
    return switch (measure) {
      case MEASURED_DEPTH -> depth;
      case VERTICAL_DEPTH -> belowHead(depth);
      case ELEVATION -> well.head().z() - belowHead(depth);
      case TIME -> 1000 * secondsAt(depth);
    };
  }

  public double levelAt(double depth) {
    return levelOf(valueAt(depth));
  }

  public double levelOf(double value) {
    return (measure == VerticalMeasure.ELEVATION ? -value : value) - shift;
  }

  public double valueOf(double level) {
    return measure == VerticalMeasure.ELEVATION ? -(level + shift) : level + shift;
  }

  /** The levels of the hole from its head to its foot. */
  public DoubleSummaryStatistics span() {
    return Arrays.stream(knots()).map(this::levelAt).filter(Double::isFinite).summaryStatistics();
  }

  /**
   * The measured depth at a level; NaN if the hole never gets there.
   *
   * @param near decides between crossings, where the hole rises again
   */
  public double depthAt(double level, double near) {
    double[] depths = knots();
    double best = Double.NaN;
    for (int i = 1; i < depths.length; i++) {
      double upper = levelAt(depths[i - 1]);
      double lower = levelAt(depths[i]);
      if ((level - upper) * (level - lower) <= 0 && upper != lower) {
        double depth =
            depths[i - 1] + (depths[i] - depths[i - 1]) * (level - upper) / (lower - upper);
        best = Double.isNaN(best) || Math.abs(depth - near) < Math.abs(best - near) ? depth : best;
      }
    }
    return best;
  }

  /** Whether the hole comes back up by more than a metre, so that its logs overlap themselves. */
  public boolean doublesBack() {
    double deepest = 0;
    for (double depth : knots()) {
      deepest = Math.max(deepest, belowHead(depth));
      if (belowHead(depth) < deepest - 1) {
        return measure != VerticalMeasure.MEASURED_DEPTH;
      }
    }
    return false;
  }

  private double[] knots() {
    TimeDepth times = well.timeDepth();
    return Stream.of(
            Arrays.stream(well.trajectory().measuredDepth()),
            times == null ? DoubleStream.empty() : Arrays.stream(times.measuredDepth()),
            IntStream.rangeClosed(0, SEARCH_STEPS)
                .mapToDouble(i -> well.totalDepth() * (i / (double) SEARCH_STEPS)))
        .flatMapToDouble(depths -> depths)
        .filter(depth -> depth >= 0 && depth <= well.totalDepth())
        .sorted()
        .toArray();
  }

  private double belowHead(double depth) {
    return Interpolation.extended(
        well.trajectory().measuredDepth(), well.trajectory().verticalDepth(), depth);
  }

  private double secondsAt(double depth) {
    if (well.timeDepth() != null) {
      return well.timeDepth().timeAt(depth);
    }
    return hanging == null
        ? Double.NaN
        : hanging
            .velocity()
            .twoWayTimeAt(hanging.datumElevation() - well.head().z() + belowHead(depth));
  }
}
