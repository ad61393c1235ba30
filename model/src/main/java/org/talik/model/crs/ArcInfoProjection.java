package org.talik.model.crs;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;

/** The keyword form of {@code .prj} that ArcInfo writes beside ASCII grids. */
final class ArcInfoProjection {
  private static final Map<String, Integer> DATUMS =
      Map.of(
          "WGS84", 4326, "NAD83", 4269, "NAD27", 4267, "ETRS89", 4258, "GDA94", 4283, "ED50", 4230);

  private ArcInfoProjection() {}

  static boolean matches(String text) {
    return text.stripLeading().toUpperCase(Locale.ROOT).matches("(?s)PROJECTION\\s+\\w.*");
  }

  static SourceFrame read(String text) {
    String projection = value(text, "PROJECTION");
    Integer datum = DATUMS.get(value(text, "DATUM"));
    if (datum == null || !projection.matches("UTM|GEOGRAPHIC")) {
      throw new IllegalArgumentException(
          "of ArcInfo projection files, only UTM and GEOGRAPHIC on common datums are read");
    }
    Crs base = Crs.ofEpsg(datum);
    LengthUnit vertical = unit(value(text, "ZUNITS"));
    if (projection.equals("GEOGRAPHIC")) {
      return new SourceFrame(base, null, vertical);
    }
    int zone = Integer.parseInt(value(text, "ZONE"));
    boolean south = zone < 0 || value(text, "YSHIFT").startsWith("10000000");
    String definition =
        "+proj=utm +zone="
            + Math.abs(zone)
            + (south ? " +south " : " ")
            + base.terms().datumTerms();
    return new SourceFrame(
        Crs.described(base.name() + " / UTM zone " + zone, definition, base),
        unit(value(text, "UNITS")),
        vertical);
  }

  private static @Nullable LengthUnit unit(String name) {
    return switch (name) {
      case "METERS" -> LengthUnit.METRE;
      case "FEET" -> LengthUnit.US_SURVEY_FOOT;
      default -> null;
    };
  }

  private static String value(String text, String keyword) {
    Matcher line =
        Pattern.compile("(?m)^\\s*" + keyword + "[ \\t]+(\\S+)")
            .matcher(text.toUpperCase(Locale.ROOT));
    return line.find() ? line.group(1) : "";
  }
}
