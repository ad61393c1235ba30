package org.talik.app.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.app.document.Services;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ColouredValues;
import org.talik.model.style.ScaledStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.model.task.Progress;
import org.talik.model.velocity.StackingVelocities;
import org.talik.processing.attribute.Attributes;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Step;
import org.talik.processing.velocity.VelocityOperations;

/** Runs a flow on all of a layer, and adds the result to the project. */
final class FlowRun {
  private FlowRun() {}

  /** Runs behind the window. A failure is shown, and a cancel leaves nothing behind. */
  static void start(Services services, Layer source, Flow flow, String name) {
    Project project = services.workspace().snapshot();
    Path folder = services.sourcesFolder();
    List<Note> notes = new CopyOnWriteArrayList<>();
    FlowContext context = new FlowContext(project, Path.of(""), notes::add);
    ComputedLayer computed = new ComputedLayer(source, flow.lines(), project.crs());
    services
        .tasks()
        .run(
            "Computing " + name,
            progress -> {
              Tracker tracker = new Tracker(progress);
              Dataset result =
                  Gathers.cancellable(
                      flow.apply(source.data(), context, fraction -> tracker.report(fraction / 2)),
                      tracker::repeat);
              Progress writing = ((Progress) tracker).stage(tracker.done, 1);
              Layer made =
                  result instanceof Traces traces
                      ? GatherFile.layer(name, traces, folder, writing)
                      : computed.write(folder, name, result, writing);
              return styled(made, source)
                  .withHanging(context.findings().last(Hanging.class).orElse(source.hanging()))
                  .withPositioned(source.positioned())
                  .withSynthetic(source.synthetic())
                  .withAssumptions(
                      Stream.concat(
                              computed.assumptions().stream(),
                              notes.stream().map(note -> StepForm.capitalised(note + ".")))
                          .toList());
            },
            made -> {
              services
                  .workspace()
                  .edit(
                      "Compute " + name,
                      now ->
                          withVelocities(
                                  now.changing(source.id(), old -> old.withVisible(false)),
                                  source,
                                  flow,
                                  context,
                                  name)
                              .adding(made));
              services.messages().inform("'" + name + "' is in the data tree.");
              notes.stream()
                  .filter(Note::warning)
                  .limit(3)
                  .forEach(note -> services.messages().warn(StepForm.capitalised(note + ".")));
            });
  }

  /** Adds the velocities that the flow picked last, to be checked on the gathers that it saw. */
  private static Project withVelocities(
      Project project, Layer source, Flow flow, FlowContext context, String name) {
    List<Step> steps = flow.steps();
    int last =
        IntStream.range(0, steps.size())
            .filter(
                k ->
                    steps.get(k).enabled()
                        && steps.get(k).operation().equals(VelocityOperations.PICK))
            .max()
            .orElse(-1);
    return context
        .findings()
        .before(last + 1, StackingVelocities.class)
        .map(
            found ->
                found
                    .withAnalysis(
                        found
                            .analysis()
                            .on(
                                source.id(),
                                last == 0 ? "" : new Flow(steps.subList(0, last)).yaml()))
                    .framed())
        .map(
            found ->
                project.adding(
                    Layer.stored("Velocities of " + name, found)
                        .withSynthetic(source.synthetic())
                        .withPositioned(source.positioned())
                        .withVisible(false)))
        .orElse(project);
  }

  private static Layer styled(Layer made, Layer source) {
    ColourScale scale =
        Attributes.scaleFor(ColouredValues.of(made.data(), made.style()).orElseThrow());
    if (source.style() instanceof VolumeStyle style
        && source.data() instanceof Volume before
        && made.data() instanceof Volume after
        && before.grid().equals(after.grid())
        && before.axis().equals(after.axis())) {
      return made.withStyle(new VolumeStyle(scale, style.slices()));
    }
    return made.withStyle(((ScaledStyle) made.style()).withScale(scale));
  }

  /** Remembers the fraction, so that a kernel can ask about a cancel without moving the bar. */
  private static final class Tracker implements Progress {
    private final Progress task;
    private volatile double done;

    Tracker(Progress task) {
      this.task = task;
    }

    @Override
    public void report(double fraction) {
      done = fraction;
      task.report(fraction);
    }

    void repeat() {
      task.report(done);
    }
  }
}
