package org.talik.render.well;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.panel.WellColumn;
import org.talik.model.symbol.Symbol;
import org.talik.model.well.Top;
import org.talik.render.colour.ClassColours;
import org.talik.render.ink.Align;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;

/** Draws tops across their wells, and joins those of one name from well to well. */
record TopPainter(
    Ink ink, SceneTheme theme, PanelLayout layout, Function<WellColumn, List<Top>> tops) {
  private static final double LABEL_HEIGHT = 14;

  /** A well that lacks a top is bridged with a dashed line, which passes behind it. */
  void joins() {
    List<PanelLayout.Placed> wells = layout.wells();
    for (int k = 0; k < wells.size(); k++) {
      PanelLayout.Placed from = wells.get(k);
      List<Top> own = tops.apply(from.column());
      for (int i = 0; i < own.size(); i++) {
        Top top = own.get(i);
        for (int next = k + 1; next < wells.size(); next++) {
          double there = rowOf(wells.get(next), top.name());
          if (!Double.isNaN(there)) {
            if (next == k + 1 && i + 1 < own.size()) {
              zone(from, wells.get(next), top, own.get(i + 1));
            }
            join(
                wells.subList(k, next + 1),
                layout.rowOf(from, top.measuredDepth()),
                there,
                new Nib(colourOf(top), 1.5, next > k + 1));
            break;
          }
        }
      }
    }
  }

  void lines(PanelLayout.Placed well, Optional<Top> selected) {
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (Top top : tops.apply(well.column())) {
      double row = Math.floor(layout.rowOf(well, top.measuredDepth())) + 0.5;
      if (!layout.body().contains(0, row)) {
        continue;
      }
      rule(well, row, Nib.solid(colourOf(top), 1.5));
      if (Math.abs(row - lastLabel) > LABEL_HEIGHT && !selected.equals(Optional.of(top))) {
        label(well, row, top.name(), theme.text());
        lastLabel = row;
      }
    }
    selected
        .filter(top -> layout.body().contains(0, layout.rowOf(well, top.measuredDepth())))
        .ifPresent(
            top -> {
              double row = Math.floor(layout.rowOf(well, top.measuredDepth())) + 0.5;
              rule(well, row, Nib.solid(colourOf(top), 3));
              label(
                  well,
                  row,
                  top.name() + "  " + Figures.fixed(top.measuredDepth(), 1) + " m MD",
                  theme.text());
              Glyphs.draw(ink, Symbol.Glyph.DIAMOND, well.left(), row, 9, theme.text());
              Glyphs.draw(ink, Symbol.Glyph.DIAMOND, well.right(), row, 9, theme.text());
            });
  }

  void proposed(PanelLayout.Placed well, ProposedTop proposal) {
    double from = layout.rowOf(well, proposal.plausible().top());
    double to = layout.rowOf(well, proposal.plausible().base());
    double row = Math.floor(layout.rowOf(well, proposal.pick().top().measuredDepth())) + 0.5;
    if (Double.isFinite(from + to)) {
      ink.fill(
          new Rectangle2D(
              well.left(), Math.min(from, to), well.right() - well.left(), Math.abs(to - from)),
          theme.accent().deriveColor(0, 1, 1, 0.25));
    }
    if (layout.body().contains(0, row)) {
      rule(well, row, Nib.dashed(theme.accent(), 2));
      // Under the line, clear of the label of a top that it would replace.
      label(well, row + LABEL_HEIGHT + 4, proposal.label(), theme.accent());
    }
  }

  private void join(List<PanelLayout.Placed> wells, double here, double there, Nib nib) {
    int gaps = wells.size() - 1;
    for (int k = 0; k < gaps; k++) {
      ink.line(
          wells.get(k).right(),
          here + (there - here) * k / gaps,
          wells.get(k + 1).left(),
          here + (there - here) * (k + 1) / gaps,
          nib);
    }
  }

  private void zone(PanelLayout.Placed from, PanelLayout.Placed to, Top upper, Top lower) {
    double[] rows = {
      layout.rowOf(from, upper.measuredDepth()),
      rowOf(to, upper.name()),
      rowOf(to, lower.name()),
      layout.rowOf(from, lower.measuredDepth())
    };
    if (Double.isFinite(Arrays.stream(rows).sum())) {
      ink.fill(
          new double[] {from.right(), to.left(), to.left(), from.right()},
          rows,
          colourOf(upper).deriveColor(0, 1, 1, 0.2));
    }
  }

  private double rowOf(PanelLayout.Placed well, String name) {
    return tops.apply(well.column()).stream()
        .filter(top -> top.name().equalsIgnoreCase(name))
        .findFirst()
        .map(top -> layout.rowOf(well, top.measuredDepth()))
        .orElse(Double.NaN);
  }

  private void rule(PanelLayout.Placed well, double row, Nib nib) {
    double tracks = well.edges()[0];
    // Faint across the depths, which must stay legible.
    ink.line(
        well.left(),
        row,
        tracks,
        row,
        new Nib(nib.colour().deriveColor(0, 1, 1, 0.3), 1, nib.dashed()));
    ink.line(tracks, row, well.right(), row, Nib.solid(theme.plate(), nib.width() + 1));
    ink.line(tracks, row, well.right(), row, nib);
  }

  private void label(PanelLayout.Placed well, double row, String words, Color colour) {
    String text = ink.fitted(words, Lettering.SMALL, well.right() - well.left() - 10);
    double width = ink.width(text, Lettering.SMALL) + 8;
    double top =
        row - LABEL_HEIGHT - 2 < layout.body().getMinY() ? row + 2 : row - LABEL_HEIGHT - 2;
    ink.fill(new Rectangle2D(well.right() - width, top, width, LABEL_HEIGHT), theme.plate());
    ink.text(text, well.right() - 4, top + LABEL_HEIGHT / 2, Align.RIGHT, Lettering.SMALL, colour);
  }

  private Color colourOf(Top top) {
    Color colour =
        Ink.colour(ClassColours.distinct(top.name().toLowerCase(Locale.ROOT).hashCode()));
    return theme.skyBottom().getBrightness() > 0.5 ? colour.darker() : colour.brighter();
  }
}
