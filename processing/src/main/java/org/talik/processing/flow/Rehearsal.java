package org.talik.processing.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Step;

/**
 * A flow gone through on headers alone, to learn what each step will be given before anything slow
 * begins.
 *
 * @param inputs of each step that was reached, and last the result if all were; do not read their
 *     samples
 * @param refusal why the last step reached cannot work on its input
 */
public record Rehearsal(List<Dataset> inputs, Optional<Note> refusal) {
  public static Rehearsal of(List<Step> steps, Dataset input, FlowContext context) {
    List<Dataset> inputs = new ArrayList<>(List.of(input));
    for (int i = 0; i < steps.size() && i < inputs.size(); i++) {
      Step step = steps.get(i);
      try {
        step.rehearse(inputs.get(i), context.at(i, step)).ifPresent(inputs::add);
      } catch (IllegalArgumentException e) {
        Note why = new Note(i, step.operation().name(), true, String.valueOf(e.getMessage()));
        return new Rehearsal(List.copyOf(inputs), Optional.of(why));
      }
    }
    return new Rehearsal(List.copyOf(inputs), Optional.empty());
  }

  /** Whether all of this many steps were reached, and leave the headers, places and axis alone. */
  public boolean changesOnlySamples(int steps) {
    if (inputs.size() <= steps) {
      return false;
    }
    Dataset last = inputs.get(steps);
    if (inputs.get(0) instanceof Volume before) {
      return last instanceof Volume after
          && after.grid().equals(before.grid())
          && after.axis().equals(before.axis());
    }
    return inputs.get(0) instanceof Traces before
        && last instanceof Traces after
        && after.geometry().equals(before.geometry())
        && after.axis().equals(before.axis())
        && after.headers().equals(before.headers());
  }
}
