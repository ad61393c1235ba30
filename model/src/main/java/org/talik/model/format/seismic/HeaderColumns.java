package org.talik.model.format.seismic;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

/** Collects the words of trace headers, and makes a table of them in project coordinates. */
final class HeaderColumns {
  private static final Set<TraceField> HEIGHTS =
      EnumSet.of(
          TraceField.SOURCE_Z,
          TraceField.RECEIVER_Z,
          TraceField.SOURCE_DEPTH,
          TraceField.MEASURED_DEPTH);
  private static final int COMPONENTS = 3;

  private final int count;
  private final @Nullable HeaderLayout custom;
  private final @Nullable CoordinateBytes coordinates;
  private final Map<String, double[]> columns = new HashMap<>();
  private boolean byTalik;

  /** The scalar and unit chosen for {@code coordinates} apply to sources and receivers too. */
  HeaderColumns(int count, @Nullable HeaderLayout custom, @Nullable CoordinateBytes coordinates) {
    this.count = count;
    this.custom = custom;
    this.coordinates = coordinates;
  }

  void add(int trace, TraceHeader header) {
    addWords(Objects.requireNonNullElse(custom, HeaderLayouts.standard()), trace, header);
    if (header.hasAdditions()) {
      byTalik = true;
      addWords(HeaderLayouts.ADDITIONS, trace, header);
    }
    addPosition(CoordinateBytes.SOURCE, TraceField.SOURCE_X, TraceField.SOURCE_Y, trace, header);
    addPosition(
        CoordinateBytes.RECEIVER, TraceField.RECEIVER_X, TraceField.RECEIVER_Y, trace, header);
  }

  /** Whether Talik wrote the headers, and so left nothing to be derived. */
  boolean byTalik() {
    return byTalik;
  }

  private void addWords(HeaderLayout layout, int trace, TraceHeader header) {
    for (LayoutWord word : layout.words()) {
      put(word.field(), trace, word.read(header.stored()), word.blankWhenZero());
    }
  }

  private void addPosition(
      CoordinateBytes bytes, TraceField x, TraceField y, int trace, TraceHeader header) {
    Point2 at =
        (coordinates == null ? bytes : bytes.reading(coordinates.scalar(), coordinates.unit()))
            .positionOf(header);
    put(x.name(), trace, at.x(), false);
    put(y.name(), trace, at.y(), false);
  }

  /** A column exists only once some trace has filled its word. */
  private void put(String name, int trace, double value, boolean blanks) {
    if (!Double.isNaN(value) && (value != 0 || blanks)) {
      columns.computeIfAbsent(name, absent -> filled(blanks ? Double.NaN : 0))[trace] = value;
    }
  }

  /**
   * The table in metres.
   *
   * @param toProject places a position as stored; null if positions cannot be placed
   */
  TraceTable table(Conversion units, @Nullable UnaryOperator<Point2> toProject) {
    boolean angles = units.from() != null && units.from().isGeographic();
    double along = (angles ? units.verticalUnit() : units.horizontalUnit()).metres();
    Map<TraceField, double[]> fields = new EnumMap<>(TraceField.class);
    for (TraceField field : TraceField.values()) {
      double[] column = columns.get(field.name());
      if (column != null) {
        fields.put(field, column);
      }
    }
    if (has(HeaderPart.SOURCE_SURFACE_Z) || has(TraceField.SOURCE_DEPTH)) {
      fields.putIfAbsent(
          TraceField.SOURCE_Z,
          each(
              trace ->
                  at(HeaderPart.SOURCE_SURFACE_Z, trace) - at(TraceField.SOURCE_DEPTH, trace)));
    }
    fields.replaceAll(
        (field, column) -> {
          double unit =
              HEIGHTS.contains(field)
                  ? units.verticalUnit().metres()
                  : field == TraceField.OFFSET ? along : 1;
          return unit == 1 ? column : each(trace -> column[trace] * unit);
        });
    place(End.SOURCE, End.RECEIVER, toProject, fields);
    place(End.RECEIVER, End.SOURCE, toProject, fields);
    fields.putIfAbsent(TraceField.SHOT_TIME, each(this::shotTime));
    fields.put(TraceField.COMPONENT, components());
    // Some programs flag every trace as dead.
    if (byTalik || !IntStream.range(0, count).allMatch(this::flaggedDead)) {
      fields.putIfAbsent(TraceField.DEAD, each(trace -> flaggedDead(trace) ? 1 : Double.NaN));
    }
    return new TraceTable(count, fields);
  }

  private enum End {
    SOURCE(TraceField.SOURCE_X, TraceField.SOURCE_Y, 1),
    RECEIVER(TraceField.RECEIVER_X, TraceField.RECEIVER_Y, 2);

    final TraceField x;
    final TraceField y;
    final int bit;

    End(TraceField x, TraceField y, int bit) {
      this.x = x;
      this.y = y;
      this.bit = bit;
    }
  }

  private void place(
      End end,
      End other,
      @Nullable UnaryOperator<Point2> toProject,
      Map<TraceField, double[]> fields) {
    double[] x = filled(Double.NaN);
    double[] y = filled(Double.NaN);
    boolean originCounts = !byTalik && originCounts(end, other);
    for (int trace = 0; toProject != null && trace < count; trace++) {
      Point2 stored = position(end, trace);
      if (!CoordinateBytes.blank(stored)
          || originCounts
          || ((int) at(HeaderPart.AT_ORIGIN, trace) & end.bit) != 0) {
        Point2 placed = toProject.apply(stored);
        x[trace] = placed.x();
        y[trace] = placed.y();
      }
    }
    fields.put(end.x, x);
    fields.put(end.y, y);
  }

  /** Whether (0, 0) is a place: it is near the others of its kind, or the offsets bear it out. */
  private boolean originCounts(End end, End other) {
    Extent box = Extent.EMPTY;
    boolean borneOut = has(TraceField.OFFSET);
    for (int trace = 0; trace < count; trace++) {
      if (CoordinateBytes.blank(position(end, trace))) {
        double distance = position(other, trace).distanceTo(new Point2(0, 0));
        borneOut &= Math.abs(distance - Math.abs(at(TraceField.OFFSET, trace))) <= 1;
      } else {
        box = box.including(position(end, trace).at(0));
      }
    }
    return (borneOut && (has(other.x) || has(other.y)))
        || (!box.isEmpty() && box.mapGapTo(Extent.EMPTY.including(0, 0, 0)) <= box.mapDiagonal());
  }

  private Point2 position(End end, int trace) {
    return new Point2(at(end.x, trace), at(end.y, trace));
  }

  private boolean flaggedDead(int trace) {
    return at(HeaderPart.TRACE_ID, trace) == 2 || at(HeaderPart.TRACE_ID, trace) == 3;
  }

  /** A dead trace's code hides its component, which is then that of the sensors on either side. */
  private double[] components() {
    double[] codes =
        each(
            trace ->
                at(TraceField.COMPONENT, trace) != 0
                    ? at(TraceField.COMPONENT, trace)
                    : at(HeaderPart.TRACE_ID, trace) > 3
                        ? at(HeaderPart.TRACE_ID, trace)
                        : Double.NaN);
    double[] cycle = {Double.NaN, Double.NaN, Double.NaN};
    for (int trace = 0; trace < count; trace++) {
      int place = trace % COMPONENTS;
      if (!flaggedDead(trace)) {
        if (Double.isNaN(codes[trace])
            || (!Double.isNaN(cycle[place]) && cycle[place] != codes[trace])) {
          return codes;
        }
        cycle[place] = codes[trace];
      }
    }
    return each(trace -> Double.isNaN(codes[trace]) ? cycle[trace % COMPONENTS] : codes[trace]);
  }

  private double shotTime(int trace) {
    int year = (int) at(HeaderPart.YEAR, trace);
    int day = (int) at(HeaderPart.DAY, trace);
    if (year < 1900 || year > 2200 || day < 1 || day > 366) {
      return Double.NaN;
    }
    return (LocalDate.of(year, 1, 1).toEpochDay() + day - 1) * 86_400.0
        + 3600 * at(HeaderPart.HOUR, trace)
        + 60 * at(HeaderPart.MINUTE, trace)
        + at(HeaderPart.SECOND, trace)
        + at(HeaderPart.SECOND_FRACTION, trace);
  }

  private boolean has(Enum<?> name) {
    return columns.containsKey(name.name());
  }

  /** Zero where there is no value. */
  private double at(Enum<?> name, int trace) {
    double[] column = columns.get(name.name());
    return column == null || Double.isNaN(column[trace]) ? 0 : column[trace];
  }

  private double[] each(IntToDoubleFunction ofTrace) {
    return IntStream.range(0, count).mapToDouble(ofTrace).toArray();
  }

  private double[] filled(double value) {
    return each(trace -> value);
  }
}
