package org.talik.app.replay;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.gather.ShownGather;
import org.talik.devices.replay.Crew;
import org.talik.devices.replay.Playhead;
import org.talik.devices.replay.RunningFold;
import org.talik.devices.replay.ShownRay;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.VspLayout;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Abscissa;
import org.talik.render.plot.Scale;

/** Shots: each record fills in as its waves arrive, above the fold or a VSP's growing gather. */
final class SeismicAct implements Act {
  private static final int KEPT = 4;

  /** Most of what a shot sets off is over by this multiple of its latest first arrival. */
  private static final double LIVELY = 4.5;

  /**
   * Record time goes with this power of the phase, which gives the first arrivals time to be seen.
   */
  private static final double EASING = 3;

  private final ShotRecords records;
  private final List<SurveyStep.Shot> shots;
  private final List<Symbol> layout;
  private final List<Component> components;
  private final @Nullable FoldPlot fold;
  private final @Nullable HoleGather hole;
  private final Deque<Take> takes = new ConcurrentLinkedDeque<>();

  /** A shot's record as it is drawn, or why it has none. */
  private record Take(
      int step,
      GatherDisplay display,
      List<ShownRay> rays,
      @Nullable Gather whole,
      @Nullable ShownGather shown,
      String whyNone) {}

  SeismicAct(ShotRecords records) {
    this.records = records;
    Survey survey = records.survey();
    shots = survey.shots();
    layout = Crew.idle(survey.symbols());
    components = records.components();
    hole =
        survey.layout() instanceof VspLayout vsp && records.rig().isPresent()
            ? new HoleGather(vsp, shots, records)
            : null;
    fold =
        survey.layout() instanceof VspLayout || shots.stream().allMatch(SurveyStep.Shot::voided)
            ? null
            : new FoldPlot(new RunningFold(survey));
  }

  @Override
  public List<SurveyStep.Shot> steps() {
    return shots;
  }

  @Override
  public String noun() {
    return "Shot";
  }

  @Override
  public double pace() {
    return 0.4;
  }

  @Override
  public String lack() {
    return records.lack();
  }

  @Override
  public List<Component> components() {
    return components;
  }

  @Override
  public boolean prepare(Playhead at, Look look, Progress progress) {
    return take(at.step(), at, look.display())
        || take(Math.min(shots.size() - 1, at.step() + 1), at, look.display())
        || (hole != null && hole.prepare(at, look.display()));
  }

  private boolean take(int step, Playhead at, GatherDisplay display) {
    Take known = takeOf(step).orElse(null);
    if (known != null && known.display().equals(display)) {
      return false;
    }
    SurveyStep.Shot shot = shots.get(step);
    Take made;
    try {
      Gather whole = known == null ? records.of(shot).orElse(null) : known.whole();
      made =
          new Take(
              step,
              display,
              known == null ? records.rays(shot) : known.rays(),
              whole,
              whole == null
                  ? null
                  : new ShownGather(
                      Traces.of(List.of(whole)),
                      0,
                      whole,
                      display.componentsOf(whole).get(0),
                      byChannel(display),
                      null),
              records.whyNone(shot));
      if (hole != null && whole != null) {
        hole.add(step, whole, display);
      }
    } catch (UncheckedIOException e) {
      made =
          new Take(
              step,
              display,
              List.of(),
              null,
              null,
              String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
    }
    takes.addFirst(made);
    takes.removeIf(old -> old.step() == step && !old.display().equals(display));
    if (takes.size() > KEPT) {
      takes.stream()
          .max(Comparator.comparingInt(old -> Math.abs(old.step() - at.step())))
          .ifPresent(takes::remove);
    }
    return true;
  }

  private Optional<Take> takeOf(int step) {
    return takes.stream().filter(take -> take.step() == step).findFirst();
  }

  @Override
  public Still still(Playhead at, Look look) {
    SurveyStep.Shot shot = shots.get(at.step());
    Take take = takeOf(at.step()).orElse(null);
    List<Symbol> symbols = new ArrayList<>(layout);
    List<Panel> panels = new ArrayList<>();
    if (take == null) {
      // While the timeline outruns the records, an earlier one stays, under its own number.
      panels.add(
          takes.stream()
              .filter(old -> old.step() < at.step() && old.shown() != null && !shot.voided())
              .findFirst()
              .map(old -> panel(old, 1))
              .orElse(
                  new Panel.Words(
                      shot.voided()
                          ? records.whyNone(shot)
                          : "Getting the record of shot " + shot.record() + "…")));
    } else {
      symbols.addAll(ShownRay.symbols(take.rays(), look.rays(), timeOf(take, at.phase())));
      panels.add(panel(take, at.phase()));
    }
    symbols.addAll(Crew.shot(shot, records.rig().orElse(null), at.phase()));
    if (fold != null) {
      panels.add(new Panel.Graph(fold.after(at.done(), shot)));
    } else if (hole != null) {
      panels.add(hole.panel(at));
    }
    String caption =
        "Record "
            + shot.record()
            + " at point "
            + shot.point()
            + (shot.voided()
                ? ": void"
                : ", into " + Numbers.count(shot.spread().size(), "receiver"));
    return new Still(
        caption,
        symbols,
        Stream.concat(Stream.of(shot.source()), shot.spread().stream().map(Receiver::position))
            .toList(),
        panels,
        take == null);
  }

  /** Seconds since the shot. */
  private static double timeOf(Take take, double phase) {
    return take.whole() == null || phase == 1
        ? Double.POSITIVE_INFINITY
        : take.whole().sampling().last() * Math.pow(phase, EASING);
  }

  private Panel panel(Take take, double phase) {
    ShownGather shown = take.shown();
    if (shown == null) {
      return new Panel.Words(take.whyNone());
    }
    SurveyStep.Shot shot = shots.get(take.step());
    Component component = shown.gather().headers().component(0);
    return new Panel.Recorded(
        shown,
        records.layerOf(shot),
        "Shot " + shot.record() + (component == Component.SINGLE ? "" : ", " + component.label()),
        Covers.after(shown, timeOf(take, phase)),
        lively(take, shown));
  }

  private static @Nullable Scale lively(Take take, ShownGather shown) {
    Scale all = shown.plot().y();
    double latest =
        take.rays().stream()
                .filter(ray -> ray.kind() == ShownRay.Kind.FIRST)
                .mapToDouble(ray -> ray.times()[ray.times().length - 1])
                .max()
                .orElse(Double.NaN)
            * shown.unit().perUnit();
    double until =
        take.display().reduction() > 0 ? latest : Math.max(LIVELY * latest, all.high() / 5);
    return until < all.high() && until > all.low()
        ? Scale.linear(all.label(), until, all.low())
        : null;
  }

  /** The receivers of a 3D spread would overlap along offset. */
  private GatherDisplay byChannel(GatherDisplay display) {
    return fold == null || !fold.isMap()
        ? display
        : new GatherDisplay(
            0,
            display.component(),
            Abscissa.TRACE,
            display.look(),
            display.agc(),
            display.reduction(),
            display.firstBreaks());
  }
}
