package org.talik.render.plot;

import javafx.scene.input.MouseEvent;

/** What the left mouse button does on a chart. */
public interface ChartTool {
  /** The mouse, with the values under it. */
  record Pointer(double x, double y, Frame frame, MouseEvent event) {
    /** How many pixels the mouse is from a pair of values. */
    public double pixelsTo(double valueX, double valueY) {
      return frame.pixel(valueX, valueY).distance(event.getX(), event.getY());
    }
  }

  default void hover(Pointer pointer) {}

  /** The button went down and up in one place. */
  default void click(Pointer pointer) {}

  /** A drag starts where the button went down; true to have the rest of it, false to pan. */
  default boolean grab(Pointer pointer) {
    return false;
  }

  default void drag(Pointer pointer) {}

  default void release(Pointer pointer) {}
}
