package org.talik.app.horizon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.talik.model.project.Layer;
import org.talik.processing.horizon.PickEdits;
import org.talik.processing.horizon.Tracker;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/** Draws a horizon by hand: freely with a drag, or straight from click to click. */
final class DrawTool implements PickingTool {
  private final Picking picking;
  private final PickJobs jobs;
  private final BooleanSupplier snapping;
  private final List<Place> stroke = new ArrayList<>();

  DrawTool(Picking picking, PickJobs jobs, BooleanSupplier snapping) {
    this.picking = picking;
    this.jobs = jobs;
    this.snapping = snapping;
  }

  @Override
  public String hint() {
    return "Drag along the horizon, or click from point to point · double-click or Enter ends the line";
  }

  @Override
  public void click(Optional<Spot> spot) {
    Place.clicked(picking, spot, "The point")
        .ifPresent(
            place -> {
              stroke.removeIf(last -> !place.isUpright() || !last.sharesSectionWith(place));
              stroke.add(place);
              submit();
              stroke.clear();
              extend(place);
            });
  }

  @Override
  public boolean grab(Spot spot) {
    cancel();
    Place.of(picking, spot).filter(Place::isUpright).ifPresent(this::extend);
    return !stroke.isEmpty();
  }

  @Override
  public void drag(Spot spot) {
    Place.of(picking, spot)
        .filter(place -> !stroke.isEmpty() && stroke.get(0).sharesSectionWith(place))
        .ifPresent(this::extend);
  }

  @Override
  public void release() {
    if (!stroke.isEmpty()) {
      submit();
    }
    cancel();
  }

  @Override
  public void finish() {
    cancel();
  }

  @Override
  public boolean cancel() {
    boolean begun = !stroke.isEmpty();
    stroke.clear();
    picking.workspace().sketchProperty().set(Sketch.NONE);
    return begun;
  }

  private void extend(Place place) {
    stroke.add(place);
    picking
        .workspace()
        .sketchProperty()
        .set(new Sketch(stroke.stream().map(Place::position).toList(), false));
  }

  private void submit() {
    Map<Integer, Double> levels = levelsAlongStroke();
    Layer carrier = stroke.get(0).carrier();
    boolean snap = snapping.getAsBoolean() && Tracker.canTrack(carrier.data());
    jobs.submit(
        "Draw",
        carrier,
        (picks, trackers, progress) -> {
          if (snap) {
            Tracker tracker = trackers.get();
            levels.replaceAll(
                (station, level) -> {
                  double snapped = tracker.snap(station, level);
                  return Double.isNaN(snapped) ? level : snapped;
                });
          }
          return PickEdits.draw(picks, levels);
        });
  }

  private Map<Integer, Double> levelsAlongStroke() {
    Map<Integer, Double> levels = new HashMap<>();
    Spot.OnSection from = stroke.get(0).section();
    for (Place place : stroke) {
      Spot.OnSection to = place.section();
      int columns = to.column() - from.column();
      for (int step = 1; step < Math.abs(columns); step++) {
        levels.put(
            to.traverse()[from.column() + step * Integer.signum(columns)],
            from.level() + (to.level() - from.level()) * step / Math.abs(columns));
      }
      levels.put(to.station(), to.level());
      from = to;
    }
    levels.keySet().removeIf(station -> station < 0);
    return levels;
  }
}
