package org.talik.app.figure;

import java.util.Optional;
import org.talik.render.export.figure.Figure;
import org.talik.render.ink.Ruling;

/** A view that holds still to be drawn at any size. It is used on the JavaFX thread. */
interface Sitter {
  /** Lays it out at a size, and tells whether its picture is ready. Throws what went wrong. */
  boolean pose(double width, double height);

  Optional<Ruling> ruling();

  /** Whether the ruling is that of only the largest of several plots. */
  default boolean hasOtherPlots() {
    return false;
  }

  Figure draw();

  void release();
}
