package org.talik.model.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/** A survey file on its way into a project, which keeps a copy that can be edited. */
record SurveyDraft(Path file, Survey survey, SourceFrame frame) implements Draft {
  @Override
  public String description() {
    return "Survey: " + survey.summary();
  }

  @Override
  public Draft withFrame(SourceFrame changed) {
    return new SurveyDraft(file, survey, changed);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.SECTIONS;
  }

  @Override
  public boolean needsReview(Project project) {
    return false;
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    Placing placing = Placing.of(project, frame, survey.extent(Hanging.DEFAULT));
    Conversion conversion = placing.conversion();
    if (conversion.reprojects()
        || conversion.horizontalUnit() != LengthUnit.METRE
        || conversion.verticalUnit() != LengthUnit.METRE) {
      throw new BadFileException(
          file,
          "a survey's straight lines and azimuths cannot be converted to another coordinate system or unit; give it in the project's system, in metres, or import it into a new project");
    }
    Layer layer =
        Layer.of(survey.name(), survey, Origin.stored(List.of(file)))
            .withSynthetic(survey.earth() != null)
            .withAssumptions(
                Stream.concat(survey.notes().stream(), placing.assumptions().stream()).toList());
    return new Imported(placing.project().adding(layer), layer.id(), placing.warnings());
  }
}
