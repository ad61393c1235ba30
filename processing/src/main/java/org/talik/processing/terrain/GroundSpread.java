package org.talik.processing.terrain;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talik.model.data.PointCloud;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/**
 * Where the points of some classes lie and how closely.
 *
 * @param spacing the side of the square that one point of the whole file has to itself, in metres
 */
record GroundSpread(Extent box, double spacing) {
  private static final int POINTS_A_BIN = 16;

  static GroundSpread of(PointCloud cloud, IntPredicate classes) {
    int[] chosen =
        IntStream.range(0, cloud.size())
            .filter(i -> classes.test(Byte.toUnsignedInt(cloud.classes()[i])))
            .toArray();
    Extent box = Extent.EMPTY;
    for (int index : chosen) {
      box = box.including(cloud.pointAt(index));
    }
    double boxArea = area(box);
    if (!(boxArea > 0)) {
      return new GroundSpread(box, 0);
    }
    // A corridor or a lake shore fills little of its box, so only bins with points in them count.
    double area = boxArea;
    for (int pass = 0; pass < 3; pass++) {
      double bin =
          Math.max(Math.sqrt(area * POINTS_A_BIN / chosen.length), box.mapDiagonal() / 20_000);
      int columns = (int) ((box.maxX() - box.minX()) / bin) + 1;
      BitSet occupied = new BitSet();
      for (int index : chosen) {
        Point3 point = cloud.pointAt(index);
        int column = (int) ((point.x() - box.minX()) / bin);
        int row = (int) ((point.y() - box.minY()) / bin);
        occupied.set(row * columns + column);
      }
      area = Math.min(boxArea, occupied.cardinality() * bin * bin);
    }
    double inFile = (double) chosen.length * cloud.pointsInFile() / cloud.size();
    return new GroundSpread(box, Math.sqrt(area / inFile));
  }

  double boxArea() {
    return area(box);
  }

  private static double area(Extent box) {
    return box.isEmpty() ? 0 : (box.maxX() - box.minX()) * (box.maxY() - box.minY());
  }
}
