package org.talik.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.talik.app.document.Services;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.render.workspace.Workspace;

/** One part of the project, such as a layer's style, that controls read and edit. */
public final class Bound<M> {
  private final Workspace workspace;
  private final Consumer<String> errors;
  private final Function<Project, M> getter;
  private final BiFunction<Project, M, Project> setter;
  private final Refresher refresher;

  /** Brings all controls of a panel in line with the project, without their taking it for input. */
  public static final class Refresher {
    private final List<Runnable> steps = new ArrayList<>();
    private boolean running;
    private boolean retired;

    public void refresh() {
      steps.forEach(this::run);
    }

    /** After this the controls neither follow nor edit the project. */
    public void retire() {
      retired = true;
    }

    private void run(Runnable step) {
      boolean outer = running;
      running = true;
      try {
        step.run();
      } finally {
        running = outer;
      }
    }
  }

  private Bound(
      Workspace workspace,
      Consumer<String> errors,
      Refresher refresher,
      Function<Project, M> getter,
      BiFunction<Project, M, Project> setter) {
    this.workspace = workspace;
    this.errors = errors;
    this.refresher = refresher;
    this.getter = getter;
    this.setter = setter;
  }

  public static Bound<Project> project(Services services, Refresher refresher) {
    return new Bound<>(
        services.workspace(),
        services.messages()::error,
        refresher,
        project -> project,
        (old, changed) -> changed);
  }

  /** The study in a layer, which must be there now. Refresh it from {@code ToolView.show}. */
  public static <S extends Study> Bound<S> study(
      Services services, Refresher refresher, String layerId, Class<S> type) {
    Layer first = services.workspace().project().layer(layerId).orElseThrow();
    return project(services, refresher)
        .part(
            now -> type.cast(now.layer(layerId).orElse(first).data()),
            (now, changed) -> now.changing(layerId, layer -> layer.withData(changed)));
  }

  public <P> Bound<P> part(Function<M, P> get, BiFunction<M, P, M> set) {
    return new Bound<>(
        workspace,
        errors,
        refresher,
        getter.andThen(get),
        (project, part) -> setter.apply(project, set.apply(getter.apply(project), part)));
  }

  /** The same part, for controls that come and go with a refresher of their own. */
  public Bound<M> refreshedBy(Refresher other) {
    return new Bound<>(workspace, errors, other, getter, setter);
  }

  public M get() {
    return getter.apply(workspace.project());
  }

  /** Shows the value now and after every change. */
  public void watch(Consumer<M> show) {
    Runnable step = () -> show.accept(get());
    refresher.steps.add(step);
    refresher.run(step);
  }

  public void edit(String label, UnaryOperator<M> change) {
    guarded(
        () ->
            workspace.edit(
                label, project -> setter.apply(project, change.apply(getter.apply(project)))));
  }

  public void set(String label, M value) {
    edit(label, old -> value);
  }

  public void preview(UnaryOperator<M> change) {
    guarded(
        () ->
            workspace.preview(
                project -> setter.apply(project, change.apply(getter.apply(project)))));
  }

  private void guarded(Runnable action) {
    if (refresher.running || refresher.retired) {
      return;
    }
    try {
      action.run();
    } catch (IllegalArgumentException refused) {
      errors.accept(String.valueOf(refused.getMessage()));
      refresher.refresh();
    }
  }
}
