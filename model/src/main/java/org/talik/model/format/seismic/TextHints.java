package org.talik.model.format.seismic;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talik.model.crs.Crs;

/** What a text header says in words. It is free text, so all of this is only proposed. */
final class TextHints {
  private static final String INLINE = "\\b(?:IN[- _]?LINES?|ILINE|INL|IL)\\b";
  private static final String CROSSLINE = "\\b(?:CROSS[- _]?LINES?|X[- _]?LINES?|CRL|XL)\\b";
  private static final String X = "(?:(?<![A-Z0-9])X(?![- _]?L|[A-Z])|CDPX|EASTING)";
  private static final String Y = "(?:(?<![A-Z0-9])Y(?![A-Z])|CDPY|NORTHING)";
  private static final Pattern EPSG = Pattern.compile("EPSG\\W{0,4}(?:CODE\\W{0,4})?(\\d{4,5})\\b");
  private static final Pattern ZONE =
      Pattern.compile(
          "(?:UTM|MGA)[\\W_]{0,12}(?:ZONE[\\W_]{0,12})?(\\d{1,2})(?!\\d)[ _]?(NORTH|SOUTH|[NS](?![A-Z]))?");

  /** A datum, its zones, and the EPSG codes of its zone 0 north and south (0 if it has none). */
  private record Datum(String pattern, int firstZone, int lastZone, int north, int south) {}

  private static final List<Datum> DATUMS =
      List.of(
          new Datum("ED[- _]?(?:19)?50|EUROPEAN (?:DATUM )?1950", 28, 38, 23000, 0),
          new Datum("ETRS[- _]?(?:19)?89|EUREF[- _]?89", 28, 38, 25800, 0),
          new Datum("NAD[- _]?(?:19)?83", 1, 23, 26900, 0),
          new Datum("NAD[- _]?(?:19)?27", 1, 22, 26700, 0),
          new Datum("GDA[- _]?(?:19)?94", 48, 58, 0, 28300),
          new Datum("GDA[- _]?2020", 46, 59, 0, 7800),
          new Datum("WGS[- _]?(?:19)?84", 1, 60, 32600, 32700));

  private final String text;

  TextHints(String header) {
    text = header.toUpperCase(Locale.ROOT).replaceAll("(?m)^C ?\\d{1,2}(?!\\d)", "");
  }

  boolean has(String pattern) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).find();
  }

  boolean synthetic() {
    return has("(?<!NOT |NON-|NON |NO )\\bSYNTHETIC\\b");
  }

  boolean mentionsCube() {
    return has(INLINE) && has(CROSSLINE);
  }

  Optional<LineBytes> lines() {
    return word(INLINE)
        .flatMap(inline -> word(CROSSLINE).map(crossline -> new LineBytes(inline, crossline)))
        .filter(lines -> !lines.inline().equals(lines.crossline()));
  }

  Optional<CoordinateBytes> coordinates() {
    return word(X)
        .filter(x -> x.size() == 4)
        .flatMap(
            x ->
                word(Y)
                    .filter(y -> y.firstByte() == x.firstByte() + 4 && y.size() == 4)
                    .map(y -> CoordinateBytes.at(x.firstByte(), y.firstByte())));
  }

  /** The coordinate systems named, by EPSG code or else by datum and UTM zone. */
  List<Crs> systems() {
    List<Crs> coded =
        EPSG.matcher(text)
            .results()
            .map(code -> Integer.valueOf(code.group(1)))
            .distinct()
            .flatMap(code -> known(code).stream())
            .toList();
    return coded.stream().anyMatch(crs -> !crs.isGeographic())
        ? coded
        : Stream.concat(coded.stream(), zoned().stream()).toList();
  }

  boolean mentionsSystem() {
    return EPSG.matcher(text).find() || ZONE.matcher(text).find();
  }

  private Optional<Crs> zoned() {
    Matcher zone = ZONE.matcher(text);
    if (!zone.find()) {
      return Optional.empty();
    }
    // Navigation is often in WGS 84 whatever the grid, so the datum nearest the zone counts.
    Datum nearest = null;
    int least = Integer.MAX_VALUE;
    for (Datum datum : DATUMS) {
      Matcher named = Pattern.compile(datum.pattern()).matcher(text);
      while (named.find()) {
        if (Math.abs(named.start() - zone.start()) < least) {
          least = Math.abs(named.start() - zone.start());
          nearest = datum;
        }
      }
    }
    int number = Integer.parseInt(zone.group(1));
    if (nearest == null || number < nearest.firstZone() || number > nearest.lastZone()) {
      return Optional.empty();
    }
    String side = Objects.requireNonNullElse(zone.group(2), "");
    boolean south = side.startsWith("S") || nearest.north() == 0;
    boolean open = side.isEmpty() && nearest.north() != 0 && nearest.south() != 0;
    int base = south ? nearest.south() : nearest.north();
    return open || base == 0 ? Optional.empty() : known(base + number);
  }

  private static Optional<Crs> known(int code) {
    try {
      return Optional.of(Crs.ofEpsg(code));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** The word given after a name, as in "INLINE NUMBER : BYTES 5-8" or "XLINE: 193". */
  private Optional<HeaderWord> word(String name) {
    String span = "(\\d{1,3})(?![\\d.])(?:\\s*-\\s*(\\d{1,3}))?";
    for (String pattern :
        List.of(
            name + "(?:\\*\\d+)?[^\\d\\n]{0,30}?BYTES?[^\\d\\n]{0,12}" + span,
            "BYTES?[ :]*" + span + "[^\\w\\n]{1,12}(?:CDP[- _])?" + name,
            name + "(?: NUMBER| NO\\.?)?[ :=]+" + span + "(?=.*(?:BYTE|INT|I4|4I))")) {
      Matcher found = Pattern.compile(pattern).matcher(text);
      if (found.find()) {
        int first = Integer.parseInt(found.group(1));
        boolean brief = found.group(2) != null && Integer.parseInt(found.group(2)) == first + 1;
        if (first % 2 == 1 && first <= TraceHeader.SIZE - 3) {
          return Optional.of(new HeaderWord(first, brief ? 2 : 4));
        }
      }
    }
    return Optional.empty();
  }
}
