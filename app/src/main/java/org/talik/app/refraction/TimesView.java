package org.talik.app.refraction;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolKind;
import org.talik.app.tool.ToolView;
import org.talik.model.format.traveltime.TimesWriter;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.LayerResults;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;

/** Checks travel times, and reads layers from them. */
public final class TimesView implements ToolView {
  private static final String HINT =
      "Click a pick or drag a box to change picks as chosen above the plot; drag a ring to move a segment. Scroll to zoom, right-drag to pan.";
  private static final double STALE = 0.45;
  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Chart curves;
  private final Chart analysis;
  private final Chart section;
  private final SplitPane charts = new SplitPane();
  private final ComboBox<Integer> shot;
  private final TimesHand hand;
  private final ReciprocityPane reciprocity;
  private final LayerForm form;
  private final Button keep = Controls.button("Add to the scene", this::keep);
  private final TabPane tabs;
  private final Latest latest;
  private @Nullable Layer layer;
  private @Nullable TimesResult reading;
  private boolean working;

  private TimesView(Services services, String layerId) {
    this.services = services;
    latest = new Latest(services.tasks());
    Bound<TravelTimes> study = Bound.study(services, refresher, layerId, TravelTimes.class);
    curves = new Chart(services.workspace().darkProperty());
    analysis = new Chart(services.workspace().darkProperty());
    section = new Chart(services.workspace().darkProperty());
    curves.setId("times-chart");
    section.zoomXProperty().bindBidirectional(curves.zoomXProperty());
    analysis.zoomXProperty().bindBidirectional(curves.zoomXProperty());
    charts.setOrientation(Orientation.VERTICAL);
    charts.getItems().add(curves);
    curves.showMessage("Finding the layers…");
    shot =
        Form.choice(
            IntStream.concat(IntStream.of(TimesPlot.ALL_SHOTS), Arrays.stream(study.get().shots()))
                .boxed()
                .toList(),
            sensor ->
                sensor == TimesPlot.ALL_SHOTS
                    ? "All shots"
                    : "Shot at " + study.get().label(sensor));
    shot.setId("times-shot");
    shot.setValue(TimesPlot.ALL_SHOTS);
    shot.valueProperty().addListener((property, before, now) -> draw());
    ComboBox<TimesHand.Action> action =
        Form.choice(List.of(TimesHand.Action.values()), each -> each.label);
    action.setId("times-action");
    action.setValue(TimesHand.Action.SWITCH_OFF);
    hand = new TimesHand(study, action::getValue, curves::redraw);
    curves.setTool(hand);
    BorderPane page = new BorderPane(charts);
    page.setTop(
        new ToolBar(
            shot, new Separator(Orientation.VERTICAL), new Label("Click or box picks to"), action));
    reciprocity = new ReciprocityPane(services);
    reciprocity
        .exportButton()
        .setOnAction(
            event ->
                export(
                    "Export the reciprocity table",
                    " reciprocity.csv",
                    (file, from) -> {
                      ReciprocityPane.write(file, from);
                      return List.of();
                    }));
    Tab pairs = new Tab("Reciprocity", reciprocity.node());
    pairs.setId("tab-reciprocity");
    tabs = new TabPane(new Tab("Times and layers", page), pairs);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    form = new LayerForm(study);
    keep.setId("layer-keep");
    keep.getStyleClass().add(Styles.ACCENT);
    form.form().wide(keep);
    form.form().section("Picks");
    MenuButton export = new MenuButton("Export");
    for (List<String> format :
        List.of(
            List.of("Unified", ".sgt"), List.of("SeisImager", ".vs"), List.of("Table", ".csv"))) {
      MenuItem item = new MenuItem(format.get(0) + " (" + format.get(1) + ")…");
      item.setOnAction(
          event ->
              export(
                  "Export travel times",
                  format.get(1),
                  (file, from) -> TimesWriter.write(file, from.times())));
      export.getItems().add(item);
    }
    HBox more = new HBox(6, export);
    more.setAlignment(Pos.CENTER_LEFT);
    services
        .tools()
        .named("tomography")
        .ifPresent(
            tool ->
                more.getChildren()
                    .add(
                        Controls.button("Tomography", () -> services.tools().open(tool, layerId))));
    form.form().wide(more);
  }

  /** Registers the tool, and adds its command to the menus. */
  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "travel-times",
            "Travel times",
            MaterialDesignC.CHART_LINE,
            false,
            layer -> layer.data() instanceof TravelTimes,
            id -> new TimesView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "Invert",
        new UserCommand(
            "travel-times",
            "Travel times and layers",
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
                                    "There are no travel times. Import picks, or make them with Process > Pick first breaks."))));
  }

  @Override
  public Node content() {
    return tabs;
  }

  @Override
  public Node controls() {
    return form.form();
  }

  @Override
  public void show(Project project, Layer shown) {
    services.workspace().hintProperty().set(HINT);
    if (!shown.equals(layer)) {
      layer = shown;
      refresher.refresh();
      work();
    }
  }

  /** Lets work finish before more is started, so that a drag is followed however fast it is. */
  private void work() {
    Layer of = layer;
    if (of == null || working) {
      return;
    }
    working = true;
    keep.setDisable(true);
    section.setOpacity(STALE);
    latest.ask(
        progress -> TimesResult.of((TravelTimes) of.data(), progress),
        ready -> {
          working = false;
          reading = ready;
          keep.setDisable(ready.model() == null);
          section.setOpacity(1);
          form.show(ready);
          reciprocity.show(ready, suffix());
          draw();
          if (!of.equals(layer)) {
            work();
          }
        },
        message -> {
          working = false;
          reading = null;
          section.showMessage("");
          curves.showMessage(message);
        });
  }

  @Override
  public void hide() {
    latest.cancel();
    working = false;
    layer = null;
  }

  private String suffix() {
    return layer != null && layer.synthetic() ? " (synthetic)" : "";
  }

  private void draw() {
    TimesResult now = reading;
    if (now == null || layer == null) {
      return;
    }
    TimesPlot times = new TimesPlot(now, shot.getValue());
    Plot plot = times.plot();
    hand.workOn(times);
    curves.show(plot.adding(hand::paint).titled(layer.name() + suffix()));
    List<Chart> wanted =
        now.pair() == null ? List.of(curves, section) : List.of(curves, analysis, section);
    if (!wanted.equals(charts.getItems())) {
      charts.getItems().setAll(wanted);
      charts.setDividerPositions(
          now.pair() == null ? new double[] {0.64} : new double[] {0.45, 0.72});
    }
    if (now.pair() != null) {
      analysis.show(LayerPlots.analysis(now.pair(), plot.x()));
    }
    if (now.model() == null) {
      section.showMessage(now.failure());
    } else {
      section.show(LayerPlots.section(now.model(), plot.x()));
    }
  }

  private void keep() {
    if (layer != null && reading != null && reading.model() != null) {
      List<Layer> made = LayerResults.of(layer, reading.times(), reading.model());
      services
          .workspace()
          .edit(
              "Add refraction layers",
              project -> {
                Project grown = project;
                for (Layer each : made) {
                  grown = grown.adding(each);
                }
                return grown;
              });
      services
          .messages()
          .inform(
              "Added "
                  + made.get(0).name()
                  + ", with "
                  + Numbers.count(made.size() - 1L, "refractor")
                  + ".");
    }
  }

  @FunctionalInterface
  private interface Writer {
    List<String> write(Path file, TimesResult from) throws IOException;
  }

  private void export(String title, String ending, Writer writer) {
    TimesResult from = reading;
    if (from != null && layer != null) {
      services
          .prompts()
          .placeToSave(title, layer.name() + ending)
          .ifPresent(
              file ->
                  services
                      .tasks()
                      .run(
                          title,
                          progress -> writer.write(file, from),
                          warnings -> {
                            warnings.forEach(services.messages()::warn);
                            services.messages().inform("Wrote " + file.getFileName() + ".");
                          }));
    }
  }
}
