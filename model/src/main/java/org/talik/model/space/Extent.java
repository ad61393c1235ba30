package org.talik.model.space;

/** An axis-aligned box. {@link #EMPTY} holds nothing and is the start of any union. */
public record Extent(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  private static final double FAR = Double.POSITIVE_INFINITY;
  public static final Extent EMPTY = new Extent(FAR, FAR, FAR, -FAR, -FAR, -FAR);

  public boolean isEmpty() {
    return minX > maxX;
  }

  /** Grows to hold a point; one with a missing coordinate is passed over. */
  public Extent including(double x, double y, double z) {
    return Double.isFinite(x + y + z) ? union(new Extent(x, y, z, x, y, z)) : this;
  }

  public Extent including(Point3 point) {
    return including(point.x(), point.y(), point.z());
  }

  public Extent union(Extent other) {
    return new Extent(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  public Point3 centre() {
    return new Point3((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
  }

  /** The length of the diagonal on the map. */
  public double mapDiagonal() {
    return Math.hypot(maxX - minX, maxY - minY);
  }

  /** The shortest map distance between two boxes; zero where they overlap. */
  public double mapGapTo(Extent other) {
    return Math.hypot(
        Math.max(0, Math.max(other.minX - maxX, minX - other.maxX)),
        Math.max(0, Math.max(other.minY - maxY, minY - other.maxY)));
  }
}
