package org.talik.app.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.TravelTimes;

/** Reads the travel times that a command is given. */
final class TimesInput {
  private TimesInput() {}

  /** A project that holds them, in metres, with what was assumed or is wrong among its warnings. */
  static Imported read(Path file) throws BadFileException {
    return Formats.explained(
        file,
        () -> {
          Draft proposed = Formats.propose(file, Progress.NONE);
          Imported imported = proposed.addTo(Project.empty(""), Progress.NONE);
          Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
          if (!(layer.data() instanceof TravelTimes)) {
            throw new BadFileException(
                file,
                "it holds no travel times; give a .sgt or .vs file, or a table with source_x_m, receiver_x_m and time_ms");
          }
          return new Imported(
              imported.project(),
              layer.id(),
              Stream.concat(
                      layer.assumptions().stream().filter(note -> note.startsWith("Times are in")),
                      imported.warnings().stream()
                          .filter(warning -> !warning.startsWith("It has no position")))
                  .toList());
        });
  }

  static TravelTimes times(Imported read) {
    return (TravelTimes) read.project().layer(read.layerId()).orElseThrow().data();
  }
}
