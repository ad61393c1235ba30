package org.talik.model.well;

import java.util.Arrays;
import java.util.List;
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
    TimeDepth times = shots == null ? null : shots.along(trajectory, placed.z());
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

  /**
   * The checkshots as vertical depth below a datum against two-way time; empty if there are none
   * below it.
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
                "checkshots of " + name,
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
