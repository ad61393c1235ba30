package org.talik.model.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talik.model.space.LengthUnit;

/** The units that a mapped column can be converted from. */
public enum ColumnUnit {
  METRE(
      "m",
      1,
      "m|м|метр|метер|met(er|re)s?|m(md|tvd|tvdss|rkb|kb|rt|brt|asl|amsl|bgl|bgs|sl|ss|rl|ahd)"),
  FOOT("ft", LengthUnit.FOOT.metres(), "ft|f|feet|foot|'|ft(md|kb|asl|bgs|bgl|ss)"),
  US_SURVEY_FOOT(
      "US survey ft", LengthUnit.US_SURVEY_FOOT.metres(), "ftus|us(survey)?(ft|feet|foot)"),
  DEGREE("°", 1, "°|º|deg|dega|degs|degrees?"),
  RADIAN("rad", 180 / Math.PI, "rad|radians?"),
  GON("gon", 0.9, "gon"),
  SECOND("s", 1, "s|secs?|seconds?"),
  MILLISECOND("ms", 0.001, "ms|msecs?|milliseconds?"),
  NANOSECOND("ns", 1e-9, "nsecs?|ns|nanoseconds?");

  private static final Pattern OTHER_UNITS =
      Pattern.compile(
          "(?iu)%|pct|ppm|ppb|gpt|g/t|oz/t|km|cm|mm|api|gapi|[km]?m/s|ft/s|us/(m|ft)|g/(cc|cm3)|kg/m3"
              + "|m?s/m|mv/v|mrad|(ohm|Ω)[-.·* ]?m?|(deg|°)/.*");

  private final String symbol;
  private final double factor;
  private final String spellings;

  ColumnUnit(String symbol, double factor, String spellings) {
    this.symbol = symbol;
    this.factor = factor;
    this.spellings = spellings;
  }

  public String symbol() {
    return symbol;
  }

  /** One of this unit in metres, degrees or seconds. */
  public double factor() {
    return factor;
  }

  public Optional<LengthUnit> length() {
    return Arrays.stream(LengthUnit.values()).filter(unit -> of(unit) == this).findFirst();
  }

  public static ColumnUnit of(LengthUnit unit) {
    return switch (unit) {
      case METRE -> METRE;
      case FOOT -> FOOT;
      case US_SURVEY_FOOT -> US_SURVEY_FOOT;
    };
  }

  /** Reads a unit as files spell it, such as {@code FT}, {@code m a.s.l.} or {@code msec}. */
  public static Optional<ColumnUnit> parse(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("[\\s._()\\[\\]-]", "");
    return Arrays.stream(values()).filter(unit -> plain.matches(unit.spellings)).findFirst();
  }

  static boolean isUnitWord(String text) {
    return parse(text).isPresent() || OTHER_UNITS.matcher(text).matches();
  }
}
