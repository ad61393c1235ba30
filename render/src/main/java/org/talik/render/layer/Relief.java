package org.talik.render.layer;

import org.talik.model.data.Surface;
import org.talik.model.space.Point2;

/** The elevation and gradient of a surface between the nodes of one tile. It is a moving probe. */
public final class Relief {
  private final Surface surface;
  private final TerrainTile tile;
  private final int width;
  private final float[] eastward;
  private final float[] northward;
  private double elevation;
  private double east;
  private double north;

  Relief(Surface surface, TerrainTile tile) {
    this.surface = surface;
    this.tile = tile;
    width = tile.right() - tile.left() + 1;
    eastward = new float[width * (tile.bottom() - tile.top() + 1)];
    northward = new float[eastward.length];
    for (int k = 0; k < eastward.length; k++) {
      Point2 gradient = surface.gradientAt(tile.left() + k % width, tile.top() + k / width);
      eastward[k] = (float) gradient.x();
      northward[k] = (float) gradient.y();
    }
  }

  /**
   * Moves to fractional indices and takes the mean of the nodes within reach, weighted by nearness:
   * with a reach of one that is bilinear interpolation.
   *
   * @return false in a hole, which is where most of the weight has no data
   */
  boolean moveTo(double i, double j, double reach) {
    double total = 0;
    double missing = 0;
    elevation = 0;
    east = 0;
    north = 0;
    int lastRow = Math.min(tile.bottom(), (int) (j + reach));
    int lastColumn = Math.min(tile.right(), (int) (i + reach));
    for (int row = Math.max(tile.top(), (int) (j - reach + 1)); row <= lastRow; row++) {
      for (int column = Math.max(tile.left(), (int) (i - reach + 1));
          column <= lastColumn;
          column++) {
        double weight = (reach - Math.abs(column - i)) * (reach - Math.abs(row - j));
        float value = surface.at(column, row);
        if (Float.isNaN(value)) {
          missing += weight;
        } else {
          int k = (row - tile.top()) * width + column - tile.left();
          total += weight;
          elevation += weight * value;
          east += weight * eastward[k];
          north += weight * northward[k];
        }
      }
    }
    elevation /= total;
    east /= total;
    north /= total;
    return total > missing;
  }

  double elevation() {
    return elevation;
  }

  /** The rise per metre along the steepest way. */
  double steepness() {
    return Math.sqrt(east * east + north * north);
  }

  /**
   * The light from the north-west, 45° up, as a multiple of that on level ground. It goes a little
   * below zero on slopes that face away, which so keep their shape.
   */
  double light(double exaggeration) {
    return light(east * exaggeration, north * exaggeration);
  }

  /** The same on a slope that rises by x per metre eastward and by y northward. */
  public static double light(double x, double y) {
    return Math.max(-0.15, (1 + (x - y) * Math.sqrt(0.5)) / Math.sqrt(1 + x * x + y * y));
  }
}
