package org.talik.app.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;
import org.talik.processing.binning.Binning;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Rehearsal;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Step;
import org.talik.processing.velocity.AutomaticVelocities;
import org.talik.processing.velocity.VelocityOperations;

/**
 * Records that are ready for a velocity analysis.
 *
 * @param steps that made them from their layer, binning included
 * @param places the bins that are offered for picking
 */
record Midpoints(Traces traces, List<Step> steps, List<Bin> bins, List<Bin> places) {
  /** Runs the analysis's steps, and bins the result unless they do. */
  static Midpoints of(Project project, Analysis analysis, Progress progress)
      throws BadFileException {
    Dataset records =
        project
            .layer(analysis.layer())
            .map(Layer::data)
            .filter(Traces.class::isInstance)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The records that these velocities were picked on are not in the project. Flows can still use the velocities."));
    List<Step> steps =
        new ArrayList<>(
            analysis.steps().isBlank()
                ? List.of()
                : Flow.parse(analysis.steps(), "the preparing flow").steps());
    FlowContext context = new FlowContext(project, Path.of(""), note -> {});
    List<Dataset> rehearsed = Rehearsal.of(steps, records, context).inputs();
    if (!Gathers.of(rehearsed.get(rehearsed.size() - 1)).headers().has(TraceField.BIN_X)) {
      steps.add(Binning.OPERATION.step());
    }
    List<Step> tried = new ArrayList<>(steps);
    tried.add(VelocityOperations.PICK.step());
    Rehearsal.of(tried, records, context)
        .refusal()
        .ifPresent(
            why -> {
              throw new IllegalArgumentException(
                  why.step() < steps.size() - 1
                      ? why.toString()
                      : why.text().replaceFirst("^it ", "A velocity analysis ") + ".");
            });
    Traces traces =
        Gathers.of(steps.isEmpty() ? records : new Flow(steps).apply(records, context, progress));
    List<Bin> bins = Bin.all(traces.headers());
    return new Midpoints(
        traces,
        List.copyOf(steps),
        bins,
        AutomaticVelocities.places(traces.headers(), bins, OptionalDouble.empty()));
  }

  boolean areal() {
    return traces.headers().has(TraceField.BIN_INLINE);
  }

  Bin nearest(Point2 place) {
    return Collections.min(bins, Comparator.comparingDouble(bin -> bin.centre().distanceTo(place)));
  }

  /** The function that was picked at a bin, if there is one. */
  Optional<VelocityFunction> own(StackingVelocities field, Bin bin) {
    return field.functions().stream()
        .min(Comparator.comparingDouble(function -> function.place().distanceTo(bin.centre())))
        .filter(function -> nearest(function.place()).number() == bin.number());
  }

  /** The field with these picks at a bin; with none, it has no function there. */
  StackingVelocities with(
      StackingVelocities field, Bin bin, List<VelocityPick> picks, boolean automatic) {
    List<VelocityFunction> functions = new ArrayList<>(field.functions());
    own(field, bin).ifPresent(functions::remove);
    if (!picks.isEmpty()) {
      functions.add(new VelocityFunction(bin.centre(), bin.datum(), picks, automatic));
    }
    return new StackingVelocities(functions, areal(), field.analysis());
  }

  /** The field picked anew, but for the functions that a person has changed. */
  StackingVelocities picked(StackingVelocities field, Progress progress) {
    List<VelocityFunction> functions =
        new ArrayList<>(
            field.functions().stream().filter(function -> !function.automatic()).toList());
    StackingVelocities kept = field.withFunctions(functions);
    AutomaticVelocities.of(traces, bins, places, field.analysis(), progress).stream()
        .filter(function -> own(kept, nearest(function.place())).isEmpty())
        .forEach(functions::add);
    return new StackingVelocities(functions, areal(), field.analysis());
  }

  /** The next or the previous bin that is offered or has a function; itself at the end. */
  Bin beside(StackingVelocities field, Bin bin, int direction) {
    return Stream.concat(
            places.stream(), field.functions().stream().map(function -> nearest(function.place())))
        .filter(other -> direction * (other.number() - bin.number()) > 0)
        .min(Comparator.comparingInt(other -> Math.abs(other.number() - bin.number())))
        .orElse(bin);
  }
}
