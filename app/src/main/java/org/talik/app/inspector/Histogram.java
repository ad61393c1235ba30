package org.talik.app.inspector;

import java.util.Arrays;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** How a layer's values are spread, with each bar in the colour that those values are drawn in. */
final class Histogram extends Region {
  private static final int BARS = 72;
  private static final double HEIGHT = 62;
  private static final double RAMP = 8;
  private static final double THUMB_RADIUS = 7;

  private final Canvas canvas = new Canvas();
  private final int[] counts = new int[BARS];
  private @Nullable ColourScale axis;
  private @Nullable ColourScale scale;

  Histogram() {
    canvas.setManaged(false);
    getChildren().add(canvas);
    setMinHeight(HEIGHT);
    setPrefSize(120, HEIGHT);
  }

  /** Counts values along an axis, which may be logarithmic. */
  void count(double[] values, ColourScale along) {
    axis = along;
    Arrays.fill(counts, 0);
    for (double value : values) {
      double fraction = along.fractionOf(value);
      if (fraction >= 0 && fraction <= 1) {
        counts[Math.min(BARS - 1, (int) (fraction * BARS))]++;
      }
    }
    draw();
  }

  void colourBy(ColourScale current) {
    scale = current;
    draw();
  }

  @Override
  protected void layoutChildren() {
    canvas.relocate(THUMB_RADIUS, 0);
    canvas.setWidth(Math.max(1, getWidth() - 2 * THUMB_RADIUS));
    canvas.setHeight(HEIGHT);
    draw();
  }

  private void draw() {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, canvas.getWidth(), HEIGHT);
    if (axis == null || scale == null) {
      return;
    }
    graphics.setFill(Color.gray(0.5, 0.22));
    graphics.fillRect(0, 0, canvas.getWidth(), HEIGHT - RAMP - 2);
    // Square roots keep the tails visible beside one tall bar.
    double tallest = Math.sqrt(Math.max(1, Arrays.stream(counts).max().orElse(1)));
    ColourMap map = ColourMaps.byName(scale.map());
    for (int bar = 0; bar < BARS; bar++) {
      double left = Math.floor(bar * canvas.getWidth() / BARS);
      double width = Math.floor((bar + 1) * canvas.getWidth() / BARS) - left;
      double height = (HEIGHT - RAMP - 4) * Math.sqrt(counts[bar]) / tallest;
      graphics.setFill(colour(map.argb(scale, axis.valueAt((bar + 0.5) / BARS))));
      graphics.fillRect(left, HEIGHT - RAMP - 2 - height, width, height);
      graphics.fillRect(left, HEIGHT - RAMP, width, RAMP);
    }
  }

  private static Color colour(int argb) {
    return Color.rgb(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
  }
}
