package org.talik.model.format.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.crs.Crs;

/** Reads the loose ways in which well headers give positions and name coordinate systems. */
final class HeadFrames {
  /** A datum with the EPSG codes of its degrees and of its UTM zone 0; 0 where there is none. */
  private record Geodetic(String spelling, int degrees, int north, int south) {}

  private static final List<Geodetic> DATUMS =
      List.of(
          new Geodetic("WGS(19)?84", 4326, 32600, 32700),
          new Geodetic("ED(19)?50|EUROPEAN(DATUM)?1950", 4230, 23000, 0),
          new Geodetic("ETRS(19)?89|EUREF89", 4258, 25800, 0),
          new Geodetic("NAD(19)?27|NORTHAMERICAN(DATUM)?(OF)?1927", 4267, 26700, 0),
          new Geodetic("NAD(19)?83|NORTHAMERICAN(DATUM)?(OF)?1983", 4269, 26900, 0),
          new Geodetic("GDA(19)?94", 4283, 0, 28300),
          new Geodetic("GDA2020", 7844, 0, 7800),
          new Geodetic("AGD(19)?66", 4202, 0, 20200),
          new Geodetic("AGD(19)?84", 4203, 0, 20300));
  private static final Pattern EPSG = Pattern.compile("(?i)EPSG\\W{0,3}(\\d{4,5})\\b");
  private static final Pattern ZONE =
      Pattern.compile(
          "(?i)(?:UTM|MGA|AMG)[\\W_]{0,3}(?:zone[\\W_]{0,3})?(\\d{1,2})(?!\\d)(?:\\.0)? ?(S(?:outh)?\\b)?");
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?");
  private static final Pattern SOUTH_OR_WEST =
      Pattern.compile("(?i)^\\s*[-SW]|(?<![a-z])(S|W|south|west)\\W*$");

  private HeadFrames() {}

  static Crs wgs84() {
    return Crs.ofEpsg(4326);
  }

  /** The system that some text names by its EPSG code, or by a datum and a UTM zone. */
  static Optional<Crs> namedIn(String text) {
    Matcher code = EPSG.matcher(text);
    if (code.find()) {
      return known(Integer.parseInt(code.group(1)));
    }
    Matcher zone = ZONE.matcher(text);
    if (!zone.find()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(zone.group(1));
    boolean south = zone.group(2) != null || text.matches("(?is).*zone \\d+ south.*");
    return datumIn(text)
        .filter(datum -> number >= 1 && number <= 60)
        .flatMap(
            datum ->
                known(
                    number
                        + (datum.north() == 0 || (south && datum.south() != 0)
                            ? datum.south()
                            : datum.north())))
        .filter(crs -> crs.definition().matches(".*\\+zone=" + number + "\\b.*"));
  }

  /** The system of latitudes and longitudes on the datum that some text names, or on WGS 84. */
  static Crs degreesIn(String text, Remarks remarks) {
    Optional<Crs> named =
        namedIn(text)
            .filter(Crs::isGeographic)
            .or(() -> datumIn(text).flatMap(datum -> known(datum.degrees())));
    if (named.isEmpty()) {
      remarks.assume(
          "Latitude and longitude have no datum that Talik knows; WGS 84 is assumed, which may be some 100 m out.");
    }
    return named.orElseGet(HeadFrames::wgs84);
  }

  /** Decimal degrees, or degrees, minutes and seconds between any marks; NaN if it is neither. */
  static double degrees(String text) {
    double[] parts =
        NUMBER
            .matcher(text)
            .results()
            .mapToDouble(part -> Double.parseDouble(part.group().replace(',', '.')))
            .toArray();
    if (parts.length == 0 || parts.length > 3 || parts[0] > 360) {
      return Double.NaN;
    }
    double degrees = parts[0];
    for (int i = 1; i < parts.length; i++) {
      degrees += parts[i] <= 60 ? parts[i] / Math.pow(60, i) : Double.NaN;
    }
    // In 13d 39m 24s the last letter is seconds, not south.
    String marked = text.replaceFirst("(\\dm\\s*[\\d.,]+)s", "$1 ");
    return SOUTH_OR_WEST.matcher(marked).find() ? -degrees : degrees;
  }

  private static Optional<Geodetic> datumIn(String text) {
    String squeezed = text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    return DATUMS.stream()
        .filter(datum -> Pattern.compile(datum.spelling()).matcher(squeezed).find())
        .findFirst();
  }

  private static Optional<Crs> known(int code) {
    try {
      return Optional.of(Crs.ofEpsg(code));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
