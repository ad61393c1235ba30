package org.talik.render.section;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.project.SectionSettings.DEFAULT;
import static org.talik.render.section.Samples.EAST;
import static org.talik.render.section.Samples.NORTH;
import static org.talik.render.section.Samples.SIGNED;
import static org.talik.render.section.Samples.SQUARE;
import static org.talik.render.section.Samples.TIME;
import static org.talik.render.section.Samples.at;
import static org.talik.render.section.Samples.captions;
import static org.talik.render.section.Samples.cube;
import static org.talik.render.section.Samples.floats;
import static org.talik.render.section.Samples.horizon;
import static org.talik.render.section.Samples.layer;
import static org.talik.render.section.Samples.line;
import static org.talik.render.section.Samples.marks;
import static org.talik.render.section.Samples.page;
import static org.talik.render.section.Samples.picks;
import static org.talik.render.section.Samples.pixel;
import static org.talik.render.section.Samples.ramp;
import static org.talik.render.section.Samples.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.MapLine;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.SectionSettings;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.MapPath;
import org.talik.model.space.Sampling;
import org.talik.model.style.Blend;
import org.talik.model.style.CellStyle;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;
import org.talik.render.workspace.Spot;

class PictureTest {
  private static final double ONE_COLOUR = 0.6;

  private final Layer cube = cube(SQUARE, Samples::ramp);

  @Test
  void anInlineHasItsFirstCrosslineAtTheLeftAndTimeRunningDown() {
    Page page = page(DEFAULT, cube);
    // A trace is 20 pixels wide and a sample 10 high.
    assertEquals(ramp(20, 100, 30), read(page, 50, 35), ONE_COLOUR);
    assertEquals(ramp(280, 100, 30), read(page, 570, 35), ONE_COLOUR);
    assertEquals(ramp(25, 100, 375), read(page, 60, 380), ONE_COLOUR);
    assertEquals(
        "Inline 110, crossline 502, 30 ms · Amplitude -24.5",
        page.probeAt(new Point2D(50, 35)).orElseThrow().reading());
  }

  @Test
  void seenFromTheOtherSideEverythingKeepsItsNumbers() {
    Page page = page(DEFAULT.withMirrored(true), cube);
    assertEquals(ramp(280, 100, 30), read(page, 50, 35), ONE_COLOUR);
    assertEquals(528, page.sheet().cut().across().valueAt().applyAsDouble(2), 1e-9);
    assertEquals(280, page.sheet().distances().orElseThrow().valueAt().applyAsDouble(2), 1e-9);
    assertEquals(5 * 31 + 28, page.spotAt(new Point2D(50, 35)).orElseThrow().onSection().station());
  }

  @Test
  void aCrosslineIsNumberedByInlines() {
    Page page = page(DEFAULT.showing(cube.id(), 1), 640, 410, cube);
    assertEquals(ramp(100, 260, 30), read(page, 540, 35), ONE_COLOUR);
    assertEquals(
        List.of(
            new Margins.Tick(0, "100"),
            new Margins.Tick(5, "110"),
            new Margins.Tick(10, "120"),
            new Margins.Tick(15, "130")),
        Margins.ticks(page.sheet().cut().across(), -0.5, 15.5, 4));
  }

  @Test
  void aTimeSliceIsAMapWhicheverWayItsGridRuns() {
    for (Lattice lattice :
        List.of(
            SQUARE,
            new Lattice(EAST, NORTH, 20, 0, 0, 10),
            new Lattice(EAST + 300, NORTH + 300, 0, -20, -10, 0),
            new Lattice(EAST + 300, NORTH, -20, 0, 0, 10))) {
      Layer turned = cube(lattice, Samples::ramp);
      Page page = page(DEFAULT.showing(turned.id(), 2), 400, 400, turned);
      // 320 m fill 400 pixels, about a middle at (150, 150).
      assertEquals(ramp(250, 230, 200), read(page, 325, 100), ONE_COLOUR, lattice.toString());
      assertEquals(ramp(70, 50, 200), read(page, 100, 325), ONE_COLOUR, lattice.toString());
      Spot spot = page.spotAt(new Point2D(325, 112.5)).orElseThrow();
      assertEquals(0, spot.position().distanceTo(at(250, 220, -200)), 1e-6);
      assertEquals(1, spot.onSection().traverse().length);
    }
  }

  @Test
  void theColourBarStaysTrueUnderGainAndPolarity() {
    Page plain = page(DEFAULT, cube);
    Page changed = page(DEFAULT.withGain(2).withReversedPolarity(true), cube);
    assertEquals(ramp(280, 100, 30), read(changed, 570, 35), ONE_COLOUR);
    int opposite = ColourMaps.byName("turbo").argb(SIGNED, -2 * ramp(280.25, 100, 30.5));
    assertEquals(opposite, pixel(changed, 570, 35));
    assertTrue(captions(changed).containsAll(List.of("Polarity reversed", "Gain ×2")));
    assertTrue(captions(plain).contains("Polarity as recorded"));
  }

  @Test
  void wigglesSwingRightForPositiveAndAreClipped() {
    Layer line =
        line(
            at(0, 0, 0),
            at(40, 0, 0),
            5,
            1,
            TIME,
            trace -> floats(41, k -> trace != 2 ? Double.NaN : k < 14 ? 50 : k < 28 ? -25 : 900));
    SectionSettings wiggle = DEFAULT.withDisplay(SectionSettings.Display.WIGGLE).withClip(1.5);
    Page page = page(wiggle, 500, 410, line);
    assertArrayEquals(new int[] {299, 300}, inked(page, 50));
    assertArrayEquals(new int[] {224, 225}, inked(page, 200));
    assertArrayEquals(new int[] {399, 400}, inked(page, 350));
    assertArrayEquals(
        new int[] {199, 200}, inked(page(wiggle.withReversedPolarity(true), 500, 410, line), 50));

    Page filled = page(wiggle.withDisplay(SectionSettings.Display.VARIABLE_AREA), 500, 410, line);
    assertArrayEquals(IntStream.rangeClosed(250, 300).toArray(), inked(filled, 50));
    assertArrayEquals(new int[] {224, 225}, inked(filled, 200));
  }

  private static int[] inked(Page page, int y) {
    return IntStream.range(0, page.plot().width())
        .filter(x -> Argb.alpha(pixel(page, x, y)) > 60)
        .toArray();
  }

  @Test
  void detailTooFineForThePixelsFadesInsteadOfMakingFalseEvents() {
    VerticalAxis fine = new VerticalAxis(Domain.TIME, new Sampling(1000, 0, 0.001));
    Layer down =
        line(
            at(0, 0, 0),
            at(900, 0, 0),
            20,
            1,
            fine,
            trace -> floats(1000, k -> 100 * Math.sin(2.9 * k)));
    Layer across =
        line(
            at(0, 0, 0),
            at(900, 0, 0),
            1000,
            1,
            TIME,
            trace -> floats(41, k -> 100 * Math.sin(2.9 * trace)));
    for (int k = 2; k < 108; k++) {
      assertEquals(0, read(page(DEFAULT, 20, 110, down), 10, k), 3);
      assertEquals(0, read(page(DEFAULT, 110, 20, across), k, 10), 3);
    }
  }

  @Test
  void aPeakBetweenSamplesIsDrawnBetweenThem() {
    Page page =
        page(DEFAULT, cube(SQUARE, (east, north, ms) -> 90 * Math.cos((ms - 205) * Math.PI / 30)));
    // Straight lines between the samples would reach 78.
    assertEquals(90, read(page, at(100, 100, -205)), 3);
  }

  @Test
  void aBentLineSamplesTheCubeWhereItRunsAndIsBlankOutside() {
    Layer course =
        Layer.of(
            "Tie",
            new MapLine(
                List.of(at(-60, 20, 0).onMap(), at(180, 200, 0).onMap(), at(280, 125, 0).onMap()),
                false,
                0),
            Origin.stored(List.of()));
    Page page = page(DEFAULT.along(cube.id(), course.id()), cube, course);
    assertEquals(ramp(100, 140, 150), read(page, at(100, 140, -150)), ONE_COLOUR);
    assertEquals(ramp(240, 155, 330), read(page, at(240, 155, -330)), ONE_COLOUR);
    assertEquals(0, pixel(page, 30, 200));
    Spot.OnSection spot = page.spotAt(page.pixelOf(at(100, 140, -150))).orElseThrow().onSection();
    assertEquals(7 * 31 + 10, spot.station());
    assertEquals(-1, spot.traverse()[0]);
    assertEquals(
        200,
        page.sheet()
            .cut()
            .across()
            .valueAt()
            .applyAsDouble(page.sheet().plane().placeOf(at(100, 140, 0)).u()),
        1e-6);
  }

  @Test
  void flatteningLevelsADippingEventAndSpotsUndoIt() {
    Layer dipping =
        cube(
            SQUARE, (east, north, ms) -> 90 * Math.exp(-Math.pow((ms - 100 - 0.6 * east) / 30, 2)));
    PickSet picks = picks(dipping, (east, north) -> 100 + 0.6 * east);
    Arrays.fill(picks.levels(), 5 * 31 + 12, 5 * 31 + 15, Float.NaN);
    Layer horizon = horizon(picks);
    Page page = page(DEFAULT.withFlattenOnId(horizon.id()), dipping, horizon);
    double y = page.plot().y(0);
    for (int x = 5; x < 620; x += 10) {
      assertEquals(90, read(page, x, y), 1);
      assertEquals(90 / Math.E, read(page, x, page.plot().y(0.03)), 2.5);
    }
    assertEquals(0.22, page.spotAt(new Point2D(410, y)).orElseThrow().onSection().level(), 1e-6);
    assertTrue(captions(page).contains("Flattened on Top, bridged over the 10 % without picks"));
    Mark.Name slice =
        marks(page, Mark.Name.class).stream()
            .filter(name -> name.text().equals("Time 200 ms"))
            .findFirst()
            .orElseThrow();
    slice.points().forEach(point -> assertEquals(0.1 - 0.006 * point.x(), point.y(), 1e-6));
  }

  @Test
  void aSecondVolumeIsBlendedInItsOwnColours() {
    Layer second = cube(SQUARE, (east, north, ms) -> 80);
    Layer first =
        cube.withStyle(((VolumeStyle) cube.style()).withBlend(new Blend(second.id(), 0.5, false)));
    Page page = page(DEFAULT, first, second);
    assertEquals(
        Argb.mix(
            pixel(page(DEFAULT, cube), 50, 35), ColourMaps.byName("turbo").argb(SIGNED, 80), 0.5),
        pixel(page, 50, 35));
    assertEquals(2, page.frame().picture().bars().size());
  }

  @Test
  void aBalancedGatherIsScaledTraceByTraceAndKeepsItsOwnStations() {
    Layer shots =
        line(
                at(0, 0, 0),
                at(70, 0, 0),
                8,
                2,
                TIME,
                trace -> floats(41, k -> trace == 7 ? 0 : Math.pow(-10, -trace)))
            .withStyle(new TraceStyle(SIGNED, 1));
    Page page = page(DEFAULT.withBalanced(true), 400, 100, shots);
    assertArrayEquals(
        new double[] {1, -1, 1, 0},
        IntStream.range(0, 4).mapToDouble(k -> read(page, 50 + 100 * k, 50)).toArray(),
        0.03);
    assertArrayEquals(
        new int[] {4, 5, 6, 7},
        page.spotAt(new Point2D(150, 50)).orElseThrow().onSection().traverse());
  }

  @Test
  void cellsStandAtTheirDistanceAndElevation() {
    CellSection section =
        new CellSection(
            MapPath.through(List.of(at(0, 0, 0).onMap(), at(0, 100, 0).onMap()), 0),
            new double[] {10, 90, 90, 10},
            new double[] {50, 50, 20, 20},
            new int[][] {{0, 1, 3}, {1, 2, 3}},
            List.of(new CellProperty(Quantity.RESISTIVITY, new double[] {20, 70})));
    Page page =
        page(
            DEFAULT.withGain(5),
            620,
            250,
            layer("ERT", section, new CellStyle(SIGNED, "Resistivity", false, null)));
    assertEquals(20, read(page, at(0, 50, 36)), ONE_COLOUR);
    assertEquals(70, read(page, at(0, 50, 34)), ONE_COLOUR);
    assertEquals(Double.NaN, read(page, at(0, 50, 51)));
    Page mirrored = page(DEFAULT.withMirrored(true), 620, 250, page.sheet().subject().layer());
    assertEquals(
        20,
        read(
            mirrored, 620 - page.pixelOf(at(0, 20, 30)).getX(), page.pixelOf(at(0, 20, 30)).getY()),
        ONE_COLOUR);
    Point2D slope = page.pixelOf(at(0, 70, 45)).subtract(page.pixelOf(at(0, 50, 25)));
    assertEquals(slope.getX(), -slope.getY(), 1e-6);
    assertTrue(slope.getX() > 0);
    Spot.OnSection spot = page.spotAt(page.pixelOf(at(0, 30, 40))).orElseThrow().onSection();
    assertEquals(125, spot.station());
    assertEquals(-40, spot.level(), 1e-6);
  }

  @Test
  void oneTraceOfOneSampleIsStillDrawn() {
    Layer speck =
        line(
            at(0, 0, 0),
            at(0, 0, 0),
            1,
            1,
            new VerticalAxis(Domain.DEPTH, new Sampling(1, 0, 1)),
            trace -> new float[] {40});
    assertEquals(40, read(page(DEFAULT, speck, cube.withVisible(false)), 300, 200), ONE_COLOUR);
  }
}
