package org.talik.processing.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;

class LayerSamplerTest {
  /** From (10, 10, 0), 30 degrees off vertical towards the east, for 100 m. */
  private static final Well SLANT =
      new Well(
          "S",
          new Point3(10, 10, 0),
          true,
          MinimumCurvature.through(List.of(new Station(0, 30, 90))),
          100,
          List.of(),
          List.of(),
          List.of(),
          null);

  private static LogCurve along(Well well, Layer layer, double reach) {
    return LayerSampler.along(
        well, layer, LayerSampler.quantities(layer).get(0).name(), reach, Progress.NONE);
  }

  /** Each value is its easting plus a thousand times its level. */
  private static Layer cube(Domain domain, double step) {
    VolumeSamples samples =
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            throw new UnsupportedOperationException();
          }

          @Override
          public float[] trace(int inline, int crossline) {
            float[] trace = new float[101];
            for (int k = 0; k < trace.length; k++) {
              trace[k] = (float) (25 * inline + 1000 * k * step);
            }
            return trace;
          }

          @Override
          public float[] typicalValues() {
            return trace(0, 0);
          }
        };
    return Layer.stored(
        "Cube",
        new Volume(
            new BinGrid(
                new LineRange(1, 1, 5), new LineRange(1, 1, 5), new Lattice(0, 0, 25, 0, 0, 25)),
            new VerticalAxis(domain, new Sampling(101, 0, step)),
            Quantity.VELOCITY,
            samples));
  }

  @Test
  void aDepthCubeIsReadWhereTheDeviatedHoleIs() {
    assertEquals(
        10 + 30 + 1000 * 60 * Math.sqrt(0.75),
        along(SLANT, cube(Domain.DEPTH, 1), 0).valueAt(60),
        0.02);
  }

  @Test
  void timeDataIsReadThroughTheWellsOwnTimesBeforeTheLayersVelocity() {
    Layer cube = cube(Domain.TIME, 0.002);
    assertEquals(40 + 60 * Math.sqrt(0.75), along(SLANT, cube, 0).valueAt(60), 1e-3);
    LogCurve tied =
        along(
            SLANT.withTimeDepth(new TimeDepth(new double[] {0, 80}, new double[] {0, 0.16})),
            cube,
            0);
    assertEquals(40 + 120, tied.valueAt(60), 1e-3);
    assertTrue(Double.isNaN(tied.valueAt(90)));
    assertTrue(tied.derivation().contains("the well's tie"));
  }

  @Test
  void aSectionIsReadWithinItsReachAndItsLooseCellsAreMarked() {
    Layer section =
        Layer.stored(
            "ERT",
            new CellSection(
                MapPath.through(List.of(new Point2(0, 50), new Point2(100, 50)), 0),
                new double[] {0, 100, 100, 0, 100, 0},
                new double[] {0, 0, -26, -26, -70, -70},
                new int[][] {{0, 1, 2, 3}, {3, 2, 4, 5}},
                List.of(
                    new CellProperty(Quantity.RESISTIVITY, new double[] {10, 200}),
                    new CellProperty(Quantity.CONFIDENCE, new double[] {1, 0.1}))));
    LogCurve log = along(SLANT, section, 41);
    assertEquals(
        List.of(10.0, 200.0, Double.NaN),
        List.of(log.valueAt(29), log.valueAt(31), log.valueAt(90)));
    assertEquals(30, log.unmeasured().get(0).top(), 0.2);
    assertEquals(
        "Resistivity from 'ERT' lies 40 m from the hole, beyond the reach of 39 m.",
        assertThrows(IllegalArgumentException.class, () -> along(SLANT, section, 39)).getMessage());
    assertThrows(
        IllegalArgumentException.class, () -> along(SLANT, section.withPositioned(false), 41));
  }

  @Test
  void aBlockIsReadUntilTheHoleLeavesItsSide() {
    Layer block =
        Layer.stored(
            "Block",
            new CellBlock(
                new double[] {0, 30, 30, 0, 0, 30, 30, 0},
                new double[] {0, 0, 30, 30, 0, 0, 30, 30},
                new double[] {-90, -90, -90, -90, 0, 0, 0, 0},
                new int[][] {{0, 1, 2, 3, 4, 5, 6, 7}},
                List.of(new CellProperty(Quantity.RESISTIVITY, new double[] {7}))));
    List<DepthRange> runs = along(SLANT, block, 0).runs();
    assertEquals(1, runs.size());
    assertEquals(40, runs.get(0).length(), 0.2);
  }

  @Test
  void amplitudesOfALineAreInterpolatedToTwoPercentAtEightSamplesACycle() {
    float[] wave = new float[101];
    for (int k = 0; k < wave.length; k++) {
      wave[k] = (float) Math.sin(Math.PI * k / 4);
    }
    Layer line =
        Layer.stored(
            "Line",
            new Traces(
                new TraceGeometry(
                    new double[] {10, 60}, new double[] {0, 0}, new int[] {0}, List.of("")),
                new VerticalAxis(Domain.DEPTH, new Sampling(101, 0, 1)),
                Quantity.AMPLITUDE,
                SpreadSample.samples(2, trace -> trace == 0 ? wave : new float[101])));
    LogCurve log = along(SLANT, line, 50);
    for (double depth = 2; depth < 49; depth += 0.37) {
      assertEquals(Math.sin(Math.PI * depth * Math.sqrt(0.75) / 4), log.valueAt(depth), 0.02);
    }
    assertEquals(0, log.valueAt(51));
  }
}
