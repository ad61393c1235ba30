package org.talik.model.format.traveltime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.ert.UnusableRow;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.FileSummary;
import org.talik.model.space.LengthUnit;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/**
 * A file of picks, in its own coordinates and unit of length.
 *
 * @param unit null if it names none
 */
record TimesFile(
    Path file,
    TravelTimes times,
    @Nullable LengthUnit unit,
    List<String> assumptions,
    List<String> warnings) {
  private static final int LISTED = 5;

  private record Summary(
      String kind,
      String format,
      int sensors,
      int picks,
      double minS,
      double maxS,
      int shots,
      String layout,
      int switchedOff,
      List<UnusableRow> unusable,
      List<String> warnings)
      implements FileSummary {}

  /** Refuses a file without a pick, and warns of the rows that gave none. */
  static TimesFile of(
      Path file,
      TravelTimes times,
      @Nullable LengthUnit unit,
      List<String> assumptions,
      List<String> doubts)
      throws BadFileException {
    String rows =
        times.unusable().stream()
            .limit(LISTED)
            .map(row -> row.place() + ": " + row.cause())
            .collect(Collectors.joining("; "));
    if (times.picks().isEmpty()) {
      throw new BadFileException(
          file, "it holds no usable travel time" + (rows.isEmpty() ? "" : " (" + rows + ")"));
    }
    List<String> warnings = new ArrayList<>(doubts);
    if (!rows.isEmpty()) {
      warnings.add(
          times.unusable().size()
              + " of its rows cannot be used ("
              + rows
              + (times.unusable().size() > LISTED ? "; …)." : ")."));
    }
    return new TimesFile(file, times, unit, assumptions, warnings);
  }

  FileSummary summary(String format) {
    DoubleSummaryStatistics range =
        times.picks().stream().mapToDouble(TimePick::time).summaryStatistics();
    return new Summary(
        times.kind(),
        format,
        times.sensors().size(),
        times.picks().size() + times.unusable().size(),
        range.getMin(),
        range.getMax(),
        times.shots().length,
        times.isLine() ? "line" : "3D",
        times.picks().size() - times.countInUse(),
        times.unusable(),
        warnings);
  }

  /** For times read as seconds from a file that names no unit: no ground is slower than 30 m/s. */
  static TravelTimes inLikelyUnit(TravelTimes times, List<String> assumptions) {
    double[] speeds =
        times.picks().stream()
            .filter(pick -> pick.time() > 0 && times.separation(pick) > 0)
            .mapToDouble(pick -> times.separation(pick) / pick.time())
            .sorted()
            .toArray();
    if (speeds.length == 0 || speeds[speeds.length / 2] > 30) {
      return times;
    }
    assumptions.add("Times are in milliseconds, to judge by their size.");
    return times.withPicks(
        times.picks().stream()
            .map(pick -> pick.withTime(pick.time() / 1000).withError(pick.error() / 1000))
            .toList());
  }
}
