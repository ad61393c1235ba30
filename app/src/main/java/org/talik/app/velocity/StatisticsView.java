package org.talik.app.velocity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.flow.FlowCommands;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Traces;
import org.talik.model.editing.TraceLimits;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.symbol.Symbol;
import org.talik.processing.operation.Gathers;
import org.talik.processing.reflection.TraceStatistics;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * Every trace's level against its frequency, with limits to drag, beside the gather of a chosen
 * trace.
 */
final class StatisticsView implements ToolView {
  private static final String HINT =
      "Drag a limit · click a point to see its trace · wheel zooms, right-click shows all";
  private static final Color KILLED = Color.web("#f43f5e");
  private static final double NEAR_PIXELS = 7;

  private record Measured(Traces traces, TraceStatistics statistics) {}

  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<TraceLimits> limits;
  private final Latest reading;
  private final Chart scatter;
  private final Chart gather;
  private final SplitPane content;
  private final Form form = new Form();
  private @Nullable Measured measured;
  private Optional<TraceSamples> asked = Optional.empty();
  private BitSet rejected = new BitSet();
  private int chosen;
  private String mark = "";

  StatisticsView(Services services, String layerId) {
    this.services = services;
    limits = Bound.study(services, refresher, layerId, TraceLimits.class);
    reading = new Latest(services.tasks());
    scatter = new Chart(services.workspace().darkProperty());
    scatter.setId("trace-statistics");
    scatter.setTool(new LimitTool());
    gather = new Chart(services.workspace().darkProperty());
    content = new SplitPane(scatter, gather);
    form.section("Keep");
    form.row(
        "Level (dB)",
        Controls.number(
            "Quietest",
            4,
            limits.part(
                TraceLimits::quietest, (old, value) -> old.withLevels(value, old.loudest()))),
        Controls.number(
            "Loudest",
            4,
            limits.part(
                TraceLimits::loudest, (old, value) -> old.withLevels(old.quietest(), value))));
    form.row(
        "Frequency (Hz)",
        Controls.number(
            "Lowest",
            4,
            limits.part(
                TraceLimits::lowest, (old, value) -> old.withFrequencies(value, old.highest()))),
        Controls.number(
            "Highest",
            4,
            limits.part(
                TraceLimits::highest, (old, value) -> old.withFrequencies(old.lowest(), value))));
    form.note(
        "The level is a trace's RMS amplitude against that of its neighbours in offset. Silent traces are never kept.");
    Label count = Form.wrapped("");
    count.setId("rejected-traces");
    form.wide(count);
    Button kill = Controls.button("Mark them dead", this::kill);
    Button flow = Controls.button("Start a flow", this::startFlow);
    form.wide(new HBox(6, kill, flow));
    limits.watch(
        now -> {
          count.setText(
              measured == null
                  ? ""
                  : rejected.cardinality()
                      + " of "
                      + measured.traces().headers().count()
                      + " traces are outside the limits.");
          kill.setDisable(
              records()
                  .filter(
                      layer ->
                          measured != null
                              && rejected.stream()
                                  .anyMatch(i -> !((Traces) layer.data()).headers().isDead(i)))
                  .isEmpty());
          flow.setDisable(records().isEmpty());
        });
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form;
  }

  private Optional<Layer> records() {
    return services
        .workspace()
        .project()
        .layer(limits.get().layer())
        .filter(layer -> layer.data() instanceof Traces);
  }

  @Override
  public void show(Project project, Layer layer) {
    services.workspace().hintProperty().set(HINT);
    mark = layer.synthetic() ? " (synthetic)" : "";
    Optional<Traces> traces = records().map(found -> (Traces) found.data());
    if (traces.isEmpty() || !asked.equals(traces.map(Traces::samples))) {
      asked = traces.map(Traces::samples);
      measured = null;
      reading.cancel();
      scatter.showMessage(
          traces.isEmpty() ? "The records are no longer in the project." : "Measuring the traces…");
      gather.showMessage("");
      traces.ifPresent(
          all ->
              reading.ask(
                  progress ->
                      new Measured(
                          all,
                          TraceStatistics.joined(
                              IntStream.range(0, all.geometry().gatherCount())
                                  .mapToObj(k -> TraceStatistics.of(Gathers.read(all, k, progress)))
                                  .toList())),
                  this::present,
                  scatter::showMessage));
    }
    refresh();
  }

  private void present(Measured made) {
    measured = made;
    TraceStatistics all = made.statistics();
    TraceLimits now = limits.get();
    scatter.show(
        Plot.of(
                Scale.around(
                    "RMS frequency (Hz)",
                    DoubleStream.concat(
                        Arrays.stream(all.frequencies()),
                        DoubleStream.of(now.lowest(), now.highest())),
                    false),
                Scale.around(
                    "Level against neighbours (dB)",
                    DoubleStream.concat(
                        Arrays.stream(all.levels()),
                        DoubleStream.of(now.quietest(), now.loudest())),
                    false),
                (ink, frame, theme) -> paint(ink, frame, theme, all))
            .titled("Trace statistics" + mark)
            .withKeys(
                theme ->
                    List.of(
                        new Key("Kept", Key.series(0, theme)),
                        new Key("Outside the limits", KILLED))));
    refresh();
    choose(made, Math.max(0, rejected.nextSetBit(0)));
  }

  private void refresh() {
    rejected =
        measured == null
            ? new BitSet()
            : measured.statistics().rejected(measured.traces().headers(), limits.get());
    refresher.refresh();
    scatter.redraw();
    gather.redraw();
  }

  private void paint(Ink ink, Frame frame, SceneTheme theme, TraceStatistics all) {
    // Of a large survey's points, only one in each two pixels can be seen.
    Set<Point2D> drawn = new HashSet<>();
    for (int i = 0; i < all.levels().length; i++) {
      Point2D at = frame.pixel(all.frequencies()[i], all.levels()[i]);
      if (frame.area().contains(at)
          && drawn.add(new Point2D(Math.rint(at.getX() / 2), Math.rint(at.getY() / 2)))) {
        ink.disc(at.getX(), at.getY(), 2, rejected.get(i) ? KILLED : Key.series(0, theme));
      }
    }
    TraceLimits now = limits.get();
    Nib nib = Nib.solid(theme.warning(), 1.5);
    DoubleStream.of(now.quietest(), now.loudest()).forEach(level -> frame.ruleAtY(ink, level, nib));
    DoubleStream.of(now.lowest(), now.highest())
        .forEach(frequency -> frame.ruleAtX(ink, frequency, nib));
    frame.markers(
        ink,
        new double[] {all.frequencies()[chosen]},
        new double[] {all.levels()[chosen]},
        Symbol.Glyph.RING,
        13,
        theme.text());
  }

  private void choose(Measured from, int trace) {
    chosen = trace;
    scatter.redraw();
    TraceGeometry geometry = from.traces().geometry();
    int index =
        IntStream.range(0, geometry.gatherCount())
            .filter(k -> trace < geometry.gatherEnd(k))
            .findFirst()
            .orElseThrow();
    int first = geometry.gatherStarts()[index];
    int count = geometry.gatherEnd(index) - first;
    reading.ask(
        progress ->
            new GatherPicture(
                    Gathers.read(from.traces(), index, progress),
                    GatherPicture.numbered(count),
                    TraceLook.DEFAULT)
                .plot("Trace"),
        plot ->
            gather.show(
                plot.titled(geometry.gatherNames().get(index) + mark)
                    .adding(
                        (ink, frame, theme) -> {
                          rejected.get(first, first + count).stream()
                              .forEach(
                                  k ->
                                      frame.fill(
                                          ink,
                                          new double[] {k + 0.5, k + 1.5, k + 1.5, k + 0.5},
                                          new double[] {
                                            frame.y().start(),
                                            frame.y().start(),
                                            frame.y().end(),
                                            frame.y().end()
                                          },
                                          KILLED.deriveColor(0, 1, 1, 0.4)));
                          frame.ruleAtX(ink, trace - first + 1, Nib.dashed(theme.accent(), 1.5));
                        })),
        gather::showMessage);
  }

  private void kill() {
    BitSet dead = rejected;
    services
        .workspace()
        .edit(
            "Mark traces dead",
            project ->
                project.changing(
                    limits.get().layer(),
                    layer -> {
                      Traces traces = (Traces) layer.data();
                      return layer.withData(
                          traces.withHeaders(
                              traces
                                  .headers()
                                  .with(
                                      TraceField.DEAD,
                                      i ->
                                          dead.get(i)
                                              ? 1
                                              : traces.headers().get(TraceField.DEAD, i))));
                    }));
  }

  private void startFlow() {
    TraceLimits now = limits.get();
    FlowCommands.edit(
        services,
        records().orElseThrow(),
        "Flow",
        List.of(
            TraceStatistics.OPERATION
                .step()
                .with("quietest", Double.toString(now.quietest()))
                .with("loudest", Double.toString(now.loudest()))
                .with("lowest", Double.toString(Math.max(0, now.lowest())))
                .with("highest", Double.toString(Math.max(0, now.highest())))));
  }

  private final class LimitTool implements ChartTool {
    private BiFunction<TraceLimits, Pointer, TraceLimits> move = (old, pointer) -> old;

    @Override
    public void click(Pointer pointer) {
      Measured from = measured;
      if (from != null) {
        IntStream.range(0, from.statistics().levels().length)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        pointer.pixelsTo(
                            from.statistics().frequencies()[i], from.statistics().levels()[i])))
            .ifPresent(trace -> choose(from, trace));
      }
    }

    @Override
    public boolean grab(Pointer at) {
      TraceLimits now = limits.get();
      if (at.pixelsTo(at.x(), now.loudest()) < NEAR_PIXELS) {
        move =
            (old, to) ->
                old.withLevels(old.quietest(), Math.max(old.quietest() + 0.1, tenths(to.y())));
      } else if (at.pixelsTo(at.x(), now.quietest()) < NEAR_PIXELS) {
        move =
            (old, to) ->
                old.withLevels(Math.min(old.loudest() - 0.1, tenths(to.y())), old.loudest());
      } else if (at.pixelsTo(now.highest(), at.y()) < NEAR_PIXELS) {
        move =
            (old, to) ->
                old.withFrequencies(old.lowest(), Math.max(old.lowest() + 0.1, tenths(to.x())));
      } else if (at.pixelsTo(now.lowest(), at.y()) < NEAR_PIXELS) {
        move =
            (old, to) ->
                old.withFrequencies(
                    Math.min(old.highest() - 0.1, Math.max(0, tenths(to.x()))), old.highest());
      } else {
        return false;
      }
      return true;
    }

    @Override
    public void drag(Pointer pointer) {
      limits.preview(old -> move.apply(old, pointer));
    }

    @Override
    public void release(Pointer pointer) {
      limits.edit("Move a limit", old -> move.apply(old, pointer));
    }

    private double tenths(double value) {
      return Math.rint(10 * value) / 10;
    }
  }
}
