package org.talik.app.replay;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.SurveySymbols;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;

/** A strip under the timeline, shaded for each position of the spread and red at void shots. */
final class Marks extends Board {
  private static final double HEIGHT = 5;
  private static final int VOID = -1;

  /** The slider's track stops this short of either end. */
  private static final double INSET = 9;

  private List<Run> runs = List.of();

  /** Steps alike, between two fractions of the timeline. */
  private record Run(double from, double to, int stage) {}

  Marks(ObservableValue<Boolean> dark) {
    super(dark);
    setMinHeight(HEIGHT);
    setPrefSize(10, HEIGHT);
    VBox.setMargin(this, new Insets(0, INSET, 2, INSET));
    Tooltip.install(
        this,
        new Tooltip(
            "Each band is one position of the spread, or one line. Red marks a void shot."));
  }

  void show(List<? extends SurveyStep> steps) {
    List<Run> found = new ArrayList<>();
    double count = steps.size();
    int start = 0;
    for (int i = 1; i <= steps.size(); i++) {
      if (i == steps.size() || stageOf(steps.get(i)) != stageOf(steps.get(start))) {
        found.add(new Run(start / count, i / count, stageOf(steps.get(start))));
        start = i;
      }
    }
    runs = found;
    redraw();
  }

  private static int stageOf(SurveyStep step) {
    if (step instanceof SurveyStep.Shot shot) {
      return shot.voided() ? VOID : shot.move();
    }
    if (step instanceof SurveyStep.Reading reading) {
      return reading.firstLive();
    }
    if (step instanceof SurveyStep.Sounding sounding) {
      return sounding.line();
    }
    return step instanceof SurveyStep.Pass pass ? pass.line() : 0;
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      ink.fill(
          new Rectangle2D(
              run.from() * getWidth(),
              0,
              Math.max(run.stage() == VOID ? 2 : 0, (run.to() - run.from()) * getWidth()),
              HEIGHT),
          run.stage() == VOID
              ? Ink.colour(SurveySymbols.SOURCE)
              : theme.faintText().deriveColor(0, 1, 1, i % 2 == 0 ? 0.25 : 0.6));
    }
  }
}
