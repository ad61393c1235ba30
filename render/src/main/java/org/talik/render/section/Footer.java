package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;
import org.talik.render.text.Rows;

/** The lines under a plot: what the picture must not be mistaken for, and the key to its marks. */
final class Footer {
  static final double LINE = 16;
  private static final double GAP = 14;
  private static final double SAMPLE = 24;
  private static final int MOST_CLASSES = 12;

  /** Words, after a sample if they are part of the key. */
  private record Item(String text, Color colour, @Nullable Consumer<Point2D> sample) {}

  private final Pen pen;
  private final SceneTheme theme;
  private final List<Item> items = new ArrayList<>();

  Footer(Pen pen, Composer.Frame frame, SceneTheme theme) {
    this.pen = pen;
    this.theme = theme;
    notes(frame)
        .forEach(
            note ->
                items.add(
                    new Item(
                        note.text(), note.warning() ? theme.warning() : theme.faintText(), null)));
    frame.overlay().marks().stream()
        .filter(Mark.Path.class::isInstance)
        .map(mark -> ((Mark.Path) mark).stroke())
        .filter(stroke -> !stroke.meaning().isEmpty())
        .distinct()
        .sorted()
        .forEach(
            stroke ->
                items.add(
                    new Item(stroke.meaning(), theme.faintText(), at -> drawStroke(stroke, at))));
    frame.overlay().legends().forEach(this::addLegend);
  }

  /** Warnings come first. */
  static List<Drawing.Note> notes(Composer.Frame frame) {
    Sheet sheet = frame.sheet();
    Layer layer = sheet.subject().layer();
    List<Drawing.Note> notes = new ArrayList<>();
    if (layer.synthetic()) {
      notes.add(new Drawing.Note("Synthetic data", true));
    }
    if (!layer.positioned()) {
      notes.add(new Drawing.Note("Position unknown", true));
    }
    if (sheet.spread()) {
      notes.add(new Drawing.Note("Traces share one position", false));
    }
    notes.addAll(sheet.flattening().notes());
    notes.addAll(frame.picture().notes());
    Plot plot = frame.picture().plot();
    Carrier carrier = sheet.plane().carrier();
    if (sheet.cut().columns() != null && !sheet.unstacked()) {
      notes.add(
          new Drawing.Note(
              "Datum "
                  + Figures.brief(carrier.hanging().datumElevation())
                  + " m"
                  + (carrier.domain() == Domain.TIME
                      ? ", velocity: " + carrier.hanging().velocity().name()
                      : ""),
              false));
    }
    double stretch =
        plot.uPerPixel()
            * sheet.plane().metresPerU()
            / (plot.vPerPixel() * sheet.plane().metresPerV(0));
    if (stretch > 0
        && (sheet.subject().upright()
            ? carrier.domain() == Domain.DEPTH
                && (sheet.surveyed() || sheet.cut().columns() == null)
            : Math.abs(stretch - 1) > 0.02)) {
      notes.add(
          new Drawing.Note(
              (sheet.subject().upright() ? "Vertical ×" : "Stretched ×") + Figures.rough(stretch),
              false));
    }
    notes.addAll(frame.overlay().notes());
    return notes.stream().distinct().sorted(Comparator.comparing(note -> !note.warning())).toList();
  }

  private void addLegend(Legend legend) {
    if (legend instanceof Legend.Classes classes) {
      classes.swatches().stream()
          .limit(MOST_CLASSES)
          .forEach(
              swatch ->
                  items.add(
                      new Item(
                          pen.shortened(swatch.label(), Lettering.SMALL, 220),
                          theme.text(),
                          at ->
                              pen.box(
                                  new Rectangle2D(at.getX() + 6, at.getY() - 5, SAMPLE - 10, 10),
                                  2,
                                  SceneTheme.colour(swatch.colour()),
                                  theme.grid()))));
      if (classes.swatches().size() > MOST_CLASSES) {
        items.add(
            new Item(
                "and " + (classes.swatches().size() - MOST_CLASSES) + " more classes",
                theme.faintText(),
                null));
      }
    } else if (legend instanceof Legend.Bar bar) {
      ColourScale scale = bar.scale();
      items.add(
          new Item(
              bar.inWords(),
              theme.text(),
              at -> {
                for (int k = 0; k < 10; k++) {
                  pen.box(
                      new Rectangle2D(Math.rint(at.getX()) + 2 * k, at.getY() - 5, 2, 10),
                      0,
                      SceneTheme.colour(
                          ColourMaps.byName(scale.map()).argb(scale, scale.valueAt(k / 9.0))),
                      null);
                }
              }));
    }
  }

  private void drawStroke(Mark.Stroke stroke, Point2D at) {
    double[] dashes = stroke.dashes().length == 0 ? new double[] {17, SAMPLE} : stroke.dashes();
    for (double x = 2; x < SAMPLE - 5; x += dashes[0] + dashes[1]) {
      pen.line(at.add(x, 0), at.add(x + dashes[0], 0), theme.text(), stroke.width());
    }
  }

  int lines(double width) {
    List<Point2D> places = places(width);
    return places.isEmpty() ? 0 : (int) (places.get(places.size() - 1).getY() / LINE) + 1;
  }

  /** Draws as many lines as fit in a box. */
  void draw(Rectangle2D box) {
    List<Point2D> places = places(box.getWidth());
    for (int k = 0; k < items.size() && places.get(k).getY() + LINE <= box.getHeight(); k++) {
      Item item = items.get(k);
      Point2D at = places.get(k).add(box.getMinX(), box.getMinY() + LINE / 2);
      if (item.sample() != null) {
        item.sample().accept(at);
      }
      pen.text(
          pen.shortened(item.text(), Lettering.SMALL, box.getWidth()),
          at.getX() + (item.sample() == null ? 0 : SAMPLE),
          at.getY(),
          Lettering.SMALL,
          item.colour());
    }
  }

  private List<Point2D> places(double width) {
    return Rows.flow(
        items.stream()
            .mapToDouble(
                item ->
                    pen.width(item.text(), Lettering.SMALL) + (item.sample() == null ? 0 : SAMPLE))
            .toArray(),
        width,
        GAP,
        LINE);
  }
}
