package org.talik.app.hodogram;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;

/** The path of a particle seen from one side, or from any side as it is dragged round. */
final class MotionBoard extends Board {
  private static final List<Vector3D> AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
  private static final double DEGREES_A_PIXEL = 0.7;

  private final boolean turnable;
  private double heading;
  private double lookingDown;
  private Point2D mouse = Point2D.ZERO;
  private Optional<Reading> reading = Optional.empty();

  /** Looks along a heading from the first axis, and down towards the third, both in degrees. */
  MotionBoard(Desk desk, double heading, double lookingDown, boolean turnable) {
    super(desk.services.workspace().darkProperty());
    this.heading = heading;
    this.lookingDown = lookingDown;
    this.turnable = turnable;
    desk.hint(
        this,
        (turnable ? "Drag to turn it · " : "")
            + "Time runs from blue to red; the dashed line is the main axis, and all four views share one scale");
    if (turnable) {
      setId("hodogram-3d");
      setCursor(Cursor.OPEN_HAND);
      setOnMousePressed(event -> mouse = new Point2D(event.getX(), event.getY()));
      setOnMouseDragged(this::turn);
    }
  }

  void show(Optional<Reading> shown) {
    reading = shown;
    redraw();
  }

  private void turn(MouseEvent event) {
    heading += DEGREES_A_PIXEL * (event.getX() - mouse.getX());
    lookingDown =
        Math.max(-90, Math.min(90, lookingDown + DEGREES_A_PIXEL * (event.getY() - mouse.getY())));
    mouse = new Point2D(event.getX(), event.getY());
    redraw();
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    if (reading.isEmpty()) {
      return;
    }
    Reading shown = reading.get();
    double radius = Math.max(5, Math.min(getWidth() - 20, getHeight() - 44) / 2);
    Point2D centre = new Point2D(getWidth() / 2, 12 + getHeight() / 2);
    Vector3D right = new Vector3D(Math.toRadians(heading + 90), 0);
    Vector3D down =
        new Vector3D(Math.toRadians(heading), Math.toRadians(lookingDown)).crossProduct(right);
    Function<Vector3D, Point2D> seen =
        point -> centre.add(radius * point.dotProduct(right), radius * point.dotProduct(down));
    List<Integer> inSight =
        IntStream.range(0, 3)
            .filter(part -> seen.apply(AXES.get(part)).distance(centre) > 0.2 * radius)
            .boxed()
            .toList();
    String title =
        turnable
            ? "3D (drag to turn)"
            : inSight.stream().map(shown.station()::axis).collect(Collectors.joining(" and "));
    ink.text(
        ink.fitted(title, Lettering.STRONG, getWidth() - 8),
        centre.getX(),
        14,
        Align.CENTRE,
        Lettering.STRONG,
        theme.text());
    List<Point2D> ring =
        IntStream.rangeClosed(0, 72)
            .mapToObj(k -> new Vector3D(k * Math.PI / 36, 0))
            .map(
                unit ->
                    turnable
                        ? seen.apply(unit)
                        : centre.add(radius * unit.getX(), radius * unit.getY()))
            .toList();
    MotionPlots.fill(ink, ring, theme.grid().deriveColor(0, 1, 1, 0.45));
    MotionPlots.line(ink, ring, Nib.solid(theme.edge(), 1));
    for (int part : inSight) {
      MotionPlots.line(
          ink,
          List.of(seen.apply(AXES.get(part).negate()), seen.apply(AXES.get(part))),
          Nib.solid(theme.edge(), 1));
    }
    shown
        .motion()
        .ifPresent(
            motion -> {
              List<Vector3D> path = shown.path();
              if (turnable) {
                MotionPlots.line(
                    ink,
                    path.stream()
                        .map(point -> seen.apply(new Vector3D(point.getX(), point.getY(), 0)))
                        .toList(),
                    Nib.solid(theme.edge(), 1));
              }
              MotionPlots.line(
                  ink,
                  List.of(seen.apply(motion.axis()), seen.apply(motion.axis().negate())),
                  Nib.dashed(theme.text(), 1));
              MotionPlots.stroke(ink, path.stream().map(seen).toList());
              Point2D first = seen.apply(path.get(0));
              ink.disc(first.getX(), first.getY(), 3.2, MotionPlots.colourAt(0));
            });
    for (int part : inSight) {
      Point2D end = seen.apply(AXES.get(part));
      String name = shown.station().axis(part);
      double half = ink.width(name, Lettering.SMALL) / 2 + 2;
      double lift =
          Math.abs(end.getY() - centre.getY()) < 0.3 * radius
              ? -8
              : Math.copySign(6, end.getY() - centre.getY());
      ink.text(
          name,
          Math.max(half, Math.min(getWidth() - half, end.getX())),
          end.getY() + lift,
          Align.CENTRE,
          Lettering.SMALL,
          theme.faintText());
    }
  }
}
