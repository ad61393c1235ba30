package org.talik.render.well;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.panel.VerticalMeasure;
import org.talik.model.panel.WellAxis;
import org.talik.model.panel.WellColumn;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;
import org.talik.render.workspace.Highlight;

/** Draws one well of a panel: its title, its depths, its tracks and its highlighted samples. */
record ColumnPainter(Ink ink, SceneTheme theme, PanelLayout layout, PanelLayout.Placed placed) {
  void title(VerticalMeasure measure) {
    WellColumn column = placed.column();
    double width = placed.right() - placed.left();
    double middle = placed.left() + width / 2;
    ink.fill(new Rectangle2D(placed.left(), 6, width, PanelLayout.TITLE - 6), theme.grid());
    String note =
        Stream.of(column.caution(), column.synthetic() ? "synthetic" : "")
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(", "));
    ink.text(
        ink.fitted(column.well().name(), Lettering.STRONG, width - 6),
        middle,
        note.isEmpty() ? 23 : 16,
        Align.CENTRE,
        Lettering.STRONG,
        theme.text());
    ink.text(
        ink.fitted(note, Lettering.SMALL, width - 6),
        middle,
        31,
        Align.CENTRE,
        Lettering.SMALL,
        column.caution().isEmpty() ? theme.faintText() : theme.warning());
    double depths = placed.left() + PanelLayout.DEPTH_TRACK / 2;
    ink.text(
        measure.abbreviation(),
        depths,
        layout.body().getMinY() - 20,
        Align.CENTRE,
        Lettering.SMALL,
        theme.text());
    ink.text(
        measure.unit(),
        depths,
        layout.body().getMinY() - 8,
        Align.CENTRE,
        Lettering.SMALL,
        theme.faintText());
  }

  /** Each well is labelled in its own values, which stay true when the panel is flattened. */
  void depths() {
    WellAxis axis = placed.column().axis();
    Rectangle2D body = layout.body();
    DoubleSummaryStatistics span = axis.span();
    if (span.getCount() == 0) {
      return;
    }
    double head = Math.max(body.getMinY(), layout.rowOf(span.getMin()));
    double foot = Math.min(body.getMaxY(), layout.rowOf(span.getMax()));
    if (foot > head) {
      ink.fill(
          new Rectangle2D(placed.left(), head, PanelLayout.DEPTH_TRACK, foot - head), theme.grid());
    }
    double from = axis.valueOf(layout.levels().low());
    double to = axis.valueOf(layout.levels().high());
    double step = Ticks.stepAtLeast(Math.abs(to - from) * 36 / body.getHeight());
    for (double tick : Ticks.multiples(Math.min(from, to), Math.max(from, to), step)) {
      double row = Math.floor(layout.rowOf(axis.levelOf(tick))) + 0.5;
      if (row >= head - 1 && row <= foot + 1) {
        ink.line(placed.edges()[0] - 3, row, placed.right(), row, Nib.solid(theme.grid(), 1));
        if (row > body.getMinY() + 5 && row < body.getMaxY() - 5) {
          ink.text(
              Figures.toStep(tick, step),
              placed.edges()[0] - 5,
              row,
              Align.RIGHT,
              Lettering.SMALL,
              theme.faintText());
        }
      }
    }
  }

  void tracks(ClassSwatches swatches, Set<String> classesDrawn) {
    TrackPainter painter =
        new TrackPainter(
            ink, theme, placed.column().axis(), layout.levels(), swatches, classesDrawn);
    Rectangle2D body = layout.body();
    double[] edges = placed.edges();
    Nib edge = Nib.solid(theme.edge(), 1);
    for (int k = 0; k + 1 < edges.length; k++) {
      painter.draw(
          new Rectangle2D(edges[k], body.getMinY(), edges[k + 1] - edges[k], body.getHeight()),
          placed.column().tracks().get(k).logs());
      ink.line(edges[k] + 0.5, PanelLayout.TITLE, edges[k] + 0.5, body.getMaxY(), edge);
    }
    ink.outline(
        new Rectangle2D(placed.left(), 6, placed.right() - placed.left(), body.getMaxY() - 6),
        edge);
    ink.line(placed.left(), body.getMinY() - 0.5, placed.right(), body.getMinY() - 0.5, edge);
  }

  void highlight(Highlight highlight) {
    WellColumn column = placed.column();
    Color colour = Ink.colour(Highlight.COLOUR);
    double left = placed.edges()[0];
    highlight.samples().stream()
        .filter(
            sample ->
                sample.layerId().equals(column.ref().layerId())
                    && sample.well().equals(column.well().name()))
        .mapToDouble(sample -> Math.floor(layout.rowOf(placed, sample.measuredDepth())))
        .filter(row -> layout.body().contains(0, row))
        .distinct()
        .forEach(
            row -> {
              ink.fill(
                  new Rectangle2D(left, row, placed.right() - left, 1),
                  colour.deriveColor(0, 1, 1, 0.25));
              ink.fill(new Rectangle2D(left - 4, row - 0.5, 6, 2), colour);
            });
  }
}
