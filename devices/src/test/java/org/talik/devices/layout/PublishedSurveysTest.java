package org.talik.devices.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.recording.SeismicRecording;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.store.ProjectFolder;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyFile;
import org.talik.model.survey.SurveyStep.Shot;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;

class PublishedSurveysTest {
  private static Survey survey(String name) {
    return PublishedSurveys.named(name).orElseThrow();
  }

  private static long points(Survey survey) {
    return survey.shots().stream().map(Shot::point).distinct().count();
  }

  @Test
  void theLayoutsGiveThePublishedCounts() {
    List<Receiver> levels =
        survey("hard-rock").shots().stream()
            .flatMap(shot -> shot.spread().stream())
            .distinct()
            .toList();
    assertEquals(272, levels.size());
    DoubleSummaryStatistics depths =
        levels.stream().mapToDouble(level -> level.inHole().measuredDepth()).summaryStatistics();
    assertEquals(List.of(350.0, 1705.0), List.of(depths.getMin(), depths.getMax()));
    Survey swaths = survey("permafrost");
    assertEquals(List.of(585, 325L), List.of(swaths.shots().size(), points(swaths)));
    Survey crust = survey("crustal");
    assertEquals(List.of(63, 44L), List.of(crust.shots().size(), points(crust)));
    assertTrue(crust.shots().stream().allMatch(shot -> shot.spread().size() == 700));
    assertEquals(5, crust.shots().stream().map(Shot::move).distinct().count());
    assertEquals(20, fold(survey("permafrost/2d"), 0.1));
    assertEquals(185, survey("landslide").shots().size());
    assertEquals(97, ((VspLayout) survey("landslide/vsp").layout()).levels());
    assertEquals(
        List.of(10, 16),
        List.of(
            survey("river-flats").shots().size(),
            survey("river-flats").shots().get(0).spread().size()));
    assertEquals(42 * 201, survey("permafrost/radar").steps().size());
  }

  private static long fold(Survey survey, double bin) {
    return Collections.max(
        survey.shots().stream()
            .flatMap(
                shot ->
                    shot.spread().stream()
                        .map(
                            receiver ->
                                Math.round(
                                    (shot.source().y() + receiver.position().y()) / 2 / bin)))
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()))
            .values());
  }

  @Test
  void everySurveyIsPossibleAndSurvivesAFileAndAProject(@TempDir Path folder) throws IOException {
    Project project = Project.empty("All");
    for (String name : PublishedSurveys.names()) {
      Survey survey = survey(name);
      assertEquals(List.of(), SurveyCheck.problems(survey, Catalogue.standard()), name);
      SurveyFile.write(folder.resolve("survey.yaml"), survey);
      assertEquals(survey, SurveyFile.read(folder.resolve("survey.yaml")), name);
      assertFalse(survey.extent(Hanging.DEFAULT).isEmpty(), name);
      project = project.adding(Layer.stored(name, survey));
    }
    new ProjectFolder(folder.resolve("project")).save(project);
    assertEquals(
        project.layers().stream().map(Layer::data).toList(),
        new ProjectFolder(folder.resolve("project"))
            .open(Progress.NONE).project().layers().stream().map(Layer::data).toList());
  }

  @Test
  void theEarthModelsGiveThePublishedFigures() {
    SeismicRecording vsp = new SeismicRecording(survey("hard-rock"), Catalogue.standard());
    SimpleRegression line = new SimpleRegression();
    vsp.shots().stream()
        .filter(shot -> shot.point() == 1)
        .forEach(
            shot ->
                line.addData(
                    shot.source().distanceTo(shot.spread().get(0).position()),
                    vsp.arrivals(shot, shot.spread().get(0)).get(0).time()));
    assertEquals(6300, 1 / line.getSlope(), 63);
    assertEquals(0.027, line.getIntercept(), 0.003);
    Earth slide = Earth.of(survey("landslide"));
    assertEquals(445.3, slide.ground(475_006 + 3380, 6_232_000), 0.1);
    assertEquals(322.5, slide.base(4, 475_006 + 3380, 6_232_000), 0.1);
  }

  @Test
  void whatTheInstrumentsCannotDoIsRefusedWithTheReason() {
    Survey line = survey("river-flats");
    Survey vsp = survey("hard-rock");
    Map.of(
            line.withLayout(
                new LineLayout(
                    Baseline.EASTWARD, new Series(0, 4, 48), new Series(0, 8, 2), 0, 0, null)),
            "needs 48 channels, but the SmartSeis has 24",
            line.withSettings(RecorderSettings.of(0.0003, 1)),
            "cannot sample every 0.3 ms",
            line.withSettings(RecorderSettings.of(0.0005, 9)),
            "18000 samples is more than",
            line.withEquipment(Equipment.seismic("Anvil", "14 Hz geophone", "Geode", 1)),
            "no source 'Anvil'; choose from: Hammer",
            line.withEquipment(Equipment.seismic("P vibrator", "14 Hz geophone", "Geode", 1))
                .withSettings(RecorderSettings.of(0.004, 1)),
            "beyond the Nyquist",
            vsp.withEquipment(Equipment.seismic("Explosive", "Four-level chain", "OYO DAS-1", 1)),
            "has 4 levels, not 8",
            survey("landslide/ert-3")
                .withLayout(
                    new ErtLayout(Baseline.EASTWARD, 80, 5, ElectrodeArray.WENNER, 6, 0, 0)),
            "switches 64; roll",
            survey("landslide/lidar").withGround(Relief.flat(1500)),
            "would hit the ground")
        .forEach(
            (survey, reason) -> {
              String message =
                  assertThrows(
                          IllegalArgumentException.class,
                          () -> SurveyCheck.require(survey, Catalogue.standard()))
                      .getMessage();
              assertTrue(message.contains(reason), message);
            });
  }
}
