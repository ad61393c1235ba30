package org.talik.app.horizon;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.horizon.PickEdits;
import org.talik.processing.horizon.Tracker;
import org.talik.processing.horizon.TrackingSettings;

/** Picking that reads the data: done in the background, one click after another. */
final class PickJobs {
  /** A change to the picks on one layer. An {@link IllegalArgumentException} refuses it. */
  @FunctionalInterface
  interface Change {
    PickSet apply(PickSet picks, Supplier<Tracker> tracker, Progress progress);
  }

  private record Outcome(PickSet picks, String refusal) {}

  private final Picking picking;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean busy;

  PickJobs(Picking picking) {
    this.picking = picking;
  }

  /** Changes the horizon in hand, which is made if there is none. */
  void submit(String label, Layer carrier, Change change) {
    whenIdle(() -> start(label, carrier, change));
  }

  /** Acts once the clicks made so far have had their effect. */
  void whenIdle(Runnable action) {
    waiting.add(action);
    proceed();
  }

  private void proceed() {
    while (!busy && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private void start(String label, Layer carrier, Change change) {
    Project project = picking.workspace().snapshot();
    Layer layer = picking.horizonOrNew();
    Horizon horizon = (Horizon) layer.data();
    PickSet base = Interpretations.picksOn(horizon, carrier);
    TrackingSettings settings = picking.settings();
    Supplier<Tracker> tracker = () -> new Tracker(project, carrier, horizon.event(), settings);
    boolean isNew = project.layer(layer.id()).isEmpty();
    busy = true;
    picking
        .services()
        .tasks()
        .run(
            label,
            progress -> {
              try {
                return new Outcome(change.apply(base, tracker, progress), "");
              } catch (IllegalArgumentException refused) {
                return new Outcome(base, String.valueOf(refused.getMessage()));
              }
            },
            outcome -> {
              if (!outcome.refusal.isEmpty()) {
                picking.warn(outcome.refusal);
              } else if (!outcome.picks.equals(base)) {
                commit(label, layer, isNew, carrier, base, outcome.picks);
              }
              next();
            },
            failure -> {
              picking.services().messages().error(failure);
              next();
            },
            this::next);
  }

  private void next() {
    busy = false;
    proceed();
  }

  private void commit(
      String label, Layer layer, boolean isNew, Layer carrier, PickSet base, PickSet result) {
    Project current = picking.workspace().snapshot();
    if (current.layer(carrier.id()).isEmpty() || (!isNew && current.layer(layer.id()).isEmpty())) {
      return;
    }
    UnaryOperator<Layer> change =
        now -> {
          Horizon horizon = (Horizon) now.data();
          PickSet merged = PickEdits.merge(base, result, Interpretations.picksOn(horizon, carrier));
          return Interpretations.pickedOn(
              Interpretations.withPicks(now, horizon.with(merged).pickSets()), carrier);
        };
    picking.workspace().edit(label, project -> Interpretations.changing(project, layer, change));
    if (isNew) {
      picking.select(layer);
    }
  }
}
