package org.talik.processing.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;

/**
 * Finds recorders whose clocks are far off, by correlating each trace with those of other recorders
 * nearby. A station's own static looks the same, so only a large error is put down to its clock.
 */
final class NeighbourDrift {
  private static final double BEFORE = 2.5;
  private static final double AFTER = 1.5;
  private static final int NEIGHBOURS = 10;
  private static final int MOST_OF_ONE_CLOCK = 2;
  private static final double LEAST_LIKENESS = 0.5;

  private final Traces traces;
  private final TraceTable headers;
  private final double step;
  private final double smallest;
  private final double largest;
  private final boolean timed;
  private final Map<Integer, Neighbourhood> measured = new ConcurrentHashMap<>();
  private final Set<Integer> reversed = new ConcurrentSkipListSet<>();

  /** The least and the most drift to look for are in seconds. */
  NeighbourDrift(Traces traces, double smallest, double largest) {
    this.traces = traces;
    this.smallest = smallest;
    headers = traces.headers();
    step = traces.axis().sampling().step();
    this.largest = largest;
    timed =
        Arrays.stream(traces.geometry().gatherStarts())
                .mapToDouble(trace -> traces.headers().get(TraceField.SHOT_TIME, trace))
                .filter(Double::isFinite)
                .distinct()
                .count()
            == traces.geometry().gatherCount();
  }

  /** The seconds to add to each trace's times. */
  double[] corrections(Remarks remarks, Progress progress) {
    TraceGeometry geometry = traces.geometry();
    Map<Clock, SortedMap<Integer, List<Integer>>> byClock = new LinkedHashMap<>();
    for (int gather = 0; gather < geometry.gatherCount(); gather++) {
      progress.report((double) gather / geometry.gatherCount());
      Gather read = Gathers.finite(Gathers.read(traces, gather, fraction -> {}));
      int first = geometry.gatherStarts()[gather];
      Gathers.panels(read).forEach(panel -> measure(read, first, panel));
      for (int trace = first; trace < geometry.gatherEnd(gather); trace++) {
        byClock
            .computeIfAbsent(Clock.of(headers, trace), clock -> new TreeMap<>())
            .computeIfAbsent(gather, shot -> new ArrayList<>())
            .add(trace);
      }
    }
    // A good clock among bad ones looks bad until those are left out.
    Set<Clock> suspects = drifting(byClock, Set.of());
    Set<Clock> drifting = drifting(byClock, drifting(byClock, suspects));
    double[] shifts = new double[headers.count()];
    List<String> found = new ArrayList<>();
    for (Clock clock : drifting) {
      SortedMap<Integer, List<Integer>> shots = Objects.requireNonNull(byClock.get(clock));
      ClockHistory history = history(shots, drifting);
      double most = 0;
      for (List<Integer> shot : shots.values()) {
        double error = step * history.at(timeOf(shot));
        shot.forEach(trace -> shifts[trace] = -error);
        most = Math.abs(error) > Math.abs(most) ? error : most;
      }
      found.add(clock.label() + String.format(Locale.ROOT, " %+.1f ms", 1000 * most));
    }
    long compared =
        measured.values().stream().filter(around -> around.lateness(drifting).isPresent()).count();
    String scope =
        compared + " of " + headers.count() + " traces could be compared with their neighbours";
    if (2 * compared < headers.count()) {
      remarks.warn("Only " + scope + ", so drifts may have been missed.");
    }
    remarks.note(
        scope
            + ". "
            + (found.isEmpty()
                ? "No clock is off by " + Remarks.figure(1000 * smallest) + " ms or more."
                : "Clocks corrected, with their largest errors: " + Remarks.listed(found) + "."));
    List<String> upsideDown =
        byClock.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().values().stream()
                                .filter(shot -> shot.stream().anyMatch(reversed::contains))
                                .count()
                            * 2
                        > entry.getValue().size())
            .map(entry -> entry.getKey().label())
            .toList();
    if (!upsideDown.isEmpty()) {
      remarks.warn(
          "These recorders match their neighbours better reversed, and are left as they are: "
              + Remarks.listed(upsideDown)
              + ".");
    }
    return shifts;
  }

  private void measure(Gather gather, int first, int[] panel) {
    double[] offsets =
        Arrays.stream(panel).mapToDouble(trace -> along(first + trace, trace)).toArray();
    double period =
        Neighbourhood.median(
            IntStream.range(0, 9)
                .mapToDouble(
                    k -> BalancedTrace.period(gather.traces()[panel[k * panel.length / 9]])));
    int reach = (int) Math.min(gather.sampling().count(), largest / step + 2 * period);
    List<BalancedTrace> balanced =
        Arrays.stream(panel)
            .parallel()
            .mapToObj(trace -> BalancedTrace.of(gather.traces()[trace], period))
            .toList();
    List<Clock> clocks =
        Arrays.stream(panel).mapToObj(trace -> Clock.of(headers, first + trace)).toList();
    List<Point2> places =
        IntStream.range(0, panel.length)
            .mapToObj(
                i ->
                    headers
                        .receiver(first + panel[i])
                        .filter(at -> !headers.has(TraceField.MEASURED_DEPTH))
                        .map(Point3::onMap)
                        .orElse(new Point2(offsets[i], 0)))
            .toList();
    IntStream.range(0, panel.length)
        .parallel()
        .forEach(
            i -> {
              Arrival arrival =
                  Arrival.of(
                      balanced.get(i).samples(), 1, balanced.get(i).onset(), period, BEFORE, AFTER);
              Arrival plain =
                  Arrival.of(
                      gather.traces()[panel[i]], 1, balanced.get(i).onset(), period, AFTER, AFTER);
              List<Neighbourhood.Neighbour> neighbours = new ArrayList<>();
              int[] nearest = nearest(i, places, clocks);
              int better = 0;
              for (int j : nearest) {
                Arrival.Found upright = arrival.in(balanced.get(j).samples(), 1, reach);
                better +=
                    upright.likeness() < 0.9
                            && arrival.in(balanced.get(j).samples(), -1, reach).likeness()
                                > upright.likeness() + 0.03
                        ? 1
                        : 0;
                if (upright.likeness() >= LEAST_LIKENESS) {
                  // Balancing lifts the noise too, so a lone clean wavelet is timed better without
                  // it.
                  Arrival.Found clean =
                      plain.near(gather.traces()[panel[j]], 1, (int) Math.round(upright.lag()));
                  Arrival.Found found = clean.likeness() > upright.likeness() ? clean : upright;
                  neighbours.add(
                      new Neighbourhood.Neighbour(
                          clocks.get(j), offsets[j] - offsets[i], found.lag(), found.likeness()));
                }
              }
              if (3 * better > 2 * nearest.length) {
                reversed.add(first + panel[i]);
              } else {
                measured.put(first + panel[i], new Neighbourhood(neighbours, period));
              }
            });
  }

  private double along(int trace, int inGather) {
    double offset = headers.get(TraceField.MEASURED_DEPTH, trace, headers.offset(trace));
    return Double.isNaN(offset)
        ? headers.get(TraceField.RECEIVER_STATION, trace, inGather)
        : offset;
  }

  /** The channels of one recorder share its error, and must not outvote the rest. */
  private static int[] nearest(int i, List<Point2> places, List<Clock> clocks) {
    double[] distances = places.stream().mapToDouble(places.get(i)::distanceTo).toArray();
    PriorityQueue<Integer> queue =
        new PriorityQueue<>(Comparator.comparingDouble(j -> distances[j]));
    IntStream.range(0, distances.length)
        .filter(j -> !clocks.get(j).equals(clocks.get(i)))
        .forEach(queue::add);
    Map<Clock, Integer> taken = new HashMap<>();
    return IntStream.generate(queue::remove)
        .limit(queue.size())
        .filter(j -> taken.merge(clocks.get(j), 1, Integer::sum) <= MOST_OF_ONE_CLOCK)
        .limit(NEIGHBOURS)
        .toArray();
  }

  private Set<Clock> drifting(
      Map<Clock, SortedMap<Integer, List<Integer>>> byClock, Set<Clock> distrusted) {
    Set<Clock> drifting = new LinkedHashSet<>();
    byClock.forEach(
        (clock, shots) -> {
          if (history(shots, distrusted).isOff(smallest / step, shots.size())) {
            drifting.add(clock);
          }
        });
    return drifting;
  }

  /** The middle one of a recorder's channels speaks for it in each shot. */
  private ClockHistory history(SortedMap<Integer, List<Integer>> shots, Set<Clock> distrusted) {
    SortedMap<Double, Neighbourhood.Lateness> known = new TreeMap<>();
    for (List<Integer> shot : shots.values()) {
      List<Neighbourhood.Lateness> channels =
          shot.stream()
              .map(measured::get)
              .filter(Objects::nonNull)
              .flatMap(around -> around.lateness(distrusted).stream())
              .sorted(Comparator.comparingDouble(Neighbourhood.Lateness::samples))
              .toList();
      if (!channels.isEmpty()) {
        known.put(timeOf(shot), channels.get(channels.size() / 2));
      }
    }
    return new ClockHistory(known);
  }

  /** Without a time of its own for every shot, they are taken to come evenly and in order. */
  private double timeOf(List<Integer> shot) {
    return timed ? headers.get(TraceField.SHOT_TIME, shot.get(0)) : shot.get(0);
  }
}
