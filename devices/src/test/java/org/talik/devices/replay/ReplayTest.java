package org.talik.devices.replay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.devices.recording.SeismicRecording;
import org.talik.model.data.Dataset;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Material;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;

class ReplayTest {
  @TempDir Path folder;

  private static Survey published(String name) {
    return PublishedSurveys.named(name).orElseThrow();
  }

  private SurveyLayers layersOf(Survey survey) {
    return new SurveyLayers(Layer.stored(survey.name(), survey), Catalogue.standard(), folder);
  }

  @Test
  void steppingFinishesTheStepUnderWayAndStopsAtTheEnds() {
    Playhead half = new Playhead(2.5, 4);
    assertEquals(List.of(2, 2), List.of(half.step(), half.done()));
    assertEquals(new Playhead(3, 4), half.next());
    assertEquals(2, half.next().step());
    assertEquals(1, half.next().phase());
    assertEquals(new Playhead(2, 4), half.previous());
    assertEquals(new Playhead(1, 4), half.previous().previous());
    assertEquals(0, half.at(0).previous().position());
    assertTrue(half.at(4).next().atEnd());
  }

  @Test
  void theFoldGrowsToThePublishedTwentyAndShrinksWhenScrubbedBack() {
    RunningFold fold = new RunningFold(published("permafrost/2d"));
    assertTrue(fold.isLine());
    assertEquals(0.1, fold.along().step(), 1e-9);
    assertEquals(20, Arrays.stream(fold.after(21)).max().orElseThrow());
    assertEquals(1, Arrays.stream(fold.after(1)).max().orElseThrow());
    assertEquals(3 * 20, Arrays.stream(fold.after(3)).sum());
  }

  @Test
  void aSwathIsMappedAndACrookedLineIsNot() {
    RunningFold swath = new RunningFold(published("permafrost/3d"));
    assertFalse(swath.isLine());
    assertEquals(585 * 20, Arrays.stream(swath.planned()).sum());
    assertTrue(new RunningFold(published("crustal")).isLine());
  }

  @Test
  void aHeadWaveIsDrawnWhereItIsAtEachTime() {
    Survey survey =
        published("river-flats")
            .withEarth(
                EarthModel.of(
                    EarthModel.Bed.of("Soil", Material.elastic(500, 250, 1.8), 6),
                    EarthModel.Bed.halfSpace("Rock", Material.elastic(1000, 500, 2.2))));
    SeismicRecording recording = new SeismicRecording(survey, Catalogue.standard());
    SurveyStep.Shot shot = recording.shots().get(0);
    ShownRay farthest =
        ShownRay.of(recording, Earth.of(survey), shot).stream()
            .filter(ray -> ray.kind() == ShownRay.Kind.FIRST)
            .reduce((one, next) -> next)
            .orElseThrow();
    // It goes down at 30 degrees, and then 20 m along the rock in 20 ms.
    double down = 6 / Math.cos(Math.PI / 6) / 500;
    List<Point3> path = farthest.until(down + 0.02);
    Point3 tip = path.get(path.size() - 1);
    assertEquals(6 * Math.tan(Math.PI / 6) + 20, tip.x() - shot.source().x(), 0.05);
    assertEquals(-6, tip.z() - shot.source().z(), 0.01);
    assertEquals(farthest.path(), farthest.until(1));
  }

  @Test
  void chosenShotsBecomeASyntheticLayerThatSurvivesSaving() throws IOException {
    Survey survey = published("river-flats");
    Layer made = layersOf(survey).record(shot -> shot.record() >= 9, Progress.NONE);
    ProjectFolder saved = new ProjectFolder(folder);
    saved.save(Project.empty("Test").adding(made));
    Layer opened = saved.open(Progress.NONE).project().layers().get(0);
    Traces traces = (Traces) opened.data();
    assertTrue(opened.synthetic());
    assertEquals(List.of("Shot 9", "Shot 10"), traces.geometry().gatherNames());
    assertArrayEquals(
        new SeismicRecording(survey, Catalogue.standard())
            .record(survey.shots().get(9))
            .traces()[3],
        traces.gather(1).traces()[3]);
    assertThrows(
        IllegalArgumentException.class,
        () -> layersOf(survey).record(shot -> false, Progress.NONE));
  }

  @Test
  void everyOtherKindOfSurveyBecomesItsOwnKindOfLayer() throws IOException {
    Survey ert = published("landslide/ert-3");
    Baseline line = new Baseline(480_006, 6_232_000, 90);
    Survey radar =
        published("permafrost/radar")
            .withLayout(new RadarLayout(Baseline.EASTWARD, 1, 0.1, 2, 0.5, 0));
    assertEquals(
        6 + 3,
        ((ErtReadings)
                recorded(ert.withLayout(new ErtLayout(line, 9, 5, ElectrodeArray.WENNER, 2, 0, 0))))
            .countInUse());
    assertEquals(22, ((Traces) recorded(radar)).geometry().traceCount());
    assertTrue(
        ((PointCloud)
                    recorded(
                        published("landslide/lidar")
                            .withLayout(new FlightLayout(line, 6, 1400, 60, 1, 0))))
                .size()
            > 100);
    Well hole =
        ((WellSet)
                recorded(
                    published("hard-rock/n-33")
                        .withLayout(
                            new LoggingLayout(
                                Borehole.vertical("A", new Point2(0, 0), 1720), 1705, 1715, 1))))
            .wells()
            .get(0);
    assertEquals(3.52, hole.curve("RHOB").orElseThrow().valueAt(1710), 0.15);
  }

  private Dataset recorded(Survey survey) throws IOException {
    Layer made = layersOf(survey).record(shot -> true, Progress.NONE);
    assertTrue(made.synthetic());
    return made.data();
  }
}
