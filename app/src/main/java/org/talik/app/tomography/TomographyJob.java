package org.talik.app.tomography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Guides;
import org.talik.model.task.Progress;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.GuideLookup;
import org.talik.processing.tomography.PlannedInversion;
import org.talik.processing.tomography.TomographyResult;

/**
 * Everything that one run depends on. Two that are equal give the same section.
 *
 * @param reflections the second layer of times, if the plan uses one
 */
record TomographyJob(TomographyPlan plan, TravelTimes times, Optional<TravelTimes> reflections) {
  static TomographyJob of(Project project, Layer layer) {
    TomographyPlan plan = Plans.of(project, layer.id());
    return new TomographyJob(
        plan,
        (TravelTimes) layer.data(),
        second(project, plan).map(other -> (TravelTimes) other.data()));
  }

  private static Optional<Layer> second(Project project, TomographyPlan plan) {
    return project
        .layer(plan.layering().reflectionsId())
        .filter(
            other ->
                plan.method() == TomographyPlan.Method.LAYERS
                    && other.data() instanceof TravelTimes);
  }

  private Guides guides() {
    return plan.method() == TomographyPlan.Method.TOMOGRAPHY ? plan.guides() : Guides.NONE;
  }

  /** A state of the run, with its section as a layer that says where it came from. */
  record Step(TomographyResult result, Constraints constraints, Layer layer) {}

  Step run(Project project, Consumer<Step> each, Progress progress) {
    Layer source = project.layer(plan.timesId()).orElseThrow();
    Optional<Layer> other = second(project, plan);
    PlannedInversion inversion = new PlannedInversion(plan);
    Constraints constraints =
        GuideLookup.constraints(guides(), project, times.line().path(), Quantity.VELOCITY);
    List<String> origin =
        new ArrayList<>(
            List.of(
                "Inverted from "
                    + source.name()
                    + other.map(more -> " and " + more.name()).orElse("")
                    + "."));
    origin.addAll(GuideLookup.notes(guides(), project, Quantity.VELOCITY));
    Function<TomographyResult, Step> step =
        result ->
            new Step(
                result,
                constraints,
                Layer.stored(source.name() + " velocity", result.section())
                    .withStyle(new TomographyPlots(result).style(Quantity.VELOCITY.name()))
                    .withPositioned(source.positioned())
                    .withSynthetic(source.synthetic() || other.filter(Layer::synthetic).isPresent())
                    .withAssumptions(
                        Stream.concat(origin.stream(), result.notes().stream()).toList()));
    return step.apply(
        inversion.invert(
            reflections.map(more -> inversion.withReflections(times, more)).orElse(times),
            constraints,
            now -> each.accept(step.apply(now)),
            progress));
  }
}
