package org.talik.processing.merge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.merge.TimingCheck;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Interpolation;

/** Corrects times by checks of the clocks, each of which drifts linearly from check to check. */
final class ClockChecks {
  private record Curve(double[] times, double[] errors) {
    static Curve through(List<TimingCheck> checks) {
      List<TimingCheck> sorted =
          checks.stream().sorted(Comparator.comparingDouble(TimingCheck::time)).toList();
      return new Curve(
          sorted.stream().mapToDouble(TimingCheck::time).toArray(),
          sorted.stream().mapToDouble(TimingCheck::late).toArray());
    }
  }

  private ClockChecks() {}

  static Retiming apply(Retiming before, List<TimingCheck> checks, Remarks remarks) {
    TraceTable headers = before.headers();
    if (checks.isEmpty()) {
      return before;
    }
    if (headers.has(TraceField.CLOCK_SHIFT)) {
      remarks.warn("Some times have been corrected before; these corrections are added to those.");
    }
    Set<TimingCheck> unused = new LinkedHashSet<>(checks);
    Map<Integer, Double> shots = new HashMap<>();
    checks.stream()
        .filter(check -> check.subject() == TimingCheck.Subject.SHOT)
        .forEach(check -> shots.put(check.number(), check.late()));
    Set<Double> fired =
        Arrays.stream(headers.column(TraceField.SHOT)).boxed().collect(Collectors.toSet());
    unused.removeIf(
        check ->
            check.subject() == TimingCheck.Subject.SHOT && fired.contains((double) check.number()));
    Retiming after =
        before
            .correcting(
                TraceField.CLOCK_DRIFT,
                drifts(headers, checks, TimingCheck.Subject.RECORDER, unused, remarks))
            .correcting(
                TraceField.MASTER_CLOCK_ERROR,
                drifts(headers, checks, TimingCheck.Subject.MASTER, unused, remarks))
            .correcting(
                TraceField.SHOT_TIME_ERROR,
                IntStream.range(0, headers.count())
                    .mapToDouble(
                        trace ->
                            -shots.getOrDefault((int) headers.get(TraceField.SHOT, trace, -1), 0.0))
                    .toArray());
    if (!unused.isEmpty()) {
      remarks.warn(
          "No trace belongs to these rows of the timing table: "
              + Remarks.listed(
                  unused.stream()
                      .map(
                          check ->
                              check.subject().name().toLowerCase(Locale.ROOT)
                                  + " "
                                  + check.number())
                      .distinct()
                      .toList())
              + ".");
    }
    remarks.note(
        "The timing table moves "
            + IntStream.range(0, headers.count())
                .filter(trace -> after.shifts()[trace] != before.shifts()[trace])
                .count()
            + " of "
            + headers.count()
            + " traces.");
    return after;
  }

  private static double[] drifts(
      TraceTable headers,
      List<TimingCheck> checks,
      TimingCheck.Subject subject,
      Set<TimingCheck> unused,
      Remarks remarks) {
    Map<Clock, Curve> curves = new HashMap<>();
    Map<Integer, Set<Integer>> typesOfUntyped = new TreeMap<>();
    Set<String> beyond = new LinkedHashSet<>();
    double[] shifts = new double[headers.count()];
    for (int trace = 0; trace < shifts.length; trace++) {
      Clock clock = Clock.of(headers, trace);
      Curve curve =
          curves.computeIfAbsent(
              clock,
              absent -> {
                List<TimingCheck> own =
                    checks.stream()
                        .filter(
                            check ->
                                check.subject() == subject
                                    && (subject == TimingCheck.Subject.MASTER
                                        || check.number() == clock.number())
                                    && (check.type() == 0 || check.type() == clock.type()))
                        .toList();
                own.forEach(unused::remove);
                if (subject == TimingCheck.Subject.RECORDER
                    && own.stream().anyMatch(check -> check.type() == 0)) {
                  typesOfUntyped
                      .computeIfAbsent(clock.number(), number -> new HashSet<>())
                      .add(clock.type());
                }
                return Curve.through(own);
              });
      int count = curve.times.length;
      double time = headers.get(TraceField.SHOT_TIME, trace);
      if (count > 1 && Double.isNaN(time)) {
        throw new IllegalArgumentException(
            "a clock's drift needs the time of each shot, and trace " + (trace + 1) + " has none");
      }
      if (count > 1 && (time < curve.times[0] || time > curve.times[count - 1])) {
        beyond.add(subject == TimingCheck.Subject.MASTER ? "the master clock" : clock.label());
      }
      shifts[trace] = count == 0 ? 0 : -Interpolation.extended(curve.times, curve.errors, time);
    }
    typesOfUntyped.forEach(
        (number, types) -> {
          if (types.size() > 1) {
            throw new IllegalArgumentException(
                "recorders of several types are numbered "
                    + number
                    + "; give the timing table a column 'type'");
          }
        });
    if (!beyond.isEmpty()) {
      remarks.warn(
          "Shots lie before the first or after the last check of "
              + Remarks.listed(beyond)
              + "; the drift is carried on in a straight line.");
    }
    return shifts;
  }
}
