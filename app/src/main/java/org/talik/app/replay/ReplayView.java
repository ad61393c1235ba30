package org.talik.app.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Notice;
import org.talik.app.gather.GatherChart;
import org.talik.app.instrument.Instruments;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.devices.replay.Playhead;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.render.plot.Chart;

/** Plays a survey: its crew in the scene, and beside that its records as they come in. */
final class ReplayView implements ToolView {
  private static final String HINT = "Space plays and pauses; Left and Right step. " + Chart.HINT;

  private static final double STOP_SECONDS = 12;

  private final Services services;
  private final Transport transport;
  private final ReplayForm form;
  private final Camera camera;
  private final Latest loading;
  private final Pump drawing;
  private final Pump preparing;
  private final List<GatherChart> charts = new ArrayList<>();
  private final SplitPane panels = new SplitPane();
  private final Notice notice = new Notice(Notice.Level.WARNING, "");
  private final VBox content;
  private List<Object> asked = List.of();
  private Extent extent = Extent.EMPTY;
  private @Nullable Act act;
  private boolean inFront;
  private boolean zoomed;
  private boolean presented;

  private record Loaded(Act act, Extent extent) {}

  ReplayView(Services services, String layerId) {
    this.services = services;
    loading = new Latest(services.tasks());
    drawing = new Pump(services.tasks());
    preparing = new Pump(services.tasks());
    camera = new Camera(services.workspace());
    transport = new Transport(services.workspace().darkProperty());
    form =
        new ReplayForm(
            this::refresh,
            () -> camera.frame(extent),
            () -> {
              transport.pause();
              services
                  .workspace()
                  .project()
                  .layer(layerId)
                  .ifPresent(layer -> RecordDialog.open(services, layer));
            });
    notice.setId("replay-notice");
    VBox.setVgrow(panels, Priority.ALWAYS);
    content = new VBox(transport, notice, panels);
    content.setMinWidth(0);
    transport.listenForKeys(content);
    transport.headProperty().addListener((property, before, now) -> refresh());
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form.node();
  }

  @Override
  public void show(Project project, Layer layer) {
    services.workspace().hintProperty().set(HINT);
    Survey survey = (Survey) layer.data();
    List<Object> wanted =
        List.of(
            survey,
            ShotRecords.tiedLayers(survey).stream()
                .map(id -> project.layer(id).map(Layer::data))
                .toList());
    boolean returned = !inFront;
    inFront = true;
    if (!wanted.equals(asked)) {
      asked = wanted;
      stop("Laying out the survey…");
      loading.ask(
          progress ->
              new Loaded(
                  Act.of(layer, project, Instruments.catalogue(services.user())), layer.extent()),
          loaded -> start(survey, loaded),
          this::stop);
    } else if (returned) {
      refresh();
    }
  }

  @Override
  public void hide() {
    inFront = false;
    presented = false;
    transport.pause();
    loading.cancel();
    drawing.cancel();
    preparing.cancel();
    asked = act == null ? List.of() : asked;
  }

  @Override
  public void present() {
    if (!presented && act != null) {
      transport.play();
    }
    presented = true;
  }

  private void start(Survey survey, Loaded loaded) {
    boolean stop = presented || camera.isAtASavedReplay();
    if (extent.isEmpty() && !stop) {
      camera.frame(loaded.extent());
    }
    extent = loaded.extent();
    // One trace or reading would make an empty picture of a story's stop; one shot is a whole
    // record.
    boolean quick = loaded.act().pace() > 1;
    transport.load(loaded.act(), stop && quick ? STOP_SECONDS * loaded.act().pace() : 1);
    transport.setDisable(false);
    form.offer(survey, loaded.act());
    notice.setText(loaded.act().lack());
    panels.setOrientation(
        survey.layout() instanceof LoggingLayout ? Orientation.HORIZONTAL : Orientation.VERTICAL);
    act = loaded.act();
    refresh();
    if (presented) {
      transport.play();
    }
  }

  private void stop(String why) {
    act = null;
    drawing.cancel();
    preparing.cancel();
    transport.pause();
    transport.setDisable(true);
    notice.setText("");
    services.workspace().symbolsProperty().set(List.of());
    fill(List.of(new Panel.Words(why)));
  }

  private void refresh() {
    Act now = act;
    if (now == null || !inFront) {
      return;
    }
    Playhead at = transport.headProperty().getValue();
    Look look = form.look();
    drawing.ask(progress -> now.still(at, look), still -> display(now, at, still), this::stop);
    preparing.ask(
        progress -> now.prepare(at, look, progress),
        more -> {
          if (more) {
            refresh();
          }
        },
        this::stop);
  }

  private void display(Act of, Playhead at, Still still) {
    transport.describe(of, at, still);
    if (!still.symbols().equals(services.workspace().symbolsProperty().get())) {
      services.workspace().symbolsProperty().set(still.symbols());
    }
    if (form.follows()) {
      camera.follow(still.focus(), extent);
    } else {
      camera.letGo();
    }
    fill(still.panels());
    if (!zoomed
        && still.panels().get(0) instanceof Panel.Recorded first
        && first.lively() != null) {
      zoomed = true;
      charts.get(0).chart().zoomYProperty().set(first.lively());
      if (of.steps().get(0) instanceof SurveyStep.Shot shot
          && shot.spread().get(0).inHole() != null
          && charts.size() > 1) {
        charts.get(1).chart().zoomYProperty().set(first.lively());
      }
    }
  }

  private void fill(List<Panel> shown) {
    while (charts.size() < shown.size()) {
      GatherChart chart = new GatherChart(services.workspace());
      chart.chart().setId("replay-chart-" + charts.size());
      charts.add(chart);
    }
    if (panels.getItems().size() != shown.size()) {
      panels
          .getItems()
          .setAll(charts.stream().limit(shown.size()).map(GatherChart::chart).toList());
      panels.setDividerPositions(
          shown.size() == 2
              ? new double[] {0.57}
              : IntStream.range(1, shown.size())
                  .mapToDouble(k -> (double) k / shown.size())
                  .toArray());
    }
    for (int k = 0; k < shown.size(); k++) {
      shown.get(k).showIn(charts.get(k));
    }
  }
}
