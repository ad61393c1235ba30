package org.talik.app.replay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.gather.ShownGather;
import org.talik.devices.replay.Playhead;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.survey.Require;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.VspLayout;
import org.talik.processing.operation.Abscissa;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * The gather that a VSP builds up: one shot point's levels as the chain climbs or, in a walkaway,
 * the shots into its deepest level.
 */
final class HoleGather {
  private final VspLayout layout;
  private final List<SurveyStep.Shot> shots;
  private final ShotRecords records;
  private final boolean climbs;
  private final Map<Integer, Gather> parts = new HashMap<>();
  private final Map<Integer, Drawn> drawn = new ConcurrentHashMap<>();
  private @Nullable Component component;

  private record Drawn(List<Integer> steps, GatherDisplay display, Plot plot) {}

  HoleGather(VspLayout layout, List<SurveyStep.Shot> shots, ShotRecords records) {
    this.layout = layout;
    this.shots = shots;
    this.records = records;
    climbs = layout.levels() > layout.levelsPerMove() && layout.levels() >= layout.points().size();
  }

  /** Keeps the shown component of a record. */
  void add(int step, Gather whole, GatherDisplay display) {
    Component shown = display.componentsOf(whole).get(0);
    if (shown != component) {
      parts.clear();
      drawn.clear();
      component = shown;
    }
    int[] traces = whole.tracesOf(shown);
    parts.put(step, whole.select(climbs ? traces : new int[] {traces[traces.length - 1]}));
  }

  /** Draws what there is, or else records a few of the shots that the timeline jumped over. */
  boolean prepare(Playhead at, GatherDisplay display) {
    int group = groupOf(at.step());
    List<Integer> wanted =
        IntStream.rangeClosed(0, at.step()).filter(step -> groupOf(step) == group).boxed().toList();
    List<Integer> held = wanted.stream().filter(parts::containsKey).toList();
    Drawn before = drawn.get(group);
    // A walkaway's traces stand by their order, so it is drawn only when none is missing.
    if (!held.isEmpty()
        && (climbs || held.equals(wanted))
        && (before == null || !before.steps().equals(held) || !before.display().equals(display))) {
      drawn.put(group, new Drawn(held, display, plot(held, display, wanted.size() - held.size())));
      return true;
    }
    List<Integer> missing =
        wanted.stream().filter(step -> !parts.containsKey(step)).limit(3).toList();
    missing.forEach(step -> add(step, records.of(shots.get(step)).orElseThrow(), display));
    return !missing.isEmpty();
  }

  Panel panel(Playhead at) {
    Drawn known = drawn.get(groupOf(at.step()));
    return known == null || known.steps().get(known.steps().size() - 1) > at.step()
        ? new Panel.Words("Gathering the records so far…")
        : new Panel.Graph(known.plot());
  }

  private int groupOf(int step) {
    return climbs ? shots.get(step).point() : shots.get(step).move();
  }

  private Plot plot(List<Integer> steps, GatherDisplay display, int missing) {
    List<Gather> held =
        steps.stream().map(step -> Objects.requireNonNull(parts.get(step))).toList();
    Gather joined =
        new Gather(
            "",
            held.get(0).sampling(),
            TraceTable.joined(held.stream().map(Gather::headers).toList()),
            held.stream().flatMap(part -> Arrays.stream(part.traces())).toArray(float[][]::new));
    Plot plot =
        new ShownGather(
                Traces.of(List.of(joined)),
                0,
                joined,
                Objects.requireNonNull(component),
                display.unreduced(climbs ? Abscissa.DEPTH : Abscissa.TRACE),
                null)
            .plot();
    Scale across =
        climbs
            ? Scale.linear(
                plot.x().label(),
                layout.top() - layout.spacing(),
                layout.bottom() + layout.spacing())
            : Scale.linear("Shot point", 0, layout.points().size() + 1);
    String title =
        climbs
            ? "Shot point " + layout.points().get(shots.get(steps.get(0)).point() - 1).name()
            : Require.words(
                "The level at {} m", joined.headers().get(TraceField.MEASURED_DEPTH, 0));
    return Plot.of(across, plot.y(), plot.content())
        .withXOnTop()
        .titled(title + " so far (synthetic)" + (missing > 0 ? ", " + missing + " to come" : ""));
  }
}
