package org.talik.app.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.gather.ShownGather;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.recording.RadarRecording;
import org.talik.devices.replay.Crew;
import org.talik.devices.replay.Playhead;
import org.talik.devices.replay.ShownRay;
import org.talik.devices.replay.SurveyLayers;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Abscissa;

/** A radar cart, whose traces fill in the radargram of its line. */
final class RadarAct implements Act {
  private static final int KEPT = 8;

  private final Layer layer;
  private final Survey survey;
  private final List<SurveyStep.Sounding> steps;
  private final List<Symbol> standing;
  private final Attempt<RadarRecording> recording;
  private final Map<Integer, Drawn> lines = new ConcurrentHashMap<>();

  private record Drawn(GatherDisplay display, Gather gather, ShownGather shown) {}

  RadarAct(Layer layer, RadarLayout layout, Catalogue catalogue) {
    this.layer = layer.withSynthetic(true);
    Survey own = (Survey) layer.data();
    survey = own;
    steps = layout.steps(own.ground());
    standing = own.symbols();
    recording = Attempt.of(() -> new RadarRecording(own, catalogue));
  }

  @Override
  public List<SurveyStep.Sounding> steps() {
    return steps;
  }

  @Override
  public String noun() {
    return "Trace";
  }

  @Override
  public double pace() {
    return 30;
  }

  @Override
  public String lack() {
    return recording.reason();
  }

  @Override
  public boolean prepare(Playhead at, Look look, Progress progress) {
    int line = steps.get(at.step()).line();
    Drawn known = lines.get(line);
    if (recording.result().isEmpty() || (known != null && known.display().equals(look.display()))) {
      return false;
    }
    Gather gather = known == null ? recording.result().get().line(line) : known.gather();
    lines.keySet().removeIf(other -> Math.abs(other - line) > KEPT);
    lines.put(
        line,
        new Drawn(
            look.display(),
            gather,
            new ShownGather(
                Traces.of(List.of(gather)),
                0,
                gather,
                Component.SINGLE,
                look.display().unreduced(Abscissa.DISTANCE),
                null)));
    return true;
  }

  @Override
  public Still still(Playhead at, Look look) {
    SurveyStep.Sounding now = steps.get(at.step());
    List<SurveyStep.Sounding> walked = steps.subList(at.step() - now.trace(), at.step() + 1);
    List<Symbol> symbols = new ArrayList<>(standing);
    symbols.addAll(Crew.cart(walked));
    recording
        .result()
        .ifPresent(
            radar ->
                symbols.addAll(
                    ShownRay.symbols(
                        ShownRay.of(radar.echoes(now), Earth.of(survey)),
                        look.rays(),
                        Double.POSITIVE_INFINITY)));
    Drawn line = lines.get(now.line());
    boolean waiting = line == null && recording.result().isPresent();
    Panel panel =
        line == null
            ? new Panel.Words(
                waiting ? "Recording line " + (now.line() + 1) + "…" : "There are no traces.")
            : new Panel.Recorded(
                line.shown(),
                hung(now),
                line.gather().name(),
                Covers.beyond(line.shown().position(now.trace())),
                null);
    return new Still(
        "Line " + (now.line() + 1) + ", trace " + (now.trace() + 1),
        symbols,
        List.of(now.position()),
        List.of(panel),
        waiting);
  }

  private Layer hung(SurveyStep.Sounding now) {
    return layer.withHanging(SurveyLayers.hanging(survey, now.position().onMap()));
  }
}
