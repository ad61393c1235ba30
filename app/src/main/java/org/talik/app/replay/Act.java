package org.talik.app.replay;

import java.util.List;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.SurveyCheck;
import org.talik.devices.replay.Playhead;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;

/**
 * The replay of one kind of survey. One thread may ask for stills while another prepares records;
 * neither is the JavaFX thread.
 */
interface Act {
  List<? extends SurveyStep> steps();

  /** What a step is called, such as "Shot". */
  String noun();

  /** Steps a second at the usual speed. */
  double pace();

  /** Makes one thing that this moment or the next lacks. It is false once there is none. */
  boolean prepare(Playhead at, Look look, Progress progress);

  /** The moment as far as it is prepared. It is quick. */
  Still still(Playhead at, Look look);

  /** Why there are no records or no rays; empty if nothing is missing. */
  default String lack() {
    return "";
  }

  /** The components that its records can have. */
  default List<Component> components() {
    return List.of();
  }

  /** Throws an {@link IllegalArgumentException} with the reason if there is nothing to replay. */
  static Act of(Layer layer, Project project, Catalogue catalogue) {
    Survey survey = (Survey) layer.data();
    List<String> problems = SurveyCheck.problems(survey, catalogue);
    Require.that(problems.isEmpty(), "This survey is impossible: {}.", String.join("; ", problems));
    if (survey.layout() instanceof SeismicLayout) {
      return new SeismicAct(new ShotRecords(layer, project, catalogue));
    }
    if (survey.layout() instanceof ErtLayout layout) {
      return new ErtAct(survey, layout, catalogue);
    }
    if (survey.layout() instanceof RadarLayout layout) {
      return new RadarAct(layer, layout, catalogue);
    }
    return survey.layout() instanceof LoggingLayout layout
        ? new LogAct(survey, layout, catalogue)
        : new FlightAct(survey, (FlightLayout) survey.layout(), catalogue);
  }
}
