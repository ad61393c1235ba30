package org.talik.processing.operation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;

/** What the traces of a gather are laid out by. */
public enum Abscissa {
  /**
   * Depth for sensors down a hole, else signed offset, else distance along the line, else trace.
   */
  AUTO("Automatic"),
  /** The place among the traces of one component, from 1. */
  TRACE("Trace"),
  OFFSET("Offset (m)"),
  /** Negative west of the source, or south of it on a spread that runs more north than east. */
  SIGNED_OFFSET("Signed offset (m)"),
  /** Along the hole, or else below the highest sensor. */
  DEPTH("Depth (m)"),
  /** From receiver to receiver, starting at the first. */
  DISTANCE("Distance (m)");

  private final String title;

  Abscissa(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** What {@link #AUTO} means for one gather's traces; any other is itself. */
  public Abscissa resolved(TraceTable headers) {
    if (this != AUTO) {
      return this;
    }
    boolean inHole =
        headers.has(TraceField.MEASURED_DEPTH)
            || range(headers, TraceField.RECEIVER_Z)
                > 2
                    * Math.hypot(
                        range(headers, TraceField.RECEIVER_X),
                        range(headers, TraceField.RECEIVER_Y));
    for (Abscissa choice :
        inHole ? List.of(DEPTH, SIGNED_OFFSET) : List.of(SIGNED_OFFSET, DISTANCE)) {
      DoubleSummaryStatistics spread = finite(choice.measured(headers));
      // A radar line's constant offset varies only by the rounding of its coordinates.
      double size = Math.max(Math.abs(spread.getMin()), Math.abs(spread.getMax()));
      if (spread.getMax() - spread.getMin() > (choice == SIGNED_OFFSET ? 0.05 * size : 0)
          && 2 * spread.getCount() > headers.count()) {
        return choice;
      }
    }
    return TRACE;
  }

  /** Whether any of these traces has a position of this kind. */
  public boolean suits(TraceTable headers) {
    return finite(of(headers)).getCount() > 0;
  }

  /** The position of each of one gather's traces; NaN where its headers do not give one. */
  public double[] of(TraceTable headers) {
    return resolved(headers).measured(headers);
  }

  private double[] measured(TraceTable headers) {
    IntStream traces = IntStream.range(0, headers.count());
    return switch (this) {
      case AUTO, TRACE -> numbers(headers);
      case OFFSET -> traces.mapToDouble(headers::offset).toArray();
      case SIGNED_OFFSET -> signed(headers);
      case DISTANCE -> distances(headers);
      case DEPTH -> {
        if (headers.has(TraceField.MEASURED_DEPTH)) {
          yield headers.column(TraceField.MEASURED_DEPTH);
        }
        double top = finite(headers.column(TraceField.RECEIVER_Z)).getMax();
        yield traces
            .mapToDouble(trace -> top - headers.get(TraceField.RECEIVER_Z, trace))
            .toArray();
      }
    };
  }

  private static double[] numbers(TraceTable headers) {
    int[] seen = new int[Component.values().length];
    double[] numbers = new double[headers.count()];
    List<Component> all = List.of(Component.values());
    Arrays.setAll(numbers, trace -> ++seen[all.indexOf(headers.component(trace))]);
    return numbers;
  }

  private static double[] signed(TraceTable headers) {
    double[] east = new double[headers.count()];
    double[] north = new double[east.length];
    Arrays.setAll(
        east, i -> headers.get(TraceField.RECEIVER_X, i) - headers.get(TraceField.SOURCE_X, i));
    Arrays.setAll(
        north, i -> headers.get(TraceField.RECEIVER_Y, i) - headers.get(TraceField.SOURCE_Y, i));
    double[] along = range(east) >= range(north) ? east : north;
    double[] offsets = new double[east.length];
    Arrays.setAll(
        offsets,
        i ->
            Double.isNaN(east[i] + north[i])
                ? headers.get(TraceField.OFFSET, i)
                : Math.copySign(Math.hypot(east[i], north[i]), along[i]));
    return offsets;
  }

  private static double[] distances(TraceTable headers) {
    Map<Component, Point3> last = new EnumMap<>(Component.class);
    Map<Component, Double> run = new EnumMap<>(Component.class);
    double[] distances = new double[headers.count()];
    for (int trace = 0; trace < distances.length; trace++) {
      Point3 at = headers.receiver(trace).orElse(null);
      Component component = headers.component(trace);
      if (at == null) {
        distances[trace] = Double.NaN;
      } else {
        Point3 before = last.getOrDefault(component, at);
        distances[trace] =
            run.merge(component, Math.hypot(at.x() - before.x(), at.y() - before.y()), Double::sum);
        last.put(component, at);
      }
    }
    return distances;
  }

  /** Over the spread alone, since a reference geophone may stand far from it. */
  private static double range(TraceTable headers, TraceField field) {
    return range(
        IntStream.range(0, headers.count())
            .filter(trace -> !headers.component(trace).isAuxiliary())
            .mapToDouble(trace -> headers.get(field, trace))
            .toArray());
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics spread = finite(values);
    return spread.getCount() == 0 ? 0 : spread.getMax() - spread.getMin();
  }

  private static DoubleSummaryStatistics finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }
}
