package org.talik.render.overlay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;

/** Colour bars and class lists, in a column at the top right. What does not fit is counted. */
public final class LegendPanel {
  static final double MARGIN = 12;

  private static final double PADDING = 12;
  private static final double FULL_WIDTH = 204;
  private static final double SLIM_WIDTH = 152;
  private static final double SLIM_BELOW = 620;
  private static final double HEADING = 30;
  private static final double BAR = 38;
  private static final double ROW = 16;
  private static final int RAMP_STEPS = 180;
  private static final int MOST_ROWS = 14;

  private Map<ColourScale, Image> ramps = new HashMap<>();
  private double inner;

  /** The panel's width in a view of some width: slimmer where views share the window. */
  public static double widthIn(double viewWidth) {
    return viewWidth < SLIM_BELOW ? SLIM_WIDTH : FULL_WIDTH;
  }

  /** Takes the names of the layers that each legend serves, and returns the area it covers. */
  public Rectangle2D draw(
      Pen pen, Map<Legend, List<String>> legends, double width, double height, SceneTheme theme) {
    inner = widthIn(width) - 2 * PADDING;
    double room = height - MARGIN - Bearings.HEIGHT - PADDING - 4;
    List<Legend> shown = new ArrayList<>(legends.keySet());
    int rows = MOST_ROWS;
    while (rows > 4 && height(shown, rows) > room) {
      rows--;
    }
    while (!shown.isEmpty()
        && height(shown, rows) + (shown.size() < legends.size() ? ROW : 0) > room) {
      shown.remove(shown.size() - 1);
    }
    int left = legends.size() - shown.size();
    Rectangle2D area =
        new Rectangle2D(
            Math.rint(width - MARGIN - widthIn(width)),
            MARGIN,
            widthIn(width),
            height(shown, rows) + (left > 0 ? ROW : 0) + PADDING);
    pen.box(area, 7, theme.plate(), theme.grid());
    double x = area.getMinX() + PADDING;
    double y = MARGIN + PADDING - 2;
    Map<ColourScale, Image> before = ramps;
    ramps = new HashMap<>();
    for (Legend legend : shown) {
      pen.text(
          pen.shortened(legend.title(), Lettering.STRONG, inner),
          x,
          y + 7,
          Lettering.STRONG,
          theme.text());
      pen.text(
          pen.shortened(
              users(pen, Objects.requireNonNull(legends.get(legend))), Lettering.SMALL, inner),
          x,
          y + 21,
          Lettering.SMALL,
          theme.faintText());
      if (legend instanceof Legend.Bar bar) {
        ramps.put(bar.scale(), before.computeIfAbsent(bar.scale(), LegendPanel::ramp));
        drawBar(pen, bar.scale(), x, y + HEADING + 1, theme);
      } else if (legend instanceof Legend.Classes classes) {
        drawClasses(pen, classes.swatches(), rows, x, y + HEADING + 1, theme);
      }
      y += height(List.of(legend), rows);
    }
    if (left > 0) {
      pen.text(
          left + (left == 1 ? " more legend" : " more legends"),
          x,
          y + 4,
          Lettering.SMALL,
          theme.warning());
    }
    return area;
  }

  private String users(Pen pen, List<String> names) {
    String all = String.join(", ", names);
    return names.size() == 1 || pen.width(all, Lettering.SMALL) <= inner
        ? all
        : names.get(0) + " and " + (names.size() - 1) + " more";
  }

  private static double height(List<Legend> legends, int rows) {
    return legends.stream()
        .mapToDouble(
            legend ->
                HEADING
                    + (legend instanceof Legend.Classes classes
                        ? 10 + ROW * Math.min(rows, classes.swatches().size())
                        : BAR))
        .sum();
  }

  private void drawBar(Pen pen, ColourScale scale, double x, double y, SceneTheme theme) {
    pen.image(Objects.requireNonNull(ramps.get(scale)), new Rectangle2D(x, y, inner, 10));
    if (scale.logarithmic() && scale.max() / scale.min() < 1e6) {
      for (double tick : Ticks.byDecades(scale, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9)) {
        double at = Math.floor(x + scale.fractionOf(tick) * (inner - 1)) + 0.5;
        pen.line(new Point2D(at, y + 10.5), new Point2D(at, y + 11.5), theme.edge(), 1);
      }
    }
    double[] ticks = Ticks.on(scale, 6);
    for (int most = 5; most >= 2 && !fit(pen, scale, ticks); most--) {
      ticks = Ticks.on(scale, most);
    }
    for (double tick : ticks) {
      double at = Math.floor(x + scale.fractionOf(tick) * (inner - 1)) + 0.5;
      pen.line(new Point2D(at, y + 10.5), new Point2D(at, y + 13.5), theme.faintText(), 1);
      pen.text(
          label(scale, tick),
          x + labelStart(pen, scale, tick),
          y + 21,
          Lettering.SMALL,
          theme.text());
    }
  }

  private boolean fit(Pen pen, ColourScale scale, double[] ticks) {
    return IntStream.range(1, ticks.length)
        .allMatch(
            k ->
                labelStart(pen, scale, ticks[k - 1])
                        + pen.width(label(scale, ticks[k - 1]), Lettering.SMALL)
                        + 7
                    < labelStart(pen, scale, ticks[k]));
  }

  private double labelStart(Pen pen, ColourScale scale, double tick) {
    double width = pen.width(label(scale, tick), Lettering.SMALL);
    return Math.max(-7, Math.min(inner + 7 - width, scale.fractionOf(tick) * inner - width / 2));
  }

  /** A narrow range far from zero, such as elevations on a small site, needs more digits. */
  public static String label(ColourScale scale, double tick) {
    double range = scale.max() - scale.min();
    return range < Math.abs(scale.max()) / 100
        ? Figures.toStep(tick, range / 7)
        : Figures.brief(tick);
  }

  private void drawClasses(
      Pen pen, List<Legend.Swatch> swatches, int rows, double x, double y, SceneTheme theme) {
    int listed = swatches.size() > rows ? rows - 1 : swatches.size();
    for (int k = 0; k < listed; k++) {
      pen.box(
          new Rectangle2D(x, y + k * ROW + 2, 16, 11),
          2,
          SceneTheme.colour(swatches.get(k).colour()),
          theme.grid());
      pen.text(
          pen.shortened(swatches.get(k).label(), Lettering.SMALL, inner - 23),
          x + 23,
          y + k * ROW + 7.5,
          Lettering.SMALL,
          theme.text());
    }
    if (listed < swatches.size()) {
      pen.text(
          "and " + (swatches.size() - listed) + " more",
          x + 23,
          y + listed * ROW + 7.5,
          Lettering.SMALL,
          theme.faintText());
    }
  }

  private static Image ramp(ColourScale scale) {
    ColourMap map = ColourMaps.byName(scale.map());
    WritableImage image = new WritableImage(RAMP_STEPS, 1);
    for (int x = 0; x < RAMP_STEPS; x++) {
      image.getPixelWriter().setArgb(x, 0, map.argb(scale, scale.valueAt(x / (RAMP_STEPS - 1.0))));
    }
    return image;
  }
}
