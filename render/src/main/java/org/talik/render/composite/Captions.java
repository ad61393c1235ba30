package org.talik.render.composite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Rows;

/** The lines under a composite section: its notes, and the key to its marks. */
final class Captions {
  private static final double LINE = 16;
  private static final double GAP = 14;
  private static final double SAMPLE = 22;
  private static final int MOST_CLASSES = 12;

  /** Words, after a strip of colours if they are part of the key. */
  private record Item(String text, Color colour, List<Integer> sample) {}

  private final Ink ink;
  private final SceneTheme theme;
  private final double width;
  private final List<Item> items = new ArrayList<>();

  Captions(
      Ink ink, SceneTheme theme, double width, List<Drawing.Note> notes, List<Legend> legends) {
    this.ink = ink;
    this.theme = theme;
    this.width = width;
    notes.stream()
        .distinct()
        .sorted(Comparator.comparing(note -> !note.warning()))
        .map(
            note ->
                new Item(
                    note.text(), note.warning() ? theme.warning() : theme.faintText(), List.of()))
        .forEach(items::add);
    legends.forEach(this::add);
  }

  double height() {
    return items.isEmpty() ? 0 : places().get(items.size() - 1).getY() + LINE;
  }

  void paint(double left, double top) {
    List<Point2D> places = places();
    for (int k = 0; k < items.size(); k++) {
      Item item = items.get(k);
      double x = Math.rint(left + places.get(k).getX());
      double y = Math.rint(top + places.get(k).getY() + LINE / 2);
      if (!item.sample().isEmpty()) {
        Rectangle2D strip = new Rectangle2D(x, y - 5, SAMPLE - 5, 10);
        int[] colours = item.sample().stream().mapToInt(rgb -> rgb | Argb.OPAQUE).toArray();
        ink.image(new Raster(colours.length, colours), strip);
        ink.outline(strip, Nib.solid(theme.edge(), 1));
      }
      ink.text(
          ink.fitted(item.text(), Lettering.SMALL, width),
          x + (item.sample().isEmpty() ? 0 : SAMPLE),
          y,
          Align.LEFT,
          Lettering.SMALL,
          item.colour());
    }
  }

  private void add(Legend legend) {
    if (legend instanceof Legend.Classes classes) {
      classes.swatches().stream()
          .limit(MOST_CLASSES)
          .forEach(
              swatch ->
                  items.add(new Item(swatch.label(), theme.text(), List.of(swatch.colour()))));
      int more = classes.swatches().size() - MOST_CLASSES;
      if (more > 0) {
        items.add(new Item("and " + more + " more classes", theme.faintText(), List.of()));
      }
    } else if (legend instanceof Legend.Bar bar) {
      ColourScale scale = bar.scale();
      items.add(
          new Item(
              bar.inWords(),
              theme.text(),
              IntStream.rangeClosed(0, 16)
                  .mapToObj(
                      k -> ColourMaps.byName(scale.map()).argb(scale, scale.valueAt(k / 16.0)))
                  .toList()));
    }
  }

  private List<Point2D> places() {
    return Rows.flow(
        items.stream()
            .mapToDouble(
                item ->
                    ink.width(item.text(), Lettering.SMALL)
                        + (item.sample().isEmpty() ? 0 : SAMPLE))
            .toArray(),
        width,
        GAP,
        LINE);
  }
}
