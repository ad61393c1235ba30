package org.talik.model.data;

import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/**
 * Points, kept as float offsets from an origin. A very large cloud holds an even sample of its
 * file.
 *
 * @param classes ASPRS classes, unsigned
 * @param colours 0xRRGGBB, where the file has colour
 * @param intensities unsigned, where the file has them
 * @param pointsInFile how many points there were before any thinning
 */
public record PointCloud(
    Point3 origin,
    float[] east,
    float[] north,
    float[] up,
    byte[] classes,
    int @Nullable [] colours,
    short @Nullable [] intensities,
    long pointsInFile)
    implements Dataset {
  public static final int GROUND_CLASS = 2;

  @Override
  public String kind() {
    return "points";
  }

  @Override
  public Extent extent(Hanging hanging) {
    if (size() == 0) {
      return Extent.EMPTY;
    }
    double[] x = range(east, origin.x());
    double[] y = range(north, origin.y());
    double[] z = range(up, origin.z());
    return new Extent(x[0], y[0], z[0], x[1], y[1], z[1]);
  }

  private static double[] range(float[] offsets, double origin) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (float offset : offsets) {
      low = offset < low ? offset : low;
      high = offset > high ? offset : high;
    }
    return new double[] {origin + low, origin + high};
  }

  public int size() {
    return east.length;
  }

  public Point3 pointAt(int index) {
    return new Point3(origin.x() + east[index], origin.y() + north[index], origin.z() + up[index]);
  }
}
