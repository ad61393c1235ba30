package org.talik.app.hodogram;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import org.talik.model.space.Sampling;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Three traces one above the other, under a window that can be dragged and resized. */
final class TraceLanes implements ChartTool {
  private static final double GRIP = 6;
  private static final String TIME = "Time (ms)";

  private final Desk desk;
  private final Chart chart;
  private Grip grip = Grip.NONE;
  private double grabbedAt;
  private double start;
  private double end;
  private Scale view = Scale.linear(TIME, 0, 1);
  private boolean held;
  private double shownPosition = Double.NaN;

  private enum Grip {
    NONE,
    START,
    END,
    WHOLE
  }

  TraceLanes(Desk desk, String id) {
    this.desk = desk;
    chart =
        desk.chart(
            id,
            "Drag the window or its edges, or click to put it there · wheel zooms, right-drag pans, right-click goes back to the window");
    chart.setTool(this);
    // The lanes have no use for a zoom up and down.
    chart.zoomYProperty().addListener((property, before, now) -> chart.zoomYProperty().set(null));
  }

  Chart chart() {
    return chart;
  }

  void show(Reading reading, String title, List<String> names, float[][] traces) {
    Sampling time = reading.station().time();
    // The traces stay put under a window that is moved within sight.
    boolean inSight =
        reading.station().position() == shownPosition
            && 1000 * reading.start() >= view.low()
            && 1000 * reading.end() <= view.high()
            && view.high() - view.low() < 20_000 * reading.window().length();
    shownPosition = reading.station().position();
    if (!held && !inSight) {
      double length = 1000 * reading.window().length();
      double from = Math.max(1000 * time.first(), 1000 * reading.start() - 2.5 * length);
      view =
          Double.isNaN(from) || from >= 1000 * time.last()
              ? Scale.linear(TIME, 1000 * time.first(), 1000 * time.last())
              : Scale.linear(TIME, from, Math.min(1000 * time.last(), from + 8 * length));
    }
    chart.show(
        Plot.of(
                view,
                Scale.BARE,
                (ink, frame, theme) -> paint(ink, frame, theme, reading, names, traces))
            .titled(title));
  }

  private static void paint(
      Ink ink,
      Frame frame,
      SceneTheme theme,
      Reading reading,
      List<String> names,
      float[][] traces) {
    Sampling time = reading.station().time();
    int first = Math.max(0, time.nearestIndex(frame.x().low() / 1000) - 1);
    int end = Math.min(time.count(), time.nearestIndex(frame.x().high() / 1000) + 2);
    double[] times = IntStream.range(first, end).mapToDouble(k -> 1000 * time.valueAt(k)).toArray();
    double peak =
        Arrays.stream(traces)
                .flatMapToDouble(
                    trace -> IntStream.range(first, end).mapToDouble(k -> Math.abs(trace[k])))
                .max()
                .orElse(0)
            + Float.MIN_VALUE;
    if (Double.isFinite(reading.start())) {
      double left = 1000 * reading.start();
      double right = 1000 * reading.end();
      frame.fill(
          ink,
          new double[] {left, right, right, left},
          new double[] {0, 0, 1, 1},
          theme.accent().deriveColor(0, 1, 1, 0.13));
      for (double edge : new double[] {left, right}) {
        frame.ruleAtX(ink, edge, Nib.solid(theme.accent(), 1));
        ink.fill(
            new Rectangle2D(Math.floor(frame.pixelX(edge)) - 2, frame.area().getMinY(), 5, 12),
            theme.accent());
      }
    }
    double[] energies =
        Arrays.stream(traces)
            .mapToDouble(
                trace ->
                    IntStream.range(reading.from(), reading.to())
                        .mapToDouble(k -> (double) trace[k] * trace[k])
                        .sum())
            .toArray();
    double total = Arrays.stream(energies).sum();
    for (int lane = 0; lane < 3; lane++) {
      float[] trace = traces[lane];
      double middle = 0.8 - 0.3 * lane;
      IntToDoubleFunction height = k -> middle + 0.19 * trace[k] / peak;
      frame.ruleAtY(ink, middle, Nib.solid(theme.grid(), 1));
      frame.curve(
          ink,
          times,
          IntStream.range(first, end).mapToDouble(height).toArray(),
          Nib.solid(theme.faintText(), 1));
      if (reading.motion().isPresent()) {
        MotionPlots.stroke(
            ink,
            IntStream.range(reading.from(), reading.to())
                .mapToObj(k -> frame.pixel(1000 * time.valueAt(k), height.applyAsDouble(k)))
                .toList());
      }
      ink.text(
          names.get(lane)
              + (total > 0 ? "  " + Figures.fixed(100 * energies[lane] / total, 0) + " %" : ""),
          frame.area().getMinX() + 6,
          frame.pixelY(middle) - 9,
          Align.LEFT,
          Lettering.SMALL,
          theme.text());
    }
  }

  @Override
  public void hover(Pointer pointer) {
    Grip over = gripAt(pointer);
    chart.setCursor(
        over == Grip.NONE
            ? Cursor.DEFAULT
            : over == Grip.WHOLE ? Cursor.OPEN_HAND : Cursor.H_RESIZE);
  }

  @Override
  public void click(Pointer pointer) {
    if (gripAt(pointer) == Grip.NONE) {
      double length = desk.window.get().length();
      desk.placeWindow(pointer.x() / 1000 - length / 2, length);
    }
  }

  @Override
  public boolean grab(Pointer pointer) {
    grip = gripAt(pointer);
    grabbedAt = pointer.x() / 1000;
    held = grip != Grip.NONE;
    return held;
  }

  @Override
  public void drag(Pointer pointer) {
    double moved = pointer.x() / 1000 - grabbedAt;
    double least =
        Desk.FEWEST_SAMPLES * desk.station().map(station -> station.time().step()).orElse(0.0);
    double from =
        grip == Grip.END
            ? start
            : grip == Grip.START ? Math.min(start + moved, end - least) : start + moved;
    desk.placeWindow(from, (grip == Grip.START ? end : end + moved) - from);
  }

  @Override
  public void release(Pointer pointer) {
    held = false;
  }

  private Grip gripAt(Pointer pointer) {
    start = desk.station().map(desk.window.get()::startAt).orElse(Double.NaN);
    end = start + desk.window.get().length();
    double mouse = pointer.event().getX();
    double left = pointer.frame().pixelX(1000 * start);
    double right = pointer.frame().pixelX(1000 * end);
    double inside = Math.min(GRIP, (right - left) / 4);
    return !(mouse > left - GRIP && mouse < right + GRIP)
        ? Grip.NONE
        : mouse < left + inside ? Grip.START : mouse > right - inside ? Grip.END : Grip.WHOLE;
  }
}
