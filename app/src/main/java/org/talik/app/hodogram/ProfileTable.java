package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.model.file.CsvFile;
import org.talik.model.seismic.TraceField;
import org.talik.processing.polarization.Hodogram;

/** Writes what a window measures at every level as CSV. */
final class ProfileTable {
  private static final List<String> HEADER =
      List.of(
          "gather",
          "measured_depth_m",
          "x",
          "y",
          "z",
          "start_ms",
          "length_ms",
          "axes",
          "azimuth_deg",
          "azimuth_error_deg",
          "inclination_deg",
          "inclination_error_deg",
          "rectilinearity",
          "rectilinearity_error",
          "planarity",
          "planarity_error",
          "over_noise",
          "synthetic");

  private ProfileTable() {}

  static void export(Desk desk, boolean synthetic) {
    TimeWindow window = desk.window.get();
    Services services = desk.services;
    desk.spread()
        .ifPresent(
            spread ->
                services
                    .prompts()
                    .placeToSave("Export the polarization of all levels", "polarization.csv")
                    .ifPresent(
                        file ->
                            services
                                .tasks()
                                .run(
                                    "Exporting the polarization",
                                    progress -> {
                                      List<Reading> readings =
                                          Profile.readings(spread, window, progress);
                                      CsvFile.write(
                                          file,
                                          HEADER,
                                          readings.stream()
                                              .map(
                                                  reading ->
                                                      row(spread.name(), reading, synthetic)));
                                      return readings.size();
                                    },
                                    count ->
                                        services
                                            .messages()
                                            .inform(
                                                "Wrote "
                                                    + Numbers.count(count, "level")
                                                    + " to "
                                                    + file.getFileName()
                                                    + "."))));
  }

  private static List<String> row(String gather, Reading reading, boolean synthetic) {
    Station station = reading.station();
    Hodogram motion = reading.motion().orElseThrow();
    List<String> row = new ArrayList<>(List.of(CsvFile.text(gather)));
    Stream.of(
            TraceField.MEASURED_DEPTH,
            TraceField.RECEIVER_X,
            TraceField.RECEIVER_Y,
            TraceField.RECEIVER_Z)
        .forEach(field -> row.add(CsvFile.number(station.recorded().headers().get(field, 2), 2)));
    row.add(CsvFile.number(1000 * station.time().valueAt(reading.from()), 3));
    row.add(CsvFile.number(1000 * station.time().step() * (reading.to() - reading.from()), 3));
    row.add(station.axis(0) + " " + station.axis(1) + " " + station.axis(2));
    for (Hodogram.Measure measure :
        List.of(
            motion.azimuth(), motion.inclination(), motion.rectilinearity(), motion.planarity())) {
      row.add(CsvFile.number(measure.value(), 4));
      row.add(CsvFile.number(measure.error(), 4));
    }
    row.add(CsvFile.number(motion.overNoise(), 1));
    row.add(Boolean.toString(synthetic));
    return row;
  }
}
