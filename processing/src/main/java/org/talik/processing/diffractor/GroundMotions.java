package org.talik.processing.diffractor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Holes;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.ShotEstimate;
import org.talik.processing.orientation.ToolPlace;

/**
 * Borehole records regrouped by hole and shot, ready to pick and to scan.
 *
 * <p>Gathers whose components have known directions are taken as processed and only turned to east,
 * north and up. Others with three components are taken as raw: hum is subtracted, the tools are
 * oriented from all shots together, each level is shifted so that its direct P wave comes when the
 * velocities say, and the direct P and S waves are removed.
 *
 * @param notes what was done to them, and what was left out
 */
public record GroundMotions(List<GroundMotion> gathers, List<String> notes) {
  /** Samples to a period that are kept; finer records are resampled, to spare memory and time. */
  private static final double SAMPLES = 8;

  /**
   * Reads and prepares all the gathers.
   *
   * @throws IllegalArgumentException if they lack geometry or hold no live trace
   */
  public static GroundMotions of(List<Traces> records, WaveSpeeds speeds, Progress progress) {
    List<Level> levels = new ArrayList<>();
    List<ShotEstimate> estimates = new ArrayList<>();
    int total = records.stream().mapToInt(traces -> traces.geometry().gatherCount()).sum();
    int done = 0;
    for (Traces traces : records) {
      TraceTable headers = traces.headers();
      if (traces.axis().domain() != Domain.TIME
          || !headers.has(TraceField.SOURCE_X)
          || !headers.has(TraceField.RECEIVER_X)
          || !headers.has(TraceField.RECEIVER_Z)) {
        throw new IllegalArgumentException(
            "The gathers must be in time and have the positions of their source and receivers, with elevations. Assign the geometry first.");
      }
      for (int index = 0; index < traces.geometry().gatherCount(); index++) {
        progress.report(0.7 * done++ / total);
        levels.addAll(Level.allOf(traces.gather(index), estimates, SAMPLES));
      }
    }
    List<LevelOrientation> tools = LevelOrientation.of(estimates);
    Map<ToolPlace, LevelOrientation> byPlace =
        tools.stream()
            .filter(LevelOrientation::senseKnown)
            .collect(Collectors.toMap(LevelOrientation::place, tool -> tool));
    List<Level> turned =
        levels.parallelStream().flatMap(level -> level.turned(byPlace).stream()).toList();
    if (turned.isEmpty()) {
      throw new IllegalArgumentException(
          levels.isEmpty()
              ? "The gathers hold no live trace with a position."
              : "No tool could be oriented: the direct wave must stand clear of the noise and come from a shot away from the collar.");
    }
    List<String> notes = new ArrayList<>();
    if (turned.stream().anyMatch(Level::raw)) {
      notes.add(
          "Raw records: hum was subtracted, the tools were oriented, each level was timed on its direct P wave, and the direct waves were removed.");
    }
    if (turned.size() < levels.size()) {
      notes.add(
          (levels.size() - turned.size())
              + " of "
              + levels.size()
              + " levels are left out: their tool could not be oriented, or they show no direct wave.");
    }
    Map<Point3, Integer> holes = Holes.of(turned.stream().map(Level::receiver).toList());
    List<Point3> sources = turned.stream().map(Level::source).distinct().toList();
    Map<Integer, List<Level>> grouped = new TreeMap<>();
    turned.forEach(
        level ->
            grouped
                .computeIfAbsent(
                    holes.getOrDefault(level.receiver(), 0) * sources.size()
                        + sources.indexOf(level.source()),
                    key -> new ArrayList<>())
                .add(level));
    Map<String, Long> uses =
        grouped.values().stream()
            .flatMap(group -> group.stream().map(Level::gather).distinct())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<GroundMotion> gathers = new ArrayList<>();
    grouped.forEach(
        (key, group) -> {
          progress.report(0.7 + 0.3 * gathers.size() / grouped.size());
          String own = group.get(0).gather();
          boolean isOwn =
              uses.getOrDefault(own, 0L) == 1
                  && group.stream().allMatch(level -> level.gather().equals(own));
          gathers.add(
              joined(
                  isOwn
                      ? own
                      : "Hole " + key / sources.size() + ", shot " + (key % sources.size() + 1),
                  group,
                  speeds));
        });
    return new GroundMotions(gathers, notes);
  }

  private static GroundMotion joined(String name, List<Level> group, WaveSpeeds speeds) {
    int components = group.stream().mapToInt(level -> level.traces().length).max().orElseThrow();
    List<Level> levels =
        group.stream()
            .filter(level -> level.traces().length == components)
            .sorted(Comparator.comparingDouble(level -> -level.receiver().z()))
            .toList();
    Level first = levels.get(0);
    double[] shifts = first.raw() ? DirectWaves.shifts(levels, speeds) : new double[levels.size()];
    float[][][] traces =
        IntStream.range(0, levels.size())
            .parallel()
            .mapToObj(k -> levels.get(k).on(first.sampling(), shifts[k]))
            .toArray(float[][][]::new);
    double period = DirectWaves.median(levels.stream().mapToDouble(Level::period).toArray());
    GroundMotion motion =
        new GroundMotion(
            name,
            first.source(),
            levels.stream().map(Level::receiver).toList(),
            first.sampling(),
            traces,
            period);
    return first.raw()
        ? DirectWaves.removed(DirectWaves.removed(motion, speeds, false), speeds, true)
        : motion;
  }
}
