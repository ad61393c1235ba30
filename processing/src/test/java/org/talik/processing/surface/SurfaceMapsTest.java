package org.talik.processing.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.talik.processing.surface.Shapes.DEPTH;
import static org.talik.processing.surface.Shapes.TIME;
import static org.talik.processing.surface.Shapes.setOf;
import static org.talik.processing.surface.Shapes.sheet;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.MapLine;
import org.talik.model.data.Surface;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.surface.AmplitudeMap.Statistic;

class SurfaceMapsTest {
  private static final Layer GROUND =
      Shapes.layer(
          "ground",
          new Surface(2, 2, new Lattice(0, 0, 1000, 0, 0, 1000), new float[] {10, 30, 10, 30}));

  private static MapLine polygon(double... xy) {
    return new MapLine(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point2(xy[2 * i], xy[2 * i + 1]))
            .toList(),
        true,
        0);
  }

  private static double mapped(Layer layer, double x, double y) {
    PickSet picks = setOf(layer);
    return picks
        .attributes()
        .get(0)
        .values()[picks.stations().nearest(new Point2(x, y)).orElseThrow()];
  }

  @Test
  void thicknessIsInTimeOrMetres() {
    Layer top = sheet("top", TIME, (x, y) -> 0.5);
    Layer base =
        sheet(
            "base",
            new Carrier("", Domain.TIME, new Hanging(0, VelocityModel.constant(3000))),
            (x, y) -> 0.6 + 1e-4 * x);
    assertEquals(130, mapped(Thickness.between(top, base, Domain.TIME), 300, 200), 1e-3);
    assertEquals(945 - 500, mapped(Thickness.between(top, base, Domain.DEPTH), 300, 200), 1e-3);
  }

  @Test
  void depthBelowTerrainIsMappedOnTheLinesOfTheLowerHorizon() {
    Layer slip =
        Shapes.horizon("slip", Shapes.picks(DEPTH, Shapes.line(0, 0, 1000, 0), (x, y) -> 5));
    Layer result = Thickness.between(GROUND, slip, Domain.DEPTH);
    assertEquals(slip.id(), result.id());
    assertEquals(25, mapped(result, 500, 0), 1e-4);
    assertThrows(
        IllegalArgumentException.class, () -> Thickness.between(GROUND, slip, Domain.TIME));
  }

  @Test
  void twoTerrainsGiveANewHorizon() {
    Layer later =
        Shapes.layer(
            "later",
            new Surface(2, 2, new Lattice(0, 0, 1000, 0, 0, 1000), new float[] {8, 8, 8, 8}));
    assertEquals(22, mapped(Thickness.between(GROUND, later, Domain.DEPTH), 1000, 0), 1e-4);
  }

  @Test
  void aConeAndAParaboloidAboveALevelHaveTheirVolumes() {
    MapLine all = polygon(0, 0, 1000, 0, 1000, 1000, 0, 1000);
    Boundary contact = Boundary.atElevation(-600);
    EnclosedVolume cone =
        EnclosedVolume.between(
            Boundary.of(sheet("cone", DEPTH, (x, y) -> 500 + Math.hypot(x - 500, y - 500) / 4)),
            contact,
            all,
            Progress.NONE);
    assertEquals(1, cone.volume() / (Math.PI * 400 * 400 * 100 / 3), 1e-3);
    assertEquals(1, cone.positiveArea() / (Math.PI * 400 * 400), 1e-3);
    EnclosedVolume dome =
        EnclosedVolume.between(
            Boundary.of(
                sheet(
                    "dome", DEPTH, (x, y) -> 500 + Math.pow(Math.hypot(x - 500, y - 500) / 40, 2))),
            contact,
            all,
            Progress.NONE);
    assertEquals(1, dome.volume() / (Math.PI * 400 * 400 * 100 / 2), 1e-3);
  }

  @Test
  void aWedgeInAConcavePolygonHasItsVolumeAndArea() {
    EnclosedVolume found =
        EnclosedVolume.between(
            Boundary.of(GROUND),
            Boundary.atElevation(10),
            polygon(0, 0, 900, 0, 300, 300, 0, 900),
            Progress.NONE);
    assertEquals(270_000, found.area(), 1e-3);
    // Two triangles of 135 000 m² whose centroids lie at x = 400 and x = 100.
    assertEquals(1, found.volume() / (135_000 * 0.02 * 500), 1e-4);
    assertEquals(1, found.coverage(), 1e-9);
  }

  @Test
  void theShareWithoutDataIsReported() {
    Layer part = sheet("part", DEPTH, (x, y) -> x < 255 ? 10 : Double.NaN);
    EnclosedVolume found =
        EnclosedVolume.between(
            Boundary.atElevation(0),
            Boundary.of(part),
            polygon(5, 0, 1005, 0, 1005, 100, 5, 100),
            Progress.NONE);
    assertEquals(0.25, found.coverage(), 2e-3);
    assertEquals(10, found.meanThickness(), 1e-6);
  }

  @Test
  void amplitudesOfACosineAreThoseOfItsFormula() {
    Layer cube =
        Shapes.cube(
            Shapes.bins(5, 10),
            new VerticalAxis(Domain.TIME, new Sampling(200, 0.1, 0.004)),
            (at, time) -> 1 + (1 + at.x()) * Math.cos(2 * Math.PI * 25 * (time - 0.4013)));
    Layer horizon = sheet("h", TIME, (x, y) -> y > 35 ? 0.11 : 0.4013);
    Map<Statistic, Double> wanted =
        Map.of(
            Statistic.VALUE,
            -20.0,
            Statistic.MAXIMUM,
            22.0,
            Statistic.MINIMUM,
            -20.0,
            Statistic.MEAN,
            1.0,
            Statistic.RMS,
            Math.sqrt(1 + 21 * 21 / 2.0));
    wanted.forEach(
        (statistic, value) -> {
          Layer map =
              new AmplitudeMap(statistic, -20, 20).addTo(horizon, List.of(cube), Progress.NONE);
          assertEquals(value, mapped(map, 20, 10), 0.07, statistic.label());
          assertEquals(Double.NaN, mapped(map, 500, 10));
          assertEquals(Double.NaN, mapped(map, 20, 40));
        });
  }

  @Test
  void sincInterpolationKeepsItsErrorBound() {
    float[] trace = new float[100];
    IntStream.range(0, 100).forEach(k -> trace[k] = (float) Math.sin(0.6 * Math.PI * k));
    for (double index = 20; index < 80; index += 0.137) {
      assertEquals(Math.sin(0.6 * Math.PI * index), Sinc.valueAt(trace, index, 1), 1e-3);
    }
  }
}
