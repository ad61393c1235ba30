package org.talik.model.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;

/**
 * A borehole and all that is known along it.
 *
 * @param head where measured depth is zero, in project coordinates
 * @param positioned false while the head is only a stand-in, which every view must say
 * @param totalDepth the measured depth in metres that the hole is drawn to
 */
public record Well(
    String name,
    Point3 head,
    boolean positioned,
    Trajectory trajectory,
    double totalDepth,
    List<LogCurve> curves,
    List<Top> tops,
    List<IntervalLog> intervalLogs,
    @Nullable TimeDepth timeDepth,
    Evidence evidence) {

  /** A well that is known whole, rather than pieced together from files. */
  public Well(
      String name,
      Point3 head,
      boolean positioned,
      Trajectory trajectory,
      double totalDepth,
      List<LogCurve> curves,
      List<Top> tops,
      List<IntervalLog> intervalLogs,
      @Nullable TimeDepth timeDepth) {
    this(
        name,
        head,
        positioned,
        trajectory,
        totalDepth,
        curves,
        tops,
        intervalLogs,
        timeDepth,
        new Evidence(
            true,
            List.of(),
            positioned ? Standing.SURVEYED : Standing.UNKNOWN,
            positioned ? Standing.SURVEYED : Standing.UNKNOWN,
            totalDepth,
            totalDepth,
            0,
            LengthUnit.METRE,
            timeDepth == null
                ? null
                : new Checkshots(
                    timeDepth.twoWaySeconds(),
                    timeDepth.measuredDepth(),
                    new double[0],
                    new double[0])));
  }

  public Point3 pointAt(double measuredDepth) {
    Point3 offset = trajectory.offsetAt(measuredDepth);
    return new Point3(head.x() + offset.x(), head.y() + offset.y(), head.z() + offset.z());
  }

  public Well withHead(Point3 placed) {
    Checkshots shots = evidence.checkshots();
    TimeDepth times =
        evidence.tie() != null || shots == null
            ? evidence.tie()
            : shots.along(trajectory, placed.z());
    return new Well(
        name,
        placed,
        true,
        trajectory,
        totalDepth,
        curves,
        tops,
        intervalLogs,
        times,
        evidence.withHeadSurveyed());
  }

  public Optional<LogCurve> curve(String curveName) {
    return curves.stream().filter(curve -> curve.name().equals(curveName)).findFirst();
  }

  public Optional<IntervalLog> intervalLog(String logName) {
    return intervalLogs.stream().filter(log -> log.name().equals(logName)).findFirst();
  }

  /** The shallowest top of this name, in any letter case. */
  public Optional<Top> top(String topName) {
    return tops.stream().filter(top -> top.name().equalsIgnoreCase(topName)).findFirst();
  }

  /** Adds a curve, or replaces the one of its name. */
  public Well withCurve(LogCurve added) {
    Map<String, LogCurve> byName = new LinkedHashMap<>();
    curves.forEach(curve -> byName.put(curve.name(), curve));
    byName.put(added.name(), added);
    return withLogs(List.copyOf(byName.values()), tops, intervalLogs);
  }

  public Well withoutCurve(String curveName) {
    return withLogs(
        curves.stream().filter(curve -> !curve.name().equals(curveName)).toList(),
        tops,
        intervalLogs);
  }

  /** Adds an interval log, or replaces the one of its name. */
  public Well withIntervalLog(IntervalLog added) {
    Map<String, IntervalLog> byName = new LinkedHashMap<>();
    intervalLogs.forEach(log -> byName.put(log.name(), log));
    byName.put(added.name(), added);
    return withLogs(curves, tops, List.copyOf(byName.values()));
  }

  /** Replaces all the tops, and puts them in order of depth. */
  public Well withTops(List<Top> changed) {
    return withLogs(
        curves,
        changed.stream().sorted(Comparator.comparingDouble(Top::measuredDepth)).toList(),
        intervalLogs);
  }

  /**
   * Ties the well: the relation stands in for the checkshots, whatever is later moved or imported.
   *
   * @param tie null to go back to the checkshots
   */
  public Well withTimeDepth(@Nullable TimeDepth tie) {
    return new Well(
        name,
        head,
        positioned,
        trajectory,
        totalDepth,
        curves,
        tops,
        intervalLogs,
        tie == null ? checkshotTimes().orElse(null) : tie,
        evidence.withTie(tie));
  }

  /** Replaces the checkshots. A tie still stands in for them. */
  public Well withCheckshots(TimeDepth surveyed) {
    return new Well(
            name,
            head,
            positioned,
            trajectory,
            totalDepth,
            curves,
            tops,
            intervalLogs,
            timeDepth,
            evidence.withCheckshots(
                new Checkshots(
                    surveyed.twoWaySeconds(),
                    surveyed.measuredDepth(),
                    new double[0],
                    new double[0])))
        .withTimeDepth(evidence.tie());
  }

  /** Whether {@link #timeDepth} comes from a tie. */
  public boolean isTied() {
    return evidence.tie() != null;
  }

  /** The times as they were surveyed, whether or not the well is tied. */
  public Optional<TimeDepth> checkshotTimes() {
    return Optional.ofNullable(evidence.checkshots())
        .map(shots -> shots.along(trajectory, head.z()));
  }

  private Well withLogs(List<LogCurve> logs, List<Top> picks, List<IntervalLog> intervals) {
    return new Well(
        name,
        head,
        positioned,
        trajectory,
        totalDepth,
        logs,
        picks,
        intervals,
        timeDepth,
        evidence);
  }

  /**
   * The tie or else the checkshots as vertical depth below a datum against two-way time; empty if
   * there are none below it.
   *
   * @param datum the elevation in metres at which time is zero
   */
  public Optional<VelocityModel> velocityBelow(double datum) {
    if (timeDepth == null) {
      return Optional.empty();
    }
    double[] times = new double[timeDepth.twoWaySeconds().length + 1];
    double[] depths = new double[times.length];
    int knots = 1;
    for (int i = 0; i < times.length - 1; i++) {
      times[knots] = timeDepth.twoWaySeconds()[i];
      depths[knots] = datum - pointAt(timeDepth.measuredDepth()[i]).z();
      // Stations above the datum, or in a level or rising stretch, say nothing of velocity.
      if (times[knots] > times[knots - 1] && depths[knots] > depths[knots - 1]) {
        knots++;
      }
    }
    return knots < 2
        ? Optional.empty()
        : Optional.of(
            new VelocityModel(
                (isTied() ? "tie of " : "checkshots of ") + name,
                Arrays.copyOf(times, knots),
                Arrays.copyOf(depths, knots)));
  }

  public Extent extent() {
    Extent extent = Extent.EMPTY.including(head).including(pointAt(totalDepth));
    for (double depth : trajectory.measuredDepth()) {
      extent = extent.including(pointAt(Math.min(depth, totalDepth)));
    }
    return extent;
  }
}
