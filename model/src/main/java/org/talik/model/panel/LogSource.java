package org.talik.model.panel;

import java.util.EnumSet;
import java.util.List;
import org.talik.model.data.Quantity;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;

/**
 * Where a track's values come from.
 *
 * @param name of a curve, of an interval log, or of a layer's property
 * @param layerId of a layer that is sampled along the hole; otherwise empty
 * @param reach how far in metres the hole may lie from a sampled section
 */
public record LogSource(Kind kind, String name, String unit, String layerId, double reach) {
  /** The kinds of log. */
  public enum Kind {
    CURVE,
    /** Numbers by interval, such as assays. */
    NUMBERS,
    /** Classes by interval, such as lithology or defects. */
    CLASSES,
    SAMPLED
  }

  public static LogSource of(LogCurve curve) {
    return new LogSource(Kind.CURVE, curve.name(), curve.unit(), "", 0);
  }

  public static LogSource of(IntervalLog log) {
    return new LogSource(
        log.numeric() ? Kind.NUMBERS : Kind.CLASSES, log.name(), log.unit(), "", 0);
  }

  public static LogSource sampling(String layerId, Quantity quantity, double reach) {
    return new LogSource(Kind.SAMPLED, quantity.name(), quantity.unit(), layerId, reach);
  }

  public LogSource withReach(double metres) {
    return new LogSource(kind, name, unit, layerId, metres);
  }

  public String label() {
    return new Quantity(name, unit).label();
  }

  /** The ways that it can be drawn. */
  public List<LogLook> looks() {
    return switch (kind) {
      case CLASSES -> List.of(LogLook.PATTERNS, LogLook.MARKS);
      case NUMBERS -> List.of(LogLook.BARS, LogLook.POINTS);
      case CURVE, SAMPLED -> List.copyOf(EnumSet.range(LogLook.LINE, LogLook.POINTS));
    };
  }
}
