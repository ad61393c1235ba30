package org.talik.processing.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.talik.model.data.Dataset;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Findings;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Step;

/**
 * The data after each step of a flow that is being edited. Whatever comes before the first changed
 * step is kept, with the gather last read from it, so trying a value costs one step on one gather.
 * For one thread at a time.
 */
public final class Stages {
  private record Stage(Step step, Dataset result, List<Note> notes) {}

  private final Dataset input;
  private final Project project;
  private final Findings findings = new Findings();
  private final List<Stage> known = new ArrayList<>();

  /** Steps may refer to the layers of the project. */
  public Stages(Dataset input, Project project) {
    this.input = input;
    this.project = project;
  }

  /**
   * The result of some steps; the input for none.
   *
   * @throws IllegalArgumentException naming the step that cannot work on its input, and why
   */
  public Dataset after(List<Step> steps, Progress progress) {
    Dataset data = input;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i >= known.size() || !known.get(i).step().equals(step)) {
        known.subList(i, known.size()).clear();
        findings.forgetFrom(i);
        List<Note> notes = new CopyOnWriteArrayList<>();
        FlowContext context =
            new FlowContext(project, Path.of(""), notes::add).with(findings).at(i, step);
        try {
          Dataset result =
              step.apply(
                  data,
                  context,
                  progress.stage((double) i / steps.size(), (i + 1.0) / steps.size()));
          known.add(new Stage(step, step.enabled() ? Gathers.remembering(result) : result, notes));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(Flow.label(i, step) + ": " + e.getMessage(), e);
        }
      }
      data = known.get(i).result();
    }
    return data;
  }

  /** What the steps have said so far. */
  public List<Note> notes() {
    return known.stream().flatMap(stage -> stage.notes().stream()).toList();
  }
}
