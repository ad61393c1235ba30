package org.talik.render.drawing;

import java.util.List;
import org.talik.model.style.ColourScale;
import org.talik.render.text.Figures;

/** What a layer's colours mean. Equal legends are shown once. */
public sealed interface Legend {
  String title();

  /** A colour bar. */
  record Bar(String title, ColourScale scale) implements Legend {
    /** Such as "GR (API) 20 to 130", for where there is no room for its ticks. */
    public String inWords() {
      return title
          + " "
          + Figures.brief(scale.min())
          + " to "
          + Figures.brief(scale.max())
          + (scale.logarithmic() ? ", log" : "");
    }
  }

  /** A list of classes. */
  record Classes(String title, List<Swatch> swatches) implements Legend {}

  /** One class and its ARGB colour. */
  record Swatch(String label, int colour) {}
}
