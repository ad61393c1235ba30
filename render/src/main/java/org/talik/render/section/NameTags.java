package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Selection;

/** Writes the names of an overlay where each has room. */
final class NameTags {
  private static final double HEIGHT = 15;
  private static final int MOST_PLACES = 100;

  private record Tag(Rectangle2D box, @Nullable Selection owner) {}

  private final List<Tag> written = new ArrayList<>();
  private double pastTracks;

  void write(Pen pen, List<Mark> marks, Plot plot, SceneTheme theme) {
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
        .forEach(name -> write(pen, name, plot, theme));
  }

  Optional<Selection> ownerAt(Point2D mouse) {
    return written.stream().filter(tag -> tag.box().contains(mouse)).findFirst().map(Tag::owner);
  }

  private void write(Pen pen, Mark.Name name, Plot plot, SceneTheme theme) {
    Lettering lettering = name.anchor() == Mark.Anchor.HEAD ? Lettering.PLAIN : Lettering.SMALL;
    String text = pen.shortened(name.text(), lettering, 190);
    boolean chip = name.anchor() == Mark.Anchor.ALONG;
    double width = pen.width(text, lettering) + (chip ? 15 : 8);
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
        .ifPresent(
            box -> {
              written.add(new Tag(box, name.owner()));
              pen.box(box, 3, theme.plate(), null);
              if (chip) {
                pen.box(
                    new Rectangle2D(box.getMinX() + 4, box.getMinY() + 3, 4, HEIGHT - 6),
                    1,
                    SceneTheme.colour(name.colour()),
                    null);
              }
              pen.text(
                  text,
                  box.getMinX() + (chip ? 11 : 4),
                  box.getMinY() + HEIGHT / 2,
                  lettering,
                  theme.text());
            });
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
}
