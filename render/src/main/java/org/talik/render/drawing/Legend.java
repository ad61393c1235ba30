package org.talik.render.drawing;

import org.talik.model.style.ColourScale;
import java.util.List;

/** What a layer's colours mean. Equal legends are shown once. */
public sealed interface Legend {
  String title();

  /** A colour bar. */
  record Bar(String title, ColourScale scale) implements Legend {}

  /** A list of classes. */
  record Classes(String title, List<Swatch> swatches) implements Legend {}

  /** One class and its ARGB colour. */
  record Swatch(String label, int colour) {}
}
