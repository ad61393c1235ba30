package org.talik.model.format.record;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.LengthUnit;

/** What the strings of SEG-2 traces mean. */
final class Seg2Headers {
  /** Before the name of a field that SEG-2 has no keyword for. */
  static final String OWN = "TALIK_";

  static final Map<TraceField, String> KEYWORDS =
      Map.of(
          TraceField.SHOT,
          "SHOT_SEQUENCE_NUMBER",
          TraceField.CHANNEL,
          "CHANNEL_NUMBER",
          TraceField.SOURCE_STATION,
          "SOURCE_STATION_NUMBER",
          TraceField.RECEIVER_STATION,
          "RECEIVER_STATION_NUMBER",
          TraceField.CMP,
          "CDP_NUMBER",
          TraceField.FOLD,
          "STACK");
  static final List<TraceField> SOURCE =
      List.of(TraceField.SOURCE_X, TraceField.SOURCE_Y, TraceField.SOURCE_Z);
  static final List<TraceField> RECEIVER =
      List.of(TraceField.RECEIVER_X, TraceField.RECEIVER_Y, TraceField.RECEIVER_Z);
  private static final List<DateTimeFormatter> DATES =
      Stream.of("d/MMM/uuuu", "d/M/uuuu", "uuuu/M/d")
          .map(
              pattern ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(pattern)
                      .toFormatter(Locale.ENGLISH))
          .toList();

  private final Seg2File file;
  private final List<String> assumptions;
  private final List<String> warnings;

  Seg2Headers(Seg2File file, List<String> assumptions, List<String> warnings) {
    this.file = file;
    this.assumptions = assumptions;
    this.warnings = warnings;
  }

  boolean byTalik() {
    return file.strings().text("INSTRUMENT").equals("Talik");
  }

  TraceTable table(@Nullable LengthUnit unit, @Nullable LengthUnit heights) {
    Map<TraceField, double[]> columns = new EnumMap<>(TraceField.class);
    KEYWORDS.forEach(
        (field, keyword) ->
            columns.put(field, each(strings -> strings.number(keyword, Double.NaN))));
    double[] channels = each(strings -> strings.number("CHANNEL_NUMBER", Double.NaN));
    Arrays.setAll(channels, trace -> Double.isNaN(channels[trace]) ? trace + 1 : channels[trace]);
    columns.put(TraceField.CHANNEL, channels);
    columns.put(
        TraceField.DEAD,
        each(strings -> strings.text("TRACE_TYPE").equalsIgnoreCase("DEAD") ? 1 : Double.NaN));
    columns.put(TraceField.COMPONENT, each(Seg2Headers::component));
    double time = shotTime();
    columns.put(TraceField.SHOT_TIME, each(strings -> byTalik() ? Double.NaN : time));
    // Zeros throughout are what a recorder writes when nobody gave it a layout.
    if (byTalik()
        || file.traces().stream()
            .anyMatch(
                trace ->
                    Stream.of("SOURCE_LOCATION", "RECEIVER_LOCATION")
                        .flatMapToDouble(keyword -> Arrays.stream(trace.strings().numbers(keyword)))
                        .anyMatch(value -> value != 0))) {
      double metres = unit == null ? metresPerUnit() : unit.metres();
      double[] units = {metres, metres, heights == null ? metres : heights.metres()};
      locate("SOURCE_LOCATION", SOURCE, units, columns);
      locate("RECEIVER_LOCATION", RECEIVER, units, columns);
    } else {
      warnings.add(
          "The headers give no source or receiver locations, so offsets are unknown until a geometry is assigned.");
    }
    for (TraceField field : TraceField.values()) {
      if (file.traces().stream()
          .anyMatch(trace -> trace.strings().values().containsKey(OWN + field))) {
        columns.put(field, each(strings -> strings.number(OWN + field, Double.NaN)));
      }
    }
    TraceTable table = new TraceTable(file.traces().size(), columns);
    if (!byTalik()
        && table.count() > 2
        && IntStream.range(0, table.count())
            .allMatch(
                trace ->
                    table.get(TraceField.RECEIVER_X, trace)
                            == table.get(TraceField.RECEIVER_STATION, trace) - 1
                        && table.get(TraceField.SOURCE_X, trace)
                            == table.get(TraceField.SOURCE_STATION, trace) - 1)) {
      warnings.add(
          "The locations in the headers only count the stations, and may not be metres. Assign the surveyed geometry before using offsets.");
    }
    if (file.traces().stream().anyMatch(trace -> trace.strings().number("POLARITY", 1) < 0)) {
      warnings.add("Some traces have POLARITY -1; they are read as stored, not reversed.");
    }
    return table;
  }

  /**
   * The time of each trace's first sample in seconds from the shot, by its recorder's convention.
   */
  double[] starts() {
    double[] delays = each(strings -> strings.number("DELAY", 0));
    double longest = Arrays.stream(delays).max().orElse(0);
    if (longest <= 0 || byTalik()) {
      return delays;
    }
    String shown = FieldRecord.number(1000 * longest) + " ms";
    if (file.strings().text("INSTRUMENT").matches("(?i).*SUMMIT[ _]*X.*")) {
      assumptions.add(
          "A Summit X writes the time recorded before the shot as a positive DELAY, so the first sample is taken to be at -"
              + shown
              + ".");
      return Arrays.stream(delays).map(delay -> -Math.abs(delay)).toArray();
    }
    warnings.add(
        "DELAY is read as the standard has it: recording began "
            + shown
            + " after the shot. Some recorders mean before; if so, give -"
            + shown
            + " as the first sample's time.");
    return delays;
  }

  private void locate(
      String keyword, List<TraceField> fields, double[] metres, Map<TraceField, double[]> columns) {
    for (int axis = 0; axis < fields.size(); axis++) {
      int place = axis;
      columns.put(
          fields.get(axis),
          each(
              strings -> {
                double[] numbers = strings.numbers(keyword);
                return place < numbers.length
                    ? numbers[place] * metres[place]
                    : place == 1 && numbers.length == 1 ? 0 : Double.NaN;
              }));
    }
  }

  private double metresPerUnit() {
    String unit = file.strings().text("UNITS").toLowerCase(Locale.ROOT);
    double metres =
        unit.matches("f(ee|oo)?t")
            ? LengthUnit.FOOT.metres()
            : unit.startsWith("inch") ? 0.0254 : unit.matches("centimet.*|cm") ? 0.01 : 1;
    if (metres != 1) {
      assumptions.add("Locations converted from " + unit + ".");
    } else if (!unit.matches("met.*|m")) {
      assumptions.add("The file gives no unit for its locations; metres are assumed.");
    }
    return metres;
  }

  private static double component(Seg2Strings strings) {
    return switch (strings.text("REGISTRATION_DIRECTION").toUpperCase(Locale.ROOT)) {
      case "X" -> Component.H1.code();
      case "Y" -> Component.H2.code();
      case "Z" -> Component.VERTICAL.code();
      default -> Double.NaN;
    };
  }

  /** By the recorder's clock, taken as UTC where the file gives no other. */
  private double shotTime() {
    String suffix = file.strings().text("ACQUISITION_DATE_UTC").isEmpty() ? "" : "_UTC";
    double[] clock = file.strings().numbers("ACQUISITION_TIME" + suffix);
    String date = file.strings().text("ACQUISITION_DATE" + suffix).replaceAll("[-. ]+", "/");
    for (DateTimeFormatter format : clock.length < 3 ? List.<DateTimeFormatter>of() : DATES) {
      try {
        return LocalDate.parse(date, format).toEpochDay() * 86_400.0
            + 3600 * clock[0]
            + 60 * clock[1]
            + clock[2];
      } catch (DateTimeParseException another) {
        // Recorders spell dates in several ways, and a date that none fits is left unknown.
      }
    }
    return Double.NaN;
  }

  private double[] each(ToDoubleFunction<Seg2Strings> value) {
    return file.traces().stream().map(Seg2File.Trace::strings).mapToDouble(value).toArray();
  }
}
