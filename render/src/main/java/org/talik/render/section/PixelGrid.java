package org.talik.render.section;

/** A patch divided into pixels. */
public record PixelGrid(Patch patch, int width, int height) {
  /** The distance at the middle of a column. */
  public double distanceAt(int x) {
    return patch.from() + (x + 0.5) * patch.length() / width;
  }

  /** Whole at the upper edge of each row. */
  public double rowOf(double elevation) {
    return (patch.top() - elevation) / patch.height() * height;
  }
}
