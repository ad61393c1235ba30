package org.talik.devices.geometry;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceField;

/** What gives a record's shot point where no log or relation does. */
public enum ShotNumbering {
  POINT("the shot point in the headers"),
  RECORD("the record number"),
  FILE("the number in the file's name"),
  ORDER("the order of the records");

  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,9})\\D*$");
  private final String label;

  ShotNumbering(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The first that numbers every record, and not all alike. */
  public static ShotNumbering likely(Traces traces) {
    int count = traces.geometry().gatherCount();
    return Arrays.stream(values())
        .filter(
            way -> {
              double[] numbers =
                  IntStream.range(0, count).mapToDouble(gather -> way.of(traces, gather)).toArray();
              return Arrays.stream(numbers).allMatch(Double::isFinite)
                  && (count == 1 || Arrays.stream(numbers).distinct().count() > 1);
            })
        .findFirst()
        .orElse(ORDER);
  }

  /** NaN if the record has no such number. */
  double of(Traces traces, int gather) {
    int first = traces.geometry().gatherStarts()[gather];
    return switch (this) {
      case POINT -> traces.headers().get(TraceField.SOURCE_STATION, first);
      case RECORD -> traces.headers().get(TraceField.SHOT, first);
      case FILE -> {
        Matcher number = LAST_NUMBER.matcher(traces.geometry().gatherNames().get(gather));
        yield number.find() ? Integer.parseInt(number.group(1)) : Double.NaN;
      }
      case ORDER -> gather + 1;
    };
  }
}
