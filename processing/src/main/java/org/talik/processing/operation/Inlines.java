package org.talik.processing.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** A volume whose inlines are the gathers of some traces. */
record Inlines(BinGrid grid, Traces traces) implements VolumeSamples {
  Inlines {
    int crosslines = grid.crosslines().count();
    if (!Arrays.equals(traces.geometry().gatherStarts(), starts(grid))
        || traces.geometry().traceCount() != grid.inlines().count() * crosslines) {
      throw new IllegalStateException("The gathers do not fill the grid");
    }
  }

  static Traces of(Volume volume) {

    BinGrid grid = volume.grid();
    int crosslines = grid.crosslines().count();
    double[] x = new double[Math.multiplyExact(grid.inlines().count(), crosslines)];
    double[] y = new double[x.length];
    for (int trace = 0; trace < x.length; trace++) {
      int inline = trace / crosslines;
      Point2 at = grid.lattice().toMap(inline, trace % crosslines);
      x[trace] = at.x();
      y[trace] = at.y();
    }
    if (volume.samples() instanceof Inlines inlines) {
      Traces own = inlines.traces;
      return new Traces(
          new TraceGeometry(x, y, starts(grid), own.geometry().gatherNames()),
          own.axis(),
          own.quantity(),
          own.samples(),
          own.headers());
    }
    List<String> names =
        IntStream.range(0, grid.inlines().count())
            .mapToObj(i -> "Inline " + grid.inlines().numberAt(i))
            .toList();
    TraceGeometry geometry = new TraceGeometry(x, y, starts(grid), names);
    return new Traces(
        geometry,
        volume.axis(),
        volume.quantity(),
        new ComputedGathers(
            geometry,
            true,
            Runtime.getRuntime().availableProcessors(),
            (inline, span, asker) ->
                columns(volume.samples().slice(SliceDirection.INLINE, inline))),
        new TraceTable(x.length, Map.of(TraceField.RECEIVER_X, x, TraceField.RECEIVER_Y, y)));
  }

  Volume volume() {
    return new Volume(grid, traces.axis(), traces.quantity(), this);
  }

  @Override
  public Panel slice(SliceDirection direction, int index) {
    int inlines = grid.inlines().count();
    int crosslines = grid.crosslines().count();
    if (direction == SliceDirection.INLINE) {
      return panel(crosslines, j -> trace(index, j));
    }
    // Any other slice crosses every gather.
    TraceSamples all = ComputedGathers.stored(traces, Progress.NONE).samples();
    if (direction == SliceDirection.CROSSLINE) {
      return panel(inlines, i -> all.trace(i * crosslines + Objects.checkIndex(index, crosslines)));
    }
    float[] values = new float[inlines * crosslines];
    for (int bin = 0; bin < values.length; bin++) {
      values[bin] = all.trace(bin)[index];
    }
    return new Panel(inlines, crosslines, values);
  }

  @Override
  public float[] trace(int inline, int crossline) {
    int crosslines = grid.crosslines().count();
    return traces.samples().trace(inline * crosslines + Objects.checkIndex(crossline, crosslines));
  }

  @Override
  public float[] typicalValues() {
    return traces.samples().typicalValues();
  }

  private Panel panel(int columns, IntFunction<float[]> trace) {
    int rows = traces.axis().sampling().count();
    float[] values = new float[columns * rows];
    for (int column = 0; column < columns; column++) {
      System.arraycopy(trace.apply(column), 0, values, column * rows, rows);
    }
    return new Panel(columns, rows, values);
  }

  private static int[] starts(BinGrid grid) {
    return IntStream.range(0, grid.inlines().count())
        .map(i -> i * grid.crosslines().count())
        .toArray();
  }

  private static float[][] columns(Panel panel) {
    return IntStream.range(0, panel.columns())
        .mapToObj(j -> Arrays.copyOfRange(panel.values(), j * panel.rows(), (j + 1) * panel.rows()))
        .toArray(float[][]::new);
  }
}
