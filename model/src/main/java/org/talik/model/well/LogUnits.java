package org.talik.model.well;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a well's elastic logs and puts them in SI units. A unit is never guessed: a curve whose
 * unit is unknown, or whose values no rock has in that unit, is refused with an {@link
 * IllegalArgumentException} that names it.
 */
public final class LogUnits {
  private static final double FOOT = 0.3048;
  private static final Map<String, Double> SECONDS_PER_METRE =
      Map.of(
          "us/m",
          1e-6,
          "us/ft",
          1e-6 / FOOT,
          "ms/m",
          1e-3,
          "ms/ft",
          1e-3 / FOOT,
          "s/km",
          1e-3,
          "s/m",
          1.0);
  private static final Map<String, Double> METRES_PER_SECOND =
      Map.of(
          "m/s",
          1.0,
          "km/s",
          1e3,
          "m/ms",
          1e3,
          "ft/s",
          FOOT,
          "kft/s",
          1e3 * FOOT,
          "ft/ms",
          1e3 * FOOT);
  private static final Map<String, Double> KILOGRAMS_PER_CUBIC_METRE =
      Map.of("kg/m3", 1.0, "g/cm3", 1e3, "t/m3", 1e3, "kg/l", 1e3, "lb/ft3", 16.018463);
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("usec", "us"),
          Map.entry("microsec", "us"),
          Map.entry("msec", "ms"),
          Map.entry("sec", "s"),
          Map.entry("f", "ft"),
          Map.entry("foot", "ft"),
          Map.entry("feet", "ft"),
          Map.entry("f3", "ft3"),
          Map.entry("metre", "m"),
          Map.entry("meter", "m"),
          Map.entry("k", "kg"),
          Map.entry("gm", "g"),
          Map.entry("gr", "g"),
          Map.entry("cc", "cm3"),
          Map.entry("c3", "cm3"),
          Map.entry("ml", "cm3"),
          Map.entry("uspf", "us/ft"),
          Map.entry("uspm", "us/m"),
          Map.entry("gcc", "g/cm3"),
          Map.entry("mps", "m/s"),
          Map.entry("fps", "ft/s"));

  /** What a log measures. */
  public enum Kind {
    SONIC(
        "sonic",
        "dt|dtc|dtco|dtp|dt4p|dtcomp|dtln|dtlf|dt24|ac|actc|sonic|vp|velp|pvel|pwave|vel|velocity"),
    SHEAR("shear sonic", "dts|dtsm|dtsh|dt4s|dtshear|acs|shear|vs|vels|svel|swave"),
    DENSITY("density", "rhob|rhoz|rho|den|dens|denb|zden|density|bulkdensity");

    private final String words;
    private final Pattern mnemonic;

    Kind(String words, String mnemonics) {
      this.words = words;
      mnemonic = Pattern.compile(mnemonics, Pattern.CASE_INSENSITIVE);
    }

    /** Its name within a sentence. */
    public String words() {
      return words;
    }

    /** Whether a curve is called so, as in DT, DT:2, Vp_VSP or "P-wave", but not Vp/Vs. */
    private boolean names(LogCurve curve) {
      String name = curve.name().strip();
      return mnemonic.matcher(name.replaceAll("[-_ ]", "")).matches()
          || (mnemonic.matcher(name.split("[-_ :.(]", 2)[0]).matches()
              && (this == DENSITY ? isDensity(curve) : isVelocityOrSlowness(curve))
              && !(this == SONIC && SHEAR.names(curve)));
    }
  }

  private LogUnits() {}

  /** The well's first curve with a usual name for the kind; one in a known unit is preferred. */
  public static Optional<LogCurve> find(Well well, Kind kind) {
    return well.curves().stream()
        .filter(kind::names)
        .min(
            Comparator.comparing(
                curve -> !(kind == Kind.DENSITY ? isDensity(curve) : isVelocityOrSlowness(curve))));
  }

  public static boolean isSlowness(LogCurve curve) {
    return SECONDS_PER_METRE.containsKey(spelled(curve));
  }

  public static boolean isVelocityOrSlowness(LogCurve curve) {
    return isSlowness(curve) || METRES_PER_SECOND.containsKey(spelled(curve));
  }

  public static boolean isDensity(LogCurve curve) {
    return KILOGRAMS_PER_CUBIC_METRE.containsKey(spelled(curve));
  }

  /** A velocity or slowness log in m/s. A value that is not above zero becomes NaN. */
  public static LogCurve velocity(LogCurve curve) {
    Double slowness = SECONDS_PER_METRE.get(spelled(curve));
    Double speed = METRES_PER_SECOND.get(spelled(curve));
    if (slowness != null) {
      return plausible(curve, converted(curve, "m/s", value -> 1 / (value * slowness)), 30, 10_000);
    }
    if (speed != null) {
      return plausible(curve, converted(curve, "m/s", value -> value * speed), 30, 10_000);
    }
    throw unknown(curve, "a velocity or slowness", "us/ft, us/m, m/s, km/s or ft/s");
  }

  /** A velocity or slowness log in s/m. */
  public static LogCurve slowness(LogCurve curve) {
    return converted(velocity(curve), "s/m", value -> 1 / value);
  }

  /** A density log in kg/m3. A value that is not above zero becomes NaN. */
  public static LogCurve density(LogCurve curve) {
    Double factor = KILOGRAMS_PER_CUBIC_METRE.get(spelled(curve));
    if (factor == null) {
      throw unknown(curve, "a density", "g/cm3 or kg/m3");
    }
    return plausible(curve, converted(curve, "kg/m3", value -> value * factor), 500, 10_000);
  }

  /** From kg/m3 to a density curve's unit, or from m/s to a velocity or slowness curve's. */
  public static DoubleUnaryOperator fromSi(LogCurve curve) {
    Double slowness = SECONDS_PER_METRE.get(spelled(curve));
    if (slowness != null) {
      return velocity -> 1 / (velocity * slowness);
    }
    Double size =
        (isDensity(curve) ? KILOGRAMS_PER_CUBIC_METRE : METRES_PER_SECOND).get(spelled(curve));
    if (size == null) {
      throw unknown(curve, "a density, velocity or slowness", "g/cm3, m/s or us/ft");
    }
    return value -> value / size;
  }

  private static String spelled(LogCurve curve) {
    // The compatibility form turns the micro sign into mu, and a raised 3 into a plain one.
    String plain =
        Normalizer.normalize(curve.unit(), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('μ', 'u')
            .replace('м', 'm')
            .replaceAll("[\\s^.]", "");
    return Arrays.stream(plain.split("/", -1))
        .map(word -> SPELLINGS.getOrDefault(word, word))
        .collect(Collectors.joining("/"));
  }

  private static LogCurve converted(LogCurve curve, String unit, DoubleUnaryOperator change) {
    float[] values = new float[curve.values().length];
    for (int i = 0; i < values.length; i++) {
      float value = curve.values()[i];
      values[i] = value > 0 ? (float) change.applyAsDouble(value) : Float.NaN;
    }
    return new LogCurve(curve.name(), unit, curve.measuredDepth(), values)
        .filledBy(curve.derivation(), curve.unmeasured());
  }

  private static LogCurve plausible(LogCurve given, LogCurve si, double least, double most) {
    double[] sorted =
        IntStream.range(0, si.values().length)
            .mapToDouble(i -> si.values()[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      throw new IllegalArgumentException("Curve " + given.name() + " has no values above zero.");
    }
    double median = sorted[sorted.length / 2];
    if (median < least || median > most) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "Curve %s is labelled %s, which makes its median %.1f %s. No rock has that: correct the unit.",
              given.name(),
              given.unit(),
              median,
              si.unit()));
    }
    return si;
  }

  private static IllegalArgumentException unknown(LogCurve curve, String what, String known) {
    return new IllegalArgumentException(
        "Curve %s %s, so it cannot be used as %s. Give it in %s."
            .formatted(
                curve.name(),
                curve.unit().isBlank()
                    ? "has no unit"
                    : "is in the unknown unit '" + curve.unit() + "'",
                what,
                known));
  }
}
