package org.talik.model.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.Top;
import org.talik.model.well.Well;

/** The ways in which a hole is divided into named units. */
public final class Zones {
  /** The name of the division that runs from each top to the next. */
  public static final String TOPS = "Between tops";

  private Zones() {}

  /** The well's logs of classes, and then {@link #TOPS} if it has any. */
  public static List<String> namesIn(Well well) {
    return Stream.concat(
            well.intervalLogs().stream().filter(log -> !log.numeric()).map(IntervalLog::name),
            well.tops().isEmpty() ? Stream.empty() : Stream.of(TOPS))
        .toList();
  }

  /** The units from the top down; none if the well has no such division. */
  public static List<Interval> of(Well well, String name) {
    return well.intervalLogs().stream()
        .filter(log -> !log.numeric() && log.name().equals(name))
        .findFirst()
        .map(IntervalLog::intervals)
        .orElseGet(() -> name.equals(TOPS) ? betweenTops(well) : List.of())
        .stream()
        .filter(unit -> unit.base() > unit.top())
        .sorted(Comparator.comparingDouble(Interval::top))
        .toList();
  }

  private static List<Interval> betweenTops(Well well) {
    List<Top> tops =
        well.tops().stream().sorted(Comparator.comparingDouble(Top::measuredDepth)).toList();
    List<Interval> units = new ArrayList<>();
    for (int i = 0; i < tops.size(); i++) {
      Top top = tops.get(i);
      if (i == 0) {
        units.add(new Interval(0, top.measuredDepth(), "Above " + top.name(), Double.NaN));
      }
      double base = i + 1 < tops.size() ? tops.get(i + 1).measuredDepth() : well.totalDepth();
      units.add(new Interval(top.measuredDepth(), base, top.name(), Double.NaN));
    }
    return units;
  }
}
