package org.talik.render.composite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.section.Composite;
import org.talik.render.drawing.Legend;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Axes;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.section.SectionLine;
import org.talik.render.text.Figures;

/** Draws the panes of a composite section, and what is ruled across them. */
record PanePainter(Ink ink, SceneTheme theme, Assembly assembly) {
  /** The room above the first pane for the names of boundaries. */
  static final double NAMES = 32;

  private static final double LEAST_BAR = 130;
  private static final Color CASING = Color.rgb(8, 11, 16, 0.75);
  private static final Color GROUND = Color.web("#8fd16a");
  private static final Color RULE = Color.web("#ffe14d");

  /** How many columns of colour bars stand beside a pane of some height. */
  static int barColumns(int bars, double height) {
    return (int) Math.ceil(bars / Math.max(1, Math.floor(height / LEAST_BAR)));
  }

  /** Draws all of a pane that lies over or around its picture. */
  void dress(Pane pane, boolean named) {
    Frame frame = pane.frame();
    Rectangle2D area = frame.area();
    ink.clipped(area, () -> overlay(pane, named));
    ink.outline(area, Nib.solid(theme.edge(), 1));
    Axes.drawY(ink, frame, theme);
    double y = area.getMinY() - Pane.HEADING / 2 + 1;
    String scale =
        pane.kind() == Pane.Kind.TERRAIN ? "" : "Vertical ×" + Figures.rough(pane.exaggeration());
    ink.text(
        ink.fitted(pane.title(), Lettering.STRONG, area.getWidth() - 90),
        area.getMinX(),
        y,
        Align.LEFT,
        Lettering.STRONG,
        theme.text());
    ink.text(scale, area.getMaxX(), y, Align.RIGHT, Lettering.SMALL, theme.faintText());
    bars(pane);
  }

  /** Draws the distances under the last pane, with the compass points of its ends. */
  void foot(Frame frame) {
    Axes.drawX(ink, frame, theme, false);
    SectionLine line = assembly.line();
    double from = Math.max(line.from(), frame.x().low());
    double to = Math.min(line.to(), frame.x().high());
    Rectangle2D area = frame.area();
    double y = area.getMaxY() + 28;
    ink.text(
        line.bearing(/* from= */ to, /* to= */ from),
        area.getMinX(),
        y,
        Align.LEFT,
        Lettering.STRONG,
        theme.text());
    ink.text(
        line.bearing(from, to), area.getMaxX(), y, Align.RIGHT, Lettering.STRONG, theme.text());
  }

  /** Names that are too close stand in two rows, and are then cut short to the room they have. */
  void boundaries(List<Composite.Boundary> boundaries, List<Pane> panes) {
    Frame first = panes.get(0).frame();
    List<Composite.Boundary> seen =
        boundaries.stream()
            .filter(one -> one.distance() >= first.x().low() && one.distance() <= first.x().high())
            .sorted(Comparator.comparingDouble(Composite.Boundary::distance))
            .toList();
    double[] places =
        seen.stream().mapToDouble(one -> Math.floor(first.pixelX(one.distance())) + 0.5).toArray();
    int rows =
        IntStream.range(0, places.length)
                .allMatch(k -> ink.width(seen.get(k).name(), Lettering.SMALL) <= room(places, k, 1))
            ? 1
            : 2;
    double base = first.area().getMinY() - Pane.HEADING + 2;
    for (int k = 0; k < places.length; k++) {
      double x = places[k];
      ink.text(
          ink.fitted(seen.get(k).name(), Lettering.SMALL, room(places, k, rows)),
          x,
          base - 13 - 12 * (k % rows),
          Align.CENTRE,
          Lettering.SMALL,
          theme.text());
      ink.fill(
          new double[] {x - 4, x + 4, x}, new double[] {base - 6, base - 6, base}, theme.warning());
      for (Pane pane : panes) {
        Rectangle2D area = pane.frame().area();
        ink.line(x, area.getMinY(), x, area.getMaxY(), Nib.solid(CASING, 2));
        ink.line(x, area.getMinY(), x, area.getMaxY(), Nib.dashed(RULE, 1));
      }
    }
  }

  private static double room(double[] places, int k, int rows) {
    double before = k < rows ? 200 : places[k] - places[k - rows];
    double after = k + rows >= places.length ? 200 : places[k + rows] - places[k];
    return Math.max(24, Math.min(before, after) - 6);
  }

  void swipe(Rectangle2D area, double x, String name) {
    String other =
        assembly.rightOfSwipe().stream()
            .filter(part -> !assembly.leftOfSwipe().contains(part))
            .map(part -> part.layer().name())
            .collect(Collectors.joining(", "));
    String right = other.isEmpty() ? "Without it" : other;
    ink.fill(new Rectangle2D(x - 2, area.getMinY(), 4, area.getHeight()), CASING);
    ink.fill(new Rectangle2D(x - 1, area.getMinY(), 2, area.getHeight()), Color.WHITE);
    double y = area.getMaxY() - 20;
    ink.disc(x, y, 12, CASING);
    ink.disc(x, y, 11, Color.WHITE);
    for (int side : new int[] {-1, 1}) {
      ink.fill(
          new double[] {x + 2 * side, x + 2 * side, x + 8 * side},
          new double[] {y - 4, y + 4, y},
          CASING);
    }
    ink.clipped(
        area,
        () -> {
          double width = ink.width(name, Lettering.SMALL) + 10;
          tag(name, new Rectangle2D(x - 17 - width, y - 8, width, 16));
          tag(right, new Rectangle2D(x + 17, y - 8, ink.width(right, Lettering.SMALL) + 10, 16));
        });
  }

  private void tag(String words, Rectangle2D box) {
    ink.fill(box, theme.plate());
    ink.text(
        words, box.getMinX() + 5, box.getMinY() + 8, Align.LEFT, Lettering.SMALL, theme.text());
  }

  private void overlay(Pane pane, boolean named) {
    Frame frame = pane.frame();
    Ground ground = assembly.ground();
    if (pane.kind() == Pane.Kind.TERRAIN) {
      frame.ruleAtY(ink, 0, Nib.solid(Color.web("#d92d20"), 1));
      return;
    }
    if (ground != null) {
      frame.curve(ink, ground.distances(), ground.elevations(), Nib.solid(CASING, 3));
      frame.curve(ink, ground.distances(), ground.elevations(), Nib.solid(GROUND, 1.5));
    }
    if (pane.kind() == Pane.Kind.DATA) {
      assembly.marks().paint(ink, frame, theme, named);
    }
  }

  /** From the top of the blend down. */
  private void bars(Pane pane) {
    List<Legend.Bar> bars = new ArrayList<>(Part.bars(pane.parts()));
    Collections.reverse(bars);
    Rectangle2D area = pane.frame().area();
    int rows = (int) Math.ceil((double) bars.size() / barColumns(bars.size(), area.getHeight()));
    double gap = 26;
    double height = (area.getHeight() + gap) / rows;
    for (int k = 0; k < bars.size(); k++) {
      int column = k / rows;
      new ColourBar(bars.get(k).title(), bars.get(k).scale())
          .drawBeside(
              ink,
              new Rectangle2D(
                  area.getMinX() + column * ColourBar.WIDTH,
                  Math.rint(area.getMinY() + (k % rows) * height),
                  area.getWidth(),
                  Math.max(1, Math.floor(height - gap))),
              theme);
    }
  }
}
