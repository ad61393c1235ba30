package org.talik.app.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.log.Log;
import org.talik.model.well.DepthRange;
import org.talik.model.well.Well;
import org.talik.processing.log.Conversions;
import org.talik.render.plot.Plot;

/**
 * What a task makes of one well.
 *
 * @param inputs the logs that went into it
 * @param tracks plots against depth, side by side
 * @param detail a plot beside them, which may depend on the depth that was clicked (NaN at first)
 */
record Outcome(
    String summary,
    List<Log> inputs,
    List<Plot> tracks,
    List<String> warnings,
    @Nullable Result result,
    @Nullable DoubleFunction<Plot> detail,
    @Nullable Table table) {
  /** A log that can be added to the well, and how it was made. */
  record Result(Log log, String derivation) {}

  /** Rows whose first cell is a name, and the way to save them. */
  record Table(String heading, List<String> columns, List<List<String>> rows, Export export) {}

  /** Writes a file. */
  @FunctionalInterface
  interface Export {
    void to(Path file) throws IOException;
  }

  /** It starts with a warning for each input that has gaps. */
  static Outcome of(String summary, List<Log> inputs, List<Plot> tracks) {
    return new Outcome(
        summary,
        inputs,
        tracks,
        inputs.stream().flatMap(log -> log.gaps().stream()).distinct().toList(),
        null,
        null,
        null);
  }

  Outcome giving(Log log, String derivation) {
    return new Outcome(
        summary, inputs, tracks, warnings, new Result(log, derivation), detail, table);
  }

  Outcome warningIf(boolean condition, String warning) {
    return condition
        ? new Outcome(
            summary,
            inputs,
            tracks,
            Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
            result,
            detail,
            table)
        : this;
  }

  Outcome withDetail(DoubleFunction<Plot> plot) {
    return new Outcome(summary, inputs, tracks, warnings, result, plot, table);
  }

  Outcome withTable(Table rows) {
    return new Outcome(summary, inputs, tracks, warnings, result, detail, rows);
  }

  /**
   * The well with the result under a name. Only an earlier result may be replaced, and a stretch
   * that was estimated in an input stays marked so.
   */
  Well addedTo(Well well, String name) {
    Result made = Objects.requireNonNull(result);
    if (name.isEmpty()) {
      throw new IllegalArgumentException("Give the new curve a name.");
    }
    if (well.curve(name).filter(curve -> !curve.isDerived()).isPresent()
        || well.intervalLogs().stream().anyMatch(log -> log.name().equals(name))) {
      throw new IllegalArgumentException(
          well.name()
              + " already has a log called "
              + name
              + ", which is kept as it is; choose another name.");
    }
    Log named = made.log().mapped(name, made.log().unit(), made.log()::value);
    if (named.kind() == Log.Kind.INTERVALS) {
      return well.withIntervalLog(named.toIntervals());
    }
    List<DepthRange> estimated =
        inputs.stream()
            .flatMap(log -> well.curve(log.name()).stream())
            .flatMap(curve -> curve.unmeasured().stream())
            .distinct()
            .toList();
    return well.withCurve(named.toCurve().filledBy(made.derivation(), estimated));
  }

  /** Refuses inputs that are in other units than those of another outcome of the same job. */
  void requireUnitsOf(Outcome other, Well well) {
    for (int k = 0; k < Math.min(inputs.size(), other.inputs.size()); k++) {
      Log log = inputs.get(k);
      if (!Conversions.same(log.unit(), other.inputs.get(k).unit())) {
        throw new IllegalArgumentException(
            "%s has %s in '%s', not '%s'."
                .formatted(well.name(), log.name(), log.unit(), other.inputs.get(k).unit()));
      }
    }
  }
}
