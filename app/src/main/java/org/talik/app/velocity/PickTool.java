package org.talik.app.velocity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.talik.model.velocity.VelocityPick;
import org.talik.render.plot.ChartTool;

/** Adds, drags and deletes the picks of one place, on axes of m/s and ms. */
final class PickTool implements ChartTool {
  static final String HINT =
      "Click to pick · drag a pick to move it · Shift-click to delete it · ← → change place · wheel zooms, right-click shows all";
  private static final double NEAR_PIXELS = 9;

  /** The picks that are being edited. */
  interface Picks {
    List<VelocityPick> get();

    void preview(List<VelocityPick> picks);

    void set(String label, List<VelocityPick> picks);
  }

  private final Picks picks;
  private final Consumer<Pointer> onHover;
  private List<VelocityPick> others = List.of();

  PickTool(Picks picks, Consumer<Pointer> onHover) {
    this.picks = picks;
    this.onHover = onHover;
  }

  @Override
  public void hover(Pointer pointer) {
    onHover.accept(pointer);
  }

  @Override
  public void click(Pointer pointer) {
    if (!pointer.event().isShiftDown()) {
      // Two velocities cannot share a time, so a click beside a pick moves it.
      others =
          picks.get().stream()
              .filter(pick -> pointer.pixelsTo(pointer.x(), 1000 * pick.time()) > NEAR_PIXELS / 2)
              .toList();
      picks.set("Pick a velocity", with(pointer));
    } else if (grab(pointer)) {
      picks.set("Delete a velocity pick", others);
    }
  }

  @Override
  public boolean grab(Pointer pointer) {
    ToDoubleFunction<VelocityPick> away =
        pick -> pointer.pixelsTo(pick.velocity(), 1000 * pick.time());
    Optional<VelocityPick> held =
        picks.get().stream()
            .filter(pick -> away.applyAsDouble(pick) <= NEAR_PIXELS)
            .min(Comparator.comparingDouble(away));
    others = picks.get().stream().filter(pick -> !held.equals(Optional.of(pick))).toList();
    return held.isPresent();
  }

  @Override
  public void drag(Pointer pointer) {
    picks.preview(with(pointer));
  }

  @Override
  public void release(Pointer pointer) {
    picks.set("Move a velocity pick", with(pointer));
  }

  private List<VelocityPick> with(Pointer pointer) {
    VelocityPick pick =
        new VelocityPick(Math.max(0, pointer.y()) / 1000, Math.max(1, Math.rint(pointer.x())));
    return Stream.concat(
            others.stream().filter(other -> other.time() != pick.time()), Stream.of(pick))
        .toList();
  }
}
