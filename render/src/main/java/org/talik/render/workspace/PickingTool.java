package org.talik.render.workspace;

import java.util.List;
import java.util.Optional;
import org.talik.model.space.Point3;

/**
 * A tool that takes the left mouse button in the scene, the section and the map alike. The other
 * buttons and the wheel still navigate. A spot is empty where the mouse is over nothing.
 */
public interface PickingTool {
  /** A line that every view draws while a shape is being made. */
  record Sketch(List<Point3> points, boolean closed) {
    public static final Sketch NONE = new Sketch(List.of(), false);
  }

  String hint();

  void click(Optional<Spot> spot);

  /** A drag starts; true to have the rest of it, false to let the view navigate. */
  default boolean grab(Spot spot) {
    return false;
  }

  default void drag(Spot spot) {}

  default void release() {}

  /** A double-click, whose second click is not reported, or Enter. */
  default void finish() {}

  /** Escape; true if there was something to give up. Otherwise the view puts the tool down. */
  default boolean cancel() {
    return false;
  }

  /** The radius in pixels of a circle drawn around the mouse; zero for none. */
  default double brushRadius() {
    return 0;
  }
}
