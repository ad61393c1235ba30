package org.talik.model.format.record;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * How to read the record files of a layer again.
 *
 * @param conversion from the records' own metres to the project
 * @param spread where records without map coordinates lie; null if they have them
 */
@JsonTypeName("records")
record RecordRecipe(ReadOptions options, Conversion conversion, @Nullable SpreadLine spread)
    implements Recipe {
  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    return readAll(List.of(file), progress);
  }

  @Override
  public Dataset readAll(List<Path> files, Progress progress) throws IOException {
    return placed(TraceFiles.read(files, options, progress).traces());
  }

  Traces placed(Traces stored) {
    UnaryOperator<Point2> mapper = spread == null ? conversion.mapper() : spread::place;
    TraceTable headers = stored.headers();
    for (List<TraceField> end : List.of(Seg2Headers.SOURCE, Seg2Headers.RECEIVER)) {
      double[] x = headers.column(end.get(0));
      double[] y = headers.column(end.get(1));
      move(x, y, mapper);
      headers = headers.with(end.get(0), x).with(end.get(1), y);
    }
    if (spread != null && spread.elevation() != 0) {
      headers = raised(headers, spread.elevation());
    }
    TraceGeometry drawn = stored.geometry();
    TraceGeometry geometry =
        new TraceGeometry(
            drawn.x().clone(), drawn.y().clone(), drawn.gatherStarts(), drawn.gatherNames());
    if (headers.has(TraceField.MEASURED_DEPTH) && !headers.has(TraceField.RECEIVER_X)) {
      Arrays.fill(geometry.x(), 0);
      Arrays.fill(geometry.y(), 0);
    }
    move(geometry.x(), geometry.y(), mapper);
    return new Traces(geometry, stored.axis(), stored.quantity(), stored.samples(), headers);
  }

  private static TraceTable raised(TraceTable headers, double ground) {
    return headers
        .with(
            TraceField.SOURCE_Z,
            trace -> headers.source(trace).map(at -> at.z() + ground).orElse(Double.NaN))
        .with(
            TraceField.RECEIVER_Z,
            trace -> headers.receiver(trace).map(at -> at.z() + ground).orElse(Double.NaN));
  }

  private static void move(double[] x, double[] y, UnaryOperator<Point2> mapper) {
    for (int trace = 0; trace < x.length; trace++) {
      if (!Double.isNaN(x[trace] + y[trace])) {
        Point2 moved = mapper.apply(new Point2(x[trace], y[trace]));
        x[trace] = moved.x();
        y[trace] = moved.y();
      }
    }
  }
}
