package org.talik.processing.operation;

import java.util.Optional;
import java.util.function.BiFunction;
import org.talik.model.data.Dataset;
import org.talik.model.task.Progress;

/** The function of an operation that is declared by its {@link TraceKernel}. */
record OnTraces<P>(BiFunction<TraceInput, P, TraceKernel> kernel) implements Operation.Work<P> {
  @Override
  public Dataset apply(Dataset data, P parameters, Progress progress) {
    TraceInput input = TraceInput.of(data);
    return input.through(kernel.apply(input, parameters));
  }

  @Override
  public Optional<Dataset> rehearse(Dataset input, P parameters, FlowContext context) {
    return Optional.of(apply(input, parameters, Progress.NONE));
  }
}
