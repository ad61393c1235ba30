package org.talik.devices.recording;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.devices.instrument.Catalogue;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.seismic.Gather;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;

/** Records a whole survey into a folder of SEG-Y files. */
public final class RecordFolder {
  private RecordFolder() {}

  /** What was written. */
  public record Written(int shots, long traces, List<String> warnings) {}

  private record Job(int number, Supplier<Gather> record) {}

  /**
   * Writes one file for each chosen shot, or radar line, with every channel and no auxiliary trace.
   * The files appear together at the end, and replace any of their names.
   *
   * @param chosen is asked of each record's number
   * @throws IllegalArgumentException with the reason if the survey cannot be recorded
   */
  public static Written write(
      Survey survey, Catalogue catalogue, IntPredicate chosen, Path folder, Progress progress)
      throws IOException {
    List<Job> jobs = jobs(survey, catalogue).filter(job -> chosen.test(job.number())).toList();
    Require.that(!jobs.isEmpty(), "there is no shot to record");
    WriteOptions options =
        WriteOptions.NONE
            .withSynthetic(true)
            .withCrs(survey.crs().isEmpty() ? null : Crs.parse(survey.crs()))
            .withText(
                List.of(
                    survey.name(), "Recorded by Talik over an earth model. Samples are counts."));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadFileException(folder, "this is a file; the records need a folder");
    }
    boolean existed = Files.exists(folder);
    Path staging = Files.createTempDirectory(Files.createDirectories(folder), ".recording");
    Runnable tidy = () -> discard(staging, existed);
    Thread onExit = new Thread(tidy);
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      Set<String> warnings = new LinkedHashSet<>();
      List<String> names = new ArrayList<>();
      long traces = 0;
      for (Job job : jobs) {
        progress.report((double) names.size() / jobs.size());
        Gather gather = withoutAuxiliaries(job.record().get());
        String name =
            String.format(
                Locale.ROOT,
                "%s-%04d.sgy",
                survey.layout() instanceof RadarLayout ? "line" : "shot",
                job.number());
        warnings.addAll(
            TraceFiles.write(
                staging.resolve(name), Traces.of(List.of(gather)), options, Progress.NONE));
        names.add(name);
        traces += gather.count();
      }
      for (String name : names) {
        Files.move(
            staging.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
      long others =
          listed(folder).filter(file -> file.getName().endsWith(".sgy")).count() - names.size();
      if (others > 0) {
        warnings.add(folder + " also holds " + others + " SEG-Y files from before.");
      }
      return new Written(names.size(), traces, List.copyOf(warnings));
    } finally {
      tidy.run();
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
  }

  private static Stream<Job> jobs(Survey survey, Catalogue catalogue) {
    if (survey.layout() instanceof RadarLayout grid) {
      RadarRecording radar = new RadarRecording(survey, catalogue);
      return IntStream.range(0, grid.lines() + grid.crossLines())
          .mapToObj(line -> new Job(line + 1, () -> radar.line(line)));
    }
    Require.that(
        survey.layout() instanceof SeismicLayout,
        "only seismic and radar surveys have traces to write, and this one has {}",
        survey.summary());
    SeismicRecording recording = new SeismicRecording(survey, catalogue);
    return recording.shots().stream()
        .map(shot -> new Job(shot.record(), () -> recording.record(shot)));
  }

  private static Gather withoutAuxiliaries(Gather gather) {
    return gather.select(
        IntStream.range(0, gather.count())
            .filter(trace -> !gather.headers().component(trace).isAuxiliary())
            .toArray());
  }

  /** A folder that was made for the records goes too, if it is empty. */
  private static void discard(Path staging, boolean keepParent) {
    listed(staging).forEach(File::delete);
    staging.toFile().delete();
    if (!keepParent) {
      Objects.requireNonNull(staging.getParent()).toFile().delete();
    }
  }

  private static Stream<File> listed(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream);
  }
}
