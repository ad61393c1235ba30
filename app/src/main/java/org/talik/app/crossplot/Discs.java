package org.talik.app.crossplot;

import javafx.scene.paint.Color;

/** Somewhere to draw filled circles, in pixels. */
@FunctionalInterface
interface Discs {
  void draw(double x, double y, double radius, Color colour);
}
