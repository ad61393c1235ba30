package org.talik.render.overlay;

import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.render.colour.Argb;

/** The colours of the scene's background and overlays. */
public record SceneTheme(
    Color skyTop,
    Color skyBottom,
    Color text,
    Color faintText,
    Color grid,
    Color edge,
    Color plate,
    Color accent,
    Color warning) {
  private static final int SKY_BANDS = 24;
  private static final SceneTheme DARK =
      new SceneTheme(
          Color.web("#1c2430"),
          Color.web("#0d1117"),
          Color.web("#e6edf3"),
          Color.web("#9ba7b6"),
          Color.web("#9fb4d0", 0.11),
          Color.web("#9fb4d0", 0.36),
          Color.web("#10151c", 0.8),
          Color.web("#58b0ff"),
          Color.web("#f0b849"));
  private static final SceneTheme LIGHT =
      new SceneTheme(
          Color.web("#e6ecf3"),
          Color.web("#ffffff"),
          Color.web("#1f2630"),
          Color.web("#535e6b"),
          Color.web("#2c4160", 0.11),
          Color.web("#2c4160", 0.38),
          Color.web("#ffffff", 0.86),
          Color.web("#0969da"),
          Color.web("#9a5b00"));

  public static SceneTheme of(boolean dark) {
    return dark ? DARK : LIGHT;
  }

  /** Flat bands a shade apart, which software rendering fills much faster than a gradient. */
  public void drawSky(Pen pen, double width, double height) {
    for (int band = 0; band < SKY_BANDS; band++) {
      double top = Math.floor(height * band / SKY_BANDS);
      pen.box(
          new Rectangle2D(0, top, width, Math.ceil(height / SKY_BANDS) + 1),
          0,
          skyTop.interpolate(skyBottom, band / (SKY_BANDS - 1.0)),
          null);
    }
  }

  public static Color colour(int argb) {
    return Color.rgb(Argb.red(argb), Argb.green(argb), Argb.blue(argb));
  }
}
