package org.talik.render.section;

/** A part of the plane under a line: distances along it and elevations, in metres. */
public record Patch(double from, double to, double top, double bottom) {
  public double length() {
    return to - from;
  }

  public double height() {
    return top - bottom;
  }

  public Patch union(Patch other) {
    return new Patch(
        Math.min(from, other.from),
        Math.max(to, other.to),
        Math.max(top, other.top),
        Math.min(bottom, other.bottom));
  }
}
