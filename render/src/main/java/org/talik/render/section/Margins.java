package org.talik.render.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.talik.model.space.Point2;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;

/** Draws what stands around a plot: its axes, its compass points and its colour bars. */
final class Margins {
  static final double LEFT = 62;
  static final double TOP = 38;
  static final double DISTANCES = 18;
  static final double BAR = 76;

  private final Pen pen;
  private final Shelf<Image> ramps = new Shelf<>();

  Margins(Pen pen) {
    this.pen = pen;
  }

  void draw(Sheet sheet, List<Legend.Bar> bars, Plot plot, SceneTheme theme) {
    Rectangle2D box = plot.box();
    pen.box(
        new Rectangle2D(
            box.getMinX() - 1, box.getMinY() - 1, box.getWidth() + 2, box.getHeight() + 2),
        0,
        Color.TRANSPARENT,
        theme.edge());
    drawAcross(sheet.cut().across(), sheet, plot, true, theme);
    sheet.distances().ifPresent(axis -> drawAcross(axis, sheet, plot, false, theme));
    drawDown(sheet, plot, theme);
    drawHeading(sheet, plot, theme);
    for (int k = 0; k < bars.size(); k++) {
      drawBar(
          bars.get(k),
          new Rectangle2D(box.getMaxX() + 10 + k * BAR, box.getMinY(), 10, box.getHeight()),
          theme);
    }
    ramps.dropUnused();
  }

  private void drawHeading(Sheet sheet, Plot plot, SceneTheme theme) {
    Rectangle2D box = plot.box();
    String axis = sheet.cut().across().title();
    double middle = box.getMinX() + box.getWidth() / 2;
    double half = pen.width(axis, Lettering.SMALL) / 2;
    pen.text(axis, middle - half, 11, Lettering.SMALL, theme.faintText());
    double start = box.getMinX();
    if (sheet.surveyed()) {
      Area data = sheet.cut().bounds();
      Point2 left = sheet.plane().pointAt(Math.max(data.left(), plot.area().left()), 0).onMap();
      Point2 right = sheet.plane().pointAt(Math.min(data.right(), plot.area().right()), 0).onMap();
      String ahead = Traverse.bearing(left, right);
      pen.text(Traverse.bearing(right, left), start, 11, Lettering.STRONG, theme.accent());
      pen.text(
          ahead,
          box.getMaxX() - pen.width(ahead, Lettering.STRONG),
          11,
          Lettering.STRONG,
          theme.accent());
      start += ahead.isEmpty() ? 0 : 32;
    }
    pen.text(
        pen.shortened(sheet.subject().title(), Lettering.STRONG, middle - half - start - 14),
        start,
        11,
        Lettering.STRONG,
        theme.text());
  }

  private void drawAcross(Axis axis, Sheet sheet, Plot plot, boolean above, SceneTheme theme) {
    double edge = above ? plot.box().getMinY() - 1 : plot.box().getMaxY() + 1;
    double out = above ? -1 : 1;
    Area data = sheet.cut().columns() == null ? plot.area() : sheet.cut().bounds();
    double taken = Double.NEGATIVE_INFINITY;
    for (Tick tick :
        ticks(
            axis,
            Math.max(data.left(), plot.area().left()),
            Math.min(data.right(), plot.area().right()),
            plot.uPerPixel() * 62)) {
      double x = Math.floor(plot.x(tick.place())) + 0.5;
      String text = tick.text() + (above ? "" : " m");
      double half = pen.width(text, Lettering.SMALL) / 2;
      if (x - half > taken) {
        pen.line(
            new Point2D(x, edge + out / 2), new Point2D(x, edge + out * 3.5), theme.faintText(), 1);
        pen.text(
            text,
            x - half,
            edge + out * 11,
            Lettering.SMALL,
            above ? theme.text() : theme.faintText());
        taken = x + half + 8;
      }
    }
  }

  private void drawDown(Sheet sheet, Plot plot, SceneTheme theme) {
    Rectangle2D box = plot.box();
    Axis axis = sheet.down();
    Area data = sheet.subject().upright() ? plot.area() : sheet.cut().bounds();
    for (Tick tick :
        ticks(
            axis,
            Math.max(data.top(), plot.area().top()),
            Math.min(data.bottom(), plot.area().bottom()),
            plot.vPerPixel() * 30)) {
      double y = Math.floor(plot.y(tick.place())) + 0.5;
      pen.line(
          new Point2D(box.getMinX() - 4.5, y),
          new Point2D(box.getMinX() - 1.5, y),
          theme.faintText(),
          1);
      pen.text(
          tick.text(),
          box.getMinX() - 8 - pen.width(tick.text(), Lettering.SMALL),
          y,
          Lettering.SMALL,
          theme.text());
    }
    pen.centredText(
        axis.title(),
        new Point2D(11, box.getMinY() + box.getHeight() / 2),
        Lettering.SMALL,
        theme.faintText(),
        -90);
  }

  record Tick(double place, String text) {}

  /** Round values between two places, in order of place and on average at least so far apart. */
  static List<Tick> ticks(Axis axis, double from, double to, double apart) {
    double first = axis.valueAt().applyAsDouble(from);
    double last = axis.valueAt().applyAsDouble(to);
    if (!(to > from && Math.abs(last - first) > 0)) {
      return List.of();
    }
    double step =
        Math.max(axis.finest(), Ticks.stepAtLeast(Math.abs(last - first) * apart / (to - from)));
    return Arrays.stream(Ticks.multiples(Math.min(first, last), Math.max(first, last), step))
        .mapToObj(
            value -> new Tick(axis.placeOf().applyAsDouble(value), Figures.toStep(value, step)))
        .sorted(Comparator.comparingDouble(Tick::place))
        .toList();
  }

  private void drawBar(Legend.Bar bar, Rectangle2D box, SceneTheme theme) {
    ColourScale scale = bar.scale();
    pen.image(ramps.get(scale.toString(), () -> ramp(scale)), box);
    double widest = 0;
    double range = scale.max() - scale.min();
    for (double tick : Ticks.on(scale, (int) Math.max(2, Math.min(9, box.getHeight() / 32)))) {
      double y =
          Math.floor(box.getMaxY() - 1 - scale.fractionOf(tick) * (box.getHeight() - 1)) + 0.5;
      String text =
          range < Math.abs(scale.max()) / 100
              ? Figures.toStep(tick, range / 10)
              : Figures.brief(tick);
      pen.line(
          new Point2D(box.getMaxX() + 0.5, y),
          new Point2D(box.getMaxX() + 2.5, y),
          theme.faintText(),
          1);
      pen.text(text, box.getMaxX() + 5, y, Lettering.SMALL, theme.text());
      widest = Math.max(widest, pen.width(text, Lettering.SMALL));
    }
    pen.centredText(
        pen.shortened(bar.title(), Lettering.SMALL, box.getHeight() + 30),
        new Point2D(
            box.getMaxX() + Math.min(BAR - 26, widest + 15), box.getMinY() + box.getHeight() / 2),
        Lettering.SMALL,
        theme.faintText(),
        -90);
  }

  private static Image ramp(ColourScale scale) {
    WritableImage image = new WritableImage(1, ColourMap.LEVELS);
    for (int y = 0; y < ColourMap.LEVELS; y++) {
      image
          .getPixelWriter()
          .setArgb(
              0,
              y,
              ColourMaps.byName(scale.map())
                  .argb(scale, scale.valueAt(1 - y / (ColourMap.LEVELS - 1.0))));
    }
    return image;
  }
}
