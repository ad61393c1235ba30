package org.talik.model.well;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.talik.model.space.LengthUnit;

/** Relates the units of two logs of one property, so that they can share a scale. */
public final class UnitFactors {
  private record Known(String spellings, String measures, double size) {}

  private static final double FOOT = LengthUnit.FOOT.metres();
  private static final List<Known> UNITS =
      List.of(
          new Known("g?api(units?)?", "gamma", 1),
          new Known("(ohm|ω)-?m", "resistivity", 1),
          new Known("gm?/(cc|cm?3)|t/m3", "density", 1000),
          new Known("kg?/m3", "density", 1),
          new Known("[uμ]s(ec)?/m", "slowness", 1),
          new Known("[uμ]s(ec)?/ft?", "slowness", 1 / FOOT),
          new Known("m/s", "speed", 1),
          new Known("km/s", "speed", 1000),
          new Known("ft/s", "speed", FOOT),
          new Known("mm", "length", 1),
          new Known("cm", "length", 10),
          new Known("in(ch(es)?)?", "length", 25.4),
          new Known("v/v|m3/m3|frac(tion)?|dec", "share", 1),
          new Known("%|pu|pct|percent", "share", 0.01),
          new Known("ppm|g/t", "share", 1e-6));

  private UnitFactors() {}

  /** What a value in one unit is multiplied by to be in the other; empty if that is not known. */
  public static OptionalDouble between(String from, String to) {
    if (plain(from).equals(plain(to))) {
      return OptionalDouble.of(1);
    }
    Optional<Known> source = known(from);
    Optional<Known> target = known(to);
    return source.isPresent()
            && target.isPresent()
            && source.get().measures().equals(target.get().measures())
        ? OptionalDouble.of(source.get().size() / target.get().size())
        : OptionalDouble.empty();
  }

  public static boolean isResistivity(String unit) {
    return between(unit, "ohm.m").isPresent();
  }

  private static Optional<Known> known(String unit) {
    String spelled = plain(unit);
    return UNITS.stream().filter(known -> spelled.matches(known.spellings())).findFirst();
  }

  private static String plain(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s.·*^]", "");
  }
}
