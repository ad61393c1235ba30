package org.talik.app.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.Latest;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Stages;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;

/** Keeps the preview in step with the flow, computing behind the window. */
final class Previewer {
  private static final long REPORT_EVERY_NANOS = 200_000_000;

  private final FlowDraft draft;
  private final PreviewPane pane;
  private final Latest latest;
  private final Consumer<List<Note>> told;
  private List<Layer> layers = List.of();
  private @Nullable Stages stages;
  private @Nullable Request asked;

  private record Request(
      Layer source,
      Stages stages,
      List<Step> steps,
      int step,
      GatherDisplay display,
      boolean spectra) {}

  private record Answer(Comparison comparison, String failure, List<Note> notes) {}

  Previewer(BackgroundTasks tasks, FlowDraft draft, PreviewPane pane, Consumer<List<Note>> told) {
    this.draft = draft;
    this.pane = pane;
    this.told = told;
    latest = new Latest(tasks);
  }

  /** Lets go of all that was computed. */
  void stop() {
    latest.cancel();
    stages = null;
    asked = null;
  }

  void update(Project project, Layer source) {
    // A step may read any layer, but how layers are styled is nothing to it.
    List<Layer> readable =
        project.layers().stream().filter(layer -> !(layer.data() instanceof SavedFlow)).toList();
    if (stages == null
        || asked == null
        || !asked.source().id().equals(source.id())
        || !asked.source().data().equals(source.data())
        || (refersToLayers() && !contents(readable).equals(contents(layers)))) {
      stages = new Stages(source.data(), project);
      layers = readable;
    }
    int step = pane.whole.isSelected() ? -1 : draft.open();
    List<Step> steps = step < 0 ? draft.steps() : draft.steps().subList(0, step + 1);
    GatherDisplay display = pane.choices.displayProperty().get();
    Optional<Parameter> drawn = step < 0 ? Optional.empty() : PreviewPane.drawnOf(steps.get(step));
    Request request =
        new Request(
            source,
            stages,
            steps,
            step,
            drawn.isPresent()
                ? display.unreduced(steps.get(step).abscissa().orElse(Abscissa.OFFSET))
                : display,
            pane.spectra.isSelected());
    if (!request.equals(asked)) {
      asked = request;
      pane.showProgress(0.03);
      latest.ask(
          progress -> answer(request, watched(request, progress)),
          answer -> show(request, answer),
          pane::showMessage);
    }
  }

  /**
   * If no step does, a new layer, such as the flow's own result, need not start its passes again.
   */
  private boolean refersToLayers() {
    return draft.steps().stream()
        .anyMatch(
            step ->
                step.operation().parameters().stream()
                    .anyMatch(
                        parameter ->
                            parameter.kind() == Parameter.Kind.REFERENCE
                                && !step.value(parameter.name()).isBlank()));
  }

  private static List<Map.Entry<String, Dataset>> contents(List<Layer> of) {
    return of.stream().map(layer -> Map.entry(layer.name(), layer.data())).toList();
  }

  private Progress watched(Request request, Progress progress) {
    AtomicLong last = new AtomicLong(System.nanoTime());
    return fraction -> {
      progress.report(fraction);
      if (fraction > 0 && fraction < 1 && System.nanoTime() - last.get() > REPORT_EVERY_NANOS) {
        last.set(System.nanoTime());
        Platform.runLater(
            () -> {
              if (request.equals(asked)) {
                pane.showProgress(fraction);
              }
            });
      }
    };
  }

  /** A step that refuses its input still has that input shown, to draw on and to learn from. */
  private static Answer answer(Request request, Progress progress) {
    Stages stages = request.stages();
    Traces before =
        Gathers.of(stages.after(request.steps().subList(0, Math.max(0, request.step())), progress));
    Traces after = before;
    String failure = request.steps().isEmpty() ? "Add a step, or choose a preset." : "";
    try {
      after = Gathers.of(stages.after(request.steps(), progress));
    } catch (IllegalArgumentException e) {
      failure = StepForm.capitalised(e.getMessage() + ".");
    }
    return new Answer(
        Comparison.of(before, after, request.display(), request.spectra(), progress),
        failure,
        stages.notes());
  }

  private void show(Request request, Answer answer) {
    pane.show(answer.comparison(), request.source(), request.step(), answer.failure());
    told.accept(
        answer.notes().stream().filter(note -> note.step() < request.steps().size()).toList());
    pane.choices.offer(answer.comparison().lead());
  }
}
