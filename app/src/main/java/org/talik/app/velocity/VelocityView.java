package org.talik.app.velocity;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.inspector.Bound;
import org.talik.app.task.Latest;
import org.talik.app.task.RunningTask;
import org.talik.app.tool.ToolView;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.symbol.Symbol;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Scale;
import org.talik.render.workspace.Probe;

/** Semblance, constant-velocity stacks and the corrected gather of one place, on one time axis. */
final class VelocityView implements ToolView {
  private final Services services;
  private final String layerId;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<StackingVelocities> study;
  private final Desk desk;
  private final Latest computing;
  private final Latest correcting;
  private final Latest mapping;
  private final Chart semblance;
  private final Chart stacks;
  private final Chart gather;
  private final Chart overview;
  private final SplitPane content;
  private final Node controls;
  private @Nullable Panels panels;
  private List<?> preparedFor = List.of();
  private List<?> computedFor = List.of();
  private List<?> drawnFor = List.of();
  private List<VelocityPick> hovered = List.of();
  private @Nullable RunningTask preparing;
  private @Nullable Midpoints ready;
  private boolean synthetic;
  private boolean inFront;

  VelocityView(Services services, String layerId, @Nullable Midpoints prepared) {
    this.ready = prepared;
    this.services = services;
    this.layerId = layerId;
    study = Bound.study(services, refresher, layerId, StackingVelocities.class);
    desk = new Desk(study, this::refresh);
    computing = new Latest(services.tasks());
    correcting = new Latest(services.tasks());
    mapping = new Latest(services.tasks());
    semblance = chart("semblance");
    stacks = chart("velocity-stacks");
    gather = chart("corrected-gather");
    overview = chart("velocity-field");
    semblance.setTool(new PickTool(desk, this::hover));
    stacks.setTool(new PickTool(desk, this::hover));
    overview.setTool(
        new ChartTool() {
          @Override
          public void click(Pointer pointer) {
            desk.survey()
                .ifPresent(survey -> desk.goTo(FieldPlot.binAt(survey, pointer.x(), pointer.y())));
          }
        });
    stacks.zoomXProperty().bindBidirectional(semblance.zoomXProperty());
    stacks.zoomYProperty().bindBidirectional(semblance.zoomYProperty());
    gather.zoomYProperty().bindBidirectional(semblance.zoomYProperty());
    SplitPane row = new SplitPane(semblance, gather, stacks);
    row.setDividerPositions(0.38, 0.64);
    content = new SplitPane(row, overview);
    content.setOrientation(Orientation.VERTICAL);
    content.setDividerPositions(0.75);
    content.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
            desk.step(event.getCode() == KeyCode.LEFT ? -1 : 1);
            event.consume();
          }
        });
    controls = VelocityForm.create(services, layerId, study, desk);
  }

  private Chart chart(String id) {
    Chart chart = new Chart(services.workspace().darkProperty());
    chart.setId(id);
    chart.addEventHandler(
        MouseEvent.MOUSE_EXITED,
        event -> {
          hovered = List.of();
          services.workspace().cursorProperty().set(null);
          redraw();
        });
    return chart;
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    inFront = true;
    synthetic = layer.synthetic();
    services.workspace().hintProperty().set(PickTool.HINT);
    Analysis analysis = study.get().analysis();
    List<?> wanted = List.of(project.layer(analysis.layer()).map(Layer::data), analysis.steps());
    if (!wanted.equals(preparedFor)) {
      preparedFor = wanted;
      if (ready == null) {
        prepare(services.workspace().snapshot(), analysis, wanted);
      } else {
        desk.open(ready);
        ready = null;
      }
    }
    refresh();
  }

  @Override
  public void hide() {
    inFront = false;
  }

  private void prepare(Project project, Analysis analysis, List<?> wanted) {
    if (preparing != null) {
      preparing.cancel();
    }
    computing.cancel();
    mapping.cancel();
    desk.open(null);
    overview.showMessage("");
    fail("Preparing the gathers…");
    Consumer<String> stopped =
        message -> {
          if (wanted.equals(preparedFor)) {
            fail(message);
          }
        };
    preparing =
        services
            .tasks()
            .run(
                "Preparing the gathers",
                progress -> Midpoints.of(project, analysis, progress),
                survey -> {
                  if (wanted.equals(preparedFor)) {
                    desk.open(survey);
                  }
                },
                stopped,
                () -> stopped.accept("Cancelled. Close this tab and open it again to go on."));
  }

  private void fail(String message) {
    panels = null;
    correcting.cancel();
    semblance.showMessage(message);
    stacks.showMessage("");
    gather.showMessage("");
  }

  private void refresh() {
    refresher.refresh();
    if (desk.survey().isEmpty()) {
      computedFor = List.of();
      return;
    }
    Midpoints survey = desk.survey().orElseThrow();
    Bin bin = desk.bin().orElseThrow();
    StackingVelocities field = study.get();
    List<?> wanted = List.of(bin.number(), field.analysis());
    if (!wanted.equals(computedFor)) {
      computedFor = wanted;
      computing.ask(
          progress -> Panels.of(survey, bin, field.analysis(), progress),
          this::present,
          this::fail);
    }
    List<?> drawing = List.of(wanted, field, desk.corrected());
    if (!drawing.equals(drawnFor)) {
      drawnFor = drawing;
      mapping.ask(
          progress -> FieldPlot.of(survey, field, desk::bin),
          overview::show,
          overview::showMessage);
      correct();
      redraw();
    }
    if (inFront && Double.isFinite(bin.datum())) {
      services
          .workspace()
          .symbolsProperty()
          .set(
              List.of(
                  new Symbol.Markers(
                      List.of(bin.centre().at(bin.datum())), Symbol.Glyph.RING, 14, 0xFFF43F5E)));
    }
  }

  private void present(Panels made) {
    boolean first = panels == null;
    panels = made;
    semblance.show(
        made.semblancePlot()
            .titled(
                made.gather().gather().name()
                    + ", "
                    + made.gather().fold()
                    + " traces"
                    + (synthetic ? " (synthetic)" : ""))
            .withKeys(
                theme ->
                    List.of(
                        new Key("Stacking", FunctionPainter.STACKING),
                        new Key("Interval (Dix)", FunctionPainter.INTERVAL)))
            .adding((ink, frame, theme) -> paintFunction(ink, frame, true)));
    stacks.show(
        made.stacksPlot()
            .titled("Constant-velocity stacks")
            .withKeys(theme -> List.of(new Key("Stacking", FunctionPainter.STACKING)))
            .adding((ink, frame, theme) -> paintFunction(ink, frame, false)));
    double deepest =
        study.get().functions().stream()
            .flatMap(function -> function.picks().stream())
            .mapToDouble(pick -> 1000 * pick.time())
            .max()
            .orElse(0);
    if (first && deepest > 0 && 2 * deepest < made.times().high()) {
      semblance
          .zoomYProperty()
          .set(Scale.linear(made.times().label(), 1.6 * deepest, Math.max(0, made.times().low())));
    }
    correct();
  }

  private void correct() {
    Panels shown = panels;
    if (shown != null) {
      Optional<VelocityFunction> function = desk.function().filter(known -> desk.corrected());
      double stretch = study.get().analysis().stretch();
      correcting.ask(
          progress -> shown.gatherPlot(function, stretch),
          plot ->
              gather.show(
                  plot.titled(function.isPresent() ? "Corrected gather" : "Gather")
                      .withKeys(theme -> List.of(new Key("Picks", FunctionPainter.STACKING)))
                      .adding(
                          (ink, frame, theme) ->
                              FunctionPainter.events(
                                  ink,
                                  frame,
                                  Stream.concat(desk.get().stream(), hovered.stream()).toList(),
                                  function.isPresent()))),
          gather::showMessage);
    }
  }

  private void paintFunction(Ink ink, Frame frame, boolean withIntervals) {
    hovered.forEach(
        pick -> {
          frame.ruleAtY(ink, 1000 * pick.time(), Nib.dashed(FunctionPainter.STACKING, 0.7));
          frame.ruleAtX(ink, pick.velocity(), Nib.dashed(FunctionPainter.STACKING, 0.7));
        });
    desk.function()
        .ifPresent(
            function -> {
              boolean own = !desk.get().isEmpty();
              if (own && withIntervals) {
                FunctionPainter.intervals(ink, frame, function);
              }
              FunctionPainter.stacking(ink, frame, function, own);
            });
  }

  private void hover(ChartTool.Pointer pointer) {
    if (panels != null && pointer.y() >= 0 && pointer.x() > 0) {
      VelocityPick pick = new VelocityPick(pointer.y() / 1000, pointer.x());
      hovered = List.of(pick);
      Bin bin = panels.gather().centre();
      services
          .workspace()
          .cursorProperty()
          .set(
              new Probe(
                  bin.centre()
                      .at(
                          (Double.isNaN(bin.datum()) ? 0 : bin.datum())
                              - pick.time() * pick.velocity() / 2),
                  layerId,
                  String.format(
                      Locale.ROOT,
                      "%.1f ms, %.0f m/s · Semblance %.2f",
                      pointer.y(),
                      pointer.x(),
                      panels.semblance().at(pick.time(), pick.velocity()))));
      redraw();
    }
  }

  private void redraw() {
    List.of(semblance, stacks, gather).forEach(Chart::redraw);
  }
}
