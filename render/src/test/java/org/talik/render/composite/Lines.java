package org.talik.render.composite;

import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.MapLine;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Drawing;
import org.talik.render.section.Patch;
import org.talik.render.section.PixelGrid;
import org.talik.render.workspace.Highlight;

/** Synthetic sections with known values at known places, and composites made of them. */
final class Lines {
  static final double EAST = 612_000;
  static final double NORTH = 6_078_000;
  static final ColourScale CELLS = new ColourScale("turbo", 0, 20, false, false);

  private Lines() {}

  static Point2 at(double east, double north) {
    return new Point2(EAST + east, NORTH + north);
  }

  static Layer mapLine(Point2... points) {
    return Layer.stored("Line", new MapLine(List.of(points), false, 0));
  }

  /**
   * Cells 10 m wide from elevation 100 to 60, valued by their number; the last is unconstrained.
   */
  static Layer cells(String name, Point2 from, Point2 to) {
    int count = (int) Math.round(from.distanceTo(to) / 10);
    CellSection section =
        new CellSection(
            MapPath.through(List.of(from, to), 0),
            IntStream.range(0, 2 * count + 2).mapToDouble(k -> 10.0 * (k >> 1)).toArray(),
            IntStream.range(0, 2 * count + 2).mapToDouble(k -> k % 2 == 0 ? 100 : 60).toArray(),
            IntStream.range(0, count)
                .mapToObj(k -> new int[] {2 * k, 2 * k + 1, 2 * k + 3, 2 * k + 2})
                .toArray(int[][]::new),
            List.of(
                new CellProperty(
                    Quantity.RESISTIVITY, IntStream.range(0, count).asDoubleStream().toArray()),
                new CellProperty(
                    Quantity.CONFIDENCE,
                    IntStream.range(0, count)
                        .mapToDouble(k -> k == count - 1 ? 0.1 : 1)
                        .toArray())));
    return Layer.stored(name, section).withStyle(new CellStyle(CELLS, "Resistivity", false, null));
  }

  /**
   * 41 traces over 200 m eastward, with a peak at 30 ms from the 21st on. They hang from 100 m at
   * 1000 m/s for 20 ms and 3000 m/s below, so the peak lies at 75 m.
   */
  static Layer seismic(double north) {
    TraceSamples samples =
        new TraceSamples() {
          @Override
          public float[] trace(int index) {
            float[] trace = new float[61];
            for (int k = 0; index >= 20 && k < trace.length; k++) {
              trace[k] = (float) Math.exp(-Math.pow((k - 30) / 2.0, 2));
            }
            return trace;
          }

          @Override
          public float[] typicalValues() {
            return new float[] {-1, 1};
          }
        };
    TraceGeometry geometry =
        new TraceGeometry(
            IntStream.range(0, 41).mapToDouble(k -> EAST + 5 * k).toArray(),
            IntStream.range(0, 41).mapToDouble(k -> NORTH + north).toArray(),
            new int[] {0},
            List.of("Line"));
    VerticalAxis axis = new VerticalAxis(Domain.TIME, new Sampling(61, 0, 0.001));
    return Layer.stored("Seismic", new Traces(geometry, axis, Quantity.AMPLITUDE, samples))
        .withHanging(
            new Hanging(
                100,
                new VelocityModel(
                    "two layers", new double[] {0, 0.02, 0.04}, new double[] {0, 10, 40})));
  }

  static Composite.Member member(Layer layer, Composite.Look look, double opacity) {
    return new Composite.Member(layer.id(), look, opacity, 1);
  }

  /** Projects from 20 m. */
  static Composite along(Layer line, Composite.Member... members) {
    return new Composite(
        new Composite.Line(line.id(), null),
        List.of(members),
        List.of(),
        new Composite.Setup(false, 20, 20, "", "", 0, null));
  }

  static Assembly assemble(Composite composite, Layer... layers) {
    return new Assembler()
        .assemble(
            Project.empty("").withLayers(List.of(layers)),
            Layer.stored("Blend", composite),
            Highlight.NONE);
  }

  /** The colour at a place in a picture of 2 pixels to the metre. */
  static int pixel(List<Part> parts, double distance, double elevation) {
    int[] pixels = new Blender().blend(parts, new PixelGrid(new Patch(0, 300, 110, 40), 600, 140));
    return pixels[600 * (int) (2 * (110 - elevation)) + (int) (2 * distance)];
  }

  static int colourOf(int cell) {
    return ColourMaps.byName(CELLS.map()).argb(CELLS, cell);
  }

  static List<String> notes(Assembly assembly) {
    return assembly.notes().stream().map(Drawing.Note::text).toList();
  }
}
