package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.file.TextFile;

/**
 * The fixes that a radar logs beside a line: MALÅ's cor, and NMEA in GSSI's DZG and in GPS files.
 */
final class GpsLog {
  static final String NAME = "(?i).*\\.(gps|dzg|cor)";
  private static final Pattern MARK =
      Pattern.compile("(?i)^(Trace\\s*#\\s*|\\$GSSIS,)(\\d{1,9}).*");

  private GpsLog() {}

  /**
   * Longitudes and latitudes. Sentences without a fix, or damaged on the wire, are counted in a
   * warning.
   */
  static List<Track.Fix> read(Path file, List<String> warnings) throws IOException {
    boolean table = String.valueOf(file.getFileName()).matches("(?i).*\\.cor");
    List<Track.Fix> fixes = new ArrayList<>();
    int trace = -1;
    int unusable = 0;
    for (String raw : TextFile.lines(file)) {
      String line = raw.strip().toUpperCase(Locale.ROOT);
      Matcher mark = MARK.matcher(line);
      if (mark.matches()) {
        // GSSI counts scans from 0, Sensors and Software traces from 1.
        trace = Integer.parseInt(mark.group(2)) - (line.startsWith("$") ? 0 : 1);
      } else if (table ? !line.isEmpty() : trace >= 0 && line.matches("\\$..GGA,.*")) {
        Optional<Track.Fix> fix = table ? ofRow(line) : ofSentence(raw.strip(), trace);
        fix.ifPresent(fixes::add);
        unusable += fix.isEmpty() ? 1 : 0;
      }
    }
    if (unusable > 0) {
      warnings.add(
          unusable + " lines of " + file.getFileName() + " hold no usable fix and are left out.");
    }
    return fixes;
  }

  private static Optional<Track.Fix> ofRow(String line) {
    String[] fields = line.split("[\\s;]+", -1);
    return fields.length < 8
        ? Optional.empty()
        : fix(
            number(fields[0]) - 1,
            number(fields[5]),
            fields[6],
            number(fields[3]),
            fields[4],
            number(fields[7]));
  }

  private static Optional<Track.Fix> ofSentence(String line, int trace) {
    int star = line.indexOf('*');
    if (star > 0) {
      int sum = line.substring(1, star).chars().reduce(0, (a, b) -> a ^ b);
      if (!line.regionMatches(true, star + 1, String.format(Locale.ROOT, "%02X", sum), 0, 2)) {
        return Optional.empty();
      }
    }
    String[] fields = line.toUpperCase(Locale.ROOT).split(",", -1);
    return fields.length < 10 || !(number(fields[6]) > 0)
        ? Optional.empty()
        : fix(
            trace, degrees(fields[4]), fields[5], degrees(fields[2]), fields[3], number(fields[9]));
  }

  private static Optional<Track.Fix> fix(
      double trace, double longitude, String east, double latitude, String north, double height) {
    return trace >= 0
            && Math.abs(longitude) <= 180
            && Math.abs(latitude) <= 90
            && (longitude != 0 || latitude != 0)
            && east.matches("[EW]")
            && north.matches("[NS]")
        ? Optional.of(
            new Track.Fix(
                trace,
                east.equals("W") ? -Math.abs(longitude) : longitude,
                north.equals("S") ? -Math.abs(latitude) : latitude,
                height))
        : Optional.empty();
  }

  private static double degrees(String degreesAndMinutes) {
    double value = number(degreesAndMinutes);
    return Math.floor(value / 100) + value % 100 / 60;
  }

  private static double number(String text) {
    return text.matches("[-+]?\\d+([.,]\\d*)?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }
}
