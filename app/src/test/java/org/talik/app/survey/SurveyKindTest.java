package org.talik.app.survey;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.talik.devices.coverage.Coverage;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;
import org.talik.model.well.Well;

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
  void aVspFollowsADeviatedWell() {
    Well well =
        new Well(
            "B",
            new Point3(500, 600, 70),
            true,
            MinimumCurvature.through(List.of(new Station(0, 30, 90), new Station(80, 30, 90))),
            80,
            List.of(),
            List.of(),
            List.of(),
            null);
    Survey survey = WellHoles.into(well, SurveyKind.VSP.at(new Point3(0, 0, 0)), Project.empty(""));
    SurveyStep.Shot first = survey.shots().get(0);
    assertEquals(new Point3(530, 600, 70), first.source());
    assertEquals(
        0,
        first.spread().get(0).position().distanceTo(new Point3(540, 600, 70 - 40 * Math.sqrt(3))),
        0.01);
  }

  @Test
  void everyKindIsDrapedOnASlopeAndNoneBesideIt() {
    Project project =
        Project.empty("")
            .adding(
                Layer.stored(
                    "Slope",
                    new Surface(
                        2, 2, new Lattice(0, 0, 2000, 0, 0, 2000), new float[] {0, 200, 0, 200})));
    for (SurveyKind kind : SurveyKind.values()) {
      Survey draped = SurveyDraping.of(kind.at(new Point3(500, 500, 0)), project).orElseThrow();
      Grips.of(draped)
          .forEach(
              grip ->
                  assertEquals(
                      grip.place().x() / 10,
                      draped.ground().on(grip.place()).z(),
                      0.002,
                      kind.label()));
      assertEquals(Optional.empty(), SurveyDraping.of(kind.at(new Point3(5000, 500, 0)), project));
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
