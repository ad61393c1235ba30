package org.talik.render.section;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point2;
import org.talik.render.workspace.Selection;

/** Something drawn over a section, in its own coordinates. Colours are RGB. */
sealed interface Mark {
  /** How a line is drawn. Those with a meaning are listed in the key. */
  enum Stroke {
    PICKED("", 2),
    DOUBTFUL("low confidence", 2, 0.1, 4.5),
    FILLED("filled", 1.6, 6, 5),
    LOCKED("locked", 4),
    BORROWED("from other data", 1.3),
    THIN("", 1.3),
    FAR("well further off", 1.3, 2, 5),
    GUIDE("", 1.3, 4, 7);

    private final String meaning;
    private final double width;
    private final double dash;
    private final double gap;

    Stroke(String meaning, double width) {
      this(meaning, width, 0, 0);
    }

    Stroke(String meaning, double width, double dash, double gap) {
      this.meaning = meaning;
      this.width = width;
      this.dash = dash;
      this.gap = gap;
    }

    String meaning() {
      return meaning;
    }

    double width() {
      return width;
    }

    double[] dashes() {
      return gap == 0 ? new double[0] : new double[] {dash, gap};
    }
  }

  enum Shape {
    SEED,
    NODE,
    TIE,
    TOP,
    SAMPLE
  }

  /** Where words stand, in the order in which they get room. */
  enum Anchor {
    /** Over the first of the points that is in sight. */
    HEAD,
    /** At the foot of the plot. */
    TAB,
    /** Beside the first of the points that is in sight. */
    ALONG,
    /** As {@link #ALONG}, for a guide that has no colour of its own. */
    BESIDE,
    LEFT
  }

  /** A line through points with u as x and v as y. A click on it selects its owner. */
  record Path(List<Point2> points, Stroke stroke, int colour, @Nullable Selection owner)
      implements Mark {}

  record Symbol(Point2 at, Shape shape, int colour, @Nullable Selection owner) implements Mark {}

  record Name(
      List<Point2> points, String text, Anchor anchor, int colour, @Nullable Selection owner)
      implements Mark {}

  /**
   * A log curve that is filled from beside its well.
   *
   * @param deflections from 0 to 1 at each point; NaN for a gap
   * @param from where zero lies, in pixels to the right of the well
   */
  record Track(
      List<Point2> points,
      double[] deflections,
      double from,
      double width,
      DoubleToIntFunction colours)
      implements Mark {}

  /** A strip beside a stretch of a well, from one distance in pixels to its right to another. */
  record Band(Point2 top, Point2 base, double from, double to, int colour) implements Mark {}

  /** The same mark in other coordinates. */
  default Mark moved(UnaryOperator<Point2> move) {
    UnaryOperator<List<Point2>> all = points -> points.stream().map(move).toList();
    if (this instanceof Path path) {
      return new Path(all.apply(path.points), path.stroke, path.colour, path.owner);
    }
    if (this instanceof Symbol symbol) {
      return new Symbol(move.apply(symbol.at), symbol.shape, symbol.colour, symbol.owner);
    }
    if (this instanceof Name name) {
      return new Name(all.apply(name.points), name.text, name.anchor, name.colour, name.owner);
    }
    if (this instanceof Track track) {
      return new Track(
          all.apply(track.points), track.deflections, track.from, track.width, track.colours);
    }
    Band band = (Band) this;
    return new Band(move.apply(band.top), move.apply(band.base), band.from, band.to, band.colour);
  }
}
