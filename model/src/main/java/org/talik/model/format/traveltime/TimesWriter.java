package org.talik.model.format.traveltime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.space.Point3;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** Writes travel times for other programs. */
public final class TimesWriter {
  private TimesWriter() {}

  /**
   * Writes by the file's extension: SeisImager for .vs, a table for .csv, and otherwise the unified
   * format, which has a line as distance and elevation.
   *
   * @return warnings of what the format cannot hold
   */
  public static List<String> write(Path file, TravelTimes times) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      table(file, times);
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    List<String> lines = name.endsWith(".vs") ? seisImager(times, warnings) : unified(times);
    AtomicFile.write(file, temporary -> Files.write(temporary, lines));
    return warnings;
  }

  private static void table(Path file, TravelTimes times) throws BadFileException {
    CsvFile.write(
        file,
        List.of(
            "source_x_m",
            "source_y_m",
            "source_z_m",
            "receiver_x_m",
            "receiver_y_m",
            "receiver_z_m",
            "time_ms",
            "error_ms",
            "valid",
            "layer",
            "wave"),
        times.picks().stream()
            .map(
                pick ->
                    Stream.concat(
                            Stream.of(pick.shot(), pick.receiver())
                                .map(times.sensors()::get)
                                .flatMap(at -> Stream.of(at.x(), at.y(), at.z()))
                                .map(metres -> CsvFile.number(metres, 3)),
                            Stream.of(
                                CsvFile.number(1000 * pick.time(), 4),
                                CsvFile.number(1000 * pick.error(), 4),
                                pick.inUse() ? "1" : "0",
                                pick.layer() > 0 ? "" + pick.layer() : "",
                                pick.reflected() ? "reflection" : "first break"))
                        .toList()));
  }

  private static List<String> unified(TravelTimes times) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                times.sensors().size() + " # shot/geophone points",
                times.isLine() ? "# x y" : "# x y z"));
    for (int i = 0; i < times.sensors().size(); i++) {
      Point3 at = times.sensors().get(i);
      lines.add(
          times.isLine()
              ? text("%.4f %.4f", times.along(i), at.z())
              : text("%.4f %.4f %.4f", at.x(), at.y(), at.z()));
    }
    boolean errors = times.picks().stream().anyMatch(pick -> pick.error() > 0);
    boolean layers = times.picks().stream().anyMatch(pick -> pick.layer() > 0 || pick.reflected());
    lines.add(times.picks().size() + " # measurements");
    lines.add("# s g t" + (errors ? " err" : "") + " valid" + (layers ? " layer reflection" : ""));
    for (TimePick pick : times.picks()) {
      lines.add(
          text("%d %d %.8f", pick.shot() + 1, pick.receiver() + 1, pick.time())
              + (errors ? text(" %.8f", pick.error() > 0 ? pick.error() : 0.0) : "")
              + (pick.inUse() ? " 1" : " 0")
              + (layers ? " " + pick.layer() + (pick.reflected() ? " 1" : " 0") : ""));
    }
    return lines;
  }

  private static List<String> seisImager(TravelTimes all, List<String> warnings) {
    if (Arrays.stream(all.line().elevation()).distinct().count() > 1) {
      warnings.add("A .vs file is written without elevations; .sgt and .csv keep them.");
    }
    TravelTimes times = all.withPicks(all.picks().stream().filter(TimePick::usableBreak).toList());
    if (times.picks().size() < all.picks().size()) {
      warnings.add(
          all.picks().size()
              - times.picks().size()
              + " picks that are switched off or are reflections are left out.");
    }
    if (times.picks().stream().anyMatch(pick -> pick.error() > 0 || pick.layer() > 0)) {
      warnings.add("A .vs file is written without the picks' errors and layers.");
    }
    int[] geophones = times.receivers();
    double spacing =
        geophones.length < 2
            ? 1
            : (times.along(geophones[geophones.length - 1]) - times.along(geophones[0]))
                / (geophones.length - 1);
    List<String> lines =
        new ArrayList<>(
            List.of(
                SeisImagerTimes.SIGNATURE + " 0 3.0",
                text("0 %d %.6f", times.shots().length, spacing)));
    for (int shot : times.shots()) {
      List<TimePick> own =
          times.picks().stream()
              .filter(pick -> pick.shot() == shot)
              .sorted(Comparator.comparingDouble(pick -> times.along(pick.receiver())))
              .toList();
      lines.add(text("%.6f %d 0.0", times.along(shot), own.size()));
      own.forEach(
          pick -> lines.add(text("%.6f %.6f 1", times.along(pick.receiver()), 1000 * pick.time())));
    }
    lines.addAll(List.of("0 0", "0", "0 0"));
    return lines;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
