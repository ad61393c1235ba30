package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** Puts the traces of a line or of gathers on the map. */
record TracePlacer(SeismicRecipe recipe, VerticalAxis axis, Notes notes) {
  /** What the headers say of each trace, with positions as stored. */
  private record Stored(double[] x, double[] y, int[] offsets) {}

  Traces place(TraceSource source, TraceSamples samples, Progress progress) throws IOException {
    TraceLayout layout = recipe.layout();
    int count = source.traceCount();
    Stored stored = new Stored(new double[count], new double[count], new int[count]);
    HeaderColumns columns = new HeaderColumns(count, recipe.headerLayout(), layout.coordinates());
    IntStream.Builder starts = IntStream.builder();
    List<String> names = new ArrayList<>();
    try (TraceSource.Reader reader = source.open()) {
      long gather = 0;
      for (int trace = 0; trace < count; trace++) {
        progress.report((double) trace / count);
        TraceHeader header = reader.header(trace);
        long key = layout.arrangement().gatherKey(header, layout.lines());
        if (trace == 0 || key != gather) {
          starts.add(trace);
          names.add(layout.arrangement().gatherName(header, layout.lines(), names.size() + 1));
        }
        gather = key;
        columns.add(trace, header);
        Point2 position = storedPosition(header);
        stored.x[trace] = position.x();
        stored.y[trace] = position.y();
        stored.offsets[trace] = header.value(HeaderWord.OFFSET);
      }
    }
    TraceGeometry geometry =
        new TraceGeometry(new double[count], new double[count], starts.build().toArray(), names);
    Placement placement = recipe.placement();
    TraceTable headers =
        columns.table(
            recipe.conversion(),
            placement == null ? recipe.conversion().mapper() : alongTape(placement, stored));
    if (!columns.byTalik()) {
      headers = HoleDepths.derive(headers, notes);
    }

    if (headers.has(TraceField.MEASURED_DEPTH)
        && headers.has(TraceField.RECEIVER_X)
        && layout.arrangement().gathers()) {
      geometry = TraceGeometry.atReceivers(headers, geometry.gatherStarts(), names);
    } else if (placement != null) {
      layAlong(placement, stored, geometry);
    } else {
      convert(stored, geometry, source.file());
      TraceSpreader.separate(geometry, layout.arrangement().gathers(), axis, notes);
    }
    return new Traces(geometry, axis, recipe.quantity(), samples, headers);
  }

  /** Moves sources and receivers as the traces are moved: the first trace to the first point. */
  private UnaryOperator<Point2> alongTape(Placement placement, Stored stored) {
    double metres = recipe.conversion().horizontalUnit().metres();
    boolean northward = Arrays.stream(stored.x).allMatch(x -> x == 0) && tapeOf(stored).length > 0;
    MapPath path = placement.path();
    Point2 start = path.pointAt(0);
    Point2 ahead = path.pointAt(1);
    return at -> {
      double east = (at.x() - stored.x[0]) * metres;
      double north = (at.y() - stored.y[0]) * metres;
      Point2 on = path.pointAt(northward ? north : east);
      double left = (northward ? -east : north) / start.distanceTo(ahead);
      // To the micrometre, so that a turn by a right angle leaves a zero a zero.
      return new Point2(
          Math.rint(1e6 * (on.x() - left * (ahead.y() - start.y()))) / 1e6 + 0.0,
          Math.rint(1e6 * (on.y() + left * (ahead.x() - start.x()))) / 1e6 + 0.0);
    };
  }

  private Point2 storedPosition(TraceHeader header) {
    BinGrid survey = recipe.survey();
    LineBytes lines = recipe.layout().lines();
    if (survey != null) {
      return survey.positionOf(header.value(lines.inline()), header.value(lines.crossline()));
    }
    CoordinateBytes bytes = recipe.layout().coordinates();
    return bytes == null ? new Point2(0, 0) : bytes.positionOf(header);
  }

  /** Field files often hold distances along the spread in place of x, or else only offsets. */
  private void layAlong(Placement placement, Stored stored, TraceGeometry geometry) {
    double metres = recipe.conversion().horizontalUnit().metres();
    double[] tape = tapeOf(stored);
    MapPath path = placement.path();
    boolean gathers = recipe.layout().arrangement().gathers();
    boolean byOffset = false;
    for (int gather = 0; gather < geometry.gatherCount(); gather++) {
      int first = geometry.gatherStarts()[gather];
      int end = geometry.gatherEnd(gather);
      boolean ordered = gathers && tape.length == 0 && ordered(stored.offsets, first, end);
      byOffset |= ordered;
      double spacing = placement.spacingOf(end - first);
      for (int trace = first; trace < end; trace++) {
        double along =
            tape.length > 0
                ? (tape[trace] - tape[0]) * metres
                : ordered ? stored.offsets[trace] * metres : (trace - first) * spacing;
        Point2 point = path.pointAt(along);
        geometry.x()[trace] = point.x();
        geometry.y()[trace] = point.y();
      }
    }
    if (tape.length > 0) {
      notes.assumptions.add(
          "The headers give distances along a line, which set the trace spacing.");
      notes.checkSpacing(Math.abs(tape[1] - tape[0]) * metres);
    } else if (byOffset) {
      notes.assumptions.add(
          "Each gather is laid out by its offsets (byte 37) from the first point.");
    } else {
      double spacing = placement.spacingOf(geometry.gatherEnd(0));
      notes.assumptions.add(
          "The traces are taken to be evenly spaced, " + Notes.length(spacing) + " apart.");
    }
  }

  /** The one coordinate that varies while the other stays zero; empty if there is none. */
  private static double[] tapeOf(Stored stored) {
    for (double[][] pair : new double[][][] {{stored.x, stored.y}, {stored.y, stored.x}}) {
      if (Arrays.stream(pair[1]).allMatch(value -> value == 0)
          && Arrays.stream(pair[0]).anyMatch(value -> value != pair[0][0])) {
        return pair[0];
      }
    }
    return new double[0];
  }

  private static boolean ordered(int[] offsets, int first, int end) {
    return end - first > 1
        && (IntStream.range(first + 1, end).allMatch(i -> offsets[i] > offsets[i - 1])
            || IntStream.range(first + 1, end).allMatch(i -> offsets[i] < offsets[i - 1]));
  }

  private void convert(Stored stored, TraceGeometry geometry, Path file) throws BadFileException {
    int count = geometry.traceCount();
    Extent box = Extent.EMPTY;
    for (int trace = 0; trace < count; trace++) {
      box =
          stored.x[trace] == 0 && stored.y[trace] == 0
              ? box
              : box.including(stored.x[trace], stored.y[trace], 0);
    }
    if (box.isEmpty()) {
      throw new BadFileException(file, "its trace headers hold no coordinates; import it again");
    }
    // On a local grid that comes near its own origin, (0, 0) is a place like any other.
    boolean nearOrigin = box.mapGapTo(Extent.EMPTY.including(0, 0, 0)) <= box.mapDiagonal();
    int[] known =
        IntStream.range(0, count)
            .filter(trace -> nearOrigin || stored.x[trace] != 0 || stored.y[trace] != 0)
            .toArray();
    UnaryOperator<Point2> mapper =
        recipe.survey() == null ? recipe.conversion().mapper() : UnaryOperator.identity();
    for (int trace : known) {
      Point2 point = mapper.apply(new Point2(stored.x[trace], stored.y[trace]));
      geometry.x()[trace] = point.x();
      geometry.y()[trace] = point.y();
    }
    if (known.length < count) {
      TraceSpreader.fillBetween(geometry, known, 0, count);
      notes.warnings.add(
          (count - known.length)
              + " traces have no coordinates and are placed between their neighbours.");
    }
  }
}
