package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.render.scene.Fixtures.EAST;
import static org.talik.render.scene.Fixtures.NORTH;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.amplitude;
import static org.talik.render.scene.Fixtures.at;
import static org.talik.render.scene.Fixtures.elevationOfSample;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.project;
import static org.talik.render.scene.Fixtures.traces;
import static org.talik.render.scene.Fixtures.volume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Project;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Lattice;
import org.talik.model.space.MapPath;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.CutAway;
import org.talik.model.style.Slice;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

class SubsurfacePictureTest {
  private static final ColourMap TURBO = ColourMaps.byName("turbo");

  @ParameterizedTest
  @CsvSource({
    "INLINE,1",
    "CROSSLINE,1",
    "HORIZONTAL,1",
    "INLINE,-1",
    "CROSSLINE,-1",
    "HORIZONTAL,-1"
  })
  void slicesOfRotatedGridsOfEitherHandShowEachSampleInItsPlace(SliceDirection direction, int hand)
      throws Exception {
    Volume volume = volume(new Lattice(EAST, NORTH, 16, 12, -9 * hand, 12 * hand));
    Project project =
        project(layer(volume, new VolumeStyle(SCALE, List.of(new Slice(direction, 7, true)))));
    Photograph picture =
        Photograph.of(
            project, new Viewpoint(at(120 - 90 * hand, 90 + 120 * hand, -100), 20, 35, 1100));
    for (int[] place : new int[][] {{2, 3}, {13, 4}, {3, 17}, {12, 10}}) {
      int inline = direction == SliceDirection.INLINE ? 7 : place[0];
      int crossline =
          direction == SliceDirection.INLINE
              ? place[0]
              : direction == SliceDirection.CROSSLINE ? 7 : place[1];
      int sample = direction == SliceDirection.HORIZONTAL ? 7 : place[1];
      picture.assertValue(
          SCALE,
          amplitude(inline, crossline, sample),
          at(
              16.0 * inline - 9.0 * hand * crossline,
              12.0 * inline + 12.0 * hand * crossline,
              elevationOfSample(sample)));
    }
  }

  @Test
  void aCrookedLineHangsAlongItsPathAndLeavesItsGapOpen() throws Exception {
    double[] east =
        IntStream.range(0, 30).mapToDouble(k -> 10.0 * k + (k >= 25 ? 200 : 0)).toArray();
    double[] north = IntStream.range(0, 30).mapToDouble(k -> 8.0 * Math.abs(k - 10)).toArray();
    Traces line =
        traces(
            Arrays.stream(east).map(x -> EAST + x).toArray(),
            Arrays.stream(north).map(y -> NORTH + y).toArray(),
            trace -> {
              float[] samples = new float[21];
              for (int sample = 0; sample < 21; sample++) {
                samples[sample] = trace + 3f * sample;
              }
              return samples;
            });
    Photograph picture =
        Photograph.of(
            project(layer(line, new TraceStyle(SCALE, 0))),
            new Viewpoint(at(250, 60, -100), 350, 20, 1100));
    for (int[] place : new int[][] {{2, 2}, {10, 10}, {20, 16}, {27, 5}}) {
      picture.assertValue(
          SCALE,
          place[0] + 3.0 * place[1],
          at(east[place[0]], north[place[0]], elevationOfSample(place[1])));
    }
    picture.assertBackground(at(345, 116, -100));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sectionCellsFoldAtCornersInTheExactColoursOfTheirBar(boolean orthographic) throws Exception {
    MapPath path =
        MapPath.through(
            List.of(at(0, 0, 0).onMap(), at(30, 0, 0).onMap(), at(54, 32, 0).onMap()), 0);
    CellSection section =
        new CellSection(
            path,
            new double[] {0, 20, 70, 0, 20, 70, 0, 20, 70},
            new double[] {100, 100, 100, 95, 95, 95, 90, 90, 90},
            new int[][] {{0, 1, 4, 3}, {1, 2, 5, 4}, {3, 4, 7, 6}, {4, 5, 8, 7}},
            List.of(
                new CellProperty(Quantity.RESISTIVITY, new double[] {10, 100, Double.NaN, 1000})));
    Project project =
        project(
            layer(
                section,
                new CellStyle(
                    new ColourScale("turbo", 1, 1e5, true, false), "Resistivity", false, null)));
    Photograph picture =
        Photograph.of(
            project.withScene(
                project
                    .scene()
                    .withExaggeration(3)
                    .withOrthographic(orthographic)
                    .withLegends(true)),
            new Viewpoint(at(42, 10, 95), 345, 25, 190));
    picture.assertColour(TURBO.argb(0.2), at(19, 0, 95.3), 1);
    picture.assertColour(TURBO.argb(0.4), at(21, 0, 95.3), 1);
    picture.assertColour(TURBO.argb(0.6), at(30, 0, 90.3), 1);
    picture.assertColour(TURBO.argb(0.4), at(42, 16, 99.7), 1);
    picture.assertBackground(at(10, 0, 92));
    // The bar is 180 pixels long and ends 24 from the right edge; 100 Ω·m is two fifths along.
    int onBar = picture.pixels()[58 * Photograph.WIDTH + Photograph.WIDTH - 204 + 72];
    assertTrue(Photograph.difference(onBar, picture.colourAt(at(25, 0, 98))) <= 4);
  }

  @Test
  void cuttingABlockAwayShowsTheCellBehind() throws Exception {
    double[] x =
        IntStream.range(0, 12)
            .mapToDouble(k -> EAST + (k % 4 == 1 || k % 4 == 2 ? 10 : 0))
            .toArray();
    double[] y =
        IntStream.range(0, 12).mapToDouble(k -> NORTH + 10.0 * Math.floorDiv(k, 4)).toArray();
    double[] z = IntStream.range(0, 12).mapToDouble(k -> k % 4 < 2 ? 0 : 10).toArray();
    CellBlock block =
        new CellBlock(
            x,
            y,
            z,
            new int[][] {{0, 1, 2, 3, 4, 5, 6, 7}, {4, 5, 6, 7, 8, 9, 10, 11}},
            List.of(new CellProperty(Quantity.VELOCITY, new double[] {20, 80})));
    CellStyle style = new CellStyle(SCALE, "Velocity", true, null);
    Viewpoint fromSouth = new Viewpoint(at(5, 10, 5), 0, 0, 60);
    Photograph.of(project(layer(block, style)), fromSouth)
        .assertColour(TURBO.argb(0.2), at(5, 0, 5), 1);
    Photograph.of(
            project(
                layer(block, style.withCutAway(new CutAway(EAST, NORTH, EAST + 10, NORTH + 10)))),
            fromSouth)
        .assertColour(TURBO.argb(0.8), at(5, 10, 5), 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeviatedWellCarriesItsAssaysAtTheirDepths(boolean orthographic) throws Exception {
    Trajectory eastward =
        new Trajectory(
            new double[] {0, 100, 200},
            new double[] {0, 0, 60},
            new double[3],
            new double[] {0, 100, 180});
    IntervalLog assays =
        new IntervalLog(
            "Cu", "%", true, List.of(new Interval(20, 60, "", 20), new Interval(140, 160, "", 80)));
    Well well =
        new Well(
            "A", at(0, 0, 300), true, eastward, 200, List.of(), List.of(), List.of(assays), null);
    Project project =
        project(
            layer(
                new WellSet(List.of(well)),
                new WellStyle(SCALE, null, "Cu", false, false, 2, List.of())));
    Photograph picture =
        Photograph.of(
            project.withScene(project.scene().withOrthographic(orthographic)),
            new Viewpoint(at(20, 0, 210), 0, 0, 500));
    picture.assertColour(TURBO.argb(0.2), at(0, 0, 260), 8);
    picture.assertColour(TURBO.argb(0.8), at(30, 0, 160), 8);
    picture.assertBackground(at(-30, 0, 160));
    picture.assertBackground(at(4, 0, 220));
  }

  @Test
  void aLogCurveReachesFurtherFromTheHoleWhereItIsHigher() throws Exception {
    float[] values = new float[101];
    Arrays.fill(values, 0, 50, 20);
    Arrays.fill(values, 50, 101, 90);
    LogCurve gamma =
        new LogCurve("GR", "API", IntStream.rangeClosed(0, 100).asDoubleStream().toArray(), values);
    Well well =
        new Well(
            "A",
            at(0, 0, 0),
            true,
            Trajectory.VERTICAL,
            100,
            List.of(gamma),
            List.of(),
            List.of(),
            null);
    Photograph picture =
        Photograph.of(
            project(
                layer(
                    new WellSet(List.of(well)),
                    new WellStyle(SCALE, "GR", null, false, false, 1, List.of()))),
            new Viewpoint(at(0, 0, -50), 0, 0, 240));
    picture.assertColour(TURBO.argb(0.2), at(2.7, 0, -25), 1);
    picture.assertBackground(at(7, 0, -25));
    picture.assertColour(TURBO.argb(0.9), at(7, 0, -75), 1);
  }

  @Test
  void aLayerThatCannotBeReadFailsThePictureWithTheReason() {
    Traces broken =
        traces(
            new double[] {0, 1},
            new double[2],
            trace -> {
              throw new UncheckedIOException(new IOException("line.sgy ends early"));
            });
    ExecutionException failure =
        assertThrows(
            ExecutionException.class,
            () -> Photograph.of(project(layer(broken, new TraceStyle(SCALE, 0))), null));
    assertEquals(
        "Test layer could not be drawn: line.sgy ends early", failure.getCause().getMessage());
  }
}
