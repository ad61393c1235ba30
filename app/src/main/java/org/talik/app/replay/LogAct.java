package org.talik.app.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.recording.LogRecording;
import org.talik.devices.replay.Crew;
import org.talik.devices.replay.Playhead;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** Probes that are pulled up a hole, and the logs that they leave. */
final class LogAct implements Act {
  private final LoggingLayout layout;
  private final List<SurveyStep.Stop> steps;
  private final List<Symbol> standing;
  private final Attempt<LogRecording> recording;
  private volatile @Nullable List<Track> tracks;

  private record Track(LogCurve curve, double[] values, Scale scale) {}

  LogAct(Survey survey, LoggingLayout layout, Catalogue catalogue) {
    this.layout = layout;
    steps = layout.steps(survey.ground());
    standing = survey.symbols();
    recording = Attempt.of(() -> new LogRecording(survey, catalogue));
  }

  @Override
  public List<SurveyStep.Stop> steps() {
    return steps;
  }

  @Override
  public String noun() {
    return "Reading";
  }

  @Override
  public double pace() {
    return Math.max(2, steps.size() / 45.0);
  }

  @Override
  public String lack() {
    return recording.reason();
  }

  @Override
  public boolean prepare(Playhead at, Look look, Progress progress) {
    if (tracks != null) {
      return false;
    }
    tracks =
        recording.result().stream()
            .flatMap(probes -> probes.curves().stream())
            .map(
                curve ->
                    new Track(
                        curve,
                        IntStream.range(0, steps.size())
                            .mapToDouble(i -> curve.values()[i])
                            .toArray(),
                        Scale.around(
                            curve.name() + " (" + curve.unit() + ")", curve.finiteValues(), false)))
            .toList();
    return true;
  }

  @Override
  public Still still(Playhead at, Look look) {
    SurveyStep.Stop now = steps.get(at.step());
    List<Symbol> symbols = new ArrayList<>(standing);
    symbols.addAll(Crew.probe(steps.subList(0, at.step() + 1)));
    List<Track> known = tracks;
    List<Panel> panels =
        known == null || known.isEmpty()
            ? List.of(new Panel.Words(known == null ? "Computing the logs…" : "There are no logs."))
            : IntStream.range(0, known.size()).mapToObj(k -> panel(known.get(k), k, at)).toList();
    return new Still(
        Require.words("{} at {} m", layout.hole().name(), now.measuredDepth()),
        symbols,
        List.of(now.position()),
        panels,
        known == null);
  }

  /** A curve runs downward, so what is logged so far is its end. */
  private Panel panel(Track track, int index, Playhead at) {
    int from = steps.size() - at.done();
    double[] values = Arrays.copyOfRange(track.values(), from, steps.size());
    double[] depths = Arrays.copyOfRange(track.curve().measuredDepth(), from, steps.size());
    return new Panel.Graph(
        Plot.of(
                track.scale(),
                Scale.linear(
                    "Measured depth (m)",
                    layout.bottom() + layout.step(),
                    layout.top() - layout.step()),
                (ink, frame, theme) -> {
                  frame.curve(ink, values, depths, Nib.solid(Key.series(index, theme), 1));
                  frame.ruleAtY(ink, steps.get(at.step()).measuredDepth(), Covers.edge(theme));
                })
            .withXOnTop()
            .titled(track.curve().name() + " (synthetic)"));
  }
}
