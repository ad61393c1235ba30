package org.talik.processing.depth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.processing.surface.Shapes.TIME;
import static org.talik.processing.surface.Shapes.bins;
import static org.talik.processing.surface.Shapes.cube;
import static org.talik.processing.surface.Shapes.setOf;
import static org.talik.processing.surface.Shapes.sheet;
import static org.talik.processing.surface.Shapes.well;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.depth.LayerCake.Stratum;
import org.talik.processing.surface.Boundary;
import org.talik.processing.surface.Shapes;

class DepthConversionTest {
  private static final VerticalAxis SECOND =
      new VerticalAxis(Domain.TIME, new Sampling(251, 0, 0.004));
  private static final VerticalAxis DEPTHS =
      new VerticalAxis(Domain.DEPTH, new Sampling(201, 0, 10));

  @TempDir Path folder;

  private static double depth(VelocityField field, double x, double time) {
    return field.curveAt(TIME, 0, new Point2(x, 0)).applyAsDouble(time);
  }

  private DepthConversion.Outcome convert(VelocityField field, double step, Layer... layers)
      throws IOException {
    return new DepthConversion(field).convert(List.of(layers), step, null, folder, Progress.NONE);
  }

  private static LayerCake belowHorizon(Layer horizon) {
    return new LayerCake(
        List.of(new Stratum(null, 0, 1500, 0), new Stratum(Boundary.of(horizon), 0, 3000, 0)));
  }

  @Test
  void layersAddUpAndAGradientFollowsItsExponential() {
    LayerCake cake =
        new LayerCake(
            List.of(
                new Stratum(null, 0, 1500, 0),
                new Stratum(null, 0.2, 2000, 0.5),
                new Stratum(null, 1.2, 4000, 0)));
    assertEquals(75, depth(cake, 0, 0.1), 1e-9);
    assertEquals(150 + 4000 * (Math.exp(0.25) - 1) + 200, depth(cake, 0, 1.3), 1e-9);
  }

  @Test
  void aLayerPinchesOutAndNothingIsKnownBelowAMissingTop() {
    Layer top = sheet("top", TIME, (x, y) -> x > 800 ? Double.NaN : 1e-3 * x);
    LayerCake cake =
        new LayerCake(
            List.of(
                new Stratum(null, 0, 1000, 0),
                new Stratum(null, 0.2, 2000, 0),
                new Stratum(Boundary.of(top), 0, 4000, 0)));
    assertEquals(100 + 1600, depth(cake, 100, 1), 1e-3);
    assertEquals(100 + 300 + 1000, depth(cake, 500, 1), 1e-3);
    assertEquals(50, depth(cake, 900, 0.1), 1e-3);
    assertEquals(Double.NaN, depth(cake, 900, 0.3));
  }

  @Test
  void aPulledDownReflectorComesOutFlatWithItsHorizonOnIt() throws IOException {
    // Water that deepens eastward, over rock with a reflector at 900 m.
    DoubleUnaryOperator time = x -> 2 * (100 + 7 * x) / 1500 + 2 * (800 - 7 * x) / 3000;
    Layer cube =
        cube(
                bins(4, 10),
                SECOND,
                (at, t) -> Math.exp(-Math.pow((t - time.applyAsDouble(at.x())) / 0.008, 2)))
            .withHanging(new Hanging(20, VelocityModel.constant(2000)));
    Carrier carrier = Carriers.of(cube).orElseThrow();
    Layer seabed =
        Shapes.horizon(
            "seabed",
            Shapes.picks(
                carrier, new GridStations(bins(4, 10)), (x, y) -> 2 * (100 + 7 * x) / 1500));
    Layer picked =
        Shapes.horizon(
            "h",
            Shapes.picks(carrier, new GridStations(bins(4, 10)), (x, y) -> time.applyAsDouble(x)));
    List<Layer> made = convert(belowHorizon(seabed), 2, cube, picked).made();
    Volume volume = (Volume) made.get(0).data();
    assertEquals(Domain.DEPTH, volume.axis().domain());
    for (int crossline = 0; crossline < 4; crossline++) {
      float[] trace = volume.samples().trace(1, crossline);
      assertEquals(1, trace[450], 0.005);
      assertEquals(Math.exp(-1), trace[444], 0.005);
      assertEquals(Math.exp(-1), trace[456], 0.005);
      assertEquals(20 - 900, setOf(made.get(1)).pointAt(crossline).z(), 1e-3);
    }
    assertEquals(made.get(0).id(), setOf(made.get(1)).carrier().layerId());
  }

  @Test
  void aCoarseStepFiltersWhatItCannotHold() throws IOException {
    Volume cube =
        (Volume)
            cube(
                    bins(1, 10),
                    SECOND,
                    (at, t) -> Math.sin(2 * Math.PI * 10 * t) + Math.sin(2 * Math.PI * 90 * t))
                .data();
    Layer line =
        Shapes.layer(
            "line",
            new Traces(
                new TraceGeometry(new double[] {0, 10}, new double[2], new int[1], List.of("")),
                SECOND,
                Quantity.AMPLITUDE,
                new TraceSamples() {
                  @Override
                  public float[] trace(int index) {
                    return cube.samples().trace(0, 0);
                  }

                  @Override
                  public float[] typicalValues() {
                    return trace(0);
                  }
                }));
    float[] trace =
        ((Traces) convert(LayerCake.constant(2000), 10, line).made().get(0).data())
            .samples()
            .trace(1);
    assertEquals(101, trace.length);
    IntStream.range(10, 90)
        .forEach(k -> assertEquals(Math.sin(2 * Math.PI * k / 10), trace[k], 0.005));
    assertEquals(
        new Sampling(251, 0, 4),
        new DepthTraces(line, LayerCake.constant(2000)).depths(Double.NaN));
  }

  @Test
  void everyKindOfVelocityVolumeGivesTheDepthsOfALinearGradient() {
    DoubleUnaryOperator truth = time -> 1800 / 0.6 * Math.expm1(0.3 * time);
    List<VelocityField> fields =
        List.of(
            new VelocityVolume(
                cube(bins(2, 500), DEPTHS, (at, z) -> 1.8 + 0.0006 * z),
                VelocityVolume.Kind.INTERVAL,
                1000,
                false),
            new VelocityVolume(
                cube(bins(2, 500), SECOND, (at, t) -> 1800 * Math.exp(0.3 * t)),
                VelocityVolume.Kind.INTERVAL,
                1,
                false),
            new VelocityVolume(
                cube(
                    bins(2, 500),
                    SECOND,
                    (at, t) -> t == 0 ? 1800 : 2 * truth.applyAsDouble(t) / t),
                VelocityVolume.Kind.AVERAGE,
                1,
                false),
            new VelocityVolume(
                cube(
                    bins(2, 500),
                    DEPTHS,
                    (at, z) -> z == 0 ? 1800 : 0.6 * z / Math.log1p(z / 3000)),
                VelocityVolume.Kind.AVERAGE,
                1,
                false));
    fields.forEach(
        field -> assertEquals(truth.applyAsDouble(0.873), depth(field, 130, 0.873), 0.02));
  }

  @Test
  void aVelocityVolumeIsBlendedSidewaysAndEndsUnlessExtended() throws IOException {
    Layer velocities = cube(bins(2, 400), SECOND, (at, t) -> 2000 + at.x());
    VelocityField field = new VelocityVolume(velocities, VelocityVolume.Kind.INTERVAL, 1, false);
    assertEquals(1050, depth(field, 100, 1), 1e-6);
    assertEquals(Double.NaN, depth(field, 900, 1));
    assertEquals(
        1200,
        depth(new VelocityVolume(velocities, VelocityVolume.Kind.INTERVAL, 1, true), 900, 1),
        1e-6);
    assertTrue(
        convert(field, Double.NaN, sheet("h", TIME, (x, y) -> 1))
            .warnings()
            .get(0)
            .contains("65 %"));
  }

  @Test
  void aVelocityVolumeOnAnotherDatumIsCountedFromTheDatas() {
    Layer velocities =
        cube(bins(2, 400), DEPTHS, (at, z) -> z < 95 ? 500 : 3000)
            .withHanging(new Hanging(100, VelocityModel.constant(2000)));
    assertEquals(
        1500,
        depth(new VelocityVolume(velocities, VelocityVolume.Kind.INTERVAL, 1, false), 0, 1),
        1e-6);
  }

  @Test
  void amplitudesAreNotTakenForVelocities() {
    Layer seismic = cube(bins(2, 10), SECOND, (at, t) -> 5000 * Math.sin(100 * t));
    assertThrows(
        IllegalArgumentException.class,
        () -> new VelocityVolume(seismic, VelocityVolume.Kind.INTERVAL, 1, false));
  }

  @Test
  void checkshotsHoldAtTheirWellsAndTopsGetResiduals() {
    Project project = Shapes.withWells(well(0, 0, 510, 2000), well(1000, 0, 745, 3000));
    VelocityField field = new CheckshotField(project, CheckshotField.wellsIn(project));
    assertEquals(1250, depth(field, 500, 1), 1e-6);
    List<DepthConversion.Residual> residuals =
        new DepthConversion(field).residuals(project, sheet("h", TIME, (x, y) -> 0.5), "Sand");
    assertArrayEquals(
        new double[] {10, -5},
        residuals.stream().mapToDouble(at -> at.top() - at.horizon()).toArray(),
        1e-3);
  }
}
