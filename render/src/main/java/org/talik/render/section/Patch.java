package org.talik.render.section;

/** A part of the plane under a line: distances along it and elevations, in metres. */
public record Patch(double from, double to, double top, double bottom) {
  public double length() {
    return to - from;
  }

  public double height() {
    return top - bottom;
  }

  /** It has no length or no height if the two do not overlap. */
  public Patch within(Patch other) {
    return new Patch(
        Math.max(from, other.from),
        Math.min(to, other.to),
        Math.min(top, other.top),
        Math.max(bottom, other.bottom));
  }

  public Patch union(Patch other) {
    return new Patch(
        Math.min(from, other.from),
        Math.max(to, other.to),
        Math.max(top, other.top),
        Math.min(bottom, other.bottom));
  }
}
