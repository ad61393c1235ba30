package org.talik.model.seismic;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Point3;

/**
 * The headers of some traces, as a column for each field that any of them has. A missing value is
 * NaN. The columns are shared, never changed.
 */
public record TraceTable(int count, Map<TraceField, double[]> columns) {
  public TraceTable {
    Map<TraceField, double[]> ordered = new EnumMap<>(TraceField.class);
    for (Map.Entry<TraceField, double[]> column : columns.entrySet()) {
      if (column.getValue().length != count) {
        throw new IllegalArgumentException(
            column.getKey()
                + " has "
                + column.getValue().length
                + " values for "
                + count
                + " traces");
      }
      if (Arrays.stream(column.getValue()).anyMatch(value -> !Double.isNaN(value))) {
        ordered.put(column.getKey(), column.getValue());
      }
    }
    columns = Collections.unmodifiableMap(ordered);
  }

  public static TraceTable empty(int count) {
    return new TraceTable(count, Map.of());
  }

  /** The rows of several tables, one after another. */
  public static TraceTable joined(List<TraceTable> tables) {
    Map<TraceField, double[]> columns = new EnumMap<>(TraceField.class);
    for (TraceField field : TraceField.values()) {
      if (tables.stream().anyMatch(table -> table.has(field))) {
        columns.put(
            field,
            tables.stream().flatMapToDouble(table -> Arrays.stream(table.column(field))).toArray());
      }
    }
    return new TraceTable(tables.stream().mapToInt(TraceTable::count).sum(), columns);
  }

  /** Whether any trace has a value. */
  public boolean has(TraceField field) {
    return columns.containsKey(field);
  }

  public double get(TraceField field, int trace) {
    double[] column = columns.get(field);
    return column == null ? Double.NaN : column[trace];
  }

  public double get(TraceField field, int trace, double ifMissing) {
    double value = get(field, trace);
    return Double.isNaN(value) ? ifMissing : value;
  }

  /** A copy of a column, which may be changed and handed to {@link #with}. */
  public double[] column(TraceField field) {
    return IntStream.range(0, count).mapToDouble(trace -> get(field, trace)).toArray();
  }

  public TraceTable with(TraceField field, double[] values) {
    Map<TraceField, double[]> changed = new HashMap<>(columns);
    changed.put(field, values);
    return new TraceTable(count, changed);
  }

  public TraceTable with(TraceField field, IntToDoubleFunction valueOfTrace) {
    return with(field, IntStream.range(0, count).mapToDouble(valueOfTrace).toArray());
  }

  public TraceTable withSources(IntFunction<Point3> ofTrace) {
    return with(TraceField.SOURCE_X, trace -> ofTrace.apply(trace).x())
        .with(TraceField.SOURCE_Y, trace -> ofTrace.apply(trace).y())
        .with(TraceField.SOURCE_Z, trace -> ofTrace.apply(trace).z());
  }

  public TraceTable withReceivers(IntFunction<Point3> ofTrace) {
    return with(TraceField.RECEIVER_X, trace -> ofTrace.apply(trace).x())
        .with(TraceField.RECEIVER_Y, trace -> ofTrace.apply(trace).y())
        .with(TraceField.RECEIVER_Z, trace -> ofTrace.apply(trace).z());
  }

  /** These traces' rows, in this order. */
  public TraceTable select(int[] traces) {
    Map<TraceField, double[]> chosen = new EnumMap<>(TraceField.class);
    columns.forEach(
        (field, column) ->
            chosen.put(field, Arrays.stream(traces).mapToDouble(trace -> column[trace]).toArray()));
    return new TraceTable(traces.length, chosen);
  }

  /** Where the source was. A missing elevation counts as zero. */
  public Optional<Point3> source(int trace) {
    return point(TraceField.SOURCE_X, TraceField.SOURCE_Y, TraceField.SOURCE_Z, trace);
  }

  /** Where the sensor was. A missing elevation counts as zero. */
  public Optional<Point3> receiver(int trace) {
    return point(TraceField.RECEIVER_X, TraceField.RECEIVER_Y, TraceField.RECEIVER_Z, trace);
  }

  /** The map distance from source to receiver, or else the size of the stated offset, or NaN. */
  public double offset(int trace) {
    double distance =
        Math.hypot(
            get(TraceField.RECEIVER_X, trace) - get(TraceField.SOURCE_X, trace),
            get(TraceField.RECEIVER_Y, trace) - get(TraceField.SOURCE_Y, trace));
    return Double.isNaN(distance) ? Math.abs(get(TraceField.OFFSET, trace)) : distance;
  }

  public Component component(int trace) {
    return Component.of(get(TraceField.COMPONENT, trace));
  }

  public boolean isDead(int trace) {
    return get(TraceField.DEAD, trace) == 1;
  }

  /** The tool's frame if H1 had this azimuth. A hole of unstated direction counts as vertical. */
  public ToolFrame frame(int trace, double h1Azimuth) {
    return ToolFrame.of(
        get(TraceField.HOLE_AZIMUTH, trace, 0),
        get(TraceField.HOLE_INCLINATION, trace, 0),
        h1Azimuth);
  }

  /** The direction of ground motion that a trace records as positive; empty if it is not known. */
  public Optional<Vector3D> axis(int trace) {
    Optional<Point3> rotated =
        point(TraceField.AXIS_X, TraceField.AXIS_Y, TraceField.AXIS_Z, trace);
    if (rotated.isPresent()) {
      return rotated.map(Point3::vector);
    }
    double turn = get(TraceField.H1_AZIMUTH, trace);
    Optional<ToolFrame> tool =
        Double.isNaN(turn) ? Optional.empty() : Optional.of(frame(trace, turn));
    return switch (component(trace)) {
      case VERTICAL -> Optional.of(frame(trace, 0).axial());
      case H1 -> tool.map(ToolFrame::h1);
      case H2 -> tool.map(ToolFrame::h2);
      case EAST -> Optional.of(Vector3D.PLUS_I);
      case NORTH -> Optional.of(Vector3D.PLUS_J);
      case DOWN -> Optional.of(Vector3D.MINUS_K);
      default -> Optional.empty();
    };
  }

  private Optional<Point3> point(TraceField x, TraceField y, TraceField z, int trace) {
    return Double.isNaN(get(x, trace) + get(y, trace))
        ? Optional.empty()
        : Optional.of(new Point3(get(x, trace), get(y, trace), get(z, trace, 0)));
  }
}
