package org.talik.render.overlay;

import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/** The sizes of type in overlays. */
public enum Lettering {
  SMALL(FontWeight.NORMAL, 10.5),
  PLAIN(FontWeight.NORMAL, 11.5),
  STRONG(FontWeight.BOLD, 11.5),
  CALLOUT(FontWeight.BOLD, 13);

  private final FontWeight weight;
  private final double size;

  Lettering(FontWeight weight, double size) {
    this.weight = weight;
    this.size = size;
  }

  public Font font() {
    return Font.font(Font.getDefault().getFamily(), weight, size);
  }
}
