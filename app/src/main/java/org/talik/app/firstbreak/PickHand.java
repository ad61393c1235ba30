package org.talik.app.firstbreak;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.render.plot.ChartTool;

/** Sets and deletes picks with the mouse and the keys. */
final class PickHand implements ChartTool {
  static final String HINT =
      "Click or drag along the traces to pick; with Shift to delete. ← → step, ↑ ↓ nudge, Delete removes, Page Up and Down change gather. Scroll to zoom.";
  private static final int PAGE = 5;
  private final PickSheet sheet;
  private final Supplier<TraceTable> headers;
  private final Consumer<Map<Integer, Double>> commit;
  private final Runnable redraw;
  private final Map<Integer, Double> stroke = new HashMap<>();
  private @Nullable Pointer last;
  private int current = -1;

  /** The commit takes seconds, or NaN to delete, by each trace's index among all. */
  PickHand(
      PickSheet sheet,
      Supplier<TraceTable> headers,
      Consumer<Map<Integer, Double>> commit,
      Runnable redraw) {
    this.sheet = sheet;
    this.headers = headers;
    this.commit = commit;
    this.redraw = redraw;
  }

  Map<Integer, Double> stroke() {
    return stroke;
  }

  /** The shown trace that the keys act on, or -1. */
  int current() {
    return current;
  }

  @Override
  public void click(Pointer pointer) {
    grab(pointer);
    release(pointer);
  }

  @Override
  public boolean grab(Pointer pointer) {
    last = pointer;
    current = sheet.shown().traceAt(pointer.x());
    mark(current, pointer.y(), pointer);
    return true;
  }

  @Override
  public void drag(Pointer pointer) {
    Pointer from = Objects.requireNonNullElse(last, pointer);
    for (int trace = 0; trace < sheet.traces().length; trace++) {
      double share = (sheet.shown().position(trace) - from.x()) / (pointer.x() - from.x());
      if (share >= 0 && share <= 1) {
        mark(trace, from.y() + share * (pointer.y() - from.y()), pointer);
      }
    }
    current = sheet.shown().traceAt(pointer.x());
    if (stroke.size() == 1 || !stroke.containsKey(sheet.traces()[current])) {
      mark(current, pointer.y(), pointer);
    }
    last = pointer;
    redraw.run();
  }

  @Override
  public void release(Pointer pointer) {
    Map<Integer, Double> done = Map.copyOf(stroke);
    stroke.clear();
    commit.accept(done);
  }

  private void mark(int trace, double y, Pointer pointer) {
    stroke.put(
        sheet.traces()[trace],
        pointer.event().isShiftDown() ? Double.NaN : sheet.shown().valueAt(trace, y));
  }

  void press(KeyEvent event) {
    int steps = event.isShiftDown() ? PAGE : 1;
    switch (event.getCode()) {
      case LEFT -> step(-steps);
      case RIGHT -> step(steps);
      case UP -> nudge(-steps);
      case DOWN -> nudge(steps);
      case DELETE, BACK_SPACE -> {
        if (current >= 0) {
          commit.accept(Map.of(sheet.traces()[current], Double.NaN));
        }
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(int traces) {
    List<Integer> order = sheet.order();
    current = order.get(Math.max(0, Math.min(order.size() - 1, order.indexOf(current) + traces)));
    redraw.run();
  }

  /** A trace without a pick starts from the nearest one that has. */
  private void nudge(int samples) {
    if (current >= 0) {
      IntStream.range(0, sheet.traces().length)
          .boxed()
          .sorted(Comparator.comparingInt(i -> Math.abs(i - current)))
          .map(i -> headers.get().get(TraceField.FIRST_BREAK, sheet.traces()[i]))
          .filter(Double::isFinite)
          .findFirst()
          .ifPresent(
              time ->
                  commit.accept(
                      Map.of(
                          sheet.traces()[current],
                          time + samples * sheet.shown().gather().sampling().step())));
    }
  }
}
