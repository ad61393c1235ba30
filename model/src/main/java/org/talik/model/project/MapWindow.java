package org.talik.model.project;

import org.talik.model.space.Point2;

/** The ground that the map is to hold, in metres. A view of another shape shows more of it. */
public record MapWindow(Point2 centre, double width, double height) {
  public MapWindow {
    if (!(width > 0 && height > 0 && Double.isFinite(width + height + centre.x() + centre.y()))) {
      throw new IllegalArgumentException("A map needs a centre, a width and a height.");
    }
  }
}
