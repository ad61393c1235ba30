package org.talik.render.plot;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** One line of a plot's legend. */
public record Key(String name, Color colour) {
  private static final double LINE = 16;

  private static final List<String> DARK =
      List.of(
          "#58b0ff", "#ff9f45", "#4fd18b", "#ff6b81", "#b794f6", "#f2d74e", "#4fd6d6", "#d9a38a");
  private static final List<String> LIGHT =
      List.of(
          "#0969da", "#c85a00", "#14834a", "#cf2244", "#7c4dd1", "#8f7400", "#0a8585", "#8a5a44");

  /** The colour of a series, counted from zero, that stands out in a theme. */
  public static Color series(int index, SceneTheme theme) {
    List<String> colours = theme.equals(SceneTheme.of(true)) ? DARK : LIGHT;
    return Color.web(colours.get(Math.floorMod(index, colours.size())));
  }

  /** The height of a legend that is laid out in rows of some width. */
  public static double heightOf(Ink ink, List<Key> keys, double width) {
    List<Point2D> places = places(ink, keys, width);
    return keys.isEmpty() ? 0 : places.get(keys.size() - 1).getY() + LINE + 2;
  }

  /** Draws a legend in rows from a top left corner. */
  public static void draw(Ink ink, List<Key> keys, Point2D corner, double width, SceneTheme theme) {
    List<Point2D> places = places(ink, keys, width);
    for (int k = 0; k < keys.size(); k++) {
      Point2D at = corner.add(places.get(k));
      ink.fill(new Rectangle2D(at.getX(), at.getY() + 4, 9, 9), keys.get(k).colour());
      ink.text(
          ink.fitted(keys.get(k).name(), Lettering.SMALL, width - 13),
          at.getX() + 13,
          at.getY() + LINE / 2,
          Align.LEFT,
          Lettering.SMALL,
          theme.text());
    }
  }

  private static List<Point2D> places(Ink ink, List<Key> keys, double width) {
    List<Point2D> places = new ArrayList<>();
    Point2D next = Point2D.ZERO;
    for (Key key : keys) {
      double length = Math.ceil(13 + ink.width(key.name(), Lettering.SMALL));
      Point2D at =
          next.getX() > 0 && next.getX() + length > width
              ? new Point2D(0, next.getY() + LINE)
              : next;
      places.add(at);
      next = at.add(length + 12, 0);
    }
    return places;
  }
}
