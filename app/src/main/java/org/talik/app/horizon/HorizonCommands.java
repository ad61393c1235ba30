package org.talik.app.horizon;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.form.Numbers;
import org.talik.app.task.RunningTask;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.horizon.Growth;
import org.talik.processing.horizon.HoleFilling;
import org.talik.processing.horizon.PickEdits;
import org.talik.processing.horizon.Smoothing;
import org.talik.processing.horizon.Tracker;
import org.talik.processing.horizon.TrackingSettings;

/** The commands that work on the whole of the horizon in hand. */
final class HorizonCommands {
  private final Picking picking;
  private final PickJobs jobs;
  private final ObjectProperty<@Nullable RunningTask> running = new SimpleObjectProperty<>();

  HorizonCommands(Picking picking, PickJobs jobs) {
    this.picking = picking;
    this.jobs = jobs;
  }

  void addTo(CommandMenus menus) {
    ObservableValue<Boolean> none = picking.following(() -> picking.horizon().isEmpty());
    ObservableValue<Boolean> unready =
        Bindings.createBooleanBinding(
            () -> none.getValue() || running.get() != null, none, running);
    menus.addGroup(
        "Interpret",
        new UserCommand("grow", "Grow", this::growOrStop)
            .textFrom(running.map(task -> "Stop").orElse("Grow"))
            .icon(MaterialDesignS.SPROUT_OUTLINE)
            .keys("Shortcut+G")
            .disabledWhen(none),
        new UserCommand("retrack", "Retrack from seeds", () -> jobs.whenIdle(() -> track(true)))
            .disabledWhen(unready),
        new UserCommand("fill-holes", "Fill holes", () -> jobs.whenIdle(this::fill))
            .disabledWhen(unready),
        new UserCommand("smooth", "Smooth", () -> jobs.whenIdle(this::smooth))
            .disabledWhen(unready),
        new UserCommand("lock-all", "Lock all picks", () -> lockAll(true)).disabledWhen(unready),
        new UserCommand("unlock-all", "Unlock all picks", () -> lockAll(false))
            .disabledWhen(unready),
        new UserCommand(
            "tracking-settings", "Tracking settings…", () -> SettingsDialog.show(picking)));
  }

  private void growOrStop() {
    RunningTask task = running.get();
    if (task == null) {
      jobs.whenIdle(() -> track(false));
    } else {
      task.cancel();
    }
  }

  private void track(boolean afresh) {
    Project now = picking.workspace().snapshot();
    Predicate<PickSet> seeded =
        picks -> tracesOf(picks, now).isPresent() && PickEdits.canGrow(picks, afresh);
    if (picking
        .horizon()
        .filter(layer -> ((Horizon) layer.data()).pickSets().stream().anyMatch(seeded))
        .isEmpty()) {
      picking.warn("There is nothing to grow from. Put a seed on a slice or a seismic line first.");
      return;
    }
    EventType event = picking.event();
    TrackingSettings settings = picking.settings();
    run(
        afresh ? "Retrack" : "Grow",
        (project, picks, soFar, progress) -> {
          if (!seeded.test(picks)) {
            return picks;
          }
          Growth growth =
              new Tracker(project, tracesOf(picks, project).orElseThrow(), event, settings)
                  .growth(afresh ? PickEdits.untracked(picks) : picks);
          soFar.accept(growth::picks);
          return growth.run(progress);
        },
        added ->
            afresh
                ? "Retracked from the seeds and the drawn and locked picks."
                : added > 0
                    ? "Tracked " + Numbers.count(added, "trace") + "."
                    : "The horizon grows no further. Add a seed, or lower the least correlation.");
  }

  private void fill() {
    run(
        "Fill holes",
        (project, picks, soFar, progress) -> HoleFilling.fill(project, picks, progress),
        added ->
            added > 0
                ? "Filled in " + Numbers.count(added, "pick") + "."
                : "No hole with picks all around it was filled.");
  }

  private void smooth() {
    run(
        "Smooth",
        (project, picks, soFar, progress) -> Smoothing.smooth(project, picks, progress),
        added -> "");
  }

  private void lockAll(boolean locked) {
    picking
        .horizon()
        .ifPresent(
            layer ->
                picking.editPicks(
                    locked ? "Lock" : "Unlock",
                    layer,
                    picks -> PickEdits.lock(picks, station -> true, locked)));
  }

  private void run(String label, HorizonRun.Step step, IntFunction<String> news) {
    IntConsumer ended =
        added -> {
          running.set(null);
          Optional.of(news.apply(added)).filter(text -> !text.isEmpty()).ifPresent(picking::inform);
        };
    picking
        .horizon()
        .filter(layer -> running.get() == null)
        .ifPresent(layer -> running.set(new HorizonRun(picking, label, layer).start(step, ended)));
  }

  private static Optional<Layer> tracesOf(PickSet picks, Project project) {
    return project.layer(picks.carrier().layerId()).filter(layer -> Tracker.canTrack(layer.data()));
  }
}
