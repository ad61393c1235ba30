package org.talik.model.format.seismic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * How to read a file that {@link ComputedLayer} wrote. The geometry is kept here, since SEG-Y would
 * round it.
 *
 * @param input the id of the layer that it was computed from
 * @param steps what was done to that layer
 * @param grid null for lines and gathers
 */
@JsonTypeName("computed")
record ComputedRecipe(
    String input,
    List<String> steps,
    VerticalAxis axis,
    Quantity quantity,
    @Nullable BinGrid grid,
    List<Integer> gatherStarts,
    List<String> gatherNames,
    int traceCount)
    implements Recipe {
  /** Two floats in the unassigned bytes hold what rounding took from x and y. */
  private static final int REMAINDERS = 233;

  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    TraceSource source = new SegyFormat().open(file, progress.stage(0, 0.3));
    int rows = axis.sampling().count();
    if (source.traceCount() != traceCount || source.sampleCount() != rows) {
      throw new BadFileException(
          file,
          "it has %s traces of %s samples, but was computed with %s of %s. Compute it again"
              .formatted(source.traceCount(), source.sampleCount(), traceCount, rows));
    }
    AlignedTraces traces = new AlignedTraces(source, 0, 0, rows);
    Progress placing = progress.stage(0.3, 1);
    if (grid == null) {
      return new Traces(geometry(source, placing), axis, quantity, traces);
    }
    BinIndex index = BinIndex.on(grid, source, LineBytes.STANDARD, placing);
    return new Volume(grid, axis, quantity, new CubeSamples(traces, index));
  }

  /** Lets a header give back its position to a few nanometres. */
  static void keepPosition(ByteBuffer header, double x, double y) {
    Point2 rounded = rounded(new TraceHeader(header));
    header.putFloat(REMAINDERS - 1, (float) (x - rounded.x()));
    header.putFloat(REMAINDERS + 3, (float) (y - rounded.y()));
  }

  private static Point2 rounded(TraceHeader header) {
    int scalar = header.coordinateScalar();
    return new Point2(header.coordinate(181, scalar), header.coordinate(185, scalar));
  }

  private TraceGeometry geometry(TraceSource source, Progress progress) throws IOException {
    double[] x = new double[traceCount];
    double[] y = new double[traceCount];
    try (TraceSource.Reader reader = source.open()) {
      for (int trace = 0; trace < traceCount; trace++) {
        progress.report((double) trace / traceCount);
        TraceHeader header = reader.header(trace);
        Point2 rounded = rounded(header);
        x[trace] = rounded.x() + header.floatAt(REMAINDERS);
        y[trace] = rounded.y() + header.floatAt(REMAINDERS + 4);
      }
    }
    return new TraceGeometry(
        x, y, gatherStarts.stream().mapToInt(Integer::intValue).toArray(), gatherNames);
  }
}
