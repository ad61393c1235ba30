package org.talik.processing.log;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.talik.model.log.Log;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.UnitFactors;

/** Puts a log in another unit. Nothing is guessed: a refusal names the curve. */
public final class Conversions {
  private Conversions() {}

  /** The log in a unit; a slowness can become a velocity, and the reverse. */
  public static Log to(Log log, String unit) {
    if (same(log.unit(), unit)) {
      return log.mapped(log.name(), unit, log::value);
    }
    LogCurve target = emptyIn(unit);
    if (LogUnits.isDensity(target) || LogUnits.isVelocityOrSlowness(target)) {

      Log si = checked(log, LogUnits.isDensity(target) ? LogUnits::density : LogUnits::velocity);
      DoubleUnaryOperator fromSi = LogUnits.fromSi(target);
      return si.mapped(log.name(), unit, i -> fromSi.applyAsDouble(si.value(i)));
    }
    double factor =
        UnitFactors.between(log.unit(), unit)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Curve %s %s, and cannot be converted to %s."
                            .formatted(
                                log.name(),
                                log.unit().isBlank() ? "has no unit" : "is in '" + log.unit() + "'",
                                unit.isBlank() ? "match one without a unit" : unit)));
    return log.mapped(log.name(), unit, i -> factor * log.value(i));
  }

  /** The log through one of the conversions of {@link LogUnits}, which refuse what no rock has. */
  static Log checked(Log log, UnaryOperator<LogCurve> toSi) {
    float[] values = new float[log.count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) log.value(i);
    }
    LogCurve si =
        toSi.apply(new LogCurve(log.name(), log.unit(), new double[values.length], values));
    return log.mapped(log.name(), si.unit(), i -> si.values()[i]);
  }

  /** Whether two spellings, such as G/C3 and g/cm3, are known to be one unit. */
  public static boolean same(String unit, String other) {
    LogCurve first = emptyIn(unit);
    LogCurve second = emptyIn(other);
    boolean elastic =
        (LogUnits.isDensity(first) && LogUnits.isDensity(second))
            || (LogUnits.isVelocityOrSlowness(first) && LogUnits.isVelocityOrSlowness(second));
    return elastic
        ? LogUnits.fromSi(first).applyAsDouble(7) == LogUnits.fromSi(second).applyAsDouble(7)
        : UnitFactors.between(unit, other).orElse(0) == 1;
  }

  private static LogCurve emptyIn(String unit) {
    return new LogCurve("", unit, new double[0], new float[0]);
  }
}
