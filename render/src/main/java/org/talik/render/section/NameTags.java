package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Selection;

/** Writes the names of an overlay where each has room. */
final class NameTags {
  private static final double HEIGHT = 15;
  private static final int MOST_PLACES = 100;

  /** A name in its place. */
  record Tag(Mark.Name name, String text, Lettering lettering, Rectangle2D box) {
    /** Where the name's colour is shown, if it is. */
    Optional<Rectangle2D> chip() {
      return name.anchor() == Mark.Anchor.ALONG
          ? Optional.of(new Rectangle2D(box.getMinX() + 4, box.getMinY() + 3, 4, HEIGHT - 6))
          : Optional.empty();
    }

    Point2D start() {
      return new Point2D(box.getMinX() + (chip().isPresent() ? 11 : 4), box.getMinY() + HEIGHT / 2);
    }
  }

  /** Cuts words short to fit some room. */
  interface Shortener {
    String shortened(String words, Lettering lettering, double room);
  }

  private final List<Tag> written = new ArrayList<>();
  private double pastTracks;

  void write(Pen pen, List<Mark> marks, Plot plot, SceneTheme theme) {
    for (Tag tag : lay(marks, plot, pen::width, pen::shortened)) {
      pen.box(tag.box(), 3, theme.plate(), null);
      tag.chip().ifPresent(chip -> pen.box(chip, 1, SceneTheme.colour(tag.name().colour()), null));
      pen.text(tag.text(), tag.start().getX(), tag.start().getY(), tag.lettering(), theme.text());
    }
  }

  List<Tag> lay(
      List<Mark> marks,
      Plot plot,
      ToDoubleBiFunction<String, Lettering> widths,
      Shortener shortener) {
    written.clear();
    pastTracks =
        11
            + marks.stream()
                .mapToDouble(mark -> mark instanceof Mark.Track track ? track.width() : 0)
                .max()
                .orElse(0);
    marks.stream()
        .filter(Mark.Name.class::isInstance)
        .map(Mark.Name.class::cast)
        .sorted(Comparator.comparing(Mark.Name::anchor))
        .forEach(name -> lay(name, plot, widths, shortener));
    return written;
  }

  Optional<Selection> ownerAt(Point2D mouse) {
    return written.stream()
        .filter(tag -> tag.box().contains(mouse))
        .findFirst()
        .map(tag -> tag.name().owner());
  }

  private void lay(
      Mark.Name name,
      Plot plot,
      ToDoubleBiFunction<String, Lettering> widths,
      Shortener shortener) {
    Lettering lettering = name.anchor() == Mark.Anchor.HEAD ? Lettering.PLAIN : Lettering.SMALL;
    String text = shortener.shortened(name.text(), lettering, 190);
    boolean chip = name.anchor() == Mark.Anchor.ALONG;
    double width = widths.applyAsDouble(text, lettering) + (chip ? 15 : 8);
    List<Point2D> seen =
        name.points().stream()
            .filter(
                point ->
                    plot.area()
                        .contains(
                            point.x(),
                            name.anchor() == Mark.Anchor.TAB ? plot.area().top() : point.y()))
            .map(point -> plot.at(point.x(), point.y()))
            .toList();
    List<Point2D> tried =
        IntStream.iterate(0, k -> k < seen.size(), k -> k + 1 + seen.size() / MOST_PLACES)
            .mapToObj(seen::get)
            .toList();
    tried.stream()
        .flatMap(point -> places(name.anchor(), point, width, plot.box()))
        .filter(
            box ->
                plot.box().contains(box)
                    && written.stream().noneMatch(tag -> tag.box().intersects(box)))
        .filter(box -> !chip || tried.stream().noneMatch(box::contains))
        .findFirst()
        .ifPresent(box -> written.add(new Tag(name, text, lettering, box)));
  }

  /** Best first. */
  private Stream<Rectangle2D> places(
      Mark.Anchor anchor, Point2D at, double width, Rectangle2D plot) {
    double x =
        switch (anchor) {
          case HEAD, TAB -> at.getX() - width / 2;
          case ALONG, BESIDE -> at.getX() + 6;
          case LEFT ->
              at.getX() - width - 11 < plot.getMinX()
                  ? at.getX() + pastTracks
                  : at.getX() - width - 11;
        };
    double top = plot.getMinY() + 2;
    DoubleStream heights =
        switch (anchor) {
          case HEAD ->
              DoubleStream.of(
                  Math.max(top, at.getY() - HEIGHT - 5),
                  Math.max(top + HEIGHT + 1, at.getY() - 2 * HEIGHT - 6));
          case TAB -> DoubleStream.of(plot.getMaxY() - HEIGHT - 2, plot.getMaxY() - 2 * HEIGHT - 3);
          case ALONG, BESIDE -> DoubleStream.of(at.getY() - HEIGHT - 6, at.getY() + 6);
          case LEFT -> DoubleStream.of(at.getY() - HEIGHT / 2);
        };
    double left = Math.rint(Math.max(plot.getMinX() + 2, Math.min(plot.getMaxX() - width - 2, x)));
    return heights.mapToObj(y -> new Rectangle2D(left, Math.rint(y), width, HEIGHT));
  }

  List<Rectangle2D> boxes() {
    return written.stream().map(Tag::box).toList();
  }
}
