package org.talik.processing.operation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.task.Progress;

/** The function of an operation that is declared by its {@link GatherWork}. */
record OnGathers<P>(BiFunction<GatherInput, P, GatherWork> prepare) implements Operation.Work<P> {
  @Override
  public Dataset apply(Dataset input, P parameters, Progress progress) {
    return apply(input, parameters, FlowContext.none(), progress);
  }

  @Override
  public Dataset apply(Dataset input, P parameters, FlowContext context, Progress progress) {
    return run(input, parameters, context, false, progress);
  }

  @Override
  public Optional<Dataset> rehearse(Dataset input, P parameters, FlowContext context) {
    return Optional.of(run(input, parameters, context.silent(), true, Progress.NONE));
  }

  private Dataset run(
      Dataset input, P parameters, FlowContext context, boolean rehearsal, Progress progress) {
    Traces in = Gathers.of(input);
    Dataset result =
        prepare
            .apply(
                new GatherInput(in, input instanceof Volume cube ? cube.grid() : null, context),
                parameters)
            .applyTo(in, rehearsal, progress);
    return input instanceof Volume volume
            && result instanceof Traces out
            && inPlace(in.geometry(), out.geometry())
        ? new Inlines(volume.grid(), out).volume()
        : result;
  }

  private static boolean inPlace(TraceGeometry before, TraceGeometry after) {
    return Arrays.equals(before.gatherStarts(), after.gatherStarts())
        && Arrays.equals(before.x(), after.x())
        && Arrays.equals(before.y(), after.y());
  }
}
