package org.talik.render.section;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Align;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;

/** Draws marks in ink. */
final class InkMarks {
  private InkMarks() {}

  static void paint(Ink ink, List<Mark> marks, Plot plot) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Path path) {
        double[] x = path.points().stream().mapToDouble(point -> plot.x(point.x())).toArray();
        double[] y = path.points().stream().mapToDouble(point -> plot.y(point.y())).toArray();
        double width = path.stroke().width();
        boolean dashed = path.stroke().dashes().length > 0;
        ink.line(x, y, Nib.solid(MarkPainter.CASING, dashed ? width : width + 1.6));
        ink.line(x, y, new Nib(SceneTheme.colour(path.colour()), width, dashed));
      }
    }
    WellStrips.paint(marks, plot, ink::fill);
    Set<Point2D> taken = new HashSet<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Symbol symbol
          && plot.area().contains(symbol.at().x(), symbol.at().y())) {
        double x = Math.rint(plot.x(symbol.at().x()));
        double y = Math.rint(plot.y(symbol.at().y()));
        if (symbol.shape() != Mark.Shape.SAMPLE || taken.add(new Point2D(x, y))) {
          stamp(ink, symbol, x, y);
        }
      }
    }
  }

  static void name(Ink ink, List<Mark> marks, Plot plot, SceneTheme theme) {
    for (NameTags.Tag tag : new NameTags().lay(marks, plot, ink::width, ink::fitted)) {
      ink.fill(tag.box(), theme.plate());
      tag.chip().ifPresent(chip -> ink.fill(chip, SceneTheme.colour(tag.name().colour())));
      ink.text(
          tag.text(),
          tag.start().getX(),
          tag.start().getY(),
          Align.LEFT,
          tag.lettering(),
          theme.text());
    }
  }

  private static void stamp(Ink ink, Mark.Symbol symbol, double x, double y) {
    Color colour = SceneTheme.colour(symbol.colour());
    switch (symbol.shape()) {
      case SAMPLE -> ink.fill(new Rectangle2D(x - 1, y - 1, 3, 3), colour);
      case TOP -> {
        ink.fill(new Rectangle2D(x - 9, y - 2, 18, 4), MarkPainter.CASING);
        ink.fill(new Rectangle2D(x - 8, y - 1, 16, 2), colour);
      }
      case TIE -> Glyphs.draw(ink, Symbol.Glyph.DIAMOND, x, y, 10, colour);
      case SEED, NODE -> Glyphs.draw(ink, Symbol.Glyph.DOT, x, y, 6, colour);
    }
  }
}
