package org.talik.devices.coverage;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.Material;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SwathLayout;
import org.talik.model.task.Progress;

class CoverageTest {
  @Test
  void thePermafrostLineHasItsPublishedFold() {
    FoldMap map = FoldMap.of(PublishedSurveys.named("permafrost/2d").orElseThrow(), Progress.NONE);
    assertEquals(20, map.mostFold());
    assertEquals(21 * 20, map.traces());
  }

  @Test
  void aRolledLineHasHalfItsChannelsOverTheShotStepAtAnyAzimuth() {
    for (double azimuth : new double[] {0, 37, 90, 225}) {
      LineLayout line =
          new LineLayout(
              new Baseline(645_000, 1_894_000, azimuth),
              new Series(0, 4, 200),
              new Series(98, 8, 60),
              0,
              0,
              new LineLayout.Roll(48, 24, 1));
      FoldMap map = FoldMap.of(Survey.of("", line), Progress.NONE);
      assertEquals(48 / 2 / 2, map.mostFold());
      assertEquals(94, map.longestOffset(), 1e-6);
    }
  }

  @Test
  void aCrossSpreadCoversItsBinsOnce() {
    SwathLayout cross =
        new SwathLayout(
            new Baseline(0, 0, 20),
            5,
            1,
            0,
            new SwathLayout.Cells(0, 2, 10),
            new SwathLayout.Cells(5, 1, 1),
            new SwathLayout.Cells(9, 1, 1),
            new SwathLayout.Cells(0, 2, 6),
            0,
            false);
    FoldMap map = FoldMap.of(Survey.of("", cross), Progress.NONE);
    assertEquals(1, map.mostFold());
    assertEquals(5, map.bins().across());
    assertEquals(5 * Math.hypot(9, 5), map.longestOffset(), 1e-9);
    assertEquals(
        60,
        IntStream.range(0, FoldMap.SECTORS * FoldMap.CLASSES)
            .map(i -> map.rose(i % FoldMap.SECTORS, i / FoldMap.SECTORS))
            .sum());
  }

  @Test
  void stationsMoreThanHalfAWavelengthApartAlias() {
    Survey survey =
        PublishedSurveys.named("permafrost/2d")
            .orElseThrow()
            .withEquipment(Equipment.seismic("P vibrator", "40 Hz geophone", "Geode", 1))
            .withSettings(
                new RecorderSettings(
                    0.0005, 1, 0, 0, 0, 0, 0, 0, new RecorderSettings.Sweep(10, 100, 5, 0.1)))
            .withEarth(
                EarthModel.of(EarthModel.Bed.halfSpace("Sand", Material.elastic(1000, 500, 2))));
    Map.of(4.9, DesignCheck.Verdict.MET, 5.1, DesignCheck.Verdict.FAILED)
        .forEach(
            (step, verdict) -> {
              Survey spaced =
                  survey.withLayout(
                      new LineLayout(
                          Baseline.EASTWARD,
                          new Series(0, step, 24),
                          new Series(0, 1, 1),
                          0,
                          0,
                          null));
              assertEquals(
                  verdict,
                  Coverage.of(spaced, Catalogue.standard(), Progress.NONE).checks().stream()
                      .filter(check -> check.topic().equals("Direct waves"))
                      .findFirst()
                      .orElseThrow()
                      .verdict());
            });
  }

  @Test
  void wennerReadingsSenseAtEdwardsDepths() {
    Coverage coverage =
        Coverage.of(
            Survey.of("", new ErtLayout(Baseline.EASTWARD, 20, 5, ElectrodeArray.WENNER, 4, 0, 0)),
            Catalogue.standard(),
            Progress.NONE);
    assertEquals(17 + 14 + 11 + 8, coverage.readings().size());
    assertEquals(
        0.519 * 20,
        coverage.readings().stream().mapToDouble(PseudoPosition::depth).max().orElseThrow(),
        0.02);
  }
}
