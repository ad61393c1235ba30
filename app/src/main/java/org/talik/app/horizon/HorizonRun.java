package org.talik.app.horizon;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.talik.app.task.RunningTask;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.horizon.PickEdits;

/**
 * Long work on all of a horizon's picks. It is shown as it goes, keeps what it has done when
 * stopped, and gives way wherever the picks were edited meanwhile.
 */
final class HorizonRun {
  private static final long NANOS_BETWEEN_LOOKS = 400_000_000;
  private static final int REST_PER_LOOK = 4;

  /** Work on one set of picks. It may say how to get its picks so far, on its own thread. */
  @FunctionalInterface
  interface Step {
    PickSet apply(
        Project project, PickSet picks, Consumer<Supplier<PickSet>> soFar, Progress progress);
  }

  private final Picking picking;
  private final String label;
  private final Project project;
  private final String horizonId;
  private final List<PickSet> base;
  private final List<PickSet> results;
  private final AtomicBoolean lookPending = new AtomicBoolean();
  private @Nullable Supplier<PickSet> soFar;
  private volatile long nextLook = System.nanoTime();

  HorizonRun(Picking picking, String label, Layer horizon) {
    this.picking = picking;
    this.label = label;
    project = picking.workspace().snapshot();
    horizonId = horizon.id();
    base = ((Horizon) horizon.data()).pickSets();
    results = new CopyOnWriteArrayList<>(base);
  }

  /** Starts the work, and tells {@code ended} how many picks it added. */
  RunningTask start(Step step, IntConsumer ended) {
    Runnable keep =
        () -> {
          picking.workspace().edit(label, this::merged);
          ended.accept(count(results) - count(base));
        };
    return picking
        .services()
        .tasks()
        .run(
            label,
            progress -> work(step, progress),
            done -> keep.run(),
            failure -> {
              picking.services().messages().error(failure);
              keep.run();
            },
            keep);
  }

  private List<PickSet> work(Step step, Progress progress) {
    for (int i = 0; i < base.size(); i++) {
      int index = i;
      Progress stage = progress.stage(i / (double) base.size(), (i + 1.0) / base.size());
      soFar = null;
      Progress watched =
          fraction -> {
            try {
              stage.report(fraction);
            } catch (CancellationException stopped) {
              note(index);
              throw stopped;
            }
            lookIfDue(index);
          };
      results.set(i, step.apply(project, base.get(i), source -> soFar = source, watched));
    }
    return results;
  }

  private void note(int index) {
    if (soFar != null) {
      results.set(index, soFar.get());
    }
  }

  private void lookIfDue(int index) {
    long asked = System.nanoTime();
    if (soFar != null && asked - nextLook > 0 && !lookPending.getAndSet(true)) {
      note(index);

      Platform.runLater(
          () -> {
            picking.workspace().preview(this::merged);
            // A busy window is asked less often, so that it still hears a click on Stop.
            long shown = System.nanoTime();
            nextLook = shown + Math.max(NANOS_BETWEEN_LOOKS, REST_PER_LOOK * (shown - asked));
            lookPending.set(false);
          });
    }
  }

  private Project merged(Project current) {
    return current.changing(
        horizonId,
        layer ->
            Interpretations.withPicks(
                layer, ((Horizon) layer.data()).pickSets().stream().map(this::merged).toList()));
  }

  private PickSet merged(PickSet current) {
    for (int i = 0; i < base.size(); i++) {
      if (base.get(i).stations().equals(current.stations())
          && base.get(i).carrier().layerId().equals(current.carrier().layerId())) {
        return PickEdits.merge(base.get(i), results.get(i), current);
      }
    }
    return current;
  }

  private static int count(List<PickSet> sets) {
    return sets.stream().mapToInt(PickSet::pickCount).sum();
  }
}
