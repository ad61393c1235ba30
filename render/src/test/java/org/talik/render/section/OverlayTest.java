package org.talik.render.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.project.SectionSettings.DEFAULT;
import static org.talik.render.section.Samples.EAST;
import static org.talik.render.section.Samples.NORTH;
import static org.talik.render.section.Samples.SQUARE;
import static org.talik.render.section.Samples.TIME;
import static org.talik.render.section.Samples.at;
import static org.talik.render.section.Samples.captions;
import static org.talik.render.section.Samples.cube;
import static org.talik.render.section.Samples.horizon;
import static org.talik.render.section.Samples.layer;
import static org.talik.render.section.Samples.line;
import static org.talik.render.section.Samples.marks;
import static org.talik.render.section.Samples.page;
import static org.talik.render.section.Samples.picks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Fault;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.data.WellSet;
import org.talik.model.format.seismic.SegyWriter;
import org.talik.model.format.seismic.TraceLabel;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.project.SectionSettings;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Lattice;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.render.drawing.Legend;
import org.talik.render.workspace.Highlight;
import org.talik.render.workspace.Selection;

/** The inline shown runs east 100 m north of the corner, with a column every 10 m. */
class OverlayTest {
  private final Layer cube = cube(SQUARE, Samples::ramp);

  private static List<Mark.Path> pathsOf(Page page, Layer layer) {
    return marks(page, Mark.Path.class).stream()
        .filter(path -> path.owner() != null && path.owner().layerId().equals(layer.id()))
        .toList();
  }

  private static void assertAt(double u, double v, Point2 point) {
    assertEquals(u, point.x(), 1e-4);
    assertEquals(v, point.y(), 1e-6);
  }

  @Test
  void picksAreToldApartAndGapsStayOpen() {
    PickSet picks = picks(cube, (east, north) -> 100 + north);
    int first = 5 * 31;
    picks.flags()[first + 1] = PickSet.SEED;
    Arrays.fill(picks.confidence(), first + 5, first + 10, 0.3f);
    Arrays.fill(picks.flags(), first + 10, first + 15, PickSet.FILLED);
    Arrays.fill(picks.levels(), first + 15, first + 20, Float.NaN);
    Arrays.fill(picks.flags(), first + 20, first + 31, PickSet.LOCKED);
    Layer horizon = horizon(picks);
    Page page = page(DEFAULT, cube, horizon);
    assertEquals(
        List.of("PICKED -0.5 4.5", "DOUBTFUL 4.5 9.5", "FILLED 9.5 14.5", "LOCKED 19.5 30.5"),
        pathsOf(page, horizon).stream()
            .map(
                path ->
                    path.stroke()
                        + " "
                        + path.points().get(0).x()
                        + " "
                        + path.points().get(path.points().size() - 1).x())
            .toList());
    assertAt(1, 0.2, marks(page, Mark.Symbol.class).get(0).at());
    assertEquals(
        horizon.id(), page.spotAt(page.pixelOf(at(30, 100, -202))).orElseThrow().layerId());
    assertEquals(cube.id(), page.spotAt(page.pixelOf(at(170, 100, -202))).orElseThrow().layerId());
  }

  @Test
  void picksOnACrossingLineTieInTimeWhateverTheVelocities() {
    Layer line =
        line(at(0, 7, 0), at(186, 193, 0), 6, 1, TIME, trace -> new float[41])
            .withHanging(new Hanging(0, VelocityModel.constant(3000)));
    Page page = page(DEFAULT, cube, line, horizon(picks(line, (east, north) -> 50 + east)));
    assertAt(9.3, 0.143, marks(page, Mark.Symbol.class).get(0).at());
    assertEquals(
        9.3,
        marks(page, Mark.Name.class).stream()
            .filter(name -> name.text().equals("Line"))
            .findFirst()
            .orElseThrow()
            .points()
            .get(0)
            .x(),
        1e-4);
  }

  @Test
  void aHorizonOfTheCubeIsSampledAlongALineThroughIt() {
    Layer line = line(at(13, 7, 0), at(213, 257, 0), 11, 1, TIME, trace -> new float[41]);
    Layer horizon = horizon(picks(cube, (east, north) -> 50 + east + 0.2 * north));
    Mark.Path path = pathsOf(page(DEFAULT, line, cube, horizon), horizon).get(0);
    assertEquals(Mark.Stroke.BORROWED, path.stroke());
    assertAt(4, (50 + 93 + 0.2 * 107) / 1000, path.points().get(5));
    assertEquals(
        List.of(), pathsOf(page(DEFAULT, line.withPositioned(false), cube, horizon), horizon));
  }

  @Test
  void picksOnALineThatRunsAlongTheSectionFlattenIt() {
    Layer line = line(at(275, 101, 0), at(25, 101, 0), 11, 1, TIME, trace -> new float[41]);
    Layer horizon = horizon(picks(line, (east, north) -> 50 + east));
    assertEquals(
        0.17,
        page(DEFAULT.withFlattenOnId(horizon.id()), cube, line, horizon)
            .sheet()
            .plane()
            .shiftAt(12),
        1e-6);
  }

  @Test
  void aHorizonCutsATimeSliceAlongItsContour() {
    Layer horizon = horizon(picks(cube, (east, north) -> 57 + east));
    Page page = page(DEFAULT.showing(cube.id(), 2), cube, horizon);
    assertEquals(15, pathsOf(page, horizon).size());
    pathsOf(page, horizon)
        .forEach(path -> path.points().forEach(point -> assertEquals(14.3, point.x(), 1e-4)));
  }

  @Test
  void aFaultIsCutBetweenItsSticks() {
    Carrier carrier = Carriers.of(cube).orElseThrow();
    DoubleFunction<FaultStick> stick =
        north ->
            new FaultStick(
                carrier,
                new double[] {EAST + north, EAST + north + 60},
                new double[] {NORTH + north, NORTH + north},
                new double[] {0.05, 0.35});
    Layer fault =
        Layer.of(
            "Fault",
            new Fault(List.of(stick.apply(40), stick.apply(200))),
            Origin.stored(List.of()));
    Page between = page(DEFAULT, cube, fault);
    List<Point2> cut =
        pathsOf(between, fault).stream()
            .flatMap(path -> path.points().stream())
            .sorted(Comparator.comparingDouble(Point2::y))
            .toList();
    assertAt(10, 0.05, cut.get(0));
    assertAt(16, 0.35, cut.get(cut.size() - 1));
    cut.forEach(point -> assertEquals(10 + 20 * (point.y() - 0.05), point.x(), 1e-4));
    assertEquals(List.of(), marks(between, Mark.Symbol.class));
    Page on = page(DEFAULT, new Subject.OfSlice(cube, 0).moved(cube, 2), fault);
    assertAt(10, 0.35, marks(on, Mark.Symbol.class).get(1).at());
  }

  @Test
  void aWellIsProjectedFromTheStatedDistanceThroughTheSectionsVelocity() {
    Layer hung = cube.withHanging(new Hanging(50, VelocityModel.constant(4000)));
    Well well =
        new Well(
            "W-1",
            at(120, 130, 60),
            true,
            Trajectory.VERTICAL,
            500,
            List.of(),
            List.of(new Top("Chalk", 410)),
            List.of(),
            new TimeDepth(new double[] {10, 410}, new double[] {0, 0.25}));
    Layer wells = Layer.of("Wells", new WellSet(List.of(well)), Origin.stored(List.of()));
    Page page = page(DEFAULT.withWellDistance(35), hung, wells);
    assertAt(12, 0.2, marks(page, Mark.Symbol.class).get(0).at());
    assertTrue(
        marks(page, Mark.Name.class).stream().anyMatch(name -> name.text().equals("W-1 (30 m N)")));
    assertTrue(
        captions(page)
            .containsAll(
                List.of(
                    "Wells within 35 m projected", "W-1 is drawn up to 50 ms off its checkshots")),
        captions(page).toString());
    assertEquals(List.of(), pathsOf(page(DEFAULT.withWellDistance(25), hung, wells), wells));
  }

  @Test
  void aTiedWellIsDrawnAtItsOwnTimes() {
    Well well =
        new Well(
                "W-1",
                at(120, 130, 60),
                true,
                Trajectory.VERTICAL,
                500,
                List.of(),
                List.of(new Top("Chalk", 410)),
                List.of(),
                null)
            .withTimeDepth(new TimeDepth(new double[] {10, 410}, new double[] {0, 0.25}));
    Page page =
        page(DEFAULT.withWellDistance(35), cube, Layer.stored("Wells", new WellSet(List.of(well))));
    assertAt(12, 0.25, marks(page, Mark.Symbol.class).get(0).at());
    assertTrue(captions(page).stream().noneMatch(caption -> caption.contains("off its")));
  }

  @Test
  void theGroundIsDrawnAtItsElevation() {
    Layer ground =
        Layer.of(
            "Ground",
            new Surface(
                2, 2, new Lattice(EAST, NORTH, 400, 0, 0, 400), new float[] {0, -40, -80, -120}),
            Origin.stored(List.of()));
    assertAt(20, 0.04, pathsOf(page(DEFAULT, cube, ground), ground).get(0).points().get(20));
  }

  @Test
  void captionsSayWhatThePictureMustNotBeMistakenFor() {
    assertEquals(
        List.of(
            "Synthetic data",
            "Position unknown",
            "Polarity as recorded",
            "Datum 0 m, velocity: constant 2000 m/s"),
        captions(page(DEFAULT, cube.withSynthetic(true).withPositioned(false))));
  }

  @Test
  void aGatherThatWasSpreadToBeSeenHasNoDistances(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("gather.sgy");
    try (SegyWriter writer =
        new SegyWriter(file, List.of("SYNTHETIC GATHER", "EPSG:32633"), TIME)) {
      for (int trace = 0; trace < 16; trace++) {
        writer.write(
            new TraceLabel(10, 20 + trace / 8, EAST + (trace < 8 ? 0 : 25), NORTH),
            Samples.floats(41, Math::sin));
      }
    }
    Layer gather =
        Formats.propose(file, Progress.NONE)
            .addTo(Project.empty("Test"), Progress.NONE)
            .project()
            .layers()
            .get(0);
    Page page = page(DEFAULT, gather);
    assertTrue(
        captions(page).contains("Traces share one position"), gather.assumptions().toString());
    assertEquals(Optional.empty(), page.sheet().distances());
  }

  @Test
  void theFootOfAPointIsTheNearestPlaceOnACrookedLine() {
    Random random = new Random(3);
    double[] x =
        IntStream.range(0, 300).mapToDouble(k -> 5 * k + 200 * Math.sin(k / 20.0)).toArray();
    double[] y = IntStream.range(0, 300).mapToDouble(k -> 300 * Math.cos(k / 31.0)).toArray();
    Traverse traverse = Traverse.through(new LineStations(x, y), IntStream.range(0, 300));
    for (int trial = 0; trial < 30; trial++) {
      Point2 point = new Point2(random.nextDouble(1500), random.nextDouble(-400, 400));
      double least =
          IntStream.rangeClosed(0, 29_900)
              .mapToDouble(k -> traverse.positionAt(k / 100.0).distanceTo(point))
              .min()
              .orElseThrow();
      assertEquals(
          least,
          traverse
              .positionAt(Math.max(0, Math.min(299, traverse.footOf(point).u())))
              .distanceTo(point),
          0.02);
    }
  }

  @Test
  void selectingAnotherVolumeKeepsTheSameSlice() {
    Layer other = cube(SQUARE, Samples::ramp);
    Project project = Project.empty("Test").adding(cube).adding(other);
    assertEquals(
        new Selection(other.id(), "1"),
        Subjects.selected(project, DEFAULT.showing(cube.id(), 1), Selection.of(other))
            .orElseThrow()
            .selection());
    assertEquals(
        new Selection(cube.id(), "0"),
        Subjects.shown(project, DEFAULT.along("gone", "too")).orElseThrow().selection());
  }

  @Test
  void unconstrainedCellsAndHighlightedSamplesAreMarkedAndKeyed() {
    Layer cells =
        Layer.stored(
            "ERT",
            new CellSection(
                MapPath.through(List.of(at(0, 0, 0).onMap(), at(100, 0, 0).onMap()), 0),
                new double[] {0, 0, 50, 50, 100, 100},
                new double[] {0, -20, -20, 0, 0, -20},
                new int[][] {{0, 1, 2, 3}, {3, 2, 5, 4}},
                List.of(
                    new CellProperty(Quantity.RESISTIVITY, new double[] {30, 30}),
                    new CellProperty(Quantity.CONFIDENCE, new double[] {1, 0}))));
    Highlight lasso =
        new Highlight(
            Stream.of(at(25, 1, -5), at(25, 40, -5))
                .map(point -> new Highlight.Sample(point, cells.id(), "", Double.NaN))
                .toList());
    Composer.Frame frame =
        new Composer()
            .compose(
                new Composer.Request(
                    Project.empty("").adding(cells),
                    new Subject.OfCells(cells),
                    SectionSettings.DEFAULT,
                    null,
                    200,
                    100,
                    1,
                    false,
                    lasso));
    Page page = new Page(frame, frame.picture().plot(), new NameTags());

    assertEquals(
        List.of("Not constrained (confidence < 0.3)", "1 of 2 highlighted"),
        frame.overlay().legends().stream()
            .map(legend -> ((Legend.Classes) legend).swatches().get(0).label())
            .toList());
    Point2 marked = Samples.marks(page, Mark.Symbol.class).get(0).at();
    assertEquals(
        0, page.plot().at(marked.x(), marked.y()).distance(page.pixelOf(at(25, 0, -5))), 1e-6);
    double row = page.pixelOf(at(0, 0, -10)).getY();
    assertEquals(30, Samples.read(page, 50, row), 0.1);
    assertEquals(Double.NaN, Samples.read(page, 150, row));
  }
}
