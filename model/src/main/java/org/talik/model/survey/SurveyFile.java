package org.talik.model.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.YamlFile;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/** A survey as a YAML file, which says {@code type: survey} on a line of its own. */
public final class SurveyFile implements Format, FormatFamily {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?im)^type\\h*:\\h*[\"']?survey[\"']?\\h*(#.*)?$");

  public static Survey read(Path file) throws BadFileException {
    try {
      if (!new SurveyFile().recognises(FileHead.of(file))) {
        throw new BadFileException(
            file, "this is not a survey file, which starts with the line 'type: survey'");
      }
      return YamlFile.read(file, Survey.class);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  public static void write(Path file, Survey survey) throws IOException {
    YamlFile.write(file, survey);
  }

  @Override
  public List<Format> formats() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "Talik survey";
  }

  @Override
  public boolean recognises(FileHead head) {
    return SIGNATURE.matcher(head.text()).find();
  }

  record Summary(String kind, String name, String layout, int steps, List<String> warnings)
      implements FileSummary {}

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    Survey survey = read(file);
    return new Summary(
        survey.kind(), survey.name(), survey.summary(), survey.steps().size(), List.of());
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    Survey survey = read(file);
    return new SurveyDraft(
        file,
        survey,
        new SourceFrame(
            survey.crs().isEmpty() ? null : Crs.parse(survey.crs()),
            LengthUnit.METRE,
            LengthUnit.METRE));
  }
}
