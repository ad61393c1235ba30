package org.talik.render.ink;

import javafx.scene.paint.Color;

/** How a line is drawn. The width is in pixels. */
public record Nib(Color colour, double width, boolean dashed) {
  public static Nib solid(Color colour, double width) {
    return new Nib(colour, width, false);
  }

  public static Nib dashed(Color colour, double width) {
    return new Nib(colour, width, true);
  }
}
