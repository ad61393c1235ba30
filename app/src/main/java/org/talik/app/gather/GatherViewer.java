package org.talik.app.gather;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Numbers;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolKind;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;
import org.talik.render.gather.AxisUnit;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;

/** Steps through the gathers of any layer of traces. */
public final class GatherViewer implements ToolView {
  private static final int MOST_PANELS = 4;

  private final Services services;
  private final GatherControls choices = new GatherControls(true);
  private final List<GatherChart> charts = new ArrayList<>();
  private final HBox row = new HBox();
  private final BorderPane content = new BorderPane(row);
  private final Chart spectrum;
  private final Label size = new Label();
  private final HeaderReadout headers = new HeaderReadout();
  private final VBox controls;
  private final Latest latest;
  private @Nullable Layer layer;
  private volatile @Nullable Read read;

  private record Read(Traces traces, int index, Gather gather) {}

  private record Ready(Gather gather, List<ShownGather> panels, Plot spectra) {}

  private GatherViewer(Services services) {
    this.services = services;
    latest = new Latest(services.tasks());
    for (int k = 0; k < MOST_PANELS; k++) {
      GatherChart chart = new GatherChart(services.workspace());
      chart.chart().setId("gather-chart-" + k);
      chart.setOnTrace(headers::show);
      HBox.setHgrow(chart.chart(), Priority.ALWAYS);
      charts.stream().findFirst().ifPresent(chart::linkTo);
      charts.add(chart);
    }
    content.setTop(choices.bar());
    choices.listenForKeys(content);
    choices.displayProperty().addListener((property, before, now) -> draw());
    spectrum = new Chart(services.workspace().darkProperty());
    spectrum.setPrefSize(200, 190);
    spectrum.setMinHeight(190);
    Form form = new Form();

    form.wide(size);
    form.wide(spectrum);
    controls = new VBox(form, headers.node());
  }

  /** Registers the tool, and adds its command to the menus. */
  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "gathers",
            "Gathers",
            MaterialDesignW.WAVEFORM,
            false,
            layer -> layer.data() instanceof Traces,
            id -> new GatherViewer(services));
    services.tools().register(kind);
    Runnable open =
        () ->
            services
                .tools()
                .subjectOf(kind)
                .ifPresentOrElse(
                    layer -> services.tools().open(kind, layer.id()),
                    () ->
                        services
                            .messages()
                            .inform(
                                "There are no gathers to view. Import shot records or a line first."));
    menus.addGroup("Process", new UserCommand("view-gathers", "View gathers", open));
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
  public void show(Project project, Layer shown) {
    services.workspace().hintProperty().set(Chart.HINT);
    if (!shown.equals(layer)) {
      layer = shown;
      choices.offer((Traces) shown.data());
      draw();
    }
  }

  @Override
  public void hide() {
    latest.cancel();
    layer = null;
    read = null;
  }

  private void draw() {
    Layer of = layer;
    if (of == null) {
      return;
    }
    GatherDisplay display = choices.displayProperty().get();
    latest.ask(
        progress -> prepare((Traces) of.data(), display, progress),
        ready -> display(ready, of),
        message -> {
          row.getChildren().setAll(charts.get(0).chart());
          charts.get(0).showMessage(message);
        });
  }

  private Ready prepare(Traces traces, GatherDisplay display, Progress progress) {
    Read known = read;
    int index = display.gather();
    Gather gather =
        known != null && known.traces().equals(traces) && known.index() == index
            ? known.gather()
            : Gathers.read(traces, index, progress);
    read = new Read(traces, index, gather);
    List<ShownGather> panels =
        display.componentsOf(gather).stream()
            .limit(MOST_PANELS)
            .map(component -> new ShownGather(traces, index, gather, component, display, null))
            .toList();
    return new Ready(
        gather,
        panels,
        Spectrum.plot(
            panels.stream().map(panel -> Spectrum.of(componentOf(panel).label(), panel)).toList()));
  }

  private void display(Ready ready, Layer of) {
    List<Chart> wanted =
        charts.stream().limit(ready.panels().size()).map(GatherChart::chart).toList();
    if (!wanted.equals(row.getChildren())) {
      row.getChildren().setAll(wanted);
    }
    for (int k = 0; k < wanted.size(); k++) {
      ShownGather panel = ready.panels().get(k);
      Component component = componentOf(panel);
      charts
          .get(k)
          .show(
              panel,
              of,
              component == Component.SINGLE ? ready.gather().name() : component.label(),
              (ink, frame, theme) -> {});
    }
    Gather gather = ready.gather();
    AxisUnit unit = ready.panels().get(0).unit();
    size.setText(
        "%s of %s at %s %s"
            .formatted(
                Numbers.count(gather.count(), "trace"),
                Numbers.count(gather.sampling().count(), "sample"),
                Numbers.format(gather.sampling().step() * unit.perUnit(), 5),
                unit.symbol()));
    spectrum.show(ready.spectra());
    headers.show(ready.panels().get(0), 0);
  }

  private static Component componentOf(ShownGather panel) {
    return panel.gather().headers().component(0);
  }
}
