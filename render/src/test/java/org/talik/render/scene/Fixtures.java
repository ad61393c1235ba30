package org.talik.render.scene;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;

/** Small datasets with known values at known UTM coordinates. */
final class Fixtures {
  static final double EAST = 612_000.25;
  static final double NORTH = 6_078_000.25;
  static final ColourScale SCALE = new ColourScale("turbo", 0, 100, false, false);

  /** 2000 m/s down to 100 ms and 4000 m/s below, from a datum at 50 m. */
  static final Hanging HANGING =
      new Hanging(
          50,
          new VelocityModel("two layers", new double[] {0, 0.1, 0.2}, new double[] {0, 100, 300}));

  static final VerticalAxis TIME = new VerticalAxis(Domain.TIME, new Sampling(21, 0, 0.01));

  private Fixtures() {}

  static double elevationOfSample(int sample) {
    return sample <= 10 ? 50 - 10 * sample : -50 - 20 * (sample - 10);
  }

  static Point3 at(double east, double north, double elevation) {
    return new Point3(EAST + east, NORTH + north, elevation);
  }

  static Layer layer(Dataset data, LayerStyle style) {
    return Layer.of("Test layer", data, Origin.stored(List.of()))
        .withStyle(style)
        .withHanging(HANGING);
  }

  static Project project(Layer... layers) {
    return Project.empty("Test")
        .withLayers(List.of(layers))
        .withScene(SceneSettings.DEFAULT.withAxes(false).withLegends(false));
  }

  /** No mirroring or swapping of axes leaves this unchanged. */
  static float amplitude(int inline, int crossline, int sample) {
    return 3f * inline + 0.5f * crossline + 2f * sample;
  }

  /** Inlines 100 to 130 by twos, crosslines 500 to 520, and 21 samples. */
  static Volume volume(Lattice lattice) {
    return new Volume(
        new BinGrid(new LineRange(100, 2, 16), new LineRange(500, 1, 21), lattice),
        TIME,
        Quantity.AMPLITUDE,
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            int columns = direction == SliceDirection.INLINE ? 21 : 16;
            float[] values = new float[columns * 21];
            for (int k = 0; k < values.length; k++) {
              values[k] =
                  switch (direction) {
                    case INLINE -> amplitude(index, k / 21, k % 21);
                    case CROSSLINE -> amplitude(k / 21, index, k % 21);
                    case HORIZONTAL -> amplitude(k / 21, k % 21, index);
                  };
            }
            return new Panel(columns, 21, values);
          }

          @Override
          public float[] trace(int inline, int crossline) {
            return Arrays.copyOfRange(
                slice(SliceDirection.INLINE, inline).values(), 21 * crossline, 21 * crossline + 21);
          }

          @Override
          public float[] typicalValues() {
            return new float[] {0, 100};
          }
        });
  }

  static Traces traces(double[] x, double[] y, IntFunction<float[]> trace) {
    return new Traces(
        new TraceGeometry(x, y, new int[] {0}, List.of("Line")),
        TIME,
        Quantity.AMPLITUDE,
        new TraceSamples() {
          @Override
          public float[] trace(int index) {
            return trace.apply(index);
          }

          @Override
          public float[] typicalValues() {
            return new float[] {0, 100};
          }
        });
  }

  /** A north-up square of 41 by 41 nodes that rises by 0.2 eastward and 0.1 northward. */
  static Surface slope(double size) {
    double step = size / 40;
    float[] elevations = new float[41 * 41];
    for (int row = 0; row < 41; row++) {
      for (int column = 0; column < 41; column++) {
        elevations[41 * row + column] = (float) (0.2 * column * step + 0.1 * (40 - row) * step);
      }
    }
    return new Surface(41, 41, new Lattice(EAST, NORTH + size, step, 0, 0, -step), elevations);
  }

  static TerrainStyle byElevation(ColourScale scale) {
    return new TerrainStyle(scale, TerrainColouring.ELEVATION, false, 0, null, null);
  }
}
