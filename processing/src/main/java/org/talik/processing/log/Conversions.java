package org.talik.processing.log;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.talik.model.log.Log;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;

/** Puts a log in another unit. Nothing is guessed: a refusal names the curve. */
public final class Conversions {
  /** Units beside the elastic ones, by their spellings and their size within a family. */
  private record Known(String family, String spellings, double size) {}

  private static final List<Known> KNOWN =
      List.of(
          new Known("length", "m", 1),
          new Known("length", "cm", 0.01),
          new Known("length", "mm", 0.001),
          new Known("length", "in|inch(es)?", 0.0254),
          new Known("length", "f|ft|feet", 0.3048),
          new Known("share", "v/v|m3/m3|ft3/ft3|frac(tion)?|dec|cfcf", 1),
          new Known("share", "%|pu|pct|percent", 0.01),
          new Known("share", "ppm|g/t|gpt", 1e-6),
          new Known("share", "ppb", 1e-9),
          new Known("resistivity", "(ohm|ω)m|ohmm2/m", 1),
          new Known("gamma", "g?api", 1),
          new Known("rate", "cps|c/s|1/s", 1),
          new Known("rate", "cpm", 1 / 60.0));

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
        known(log.unit())
            .flatMap(
                from ->
                    known(unit)
                        .filter(to -> to.family().equals(from.family()))
                        .map(to -> from.size() / to.size()))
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

  private static Optional<Known> known(String unit) {
    return KNOWN.stream().filter(known -> plain(unit).matches(known.spellings())).findFirst();
  }

  private static String plain(String unit) {
    return unit.toLowerCase(Locale.ROOT).replaceAll("[-\\s.·*_]", "");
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
        : plain(unit).equals(plain(other))
            || (known(unit).isPresent() && known(unit).equals(known(other)));
  }

  private static LogCurve emptyIn(String unit) {
    return new LogCurve("", unit, new double[0], new float[0]);
  }
}
