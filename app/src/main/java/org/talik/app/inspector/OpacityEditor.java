package org.talik.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.jspecify.annotations.Nullable;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.layer.OpacityCurve;
import org.talik.render.overlay.SceneTheme;

/** An opacity curve over the histogram and the colours of the values, shaped by drawing on it. */
final class OpacityEditor extends Region {
  private static final String EDIT = "Opacity curve";
  private static final double HEIGHT = 104;
  private static final double RAMP = 10;
  private static final double MARGIN = 4;
  private static final double BASE = HEIGHT - RAMP - 3;

  private final Canvas canvas = new Canvas(1, HEIGHT);
  private final Path curve = new Path();
  private final Bound<List<Double>> opacities;
  private final Bound<ColourScale> scale;
  private float[] values = new float[0];
  private double[] bars = new double[0];
  private @Nullable ColourScale counted;
  private List<Double> drawn = List.of();
  private Point2D pen = Point2D.ZERO;

  OpacityEditor(Bound<List<Double>> opacities, Bound<ColourScale> scale) {
    this.opacities = opacities;
    this.scale = scale;
    setId("opacity-curve");
    canvas.setManaged(false);
    curve.setManaged(false);
    curve.setStyle(
        "-fx-stroke: -color-fg-default; -fx-stroke-width: 1.6; -fx-stroke-line-join: round;");
    getChildren().addAll(canvas, curve);
    setMinHeight(HEIGHT);
    setPrefSize(120, HEIGHT);
    setCursor(Cursor.CROSSHAIR);
    setOnMousePressed(
        event -> {
          drawn = atEveryPoint(opacities.get());
          pen = placeOf(event);
          stroke(event);
        });
    setOnMouseDragged(this::stroke);
    setOnMouseReleased(event -> opacities.set(EDIT, drawn));
    opacities.watch(now -> draw());
  }

  /** Shows how these values are spread along the colour scale. */
  void count(float[] typical) {
    values = typical;
    counted = null;
    draw();
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(Math.max(1, getWidth()));
    draw();
  }

  /** A saved curve may have any number of points. */
  private static List<Double> atEveryPoint(List<Double> curve) {
    return IntStream.range(0, OpacityPreset.POINTS)
        .mapToObj(k -> OpacityCurve.at(curve, k / (OpacityPreset.POINTS - 1.0)))
        .toList();
  }

  /** As a point of the curve, and a height from 0 to 1. */
  private Point2D placeOf(MouseEvent event) {
    return new Point2D(
        Math.rint(Math.max(0, Math.min(1, event.getX() / getWidth())) * (OpacityPreset.POINTS - 1)),
        Math.max(0, Math.min(1, (BASE - MARGIN - event.getY()) / (BASE - 2 * MARGIN))));
  }

  /** A quick hand skips points, which are put on the line between. */
  private void stroke(MouseEvent event) {
    Point2D to = placeOf(event);
    List<Double> changed = new ArrayList<>(drawn);
    int steps = (int) Math.abs(to.getX() - pen.getX());
    for (int step = 0; step <= steps; step++) {
      Point2D at = steps == 0 ? to : pen.interpolate(to, (double) step / steps);
      changed.set((int) Math.round(at.getX()), Math.rint(1000 * at.getY() * at.getY()) / 1000);
    }
    pen = to;
    drawn = List.copyOf(changed);
    opacities.preview(old -> drawn);
  }

  /** Heights are square roots of opacity, as the faint end matters most in a thick body. */
  private static double heightOf(double opacity) {
    return BASE - MARGIN - Math.sqrt(Math.min(1, opacity)) * (BASE - 2 * MARGIN);
  }

  private void draw() {
    ColourScale now = scale.get();
    if (!now.equals(counted)) {
      counted = now;
      bars = bars(now);
    }
    double width = canvas.getWidth();
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, width, HEIGHT);
    graphics.setFill(Color.gray(0.5, 0.14));
    graphics.fillRect(0, 0, width, BASE);
    ColourMap map = ColourMaps.byName(now.map());
    List<Double> shown = atEveryPoint(opacities.get());
    for (int x = 0; x < width; x++) {
      double along = x / width;
      double bar = bars[(int) (along * bars.length)] * (BASE - MARGIN);
      graphics.setFill(Color.gray(0.5, 0.4));
      graphics.fillRect(x, BASE - bar, 1, bar);
      Color colour = SceneTheme.colour(map.argb(now, now.valueAt(along)));
      graphics.setFill(colour);
      graphics.fillRect(x, HEIGHT - RAMP, 1, RAMP);
      double top = heightOf(OpacityCurve.at(shown, along));
      graphics.setFill(colour.deriveColor(0, 1, 1, 0.75));
      graphics.fillRect(x, top, 1, BASE - MARGIN - top);
    }
    curve.getElements().setAll(new MoveTo(0, heightOf(shown.get(0))));
    for (int k = 1; k < shown.size(); k++) {
      curve.getElements().add(new LineTo(width * k / (shown.size() - 1), heightOf(shown.get(k))));
    }
  }

  /** Values beyond the scale count at its ends, whose opacity they take. */
  private double[] bars(ColourScale along) {
    double[] counts = new double[OpacityPreset.POINTS - 1];
    for (float value : values) {
      if (!Float.isNaN(value)) {
        counts[
            Math.max(
                0, Math.min(counts.length - 1, (int) (along.fractionOf(value) * counts.length)))]++;
      }
    }
    double most = Math.max(1, Arrays.stream(counts).max().orElse(1));
    return Arrays.stream(counts).map(count -> Math.sqrt(count / most)).toArray();
  }
}
