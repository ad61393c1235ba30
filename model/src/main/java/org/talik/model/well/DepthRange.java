package org.talik.model.well;

/** A stretch of a hole between two measured depths in metres, both included. */
public record DepthRange(double top, double base) {
  public boolean contains(double measuredDepth) {
    return measuredDepth >= top && measuredDepth <= base;
  }

  public double length() {
    return base - top;
  }
}
