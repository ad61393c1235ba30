package org.talik.model.traveltime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;

/**
 * Straight segments through the first breaks on one side of a shot, one for each layer. The first
 * starts at the shot, at time zero.
 *
 * @param forward whether it runs towards greater distances
 * @param ends the offset in metres (x) and the time in seconds (y) at which each segment ends
 */
public record Branch(int shot, boolean forward, List<Point2> ends) {
  public Branch {
    ends = List.copyOf(ends);
    for (int i = 0; i < ends.size(); i++) {
      if (!(ends.get(i).x() > (i == 0 ? 0 : ends.get(i - 1).x()))) {
        throw new IllegalArgumentException(
            "Each segment must end farther out than the one before.");
      }
    }
  }

  public int layers() {
    return ends.size();
  }

  /** Of a segment, counted from zero, in s/m. */
  public double slowness(int segment) {
    Point2 from = segment == 0 ? new Point2(0, 0) : ends.get(segment - 1);
    return (ends.get(segment).y() - from.y()) / (ends.get(segment).x() - from.x());
  }

  /** The time at which a segment, carried back, meets the shot. */
  public double intercept(int segment) {
    return ends.get(segment).y() - slowness(segment) * ends.get(segment).x();
  }

  /** The last segment runs on beyond its end. */
  public int segmentAt(double offset) {
    return (int) ends.stream().limit(ends.size() - 1L).filter(end -> end.x() < offset).count();
  }

  public double timeAt(double offset) {
    int segment = segmentAt(offset);
    return intercept(segment) + slowness(segment) * offset;
  }

  /** Whether each layer is faster than the one above, as head waves need. */
  public boolean quickensDownwards() {
    return IntStream.range(0, layers())
        .allMatch(k -> slowness(k) > 0 && (k == 0 || slowness(k) < slowness(k - 1)));
  }

  /**
   * Of each layer but the last under the shot, if the layers are level; needs {@link
   * #quickensDownwards}.
   */
  public double[] thicknesses() {
    double[] thickness = new double[layers() - 1];
    for (int k = 1; k < layers(); k++) {
      double delay = intercept(k) / 2;
      for (int j = 0; j < k - 1; j++) {
        delay -= thickness[j] * verticalSlowness(slowness(j), slowness(k));
      }
      thickness[k - 1] = delay / verticalSlowness(slowness(k - 1), slowness(k));
    }
    return thickness;
  }

  /** The delay, per metre of a layer, of a ray that is critically refracted below it. */
  public static double verticalSlowness(double layer, double refractor) {
    return Math.sqrt(layer * layer - refractor * refractor);
  }

  public Branch withEnd(int segment, Point2 moved) {
    List<Point2> changed = new ArrayList<>(ends);
    changed.set(segment, moved);
    return new Branch(shot, forward, changed);
  }
}
