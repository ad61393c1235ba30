package org.talik.app.hodogram;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** A graduated circle with zero at the top, as on a compass. */
record RoundScale(Point2D centre, double radius) {
  /** The point at an angle in degrees and a share of the radius. */
  Point2D at(double degrees, double share) {
    return centre.add(
        share * radius * Math.sin(Math.toRadians(degrees)),
        -share * radius * Math.cos(Math.toRadians(degrees)));
  }

  /** The angle of the mouse, in whole degrees. */
  double angleOf(MouseEvent event) {
    return Math.floorMod(
        Math.round(
            Math.toDegrees(Math.atan2(event.getX() - centre.getX(), centre.getY() - event.getY()))),
        360);
  }

  List<Point2D> arc(double from, double to, double share) {
    return IntStream.rangeClosed(0, 60)
        .mapToObj(k -> at(from + (to - from) * k / 60, share))
        .toList();
  }

  /** Draws the face, with a label inside it at each quarter turn. */
  void draw(Ink ink, SceneTheme theme, List<String> quarters) {
    MotionPlots.fill(ink, arc(0, 360, 1), theme.grid().deriveColor(0, 1, 1, 0.45));
    MotionPlots.line(ink, arc(0, 360, 1), Nib.solid(theme.edge(), 1));
    for (int degrees = 0; degrees < 360; degrees += 10) {
      MotionPlots.line(
          ink,
          List.of(at(degrees, degrees % 30 == 0 ? 0.89 : 0.95), at(degrees, 1)),
          Nib.solid(theme.edge(), 1));
    }
    for (int k = 0; k < 4; k++) {
      Point2D place = at(90 * k, 1 + 9 / radius);
      ink.text(
          quarters.get(k),
          place.getX(),
          place.getY(),
          Align.CENTRE,
          Lettering.SMALL,
          theme.faintText(),
          k % 2 == 1 && quarters.get(k).length() > 2 ? 90 * k : 0);
    }
  }

  void needle(Ink ink, double degrees, Color colour) {
    Point2D tip = at(degrees, 1);
    MotionPlots.line(ink, List.of(centre, tip), Nib.solid(colour, 2));
    ink.disc(centre.getX(), centre.getY(), 2.5, colour);
    ink.disc(tip.getX(), tip.getY(), 4.5, colour);
  }
}
