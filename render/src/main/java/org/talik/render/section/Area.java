package org.talik.render.section;

/**
 * A rectangle in a section's own coordinates: u counts columns to the right, and v runs down, as a
 * level on an upright section and in rows on a horizontal slice.
 */
record Area(double left, double right, double top, double bottom) {
  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double middleU() {
    return (left + right) / 2;
  }

  double middleV() {
    return (top + bottom) / 2;
  }

  Area moved(double across, double down) {
    return new Area(left + across, right + across, top + down, bottom + down);
  }

  /** Grown by a factor each way about a point that stays where it is. */
  Area scaled(double u, double v, double across, double down) {
    return new Area(
        u + (left - u) * across,
        u + (right - u) * across,
        v + (top - v) * down,
        v + (bottom - v) * down);
  }

  Area scaled(double across, double down) {
    return scaled(middleU(), middleV(), across, down);
  }

  /** Moved, and if need be shrunk, to lie in another. */
  Area within(Area limit) {
    double width = Math.min(width(), limit.width());
    double height = Math.min(height(), limit.height());
    double u = Math.max(limit.left, Math.min(limit.right - width, left));
    double v = Math.max(limit.top, Math.min(limit.bottom - height, top));
    return new Area(u, u + width, v, v + height);
  }

  /** The same but for rounding. */
  boolean isLike(Area other) {
    return Math.abs(left - other.left) + Math.abs(right - other.right) < 1e-6 * width()
        && Math.abs(top - other.top) + Math.abs(bottom - other.bottom) < 1e-6 * height();
  }

  boolean contains(double u, double v) {
    return u >= left && u <= right && v >= top && v <= bottom;
  }
}
