package org.talik.render.ink;

import javafx.scene.Node;

/** How many pixels a view's rasters have to each of its own: the screen's, or a figure's. */
public final class Density {
  private Density() {}

  public static double of(Node view) {
    if (view.getProperties().get(Density.class) instanceof Double chosen) {
      return chosen;
    }
    return view.getScene() == null || view.getScene().getWindow() == null
        ? 1
        : view.getScene().getWindow().getRenderScaleX();
  }

  public static void set(Node view, double density) {
    view.getProperties().put(Density.class, density);
  }

  /** Goes back to the screen's. */
  public static void clear(Node view) {
    view.getProperties().remove(Density.class);
  }
}
