package org.talik.render.drawing;

import java.util.List;
import org.talik.model.style.ColourScale;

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
