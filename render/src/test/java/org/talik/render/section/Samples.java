package org.talik.render.section;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.project.SectionSettings;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Drawing;
import org.talik.render.workspace.Highlight;

/** Synthetic data with known values at known places, and frames made of it without a window. */
final class Samples {
  static final double EAST = 612_000;
  static final double NORTH = 6_078_000;
  static final ColourScale SIGNED = new ColourScale("turbo", -100, 100, false, false);

  /** 41 samples from 0 to 400 ms, which hang 1 m lower for each ms. */
  static final VerticalAxis TIME = new VerticalAxis(Domain.TIME, new Sampling(41, 0, 0.01));

  /** Inlines step 20 m north and crosslines 10 m east. */
  static final Lattice SQUARE = new Lattice(EAST, NORTH, 0, 20, 10, 0);

  /** A value from the metres east and north of the corner and the time in ms. */
  interface Field {
    double at(double east, double north, double ms);
  }

  private Samples() {}

  /** No mirroring or swapping of axes leaves this unchanged. */
  static double ramp(double east, double north, double ms) {
    return 0.2 * east - 0.1 * north + 0.05 * ms - 20;
  }

  static Point3 at(double east, double north, double elevation) {
    return new Point3(EAST + east, NORTH + north, elevation);
  }

  static Layer layer(String name, Dataset data, LayerStyle style) {
    return Layer.of(name, data, Origin.stored(List.of())).withStyle(style);
  }

  /** Inlines 100 to 130 by twos and crosslines 500 to 530; cut at 110, 510 and 200 ms. */
  static Layer cube(Lattice lattice, Field field) {
    VolumeSamples samples =
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            int columns = direction == SliceDirection.INLINE ? 31 : 16;
            int rows = direction == SliceDirection.HORIZONTAL ? 31 : 41;
            float[] values = new float[columns * rows];
            for (int k = 0; k < values.length; k++) {
              values[k] =
                  switch (direction) {
                    case INLINE -> trace(index, k / rows)[k % rows];
                    case CROSSLINE -> trace(k / rows, index)[k % rows];
                    case HORIZONTAL -> trace(k / rows, k % rows)[index];
                  };
            }
            return new Panel(columns, rows, values);
          }

          @Override
          public float[] trace(int inline, int crossline) {
            Point2 bin = lattice.toMap(inline, crossline);
            return floats(41, k -> field.at(bin.x() - EAST, bin.y() - NORTH, 10 * k));
          }

          @Override
          public float[] typicalValues() {
            return new float[] {-100, 100};
          }
        };
    return layer(
        "Cube",
        new Volume(
            new BinGrid(new LineRange(100, 2, 16), new LineRange(500, 1, 31), lattice),
            TIME,
            Quantity.AMPLITUDE,
            samples),
        new VolumeStyle(
            SIGNED,
            List.of(
                new Slice(SliceDirection.INLINE, 5, true),
                new Slice(SliceDirection.CROSSLINE, 10, true),
                new Slice(SliceDirection.HORIZONTAL, 20, true))));
  }

  /** A straight line of traces, in gathers of equal size. */
  static Layer line(
      Point3 from,
      Point3 to,
      int count,
      int gathers,
      VerticalAxis axis,
      IntFunction<float[]> traces) {
    List<Point3> points =
        IntStream.range(0, count)
            .mapToObj(k -> Plane.between(from, to, k / Math.max(1, count - 1.0)))
            .toList();
    TraceGeometry geometry =
        new TraceGeometry(
            points.stream().mapToDouble(Point3::x).toArray(),
            points.stream().mapToDouble(Point3::y).toArray(),
            IntStream.range(0, gathers).map(k -> k * count / gathers).toArray(),
            IntStream.range(0, gathers).mapToObj(k -> "Shot " + (k + 1)).toList());
    return layer(
        "Line",
        new Traces(
            geometry,
            axis,
            Quantity.AMPLITUDE,
            new TraceSamples() {
              @Override
              public float[] trace(int index) {
                return traces.apply(index);
              }

              @Override
              public float[] typicalValues() {
                return new float[] {-100, 100};
              }
            }),
        new TraceStyle(SIGNED, 0));
  }

  static float[] floats(int count, IntToDoubleFunction value) {
    float[] values = new float[count];
    IntStream.range(0, count).forEach(k -> values[k] = (float) value.applyAsDouble(k));
    return values;
  }

  /** Takes the time in ms from the metres east and north. */
  static PickSet picks(Layer carrier, DoubleBinaryOperator ms) {
    PickSet picks =
        PickSet.empty(
            Carriers.of(carrier).orElseThrow(), Carriers.stationsOf(carrier.data()).orElseThrow());
    for (int station = 0; station < picks.levels().length; station++) {
      Point2 position = picks.stations().positionOf(station);
      picks.levels()[station] =
          (float) (ms.applyAsDouble(position.x() - EAST, position.y() - NORTH) / 1000);
      picks.confidence()[station] = 1;
    }
    return picks;
  }

  static Layer horizon(PickSet picks) {
    return Layer.of("Top", new Horizon(EventType.PEAK, List.of(picks)), Origin.stored(List.of()));
  }

  /** The first layer is the one shown, unless the settings name another. */
  static Page page(SectionSettings settings, int width, int height, Layer... layers) {
    Project project = Project.empty("Test").withLayers(List.of(layers));
    Composer.Frame frame =
        new Composer()
            .compose(
                new Composer.Request(
                    project,
                    Subjects.shown(project, settings).orElseThrow(),
                    settings,
                    null,
                    width,
                    height,
                    1,
                    false,
                    Highlight.NONE));
    return new Page(frame, frame.picture().plot(), new NameTags());
  }

  static Page page(SectionSettings settings, Layer... layers) {
    return page(settings, 620, 410, layers);
  }

  static int pixel(Page page, double x, double y) {
    return page.frame().picture().pixels()[((int) y) * page.plot().width() + (int) x];
  }

  /** The value that a reader finds by looking a pixel's colour up in the colour bar. */
  static double read(Page page, double x, double y) {
    ColourScale bar = page.frame().picture().bars().get(0).scale();
    int colour = pixel(page, x, y);
    return IntStream.range(0, ColourMap.LEVELS)
        .mapToDouble(level -> bar.valueAt(level / (ColourMap.LEVELS - 1.0)))
        .filter(value -> ColourMaps.byName(bar.map()).argb(bar, value) == colour)
        .average()
        .orElse(Double.NaN);
  }

  static double read(Page page, Point3 point) {
    return read(page, page.pixelOf(point).getX(), page.pixelOf(point).getY());
  }

  static <T extends Mark> List<T> marks(Page page, Class<T> kind) {
    return page.frame().overlay().marks().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  static List<String> captions(Page page) {
    return Footer.notes(page.frame()).stream().map(Drawing.Note::text).toList();
  }
}
