package org.talik.app.attribute;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.task.RunningTask;
import org.talik.model.data.Dataset;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.ColourScale;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.TraceInput;

/** Shows the result of a flow in place of its source in every view, computed as it is looked at. */
final class FlowPreview {
  private final Services services;
  private final Consumer<String> problems;
  private @Nullable RunningTask pending;
  private boolean showing;

  FlowPreview(Services services, Consumer<String> problems) {
    this.services = services;
    this.problems = problems;
  }

  /** The picture changes once the colours are known; until then the one before stays. */
  void show(Layer source, Flow flow) {
    cancelPending();
    pending =
        services
            .tasks()
            .run(
                "Previewing",
                progress -> {
                  Dataset result = flow.apply(source.data(), progress);
                  return lens(source.id(), result, Showing.scaleOf(result, source.style()));
                },
                lens -> {
                  showing = true;
                  services.workspace().setLens(lens);
                },
                problems,
                () -> {});
  }

  void stop() {
    cancelPending();
    if (showing) {
      showing = false;
      services.workspace().setLens(UnaryOperator.identity());
    }
  }

  private void cancelPending() {
    if (pending != null) {
      pending.cancel();
      pending = null;
    }
  }

  private static UnaryOperator<Project> lens(String id, Dataset result, ColourScale scale) {
    return project ->
        project.changing(
            id,
            layer ->
                TraceInput.accepts(layer.data())
                    ? layer.withData(result).withStyle(Showing.styled(layer, scale))
                    : layer);
  }
}
