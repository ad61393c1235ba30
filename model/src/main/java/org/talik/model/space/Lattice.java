package org.talik.model.space;

/** Maps indices (i, j) to the map: the position of node (0, 0), and one step in each index. */
public record Lattice(
    double x0, double y0, double xPerI, double yPerI, double xPerJ, double yPerJ) {
  public Point2 toMap(double i, double j) {
    return new Point2(x0 + i * xPerI + j * xPerJ, y0 + i * yPerI + j * yPerJ);
  }

  /** The fractional indices of a map position, with i as x and j as y. */
  public Point2 toIndices(double x, double y) {
    double determinant = xPerI * yPerJ - xPerJ * yPerI;
    double east = x - x0;
    double north = y - y0;
    return new Point2(
        (east * yPerJ - north * xPerJ) / determinant, (north * xPerI - east * yPerI) / determinant);
  }

  public double stepI() {
    return Math.hypot(xPerI, yPerI);
  }

  public double stepJ() {
    return Math.hypot(xPerJ, yPerJ);
  }

  /** The box around the nodes of a grid of this size, between two elevations. */
  public Extent extent(int countI, int countJ, double bottom, double top) {
    Extent extent = Extent.EMPTY;
    for (int corner = 0; corner < 4; corner++) {
      Point2 point = toMap(corner % 2 == 0 ? 0 : countI - 1, corner < 2 ? 0 : countJ - 1);
      extent = extent.including(point.at(bottom)).including(point.at(top));
    }
    return extent;
  }
}
