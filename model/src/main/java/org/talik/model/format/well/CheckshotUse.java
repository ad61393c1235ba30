package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.MEASURED_DEPTH;
import static org.talik.model.format.well.WellRoles.VERTICAL_DEPTH;
import static org.talik.model.format.well.WellRoles.WELL;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Checkshots;

/** Checkshots and time-depth tables. */
final class CheckshotUse extends WellUse {
  private static final ColumnRole DEPTH = MEASURED_DEPTH.withRequired(false);
  private static final ColumnRole BELOW_SEA =
      ColumnRole.optional(
          "tvdss",
          "Depth below sea level",
          Measure.LENGTH,
          "tvdss",
          "tvd msl",
          "sstvd",
          "subsea",
          "z");
  private static final ColumnRole TWO_WAY =
      ColumnRole.optional(
          "twt",
          "Two-way time",
          Measure.TIME,
          "twt",
          "two way time",
          "twtt",
          "two way travel time",
          "twt picked",
          "2wt");
  private static final ColumnRole ONE_WAY =
      ColumnRole.optional(
          "owt",
          "One-way time",
          Measure.TIME,
          "owt",
          "one way time",
          "owtt",
          "one way travel time",
          "1wt");
  private static final List<ColumnRole> DEPTHS = List.of(DEPTH, VERTICAL_DEPTH, BELOW_SEA);
  private static final String FILE_WORDS = "td|tz|t2d|d2t|time.?depth|check.?shots?|cs|vel|vsp";

  /** Depth over time is hundreds or thousands in seconds, and about one in milliseconds. */
  private static final double LEAST_DEPTH_PER_SECOND = 40;

  CheckshotUse() {
    super(
        "checkshots",
        "Checkshots (time and depth)",
        WELL,
        DEPTH,
        VERTICAL_DEPTH,
        BELOW_SEA,
        TWO_WAY,
        ONE_WAY);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    boolean hinted = isCalled(table, FILE_WORDS);
    ColumnRole unnamed =
        new Preamble(table.preamble()).text().matches("(?is).*\\b(owt|one.way).*")
            ? ONE_WAY
            : TWO_WAY;
    if (!table.hasHeadings()) {
      if (!isShaped(table, "nn")) {
        return Optional.empty();
      }
      double[] depths = table.sampleOf(0);
      double[] times = table.sampleOf(1);
      long together =
          IntStream.range(1, depths.length)
              .filter(i -> (depths[i] - depths[i - 1]) * (times[i] - times[i - 1]) >= 0)
              .count();
      boolean timeFirst =
          Arrays.stream(depths).sum() * LEAST_DEPTH_PER_SECOND < Arrays.stream(times).sum();
      return together >= 0.9 * (depths.length - 1)
          ? proposal(
              timeFirst
                  ? ColumnMapping.inOrder(table, unnamed, DEPTH)
                  : ColumnMapping.inOrder(table, DEPTH, unnamed),
              hinted ? Confidence.LIKELY : Confidence.GUESS)
          : Optional.empty();
    }
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
    boolean named = mapping.has(TWO_WAY) || mapping.has(ONE_WAY);
    if (!named) {
      mapping = orMatching(mapping, table, unnamed, "time|t|travel.?time");
    }
    boolean other = new TopsUse().propose(table).isPresent() && !hinted;
    boolean inHole =
        mapping.has(WELL)
            || hinted
            || !ColumnMapping.byHeadings(table, List.of(WellRoles.X)).has(WellRoles.X);
    if (other
        || !inHole
        || DEPTHS.stream().noneMatch(mapping::has)
        || !(named || mapping.has(unnamed))) {
      return Optional.empty();
    }
    return proposal(mapping, named || hinted ? Confidence.CERTAIN : Confidence.GUESS);
  }

  private record Shot(double time, double[] depths) {}

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    ColumnMapping mapping = table.mapping();
    ColumnRole time = mapping.has(TWO_WAY) ? TWO_WAY : ONE_WAY;
    List<ColumnRole> depths = DEPTHS.stream().filter(mapping::has).toList();
    if (!mapping.has(time) || depths.isEmpty()) {
      throw new BadFileException(
          table.table().file(), "checkshots need a column of depth and one of time");
    }
    if (!ColumnMapping.byHeadings(table.table(), List.of(time)).has(time)) {
      table.remarks.assume(
          "Times are taken to be " + (time.equals(TWO_WAY) ? "two-way." : "one-way."));
    }
    List<WellTable.Hole> holes = table.holes(progress);
    int count = 0;
    for (WellTable.Hole hole : holes) {
      List<Shot> shots = ascending(shotsOf(hole, time, depths), hole.well().name, table.remarks);
      if (!shots.isEmpty()) {
        double toSeconds =
            secondsPerUnit(table, time, shots.get(shots.size() - 1))
                * (time.equals(ONE_WAY) ? 2 : 1);
        Function<ColumnRole, double[]> column =
            role ->
                shots.stream()
                    .filter(shot -> depths.contains(role))
                    .mapToDouble(shot -> shot.depths()[depths.indexOf(role)])
                    .toArray();
        hole.well().checkshots =
            new Checkshots(
                shots.stream().mapToDouble(shot -> shot.time() * toSeconds).toArray(),
                column.apply(DEPTH),
                column.apply(VERTICAL_DEPTH),
                column.apply(BELOW_SEA));
        count += shots.size();
      }
    }
    return table.toFile(
        Remarks.count(count, "checkshot") + "…",
        holes.stream().filter(hole -> hole.well().checkshots != null).toList(),
        false);
  }

  /** The whole rows, with times and depths made positive downwards. */
  private static List<Shot> shotsOf(WellTable.Hole hole, ColumnRole time, List<ColumnRole> roles)
      throws BadFileException {
    List<Shot> shots = new ArrayList<>();
    for (WellTable.Entry entry : hole.entries()) {
      double[] depths = new double[roles.size()];
      for (int i = 0; i < depths.length; i++) {
        depths[i] = entry.value(roles.get(i));
      }
      if (!Double.isNaN(entry.value(time) + Arrays.stream(depths).sum())) {
        shots.add(new Shot(entry.value(time), depths));
      }
    }
    if (shots.stream().mapToDouble(Shot::time).sum() < 0) {
      shots.replaceAll(shot -> new Shot(0 - shot.time(), shot.depths()));
    }
    shots.sort(Comparator.comparingDouble(Shot::time));
    for (int i = 0; i < roles.size() && !shots.isEmpty(); i++) {
      double last = shots.get(shots.size() - 1).depths()[i];
      if (shots.size() == 1 ? last < 0 : last < shots.get(0).depths()[i]) {
        for (Shot shot : shots) {
          shot.depths()[i] = 0 - shot.depths()[i];
        }
      }
    }
    return shots;
  }

  /** Keeps the longest run in which time and depth both grow, so one bad row costs only itself. */
  private static List<Shot> ascending(List<Shot> byTime, String well, Remarks remarks) {
    List<Shot> distinct = new ArrayList<>();
    for (Shot shot : byTime) {
      if (distinct.isEmpty() || shot.time() > distinct.get(distinct.size() - 1).time()) {
        distinct.add(shot);
      }
    }
    // The last shot of the best run of each length, by the depth that the run ends at.
    NavigableMap<Double, Integer> ends = new TreeMap<>();
    int[] previous = new int[distinct.size()];
    for (int i = 0; i < previous.length; i++) {
      double depth = distinct.get(i).depths()[0];
      Map.Entry<Double, Integer> below = ends.lowerEntry(depth);
      previous[i] = below == null ? -1 : below.getValue();
      Optional.ofNullable(ends.ceilingKey(depth)).ifPresent(ends::remove);
      ends.put(depth, i);
    }
    Deque<Shot> kept = new ArrayDeque<>();
    for (int i = ends.isEmpty() ? -1 : ends.lastEntry().getValue(); i >= 0; i = previous[i]) {
      kept.addFirst(distinct.get(i));
    }
    if (kept.size() < distinct.size()) {
      remarks.warn(
          well,
          "checkshots that repeat a depth, or whose time does not grow with it, are left out.");
    }
    return List.copyOf(kept);
  }

  private static double secondsPerUnit(WellTable table, ColumnRole time, Shot deepest) {
    Optional<ColumnUnit> stated = table.mapping().unit(time);
    if (stated.isPresent()) {
      return stated.get().factor();
    }
    boolean seconds = Math.abs(deepest.depths()[0]) > LEAST_DEPTH_PER_SECOND * deepest.time();
    table.remarks.assume(
        "Times are in " + (seconds ? "seconds" : "milliseconds") + ", to judge by their size.");
    return seconds ? 1 : 0.001;
  }
}
