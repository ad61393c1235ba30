package org.talik.render.layer;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellProperty;
import org.talik.model.section.Constraint;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;
import org.talik.render.text.Figures;

/** The colour of each cell of a model, faded where its data do not constrain it. */
public final class CellColours {
  private static final int WASH = 0xffc4c7cc;
  private static final double WASHED = 0.76;

  private final CellProperty property;
  private final ColourScale scale;
  private final ColourMap map;
  private final @Nullable Constraint constraint;

  public CellColours(CellModel model, CellStyle style) {
    property = model.property(style.property());
    scale = style.scale();
    map = ColourMaps.byName(scale.map());
    constraint = Constraint.of(model, style).orElse(null);
  }

  public int argb(int cell) {
    int colour = map.argb(scale, property.values()[cell]);
    return isFaded(cell) ? Argb.mix(colour, WASH, WASHED) : colour;
  }

  public Legend.Bar bar() {
    return new Legend.Bar(property.quantity().label(), scale);
  }

  /** What the faded colours mean, for the scene's narrow legend; nothing if no cell is faded. */
  public List<Legend> key() {
    return key(rule -> "Faded: " + rule);
  }

  /** The same for a key that shows no titles. */
  public List<Legend> untitledKey() {
    return key(rule -> "Not constrained (" + rule + ")");
  }

  /** Takes -1 for a place outside the model. */
  public String reading(int cell) {
    return Figures.reading(property.quantity(), cell < 0 ? Double.NaN : property.values()[cell])
        + (cell >= 0 && isFaded(cell) ? " (not constrained)" : "");
  }

  private List<Legend> key(UnaryOperator<String> wording) {
    if (constraint == null
        || IntStream.range(0, property.values().length).noneMatch(this::isFaded)) {
      return List.of();
    }
    String rule =
        constraint.property().quantity().name().toLowerCase(Locale.ROOT)
            + " < "
            + Figures.brief(constraint.threshold());
    return List.of(
        new Legend.Classes(
            "Not constrained by data", List.of(new Legend.Swatch(wording.apply(rule), WASH))));
  }

  private boolean isFaded(int cell) {
    return constraint != null && !constraint.holds(cell) && !Double.isNaN(property.values()[cell]);
  }
}
