package org.talik.render.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.workspace.Selection;

/** Writes names where there is room, the most important first, and traces curtains in a plan. */
final class Markings {
  private static final int MOST_SIGHT_TESTS = 150;
  private static final int CROWD = 30;
  private static final double PLAN_PLUNGE = 84;

  private record Candidate(
      Drawing.Marking marking, String layerId, Point2D at, double depth, boolean selected) {}

  private record Placed(Candidate candidate, String text, Lettering lettering, Rectangle2D area) {}

  private Markings() {}

  /** Keeps clear of the areas that are taken, and adds its own. */
  static void draw(Pen pen, Overlays.Frame frame, List<Rectangle2D> taken) {
    SceneTheme theme = frame.theme();
    List<Placed> placed = place(pen, frame, taken);
    for (Placed name : placed) {
      Point2D at = name.candidate().at();
      if (name.candidate().marking().major()) {
        pen.line(
            new Point2D(at.getX(), name.area().getMaxY()),
            at.subtract(0, name.lettering() == Lettering.STRONG && !isPlan(frame) ? 14 : 5),
            theme.faintText(),
            1);
      } else {
        pen.line(
            new Point2D(name.area().getMaxX(), at.getY()), at.subtract(7, 0), theme.faintText(), 1);
      }
    }
    for (Placed name : placed) {
      Rectangle2D area = name.area();
      boolean chosen = name.candidate().marking().major() && name.candidate().selected();
      pen.box(area, 4, theme.plate(), chosen ? theme.accent() : null);
      pen.text(
          name.text(),
          area.getMinX() + 5,
          area.getMinY() + area.getHeight() / 2,
          name.lettering(),
          chosen ? theme.accent() : theme.text());
      taken.add(area);
    }
  }

  private static List<Placed> place(Pen pen, Overlays.Frame frame, List<Rectangle2D> taken) {
    Rectangle2D page = new Rectangle2D(0, 0, frame.view().width(), frame.view().height());
    List<Candidate> candidates = candidates(frame, page);
    // Where names could only hide the data, a sparse choice of them is enough to find one's way.
    boolean crowded =
        candidates.stream().filter(candidate -> candidate.marking().major()).count() > CROWD;
    double apart = crowded ? 42 : 1;
    List<Rectangle2D> blocked = new ArrayList<>(taken);
    List<Placed> placed = new ArrayList<>();
    int sightTests = 0;
    for (Candidate candidate : candidates) {
      boolean major = candidate.marking().major();
      Lettering lettering = major && !crowded ? Lettering.STRONG : Lettering.SMALL;
      String text = pen.shortened(candidate.marking().text(), lettering, 260);
      Optional<Rectangle2D> free =
          places(candidate, pen.width(text, lettering) + 10, crowded)
              .filter(area -> page.contains(area) && blocked.stream().noneMatch(area::intersects))
              .findFirst();
      if (free.isEmpty()) {
        continue;
      }
      Rectangle2D area = free.get();
      if (major
          || (sightTests++ < MOST_SIGHT_TESTS
              && !coversAnother(area, candidate, candidates)
              && !frame.hidden().test(candidate.marking().position(), candidate.layerId()))) {
        blocked.add(grown(area, apart));
        placed.add(new Placed(candidate, text, lettering, area));
      }
    }
    return placed;
  }

  /** A name stands above its point, and a top to the left, away from the log curve. */
  private static Stream<Rectangle2D> places(Candidate candidate, double width, boolean crowded) {
    Point2D at = candidate.at();
    return candidate.marking().major()
        ? DoubleStream.of(35, 55, 75)
            .limit(crowded ? 1 : 3)
            .mapToObj(lift -> new Rectangle2D(at.getX() - width / 2, at.getY() - lift, width, 18))
        : Stream.of(new Rectangle2D(at.getX() - 15 - width, at.getY() - 7.5, width, 15));
  }

  /** The name of a top that lay on another well would be taken for one of that well's. */
  private static boolean coversAnother(Rectangle2D area, Candidate own, List<Candidate> all) {
    // A hole runs on above and below its marked points.
    Rectangle2D near =
        new Rectangle2D(
            area.getMinX() - 8, area.getMinY() - 40, area.getWidth() + 16, area.getHeight() + 80);
    return all.stream()
        .anyMatch(
            other ->
                near.contains(other.at()) && !other.marking().part().equals(own.marking().part()));
  }

  private static Rectangle2D grown(Rectangle2D area, double by) {
    return new Rectangle2D(
        area.getMinX() - by,
        area.getMinY() - by,
        area.getWidth() + 2 * by,
        area.getHeight() + 2 * by);
  }

  private static boolean isPlan(Overlays.Frame frame) {
    return Math.abs(frame.view().viewpoint().plunge()) >= PLAN_PLUNGE;
  }

  static void drawCourses(Pen pen, Overlays.Frame frame) {
    if (!isPlan(frame)) {
      return;
    }
    for (boolean casing : List.of(true, false)) {
      for (DrawnLayer drawn : frame.layers()) {
        for (Course course : drawn.drawing().courses()) {
          for (int k = 1; k < course.points().size(); k++) {
            pen.line(
                frame.view(),
                course.points().get(k - 1),
                course.points().get(k),
                casing ? frame.theme().plate() : frame.theme().text(),
                casing ? 3.5 : 1.5);
          }
        }
      }
    }
  }

  /** From above, tops would all lie on their wells' heads, and curtains need names instead. */
  private static List<Drawing.Marking> markings(Overlays.Frame frame, DrawnLayer drawn) {
    if (!isPlan(frame)) {
      return drawn.drawing().markings();
    }
    return Stream.concat(
            drawn.drawing().markings().stream().filter(Drawing.Marking::major),
            drawn.drawing().courses().stream()
                .map(
                    course ->
                        new Drawing.Marking(
                            course.points().get(0),
                            course.name().isEmpty() ? drawn.layer().name() : course.name(),
                            course.name(),
                            true)))
        .toList();
  }

  private static List<Candidate> candidates(Overlays.Frame frame, Rectangle2D page) {
    List<Candidate> candidates = new ArrayList<>();
    for (DrawnLayer drawn : frame.layers()) {
      String id = drawn.layer().id();
      for (Drawing.Marking marking : markings(frame, drawn)) {
        frame
            .view()
            .toScreen(marking.position())
            .filter(page::contains)
            .ifPresent(
                at ->
                    candidates.add(
                        new Candidate(
                            marking,
                            id,
                            at,
                            frame.view().toView(marking.position()).getZ(),
                            new Selection(id, marking.part()).equals(frame.selection()))));
      }
    }
    candidates.sort(
        Comparator.comparing((Candidate candidate) -> !candidate.marking().major())
            .thenComparing(candidate -> !candidate.selected())
            .thenComparingDouble(Candidate::depth));
    return candidates;
  }
}
