package org.talik.model.format.seismic;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Prestack;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;

/** Makes the trace headers for a table, and notes what they cannot hold. */
final class HeaderRows {
  /** Fields that reach the header through other words. */
  private static final Map<TraceField, HeaderPart> CARRIED =
      Map.of(
          TraceField.COMPONENT,
          HeaderPart.TRACE_ID,
          TraceField.DEAD,
          HeaderPart.TRACE_ID,
          TraceField.SOURCE_Z,
          HeaderPart.SOURCE_SURFACE_Z,
          TraceField.SHOT_TIME,
          HeaderPart.SECOND);

  private static final double DAY_SECONDS = 86_400;

  private final Traces traces;
  private final TraceTable table;
  private final boolean positioned;
  private final boolean line;
  private final int[] gathers;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<Integer, Integer> divisors = new TreeMap<>();
  private final Set<String> tooLarge = new TreeSet<>();
  private final HeaderLayout layout;

  /** A word, where its values come from, and the earlier word that it stands in for, if any. */
  private record Slot(
      LayoutWord word, IntToDoubleFunction value, boolean added, @Nullable LayoutWord refines) {}

  /**
   * Prepares the headers.
   *
   * @param su Seismic Unix has its own use for the bytes of the midpoint
   * @param positioned false if the traces' places on the map are stand-ins
   */
  HeaderRows(Traces traces, HeaderLayout layout, boolean su, boolean positioned) {
    this.traces = traces;
    this.layout = layout;
    this.positioned = positioned;
    table = traces.headers();
    gathers = new int[table.count()];
    for (int gather = 0; gather < traces.geometry().gatherCount(); gather++) {
      Arrays.fill(
          gathers,
          traces.geometry().gatherStarts()[gather],
          traces.geometry().gatherEnd(gather),
          gather + 1);
    }
    line =
        traces.geometry().gatherCount() == 1
            && Prestack.of(traces.geometry(), table, 0) == Prestack.NONE;
    boolean bare =
        su && line && !table.has(TraceField.SOURCE_X) && !table.has(TraceField.RECEIVER_X);
    for (LayoutWord word : layout.words()) {
      if (!(su && word.field().startsWith("CMP_"))) {
        String field =
            bare ? word.field().replaceFirst("^(SOURCE|RECEIVER)(_[XY])$", "CMP$2") : word.field();
        slots.add(
            new Slot(
                word, word.terms().size() > 1 ? sum(word.terms()) : values(field), false, null));
      }
    }
    if (layout.standard()) {
      for (LayoutWord word : HeaderLayouts.ADDITIONS.words()) {
        LayoutWord first =
            layout.words().stream()
                .filter(other -> other.field().equals(word.field()))
                .findFirst()
                .orElse(null);
        slots.add(
            new Slot(
                word,
                first == null
                    ? values(word.field())
                    : trace -> table.get(TraceField.valueOf(word.field()), trace),
                true,
                first));
      }
    }
    slots.stream()
        .map(slot -> slot.word.scalarByte())
        .filter(at -> at > 0)
        .distinct()
        .forEach(at -> divisors.put(at, divisor(at)));
  }

  /** The code of byte 3229: stacked, or else unstated. */
  int sorting() {
    return line && !table.has(TraceField.OFFSET) && table.has(TraceField.CMP)
        ? SegyHeaders.STACKED
        : 0;
  }

  /** All of a trace's header but its axis. */
  ByteBuffer header(int trace) {
    ByteBuffer header = ByteBuffer.allocate(TraceHeader.SIZE);
    for (int first : new int[] {1, 5}) {
      header.putInt(first - 1, layout.uses(first, 4) ? 0 : trace + 1);
    }
    header.putShort(88, (short) (layout.uses(89, 2) ? 0 : 1));
    divisors.forEach(
        (at, divisor) -> header.putShort(at - 1, (short) (divisor == 1 ? 1 : -divisor)));
    for (Slot slot : slots) {
      double value = slot.value.applyAsDouble(trace);
      if (Double.isNaN(value)
          || (slot.refines != null && Math.abs(slot.refines.read(header) - value) < 1e-9)) {
        continue;
      }
      if (!slot.word.write(header, value)) {
        tooLarge.add(slot.word.field());
      } else if (slot.added) {
        TraceHeader.markAdditions(header);
      }
    }
    return header;
  }

  /** What was left out of the headers made so far. */
  List<String> warnings() {
    Set<String> placed = slots.stream().map(slot -> slot.word.field()).collect(Collectors.toSet());
    List<String> lost =
        table.columns().keySet().stream()
            .filter(
                field ->
                    !placed.contains(field.name())
                        && !(CARRIED.containsKey(field)
                            && placed.contains(CARRIED.get(field).name())))
            .map(Enum::name)
            .toList();
    List<String> warnings = new ArrayList<>();
    if (!lost.isEmpty()) {
      warnings.add(
          "The header layout '"
              + layout.name()
              + "' has no place for "
              + String.join(", ", lost)
              + ". SEG-2 keeps every field.");
    }
    if (!tooLarge.isEmpty()) {
      warnings.add(
          "Some values of "
              + String.join(", ", tooLarge)
              + " are too large for their header words and are left blank.");
    }
    return warnings;
  }

  /** Centimetres, or millimetres where they matter and fit, or coarser for very long numbers. */
  private int divisor(int scalarByte) {
    double largest = 0;
    boolean fine = false;
    for (Slot slot : slots) {
      for (int trace = 0; slot.word.scalarByte() == scalarByte && trace < table.count(); trace++) {
        double value = Math.abs(slot.value.applyAsDouble(trace) / slot.word.unit());
        largest = value > largest ? value : largest;
        fine |= Math.abs(100 * value - Math.rint(100 * value)) > 0.01;
      }
    }
    int divisor = fine ? 1000 : 100;
    while (divisor > 1 && largest * divisor >= Integer.MAX_VALUE) {
      divisor /= 10;
    }
    return divisor;
  }

  private IntToDoubleFunction sum(List<String> names) {
    List<IntToDoubleFunction> terms = names.stream().map(this::values).toList();
    return trace ->
        terms.stream()
            .mapToDouble(term -> term.applyAsDouble(trace))
            .filter(Double::isFinite)
            .sum();
  }

  private IntToDoubleFunction values(String name) {
    for (HeaderPart part : HeaderPart.values()) {
      if (part.name().equals(name)) {
        return trace -> part(part, trace);
      }
    }
    TraceField field = TraceField.valueOf(name);
    return switch (field) {
      case SHOT ->
          trace ->
              table.get(
                  field, trace, line || table.has(TraceField.CMP) ? Double.NaN : gathers[trace]);
      case CHANNEL ->
          trace ->
              table.get(
                  field,
                  trace,
                  line
                      ? Double.NaN
                      : trace + 1 - traces.geometry().gatherStarts()[gathers[trace] - 1]);
      case OFFSET -> trace -> table.get(field, trace, table.offset(trace));
      case COMPONENT ->
          trace -> table.isDead(trace) || !layout.standard() ? table.get(field, trace) : Double.NaN;
      default -> trace -> table.get(field, trace);
    };
  }

  private double part(HeaderPart part, int trace) {
    double time = table.get(TraceField.SHOT_TIME, trace);
    return switch (part) {
      case TRACE_ID -> table.isDead(trace) ? 2 : table.get(TraceField.COMPONENT, trace, 1);
      case SOURCE_SURFACE_Z ->
          table.get(TraceField.SOURCE_Z, trace) + table.get(TraceField.SOURCE_DEPTH, trace, 0);
      case CMP_X ->
          midpoint(TraceField.SOURCE_X, TraceField.RECEIVER_X, traces.geometry().x(), trace);
      case CMP_Y ->
          midpoint(TraceField.SOURCE_Y, TraceField.RECEIVER_Y, traces.geometry().y(), trace);
      case YEAR -> Double.isNaN(time) ? time : dateOf(time).getYear();
      case DAY -> Double.isNaN(time) ? time : dateOf(time).getDayOfYear();
      case HOUR -> Math.floor(within(time, DAY_SECONDS) / 3600);
      case MINUTE -> Math.floor(within(time, 3600) / 60);
      case SECOND -> Math.floor(within(time, 60));
      case SECOND_FRACTION -> within(time, 1) == 0 ? Double.NaN : within(time, 1);
      case START_FRACTION ->
          within(
              time + traces.axis().sampling().first() - table.get(TraceField.REDUCTION, trace, 0),
              1);
      case GATHER -> traces.geometry().gatherCount() > 1 ? gathers[trace] : Double.NaN;
      case AT_ORIGIN -> {
        int bits =
            (atOrigin(table.source(trace)) ? 1 : 0) + (atOrigin(table.receiver(trace)) ? 2 : 0);
        yield bits == 0 ? Double.NaN : bits;
      }
    };
  }

  private double midpoint(TraceField source, TraceField receiver, double[] drawn, int trace) {
    boolean stacked =
        line
            || !(table.has(source)
                || table.has(receiver)
                || table.has(TraceField.MEASURED_DEPTH)
                || table.has(TraceField.OFFSET));
    return stacked && positioned
        ? drawn[trace]
        : (table.get(source, trace) + table.get(receiver, trace)) / 2;
  }

  private static boolean atOrigin(Optional<Point3> point) {
    return point.filter(at -> Math.abs(at.x()) < 0.005 && Math.abs(at.y()) < 0.005).isPresent();
  }

  private static LocalDate dateOf(double time) {
    return LocalDate.ofEpochDay((long) Math.floor(time / DAY_SECONDS));
  }

  private static double within(double time, double period) {
    return time - period * Math.floor(time / period);
  }
}
