package org.talik.model.well;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Times as they were surveyed, against whichever depths the file gave, in metres and positive down.
 * A kind of depth that it did not give is an empty array.
 *
 * @param verticalDepth below the head
 */
public record Checkshots(
    double[] twoWaySeconds,
    double[] measuredDepth,
    double[] verticalDepth,
    double[] belowSeaLevel) {

  /** The elevation of the head that the first station implies, or NaN. */
  public double headElevation(Trajectory path) {
    if (belowSeaLevel.length == 0 || verticalDepth.length + measuredDepth.length == 0) {
      return Double.NaN;
    }
    double belowHead =
        verticalDepth.length > 0 ? verticalDepth[0] : -path.offsetAt(measuredDepth[0]).z();
    return belowHead - belowSeaLevel[0];
  }

  /** The times at measured depths. Stations deeper than the hole ever gets are left out. */
  public @Nullable TimeDepth along(Trajectory path, double headElevation) {
    double[] depths =
        measuredDepth.length > 0
            ? measuredDepth
            : (verticalDepth.length > 0
                    ? Arrays.stream(verticalDepth)
                    : Arrays.stream(belowSeaLevel).map(depth -> depth + headElevation))
                .map(path::measuredDepthAt)
                .takeWhile(Double::isFinite)
                .toArray();
    return depths.length == 0
        ? null
        : new TimeDepth(depths, Arrays.copyOf(twoWaySeconds, depths.length));
  }
}
