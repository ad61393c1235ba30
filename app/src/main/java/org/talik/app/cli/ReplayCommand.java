package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.UserFolder;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.devices.recording.RecordFolder;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyFile;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description =
        "Records a survey over its earth model, as one synthetic SEG-Y file for each shot.",
    footer = {
      "",
      "Examples:",
      "  talik replay river-flats --out records --json",
      "  talik replay hard-rock/n-40 --survey-file n-40.yaml",
      "  talik replay n-40.yaml --shots 1-5 --out records"
    })
final class ReplayCommand extends Subcommand {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  @Parameters(
      paramLabel = "SURVEY",
      description = "A survey file, a demo site, or one of a site's surveys such as permafrost/2d.")
  private String name = "";

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the records.")
  private @Nullable Path out;

  @Option(
      names = "--shots",
      paramLabel = "N[-M]",
      split = ",",
      description = "Only these record numbers.")
  private List<String> shots = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Another seed for the noise, the drifts and the spin.")
  private @Nullable Long seed;

  @Option(
      names = "--instruments",
      paramLabel = "DIR",
      description = "A folder of your own instruments, instead of ~/.talik/instruments.")
  private @Nullable Path instruments;

  @Option(
      names = "--survey-file",
      paramLabel = "X.yaml",
      description = "Write the survey itself, as a start for your own.")
  private @Nullable Path surveyFile;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Override
  void execute() throws IOException {
    if (out == null && surveyFile == null) {
      throw usageError("give --out DIR for the records");
    }
    IntPredicate chosen =
        shots.stream().map(this::range).reduce(IntPredicate::or).orElse(record -> true);
    Survey survey = seed == null ? survey() : survey().withSeed(seed);
    RecordFolder.Written written =
        out == null ? new RecordFolder.Written(0, 0, List.of()) : record(survey, chosen, out);
    if (surveyFile != null) {
      Path file = surveyFile;
      Formats.explained(
          file,
          () -> {
            SurveyFile.write(file, survey);
            return file;
          });
      tell("Wrote the survey to " + file);
    }
    written.warnings().forEach(this::warn);
    Report report = new Report("records", written);
    if (json || out != null) {
      print(json ? report.json() : report.text());
    }
  }

  private RecordFolder.Written record(Survey survey, IntPredicate chosen, Path folder)
      throws IOException {
    if (instruments != null && !Files.isDirectory(instruments)) {
      throw new BadFileException(instruments, "no such folder");
    }
    Catalogue catalogue =
        Catalogue.standard()
            .extendedFrom(instruments == null ? UserFolder.standard().instruments() : instruments);
    try {
      return RecordFolder.write(survey, catalogue, chosen, folder, Progress.NONE);
    } catch (IllegalArgumentException e) {
      throw new BadFileException(Path.of(name), String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw BadFileException.explaining(folder, e);
    }
  }

  private Survey survey() throws BadFileException {
    Path file = Path.of(name);
    if (Files.isRegularFile(file)) {
      return SurveyFile.read(file);
    }
    return PublishedSurveys.named(name)
        .orElseThrow(
            () ->
                new BadFileException(
                    file,
                    "there is no such survey file or demo site; the sites' surveys are "
                        + String.join(", ", PublishedSurveys.names())));
  }

  private IntPredicate range(String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw usageError("--shots takes record numbers such as 1-5,9, not '" + text + "'");
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    return record -> record >= first && record <= last;
  }
}
