package org.talik.app.hodogram;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.processing.polarization.Sensor;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;

/** Turns the first two components, over a rose of the window's energy in each direction. */
final class Dial extends Board {
  private final Desk desk;
  private Optional<Reading> reading = Optional.empty();

  Dial(Desk desk) {
    super(desk.services.workspace().darkProperty());
    this.desk = desk;
    setId("hodogram-dial");
    setCursor(Cursor.HAND);
    desk.hint(
        this,
        "Drag the needle, or use the wheel for single degrees · the rose is the window's energy in each direction");
    EventHandler<MouseEvent> turn = event -> desk.turnDial(face().angleOf(event));
    setOnMousePressed(turn);
    setOnMouseDragged(turn);
    setOnMouseReleased(turn);
    setOnScroll(event -> desk.turnDial(desk.dial.get() + Math.signum(event.getDeltaY())));
  }

  void show(Optional<Reading> shown) {
    reading = shown;
    redraw();
  }

  /** The traces along the needle, across it, and along the axis that completes the set. */
  static float[][] turned(Sensor sensor, double dial, double tilt) {
    Vector3D along = new Vector3D(Math.toRadians(dial), Math.toRadians(tilt));
    Vector3D across = new Vector3D(Math.toRadians(dial + 90), 0);
    return new float[][] {
      sensor.along(along), sensor.along(across), sensor.along(along.crossProduct(across))
    };
  }

  private RoundScale face() {
    return new RoundScale(
        new Point2D(getWidth() / 2, getHeight() / 2),
        Math.max(5, Math.min(getWidth(), getHeight()) / 2 - 19));
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    reading.ifPresent(
        shown -> {
          RoundScale face = face();
          face.draw(
              ink,
              theme,
              List.of(shown.station().axis(0), shown.station().axis(1), "180°", "270°"));
          if (shown.motion().isPresent()) {
            List<Vector3D> path = shown.path();
            double[] energies =
                IntStream.rangeClosed(0, 120)
                    .mapToObj(k -> new Vector3D(Math.toRadians(3 * k), 0))
                    .mapToDouble(
                        unit ->
                            path.stream()
                                .mapToDouble(point -> Math.pow(point.dotProduct(unit), 2))
                                .sum())
                    .toArray();
            double most = Arrays.stream(energies).max().orElseThrow() + Double.MIN_NORMAL;
            MotionPlots.fill(
                ink,
                IntStream.range(0, energies.length)
                    .mapToObj(k -> face.at(3 * k, 0.86 * energies[k] / most))
                    .toList(),
                theme.accent().deriveColor(0, 1, 1, 0.35));
          }
          MotionPlots.line(
              ink,
              List.of(face.centre(), face.at(desk.dial.get() + 90, 0.9)),
              Nib.dashed(theme.warning(), 1));
          face.needle(ink, desk.dial.get(), theme.warning());
        });
  }
}
