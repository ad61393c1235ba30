package org.talik.model.style;

/** A map rectangle, in project coordinates, where the terrain is left out to show what is below. */
public record CutAway(double minX, double minY, double maxX, double maxY) {
  public boolean contains(double x, double y) {
    return x > minX && x < maxX && y > minY && y < maxY;
  }
}
