package org.talik.render.composite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.render.composite.Lines.along;
import static org.talik.render.composite.Lines.assemble;
import static org.talik.render.composite.Lines.at;
import static org.talik.render.composite.Lines.cells;
import static org.talik.render.composite.Lines.colourOf;
import static org.talik.render.composite.Lines.member;
import static org.talik.render.composite.Lines.notes;
import static org.talik.render.composite.Lines.pixel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Horizon;
import org.talik.model.data.Surface;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.section.Composite.Look;
import org.talik.model.space.Lattice;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.plot.Scale;
import org.talik.render.workspace.Highlight;

class BlendTest {
  private final Layer line = Lines.mapLine(at(0, 0), at(300, 0));
  private final Layer ert = cells("ERT", at(0, 0), at(200, 0));

  private Assembly alone(Layer layer) {
    return assemble(along(line, member(layer, Look.COLOUR, 1)), line, layer);
  }

  @Test
  void aSectionLaidTheOtherWayBesideTheLineIsProjectedAndSaysFromHowFar() {
    Assembly made = alone(cells("ERT", at(250, -12), at(50, -12)));
    assertEquals(colourOf(0), pixel(made.parts(), 249, 80));
    assertEquals(colourOf(14), pixel(made.parts(), 101, 80));
    assertEquals(colourOf(15), pixel(made.parts(), 99, 80));
    assertEquals(0, pixel(made.parts(), 251, 80));
    assertEquals(0, pixel(made.parts(), 101, 101));
    assertEquals(List.of("ERT: projected from 12 m S"), notes(made));
    assertEquals("Resistivity 14 Ω·m", made.reading(101, 80));
  }

  @Test
  void anObliqueSectionIsShortenedAndEndsWhereItLeavesTheReach() {
    // A 3-4-5 triangle: it runs 0.8 m along the line for each of its own, and 0.6 m away.
    Assembly made = alone(cells("ERT", at(100, -30), at(180, 30)));
    assertEquals(colourOf(4), pixel(made.parts(), 100 + 0.8 * 49, 80));
    assertEquals(colourOf(5), pixel(made.parts(), 100 + 0.8 * 51, 80));
    assertEquals(0, pixel(made.parts(), 100 + 0.8 * 15, 80));
    assertEquals(List.of("ERT: projected from up to 20 m off the line"), notes(made));
  }

  @Test
  void distancesRunOnAroundABend() {
    Layer bent = Lines.mapLine(at(0, 0), at(100, 0), at(100, 200));
    Layer leg = cells("ERT", at(105, 20), at(105, 120));
    Assembly made = assemble(along(bent, member(leg, Look.COLOUR, 1)), bent, leg);
    assertEquals(colourOf(3), pixel(made.parts(), 155, 80));
    assertEquals(List.of("ERT: projected from 5.0 m E"), notes(made));
  }

  @Test
  void whatCannotBeProjectedIsNamedWithTheReason() {
    Layer far = cells("Far", at(0, 45), at(100, 45));
    Layer across = cells("Across", at(70, -50), at(70, 50));
    Layer beyond = cells("Beyond", at(400, 0), at(500, 0));
    Layer lost = cells("Lost", at(0, 0), at(100, 0)).withPositioned(false);
    Layer gone = cells("Gone", at(0, 0), at(100, 0));
    Composite composite =
        along(
            line,
            Stream.of(ert, far, across, beyond, lost, gone)
                .map(one -> member(one, Look.COLOUR, 1))
                .toArray(Composite.Member[]::new));
    assertEquals(
        List.of(
            "Far is not shown: lies 45 m or more off the line; project from further to see it",
            "Across is not shown: meets the line at 70 m, too steeply to project",
            "Beyond is not shown: lies beyond the ends of the line",
            "Lost is not shown: its position is unknown; place it first",
            "A layer has been removed from the project"),
        notes(assemble(composite, line, ert, far, across, beyond, lost)));
    assertEquals(
        "Its line has been removed. Choose another.",
        assertThrows(IllegalArgumentException.class, () -> assemble(composite, ert)).getMessage());
  }

  @Test
  void sectionsWithoutPositionsMeetByTheirOwnDistances() {
    Layer first = ert.withPositioned(false);
    Layer second = cells("Other", at(900, 900), at(900, 1000)).withPositioned(false);
    Assembly made =
        assemble(
            along(first, member(second, Look.COLOUR, 1)),
            first,
            second,
            Layer.stored("Holes", new WellSet(List.of())));
    assertEquals(colourOf(4), pixel(made.parts(), 45, 80));
    assertEquals(
        List.of(
            "Other: position unknown; laid by its own distances",
            "Holes is not shown: the line's position is unknown; place it first"),
        notes(made));
  }

  @Test
  void aReflectionHangsByItsVelocityAndShadesOnlyWhereItIs() {
    Layer seismic = Lines.seismic(3);
    List<Part> parts =
        assemble(
                along(line, member(ert, Look.COLOUR, 1), member(seismic, Look.GREY, 1)),
                line,
                ert,
                seismic)
            .parts();
    double darkest =
        IntStream.range(122, 198)
                    .boxed()
                    .min(Comparator.comparing(k -> Argb.red(pixel(parts, 155, k / 2.0 + 0.25))))
                    .orElseThrow()
                / 2.0
            + 0.25;
    assertEquals(75, darkest, 0.3);
    assertTrue(Argb.red(pixel(parts, 155, 75)) < 20);
    assertEquals(colourOf(15), pixel(parts, 155, 95));
    assertEquals(colourOf(9), pixel(parts, 94, 75));
    assertEquals(
        List.of("Resistivity (Ω·m)", "Amplitude"),
        Part.bars(parts).stream().map(Legend.Bar::title).toList());
  }

  @Test
  void wigglesFillTheirPeaksToTheRightAndLeaveTheColoursBetween() {
    Layer seismic = Lines.seismic(0);
    List<Part> parts =
        assemble(
                along(line, member(ert, Look.COLOUR, 1), member(seismic, Look.WIGGLES, 1)),
                line,
                ert,
                seismic)
            .parts();
    assertTrue(Argb.green(pixel(parts, 102.5, 75)) < 30);
    assertEquals(colourOf(9), pixel(parts, 97.5, 75));
    assertEquals(colourOf(10), pixel(parts, 102.5, 95));
  }

  @Test
  void opacityMixesAndTheSwipeShowsOneColourLayerEachSide() {
    Layer upper = cells("Upper", at(50, 0), at(150, 0));
    Composite composite =
        along(line, member(ert, Look.COLOUR, 1), member(upper, Look.COLOUR, 0.25));
    assertEquals(
        Argb.mix(colourOf(7), colourOf(2), 0.25),
        pixel(assemble(composite, line, ert, upper).parts(), 75, 80));

    Assembly swiped =
        assemble(composite.withSetup(composite.setup().withSwipedId(upper.id())), line, ert, upper);
    assertEquals(0, pixel(swiped.leftOfSwipe(), 25, 80));
    assertEquals(colourOf(7), pixel(swiped.rightOfSwipe(), 75, 80));
  }

  @Test
  void unconstrainedCellsAreFadedAndExplained() {
    Assembly made = alone(ert);
    int faded = pixel(made.parts(), 195, 80);
    assertTrue(
        Argb.red(faded) - Argb.blue(faded)
            < (Argb.red(colourOf(19)) - Argb.blue(colourOf(19))) / 3);
    assertEquals("Resistivity 19 Ω·m (not constrained)", made.reading(195, 80));
    Legend key = made.legends().get(0);
    assertEquals(
        "Not constrained (confidence < 0.3)", ((Legend.Classes) key).swatches().get(0).label());
  }

  @Test
  void aHorizonIsProjectedWithTheLineItWasPickedOn() {
    Layer seismic = Lines.seismic(15);
    PickSet picks =
        PickSet.empty(
            Carriers.of(seismic).orElseThrow(), Carriers.stationsOf(seismic.data()).orElseThrow());
    Arrays.fill(picks.levels(), 20, 41, 0.03f);
    Layer horizon = Layer.stored("Top", new Horizon(EventType.PEAK, List.of(picks)));
    double[] elevations =
        assemble(along(line, member(seismic, Look.GREY, 1)), line, seismic, horizon)
            .marks()
            .elevations()
            .toArray();
    assertArrayEquals(DoubleStream.generate(() -> 75).limit(21).toArray(), elevations, 1e-4);
  }

  @Test
  void wellsAndHighlightedSamplesComeFromWithinTheirDistance() {
    Function<Double, Well> hole =
        north ->
            new Well(
                "W" + north,
                at(80, north).at(north + 90),
                true,
                Trajectory.VERTICAL,
                30,
                List.of(),
                List.of(),
                List.of(),
                null);
    Layer wells = Layer.stored("Wells", new WellSet(List.of(hole.apply(15.0), hole.apply(25.0))));
    Highlight lasso =
        new Highlight(
            Stream.of(at(40, 0), at(40, 19), at(40, 21), at(340, 0))
                .map(point -> new Highlight.Sample(point.at(80), ert.id(), "", Double.NaN))
                .toList());
    Assembly made =
        new Assembler()
            .assemble(
                Project.empty("").withLayers(List.of(line, ert, wells.withSynthetic(true))),
                Layer.stored("Blend", along(line, member(ert, Look.COLOUR, 1))),
                lasso);
    DoubleSummaryStatistics heights = made.marks().elevations().summaryStatistics();
    assertEquals(105, heights.getMax(), 1e-6);
    assertEquals(75, heights.getMin(), 1e-6);
    assertEquals(List.of(new Drawing.Note("Synthetic data: Wells", true)), made.provenance());
    Legend last = made.legends().get(made.legends().size() - 1);
    assertEquals("2 of 4 highlighted", ((Legend.Classes) last).swatches().get(0).label());
  }

  @Test
  void stackedPanesShareOneDistanceAxisUnderTheTerrainBesideTheLine() {
    // Level south of the line; north of it, a slope that faces away from the light.
    float[] heights = new float[31 * 21];
    for (int k = 0; k < heights.length; k++) {
      int row = k / 31;
      heights[k] = 100 + 2 * Math.max(0, row - 10);
    }
    Layer terrain =
        Layer.stored(
            "DEM",
            new Surface(31, 21, new Lattice(Lines.EAST, Lines.NORTH - 100, 10, 0, 0, 10), heights));
    Layer seismic = Lines.seismic(0);
    Composite composite = along(line, member(ert, Look.COLOUR, 0), member(seismic, Look.GREY, 1));
    Assembly made =
        assemble(
            composite.withSetup(
                composite
                    .setup()
                    .withStacked(true)
                    .withTerrainId(terrain.id())
                    .withExaggeration(2)),
            line,
            ert,
            seismic,
            terrain);
    List<Pane> panes =
        Pane.divide(
            made,
            new Rectangle2D(0, 0, 600, 500),
            Scale.linear("", 0, 300),
            Scale.linear("", 20, 110));

    assertEquals(
        List.of(Pane.Kind.TERRAIN, Pane.Kind.TOPOGRAPHY, Pane.Kind.DATA, Pane.Kind.DATA),
        panes.stream().map(Pane::kind).toList());
    assertEquals("DEM from above, N side up, lit from the NW", panes.get(0).title());
    assertTrue(panes.stream().allMatch(pane -> pane.frame().pixelX(75) == 150));
    assertEquals(1, panes.get(0).exaggeration(), 1e-9);
    assertEquals(2, panes.get(3).exaggeration(), 1e-9);
    assertEquals(colourOf(7), pixel(panes.get(3).parts(), 75, 80));
    int[] shade = Plate.of(made, panes.get(0), 1).get(0).print(new Blender()).raster().pixels();
    assertTrue(Argb.red(shade[300]) < 0.6 * Argb.red(shade[shade.length - 300]));
  }

  @Test
  void timeDataThatMissesATiedWellSaysByHowMuch() {
    Well well =
        new Well(
                "W",
                at(80, 0).at(100),
                true,
                Trajectory.VERTICAL,
                60,
                List.of(),
                List.of(),
                List.of(),
                null)
            .withTimeDepth(new TimeDepth(new double[] {0, 40}, new double[] {0, 0.055}));
    Layer seismic = Lines.seismic(0);
    Assembly made =
        assemble(
            along(line, member(seismic, Look.GREY, 1)),
            line,
            seismic,
            Layer.stored("Wells", new WellSet(List.of(well))));
    assertTrue(
        notes(made).contains("Seismic hangs up to 15 ms off the tie of W"), notes(made).toString());
  }
}
