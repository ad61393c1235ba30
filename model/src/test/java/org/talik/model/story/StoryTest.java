package org.talik.model.story;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.Dataset;
import org.talik.model.data.MapLine;
import org.talik.model.project.Layer;
import org.talik.model.project.MapWindow;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SectionWindow;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.style.ColourScale;
import org.talik.model.style.LineStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.model.task.Progress;

class StoryTest {
  private static final Viewpoint HERE = new Viewpoint(new Point3(0, 0, 0), 350, 20, 100);
  private static final Viewpoint THERE = new Viewpoint(new Point3(1000, 0, 0), 30, 40, 100);

  private final Layer road = line("Road", 10);
  private final Layer fence = line("Fence", 20);
  private final Annotation note =
      Annotation.of(Annotation.Kind.LABEL, "Σχιστόλιθος </script>", List.of(new Point3(1, 2, 3)));
  private final Project site =
      Annotations.adding(Project.empty("Site").adding(road).adding(fence), note);

  @Test
  void aViewRestoresTheLookButShowsTheDataAsItIsNow() {
    SavedView view =
        Story.capture(
            site.changing(
                road.id(), layer -> layer.withOpacity(0.4).withStyle(new LineStyle(0x123456))),
            "A",
            "");
    Dataset moved = line("", 99).data();
    Layer later = line("Later", 5);
    Project changed =
        Annotations.changing(site, note.id(), mark -> mark.withShown(false).withText("New"))
            .changing(road.id(), layer -> layer.withData(moved).withVisible(false))
            .adding(later);

    Project shown = Story.show(changed, view);

    assertEquals(
        road.withData(moved).withOpacity(0.4).withStyle(new LineStyle(0x123456)),
        shown.layer(road.id()).orElseThrow());
    assertFalse(shown.layer(later.id()).orElseThrow().visible());
    assertEquals(List.of(note.withText("New")), Annotations.allIn(shown));
  }

  @Test
  void aViewBearsTheLossOfItsLayersAndCountsThem() {
    ViewTab tab = new ViewTab("tool", road.id(), false);
    SavedView view =
        Story.capture(site.withLayout(site.layout().withTab(tab).withFrontTab(tab.key())), "A", "");
    assertEquals(Optional.of(tab), Story.show(site, view).layout().front());
    assertEquals(0, Story.missingLayers(site, view));

    Project without = site.removing(road.id());
    assertEquals("", Story.show(without, view).layout().frontTab());
    assertEquals(1, Story.missingLayers(without, view));
  }

  @Test
  void aViewOfTheCameraAloneLeavesTheLayersAndShowsTheScene() {
    Project mapped = site.withLayout(site.layout().withViews(false, false, true));
    Project shown = Story.show(mapped, new SavedView("Old", site.scene().withViewpoint(HERE)));
    assertEquals(site.layers(), shown.layers());
    assertEquals(ViewLayout.DEFAULT, shown.layout());
    assertEquals(HERE, shown.scene().viewpoint());
  }

  @Test
  void titlesStayApartThroughEdits() {
    Project project = site;
    for (String title : List.of("A", " A ", "", "")) {
      project = Story.inserting(project, project.views().size(), Story.capture(site, title, ""));
    }
    project = Story.changing(Story.moving(project, 0, 3), 1, view -> view.withName("A"));
    assertEquals(
        List.of("A (2)", "A (3)", "View 2", "A"),
        project.views().stream().map(SavedView::name).toList());
  }

  @Test
  void aStorySurvivesSavingAndOpening(@TempDir Path folder) throws IOException {
    Annotation flat =
        Annotation.of(Annotation.Kind.LABEL, "Карта", List.of(new Point3(1, 2, Double.NaN)))
            .withOffset(new Point2(4, -5));
    Project shown =
        Annotations.adding(site, flat)
            .withLayout(
                site.layout()
                    .withViews(false, true, true)
                    .withMapWindow(new MapWindow(new Point2(1, 2), 30, 40))
                    .withSectionWindow(new SectionWindow(1, 9, 0.1, 0.2, 2)));
    Project project = Story.inserting(shown, 0, Story.capture(shown, "Été", "One\nTwo"));
    new ProjectFolder(folder).save(project);

    Project opened = new ProjectFolder(folder).open(Progress.NONE).project();

    assertEquals(project.views(), opened.views());
    assertEquals(List.of(note, flat), Annotations.allIn(opened));
    assertEquals(1, Annotations.shownIn(opened, Annotation.Place.SCENE).size());
    assertEquals(2, Annotations.shownIn(opened, Annotation.Place.MAP).size());
  }

  @Test
  void aFlightDrawsBackTurnsTheShortWayAndEndsOnItsStops() {
    Flight flight = new Flight(from(HERE), from(THERE));
    assertEquals(from(HERE), flight.at(0).project());
    assertEquals(from(THERE), flight.at(1).project());
    Viewpoint middle = cameraAt(flight, 0.5);
    assertEquals(500, middle.target().x(), 1e-6);
    assertEquals(10, middle.azimuth(), 1e-9);
    // Between equal distances w, a gap u apart, the path peaks at sqrt(w^2 + (rho^2 u / 2)^2).
    assertEquals(Math.hypot(100, 1000), middle.distance(), 1e-6);
    assertEquals(0, flight.at(0.5).veil());
  }

  @Test
  void everyFlightLeavesAndArrivesWithoutAJump() {
    Random random = new Random(9);
    for (int trial = 0; trial < 100; trial++) {
      Viewpoint start =
          new Viewpoint(
              new Point3(5e5, 6e6, 0),
              360 * random.nextDouble(),
              10,
              Math.exp(12 * random.nextDouble()));
      Viewpoint end =
          new Viewpoint(
              new Point3(5e5 + trial % 3 * Math.exp(10 * random.nextDouble()), 6e6, 0),
              0,
              80,
              Math.exp(12 * random.nextDouble()));
      Flight flight = new Flight(from(start), from(end));
      Map.of(1e-4, start, 1 - 1e-4, end)
          .forEach(
              (fraction, stop) -> {
                Viewpoint near = cameraAt(flight, fraction);
                assertEquals(1, near.distance() / stop.distance(), 1e-3);
                assertEquals(0, near.target().distanceTo(stop.target()) / stop.distance(), 1e-3);
              });
    }
  }

  @Test
  void layersFadeAndNeverTakeAColourOfNeitherStop() {
    Project end =
        from(HERE)
            .changing(road.id(), layer -> layer.withVisible(false))
            .changing(fence.id(), layer -> layer.withStyle(new LineStyle(1)));
    Flight flight = new Flight(from(HERE), end);
    Project middle = flight.at(0.5).project();
    assertEquals(road.withOpacity(0.5), middle.layer(road.id()).orElseThrow());
    assertEquals(0, middle.layer(fence.id()).orElseThrow().opacity());
    assertEquals(fence.style(), flight.at(0.4).project().layer(fence.id()).orElseThrow().style());
    assertEquals(
        new LineStyle(1), flight.at(0.6).project().layer(fence.id()).orElseThrow().style());
  }

  @Test
  void slicesGlide() {
    Flight flight = new Flight(slicedAt(10), slicedAt(30));
    assertEquals(slicedAt(20).layers(), flight.at(0.5).project().layers());
  }

  @Test
  void theLayoutChangesBehindAClosedVeil() {
    Project map = from(THERE).withLayout(site.layout().withViews(false, false, true));
    Flight flight = new Flight(from(HERE), map);
    assertEquals(new Flight.Moment(from(HERE), 1), flight.at(0.49));
    assertEquals(new Flight.Moment(map, 1), flight.at(0.51));
    assertEquals(0, flight.at(0.999).veil(), 1e-3);
  }

  @Test
  void aDimensionStatesItsTrueLength() {
    Annotation slope =
        Annotation.of(
            Annotation.Kind.DIMENSION,
            "Slope",
            List.of(new Point3(0, 0, 0), new Point3(0, 1200, -500)));
    assertEquals(
        "Slope: 1.3 km (1.2 km across, 500 m in height)", slope.words(Annotation.Place.SCENE));
    assertEquals("1.2 km", slope.withText("").words(Annotation.Place.MAP));
  }

  private Project slicedAt(int index) {
    ColourScale scale = new ColourScale("seismic", -1, 1, false, false);
    return from(HERE)
        .changing(
            road.id(),
            layer ->
                layer.withStyle(
                    new VolumeStyle(
                        scale, List.of(new Slice(SliceDirection.INLINE, index, true)))));
  }

  private Project from(Viewpoint camera) {
    return site.withScene(site.scene().withViewpoint(camera));
  }

  private static Viewpoint cameraAt(Flight flight, double fraction) {
    return Objects.requireNonNull(flight.at(fraction).project().scene().viewpoint());
  }

  private static Layer line(String name, double length) {
    return Layer.stored(
        name, new MapLine(List.of(new Point2(0, 0), new Point2(length, 0)), false, 0));
  }
}
