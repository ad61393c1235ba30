package org.talik.app.survey;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.devices.coverage.Coverage;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;

class SurveyKindTest {
  @Test
  void everyNewSurveyIsPossibleAndMovesAsAWholeByItsFirstGrip() {
    for (SurveyKind kind : SurveyKind.values()) {
      Survey survey = kind.at(new Point3(1000, 2000, 300));
      assertEquals(List.of(), SurveyCheck.problems(survey, Catalogue.standard()), kind.label());
      assertFalse(Coverage.of(survey, Catalogue.standard(), Progress.NONE).checks().isEmpty());
      assertEquals(
          kind.at(new Point3(1100, 1950, 300)),
          Grips.of(survey).get(0).moved(survey, new Point2(1100, 1950)));
    }
  }

  @Test
  void theEndOfALineTurnsItAndAddsStationsAndShots() {
    Survey survey = SurveyKind.LINE.at(new Point3(0, 0, 0));
    assertEquals(
        new LineLayout(
            new Baseline(0, 0, 0), new Series(0, 2, 52), new Series(-1, 4, 27), 0, 0, null),
        Grips.of(survey).get(1).moved(survey, new Point2(0, 102.3)).layout());
  }
}
