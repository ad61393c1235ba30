package org.talik.devices.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.flow.SavedFlow;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.horizon.PickSet;
import org.talik.model.merge.MergePlan;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.story.Story;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;
import org.talik.processing.flow.Flow;
import org.talik.processing.headwave.RefractorMap;
import org.talik.processing.operation.FlowContext;

class DemoSitesTest {
  @TempDir Path folder;

  /** Builds a site, and checks on a saved copy what every site promises. */
  private Project site(String name) throws IOException {
    ProjectFolder saved = new ProjectFolder(folder.resolve(name));
    saved.save(DemoSites.named(name).orElseThrow().build(saved.path(), Progress.NONE));
    Project project = saved.open(Progress.NONE).project();
    assertTrue(project.layers().stream().allMatch(Layer::synthetic));
    assertTrue(project.layout().tabs().stream().anyMatch(tab -> tab.tool().equals("replay")));
    assertTellsAStory(project);
    Surface terrain = all(project, Surface.class).get(0);
    for (String each : PublishedSurveys.namesAt(name)) {
      Survey survey = PublishedSurveys.named(each).orElseThrow();
      assertTrue(all(project, Survey.class).contains(survey), each);
      for (SurveyStep.Shot shot : survey.shots()) {
        Point3 ground = survey.ground().on(shot.source().onMap());
        assertEquals(
            ground.z(),
            terrain.elevationAt(ground.x(), ground.y()),
            terrain.lattice().stepI() / 50,
            each);
      }
    }
    return project;
  }

  private static <T> List<T> all(Project project, Class<T> kind) {
    return project.layers().stream()
        .map(Layer::data)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Test
  void hardRockHasDeviatedHolesAndTheOreInTheLogsOfN33() throws IOException {
    List<Well> holes = all(site("hard-rock"), WellSet.class).get(0).wells();
    assertEquals(List.of("N-43", "N-40", "N-33"), holes.stream().map(Well::name).toList());
    assertTrue(holes.get(0).pointAt(1705).onMap().distanceTo(holes.get(0).head().onMap()) > 50);
    Well logged = holes.get(2);
    assertEquals(1699.6, logged.top("Semi-massive sulphides").orElseThrow().measuredDepth(), 1e-6);
    assertEquals(3.52, logged.curve("RHOB").orElseThrow().valueAt(1720), 0.15);
    assertEquals(5720, logged.curve("VP").orElseThrow().valueAt(1720), 150);
  }

  @Test
  void riverFlatsShowsTheVelocitiesOfItsModel() throws IOException {
    assertEquals(Set.of(445.0, 1200.0, 2600.0), velocities(site("river-flats")));
  }

  @Test
  void permafrostsSavedFlowRecoversTheThawDepthToATenth() throws IOException {
    Project project = site("permafrost");
    assertEquals(Set.of(260.0, 3100.0), velocities(project));
    assertEquals(2, all(project, HeadWaveStudy.class).size());
    SavedFlow saved =
        all(project, SavedFlow.class).stream()
            .filter(flow -> flow.yaml().contains("head-wave"))
            .findFirst()
            .orElseThrow();
    FlowContext context = FlowContext.none();
    Dataset image =
        Flow.parse(saved.yaml(), "saved")
            .apply(project.layer(saved.input()).orElseThrow().data(), context, Progress.NONE);
    PickSet picks =
        RefractorMap.of(image, context.findings().last(Hanging.class).orElseThrow()).orElseThrow();
    assertEquals(325, picks.stations().count());
    assertTrue(picks.pickCount() > 290, "" + picks.pickCount());
    IntStream.range(0, 325)
        .filter(picks::isPicked)
        .mapToObj(picks::pointAt)
        .forEach(
            at -> {
              double thaw = 0.6 + (at.y() - 3.25) * Math.tan(Math.toRadians(1.5));
              assertEquals(thaw, -at.z(), 0.1 * thaw);
            });
  }

  private static Set<Double> velocities(Project project) {
    return Arrays.stream(all(project, CellSection.class).get(0).properties().get(0).values())
        .boxed()
        .collect(Collectors.toSet());
  }

  @Test
  void crustalHoldsOneShotOnFourRecordersAndThePlanToMergeThem() throws IOException {
    Project project = site("crustal");
    List<Traces> records =
        all(project, MergePlan.class).get(0).inputs().stream()
            .map(input -> (Traces) project.layer(input.layerId()).orElseThrow().data())
            .toList();
    assertEquals(
        List.of(120, 190, 180, 210),
        records.stream().map(own -> own.geometry().traceCount()).toList());
    assertEquals(
        List.of(200L, 500L, 120L, 250L),
        records.stream().map(own -> Math.round(1 / own.axis().sampling().step())).toList());
  }

  static void assertTellsAStory(Project project) {
    assertTrue(project.views().size() >= 4);
    assertTrue(Annotations.allIn(project).stream().allMatch(Annotation::hasElevation));
    for (SavedView view : project.views()) {
      assertFalse(view.caption().isBlank(), view.name());
      assertEquals(0, Story.missingLayers(project, view), view.name());
      assertTrue(Story.showsSynthetic(project, view), view.name());
    }
  }
}
