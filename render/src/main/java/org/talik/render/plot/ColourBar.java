package org.talik.render.plot;

import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** An upright bar that explains a plot's colours. */
public record ColourBar(String label, ColourScale scale) {
  /** The room it needs right of a frame. */
  public static final double WIDTH = 80;

  public Color colourOf(double value) {
    return Ink.colour(ColourMaps.byName(scale.map()).argb(scale, value));
  }

  public void drawBeside(Ink ink, Rectangle2D area, SceneTheme theme) {
    Rectangle2D bar =
        new Rectangle2D(area.getMaxX() + 10, area.getMinY(), 11, Math.min(260, area.getHeight()));
    ColourMap map = ColourMaps.byName(scale.map());
    ink.image(
        new Raster(
            1,
            IntStream.range(0, 128)
                .map(row -> map.argb(scale, scale.valueAt(1 - row / 127.0)))
                .toArray()),
        bar);
    ink.outline(bar, Nib.solid(theme.edge(), 1));
    Scale values = new Scale(label, scale.min(), scale.max(), scale.logarithmic());
    double[] ticks = values.ticks((int) (bar.getHeight() / 30));
    for (double tick : ticks) {
      ink.text(
          Axes.text(values, ticks, tick),
          bar.getMaxX() + 4,
          bar.getMaxY() - values.fractionOf(tick) * bar.getHeight(),
          Align.LEFT,
          Lettering.SMALL,
          theme.faintText());
    }
    ink.text(
        ink.fitted(label, Lettering.PLAIN, bar.getHeight() + 30),
        area.getMaxX() + WIDTH - 10,
        bar.getMinY() + bar.getHeight() / 2,
        Align.CENTRE,
        Lettering.PLAIN,
        theme.text(),
        -90);
  }
}
