package org.talik.render.overlay;

import javafx.scene.layout.Background;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import org.talik.render.colour.Argb;

/** The colours of the scene's background and overlays. */
public record Theme(
    Color skyTop,
    Color skyBottom,
    Color text,
    Color faintText,
    Color grid,
    Color edge,
    Color plate,
    Color accent,
    Color warning) {
  private static final Theme DARK =
      new Theme(
          Color.web("#1c2430"),
          Color.web("#0d1117"),
          Color.web("#e6edf3"),
          Color.web("#9ba7b6"),
          Color.web("#9fb4d0", 0.11),
          Color.web("#9fb4d0", 0.36),
          Color.web("#10151c", 0.8),
          Color.web("#58b0ff"),
          Color.web("#f0b849"));
  private static final Theme LIGHT =
      new Theme(
          Color.web("#e6ecf3"),
          Color.web("#ffffff"),
          Color.web("#1f2630"),
          Color.web("#535e6b"),
          Color.web("#2c4160", 0.11),
          Color.web("#2c4160", 0.38),
          Color.web("#ffffff", 0.86),
          Color.web("#0969da"),
          Color.web("#9a5b00"));

  public static Theme of(boolean dark) {
    return dark ? DARK : LIGHT;
  }

  public Background background() {
    return Background.fill(
        new LinearGradient(
            0, 0, 0, 1, true, CycleMethod.NO_CYCLE, new Stop(0, skyTop), new Stop(1, skyBottom)));
  }

  static Color colour(int argb) {
    return Color.rgb(Argb.red(argb), Argb.green(argb), Argb.blue(argb));
  }
}
