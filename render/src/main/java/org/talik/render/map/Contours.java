package org.talik.render.map;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import org.talik.model.space.Point2;
import org.talik.render.colour.Argb;
import org.talik.render.text.Figures;

/** Contour lines over values that have been sampled at each pixel. */
final class Contours {
  private static final int INK = 0xff1c1712;
  private static final int INDEX_EVERY = 5;
  private static final int LABEL_SPACING = 130;
  private static final double CLOSEST_PIXELS = 3;

  /** The value of a contour, at a place on it, turned along it by some degrees clockwise. */
  record Label(Point2 place, String text, double angle) {}

  private final double interval;
  private final double density;
  private final List<Label> labels = new ArrayList<>();
  private final List<Point2D> taken = new ArrayList<>();

  Contours(double interval, double density) {
    this.density = density;
    this.interval = interval;
  }

  /** Inks a pixel by how near a contour passes, given the rise per pixel rightward and downward. */
  int ink(int colour, double value, double right, double down, MapFrame frame, int x, int y) {
    double rise = density * Math.sqrt(right * right + down * down);
    // Lines closer than this, as at a fault, would only make false patterns.
    if (!(interval > 0 && rise > 0 && interval / rise > CLOSEST_PIXELS)) {
      return colour;
    }
    long level = Math.round(value / interval);
    boolean index = level % INDEX_EVERY == 0;
    double away = Math.abs(value - level * interval) / rise;
    if (away < 0.4 && (index || interval / rise > 30) && isFree(frame, x, y)) {
      taken.add(new Point2D(x, y));
      labels.add(
          new Label(
              frame.toMap(x + 0.5, y + 0.5),
              Figures.brief(level * interval),
              Math.toDegrees(Math.atan(-right / down))));
    }
    double cover = Math.min(1, 0.5 + density * ((index ? 0.9 : 0.45) - away));
    return cover <= 0 ? colour : Argb.mix(colour, INK, 0.7 * cover);
  }

  List<Label> labels() {
    return labels;
  }

  private boolean isFree(MapFrame frame, int x, int y) {
    return x > 50 * density
        && y > 30 * density
        && x < frame.width() - 30 * density
        && y < frame.height() - 50 * density
        && taken.stream().allMatch(other -> other.distance(x, y) > LABEL_SPACING * density);
  }
}
