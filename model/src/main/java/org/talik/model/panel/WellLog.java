package org.talik.model.panel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.well.Interval;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogFamily;
import org.talik.model.well.UnitFactors;
import org.talik.model.well.Well;

/**
 * A track's log as one well has it: under that well's name for it and on a scale in that well's
 * unit, with either a curve or intervals.
 *
 * @param remark what a person must know to read it rightly; empty if nothing
 */
public record WellLog(
    PanelLog log, @Nullable LogCurve curve, List<Interval> intervals, String remark) {
  /** The well's own curve or interval log for a track's log. */
  public static Optional<WellLog> find(Well well, PanelLog log) {
    LogSource source = log.source();
    return switch (source.kind()) {
      case CURVE ->
          LogFamily.counterpart(well, source.name())
              .map(curve -> new WellLog(log, curve, List.of(), "").in(LogSource.of(curve)));
      case NUMBERS, CLASSES ->
          well.intervalLogs().stream()
              .filter(
                  found ->
                      found.name().equalsIgnoreCase(source.name())
                          && LogSource.of(found).kind() == source.kind())
              .findFirst()
              .map(found -> new WellLog(log, null, found.intervals(), "").in(LogSource.of(found)));
      case SAMPLED -> Optional.empty();
    };
  }

  public DoubleStream values() {
    return curve != null ? curve.finiteValues() : intervals.stream().mapToDouble(Interval::value);
  }

  /** Such as "GR 74 API"; empty where the log has nothing. */
  public Optional<String> readingAt(double depth, DoubleFunction<String> number) {
    LogSource source = log.source();
    Optional<Interval> interval =
        intervals.stream().filter(part -> depth >= part.top() && depth <= part.base()).findFirst();
    if (source.kind() == LogSource.Kind.CLASSES) {
      return interval.map(Interval::label);
    }
    double value =
        curve != null ? curve.valueAt(depth) : interval.map(Interval::value).orElse(Double.NaN);
    // Nothing is known between two samples of core.
    return Double.isFinite(value) && (curve == null || log.look() != LogLook.POINTS)
        ? Optional.of(
            (source.name() + " " + number.apply(value) + " " + source.unit()).strip()
                + (curve != null && curve.isEstimatedAt(depth) ? " (estimated)" : ""))
        : Optional.empty();
  }

  /** The scale is converted, so that equal deflections mean the same in every well. */
  private WellLog in(LogSource own) {
    PanelLog named = log.withSource(own);
    OptionalDouble factor =
        own.kind() == LogSource.Kind.CLASSES
            ? OptionalDouble.of(1)
            : UnitFactors.between(log.source().unit(), own.unit());
    if (factor.isPresent()) {
      return new WellLog(
          named.withEnds(log.left() * factor.getAsDouble(), log.right() * factor.getAsDouble()),
          curve,
          intervals,
          "");
    }
    return new WellLog(
        named.fittedTo(values()),
        curve,
        intervals,
        "%s has %s, which cannot be converted to the track's (%s), so it is drawn on a scale of its own."
            .formatted(
                own.name(),
                own.unit().isBlank() ? "no unit" : "the unit '" + own.unit() + "'",
                log.source().unit().isBlank() ? "none" : log.source().unit()));
  }
}
