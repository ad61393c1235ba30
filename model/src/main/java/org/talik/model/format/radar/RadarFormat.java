package org.talik.model.format.radar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** None of these files has a signature, so names decide. A header or log stands for its line. */
final class RadarFormat implements Format {
  record Summary(
      String format,
      int traces,
      int samples,
      int channels,
      double intervalS,
      double min,
      double max,
      double rms,
      List<String> warnings)
      implements FileSummary {
    @Override
    public String kind() {
      return "traces";
    }
  }

  @Override
  public String name() {
    return "Radar line";
  }

  @Override
  public boolean recognises(FileHead head) {
    String name = String.valueOf(head.file().getFileName());
    try {
      return name.matches(RadarFile.DATA_NAME)
          || (name.matches("(?i).*\\.hd")
              && head.text().toUpperCase(Locale.ROOT).contains("PTS/TRC"))
          || (name.matches("(?i).*\\.rad")
              && head.text().toUpperCase(Locale.ROOT).contains("SAMPLES"))
          || (name.matches("(?i).*\\.(hd|rad|gps|dzg|dzx|cor|mrk)")
              && beside(head.file()).isPresent());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Path> beside(Path file) throws IOException {
    return FileNames.companion(file, "dt1", "dzt", "rd3", "rd7");
  }

  private static Path dataOf(Path file) throws IOException {
    return file.toString().matches(RadarFile.DATA_NAME)
        ? file
        : beside(file)
            .orElseThrow(
                () ->
                    new BadFileException(
                        file,
                        "it only describes a radar line; put the DT1 or rd3 file of the same name beside it"));
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    RadarFile first = RadarFile.read(dataOf(file), 0);
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    double squares = 0;
    for (int channel = 0; channel < first.channels(); channel++) {
      SampleStore store =
          channel == 0 ? first.store() : RadarFile.read(first.file(), channel).store();
      for (int trace = 0; trace < store.traces(); trace++) {
        progress.report((channel + (double) trace / store.traces()) / first.channels());
        for (double value : store.stored(trace)) {
          if (Double.isFinite(value)) {
            values.accept(value);
            squares += value * value;
          }
        }
      }
    }
    return new Summary(
        first.format(),
        first.count() * first.channels(),
        first.time().count(),
        first.channels(),
        first.time().step(),
        values.getMin(),
        values.getMax(),
        Math.sqrt(squares / (double) values.getCount()),
        first.warnings());
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    Path data = dataOf(file).toAbsolutePath().normalize();
    RadarFile line = RadarFile.read(data, 0);
    return new RadarDraft(
        List.of(data),
        Positions.find(data).stream().toList(),
        line.format(),
        SourceFrame.UNSTATED,
        RadarChoices.NONE);
  }
}
