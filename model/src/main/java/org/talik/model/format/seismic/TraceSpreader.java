package org.talik.model.format.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;
import org.talik.model.space.Interpolation;

/** Gives traces that share a position room to be seen, and checks the spacing of the rest. */
final class TraceSpreader {
  private static final int JUMP = 50;

  private TraceSpreader() {}

  static void separate(TraceGeometry geometry, boolean gathers, VerticalAxis axis, Notes notes) {
    double spread = 0;
    boolean interpolated = false;
    for (int gather = 0; gather < geometry.gatherCount(); gather++) {
      int first = geometry.gatherStarts()[gather];
      int end = geometry.gatherEnd(gather);
      int[] moves =
          IntStream.range(first, end).filter(i -> i == first || step(geometry, i) > 0).toArray();
      if (gather == 0 && moves.length > 1) {
        checkSteps(geometry, moves, gathers, notes);
      }
      if (end - first > 1
          && (moves.length == 1 || (gathers && clustered(geometry, first, end, axis)))) {
        spread = spreadAbout(geometry, first, end, axis);
      } else if (!gathers && moves.length < end - first) {
        fillBetween(geometry, moves, first, end);
        interpolated = true;
      }
    }
    if (spread > 0) {
      notes.assumptions.add(
          "The traces of a gather share one point. To be seen they are spread about it from west to east, "
              + Notes.length(spread)
              + " apart, in file order.");
    }
    if (interpolated) {
      notes.assumptions.add("Traces that repeat a position are spaced evenly up to the next one.");
    }
  }

  /** Places the traces from {@code first} to {@code end} by those known, holding the ends. */
  static void fillBetween(TraceGeometry geometry, int[] known, int first, int end) {
    double[] keys = Arrays.stream(known).asDoubleStream().toArray();
    for (double[] coordinate : List.of(geometry.x(), geometry.y())) {
      double[] values = Arrays.stream(known).mapToDouble(trace -> coordinate[trace]).toArray();
      for (int trace = first; trace < end; trace++) {
        coordinate[trace] = Interpolation.clamped(keys, values, trace);
      }
    }
  }

  /** The midpoints of one bin scatter a little, in no order. */
  private static boolean clustered(TraceGeometry geometry, int first, int end, VerticalAxis axis) {
    Extent box = Extent.EMPTY;
    double walked = 0;
    for (int trace = first; trace < end; trace++) {
      box = box.including(geometry.x()[trace], geometry.y()[trace], 0);
      walked += trace > first ? step(geometry, trace) : 0;
    }
    return walked > 2 * box.mapDiagonal() && box.mapDiagonal() < height(axis) / 20;
  }

  private static double spreadAbout(TraceGeometry geometry, int first, int end, VerticalAxis axis) {
    double x = Arrays.stream(geometry.x(), first, end).average().orElseThrow();
    double y = Arrays.stream(geometry.y(), first, end).average().orElseThrow();
    double spacing = height(axis) / 3 / Math.max(20, end - first);
    for (int trace = first; trace < end; trace++) {
      geometry.x()[trace] = x + (trace - (first + end - 1) / 2.0) * spacing;
      geometry.y()[trace] = y;
    }
    return spacing;
  }

  /** Roughly how tall the traces are drawn. */
  private static double height(VerticalAxis axis) {
    return Hanging.DEFAULT.elevationAt(axis, 0)
        - Hanging.DEFAULT.elevationAt(axis, axis.sampling().count());
  }

  private static void checkSteps(
      TraceGeometry geometry, int[] moves, boolean gathers, Notes notes) {
    double[] steps =
        Arrays.stream(moves).skip(1).mapToDouble(i -> step(geometry, i)).sorted().toArray();
    double usual = steps[steps.length / 2];
    double longest = steps[steps.length - 1];
    notes.checkSpacing(usual);
    if (!gathers && longest > JUMP * usual) {
      notes.warnings.add(
          "The line jumps "
              + Notes.length(longest)
              + " between two traces, where "
              + Notes.length(usual)
              + " is usual; check the map for a gap or a bad position.");
    }
  }

  private static double step(TraceGeometry geometry, int trace) {
    return Math.hypot(
        geometry.x()[trace] - geometry.x()[trace - 1],
        geometry.y()[trace] - geometry.y()[trace - 1]);
  }
}
