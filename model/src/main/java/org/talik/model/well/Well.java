package org.talik.model.well;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Extent;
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
    @Nullable TimeDepth timeDepth) {
  public Point3 pointAt(double measuredDepth) {
    Point3 offset = trajectory.offsetAt(measuredDepth);
    return new Point3(head.x() + offset.x(), head.y() + offset.y(), head.z() + offset.z());
  }

  public Well withHead(Point3 placed) {
    return new Well(
        name, placed, true, trajectory, totalDepth, curves, tops, intervalLogs, timeDepth);
  }

  public Extent extent() {
    Extent extent = Extent.EMPTY.including(head).including(pointAt(totalDepth));
    for (double depth : trajectory.measuredDepth()) {
      extent = extent.including(pointAt(Math.min(depth, totalDepth)));
    }
    return extent;
  }
}
