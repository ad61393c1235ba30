package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.traveltime.PickCollector;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** The first breaks that traces carry in their headers. */
public final class HeaderPicks {
  private HeaderPicks() {}

  /** Whether a person set or deleted a trace's pick. */
  public static boolean byHand(TraceTable headers, int trace) {
    return headers.get(TraceField.FIRST_BREAK_BY_HAND, trace) == 1;
  }

  /**
   * Sets picks by hand.
   *
   * @param times in seconds, by trace; NaN deletes a pick, and the picker then leaves it so
   * @param error in seconds
   */
  public static TraceTable set(TraceTable headers, Map<Integer, Double> times, double error) {
    double[] breaks = headers.column(TraceField.FIRST_BREAK);
    double[] errors = headers.column(TraceField.FIRST_BREAK_ERROR);
    double[] byHand = headers.column(TraceField.FIRST_BREAK_BY_HAND);
    times.forEach(
        (trace, time) -> {
          breaks[trace] = time;
          errors[trace] = time.isNaN() ? Double.NaN : error;
          byHand[trace] = 1;
        });
    return headers
        .with(TraceField.FIRST_BREAK, breaks)
        .with(TraceField.FIRST_BREAK_ERROR, errors)
        .with(TraceField.FIRST_BREAK_BY_HAND, byHand);
  }

  /**
   * With the picker's results for the traces from {@code first} on, except where a hand has been
   * since.
   */
  public static TraceTable merged(TraceTable headers, TraceTable picked, int first) {
    TraceTable merged = headers;
    for (TraceField field : FirstBreakPicker.FIELDS) {
      merged =
          merged.with(
              field,
              i ->
                  i < first || i >= first + picked.count() || byHand(headers, i)
                      ? headers.get(field, i)
                      : picked.get(field, i - first));
    }
    return merged;
  }

  /** Takes every pick, by hand or not, off the traces from {@code from} up to {@code to}. */
  public static TraceTable cleared(TraceTable headers, int from, int to) {
    TraceTable cleared = headers;
    for (TraceField field :
        List.of(
            TraceField.FIRST_BREAK, TraceField.FIRST_BREAK_ERROR, TraceField.FIRST_BREAK_BY_HAND)) {
      double[] column = headers.column(field);
      Arrays.fill(column, from, to, Double.NaN);
      cleared = cleared.with(field, column);
    }
    return cleared;
  }

  /**
   * The picks of live traces as travel times, with any static or reduction taken off. Of the
   * components of one sensor, the pick made by hand or else the surest counts.
   *
   * @throws IllegalArgumentException if there are no picks, or none has a position
   */
  public static TravelTimes times(Traces traces) {
    TraceTable headers = traces.headers();
    PickCollector found = new PickCollector();
    for (int gather = 0; gather < traces.geometry().gatherCount(); gather++) {
      Map<List<Integer>, Integer> chosen = new LinkedHashMap<>();
      int first = traces.geometry().gatherStarts()[gather];
      for (int i = first; i < traces.geometry().gatherEnd(gather); i++) {
        if (Double.isFinite(headers.get(TraceField.FIRST_BREAK, i)) && !headers.isDead(i)) {
          Optional<Point3> source = headers.source(i);
          Optional<Point3> receiver = headers.receiver(i);
          if (source.isEmpty() || receiver.isEmpty()) {
            found.reject(
                "gather " + (gather + 1) + ", trace " + (i - first + 1),
                "it has no shot or geophone position");
          } else {
            chosen.merge(
                List.of(found.sensorAt(source.get()), found.sensorAt(receiver.get())),
                i,
                BinaryOperator.minBy(
                    Comparator.comparingDouble(
                        trace ->
                            byHand(headers, trace)
                                ? 0
                                : headers.get(TraceField.FIRST_BREAK_ERROR, trace))));
          }
        }
      }
      chosen.forEach(
          (ends, i) ->
              found.add(
                  TimePick.of(
                      ends.get(0),
                      ends.get(1),
                      travelTime(headers, i),
                      headers.get(TraceField.FIRST_BREAK_ERROR, i))));
    }
    TravelTimes times = found.times();
    if (found.count() == 0) {
      throw new IllegalArgumentException("There are no first breaks yet. Pick them first.");
    }
    if (times.sensors().size() < 2) {
      throw new IllegalArgumentException(
          "The records do not say where the shots and geophones stood. Give them their geometry first.");
    }
    return times;
  }

  /** Corrections to the clocks stay, since they make the time truer. */
  private static double travelTime(TraceTable headers, int trace) {
    return headers.get(TraceField.FIRST_BREAK, trace)
        - headers.get(TraceField.STATIC, trace, 0)
        + headers.get(TraceField.CLOCK_SHIFT, trace, 0);
  }
}
