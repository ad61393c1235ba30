package org.talik.model.format.seismic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The sample intervals that a file's headers give, in microseconds.
 *
 * @param values each once, the file's own first; more than one is a conflict
 */
record StatedInterval(List<Double> values) {
  static StatedInterval of(FileFacts facts, HeaderSample sample) {
    double own = facts.interval();
    // Sixteen bits cannot repeat a revision 2 interval that is fractional or very long.
    boolean beyondTraces = own > 0xFFFF || (facts.kind() == FileFacts.Kind.SU && own > 0);
    DoubleStream ofTraces =
        sample.headers().stream()
            .mapToDouble(TraceHeader::interval)
            .filter(value -> !beyondTraces && !(own > 0 && Math.abs(value - own) < 1));
    return new StatedInterval(
        DoubleStream.concat(DoubleStream.of(own), ofTraces)
            .filter(value -> value > 0)
            .distinct()
            .limit(4)
            .boxed()
            .toList());
  }

  /** In milliseconds, or the unit of depth; null if it has to be asked for. */
  @Nullable Double settled() {
    return values.size() == 1 ? Double.valueOf(values.get(0) / 1000) : null;
  }

  Optional<String> problem() {
    if (values.size() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        values.isEmpty()
            ? "The file gives no sample interval."
            : "The headers disagree on the sample interval: "
                + values.stream()
                    .map(value -> Notes.number(value / 1000))
                    .collect(Collectors.joining(" or "))
                + " ms.");
  }
}
