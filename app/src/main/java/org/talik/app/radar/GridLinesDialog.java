package org.talik.app.radar;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.app.surface.ResultTable;
import org.talik.app.task.Latest;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.TraceField;
import org.talik.processing.flow.Flow;
import org.talik.processing.radar.LineGrid;
import org.talik.render.plot.Chart;
import org.talik.render.workspace.Selection;

/** Grids radar lines into a volume, showing their misties first. */
final class GridLinesDialog {
  private record Processing(String name, Function<Layer, Optional<Flow>> flowFor) {}

  private record Order(GridJob job, double cell, double reach, boolean corrected, BinGrid grid) {}

  private final Services services;
  private final Project project;
  private final Map<CheckBox, Layer> lines = new LinkedHashMap<>();
  private final ComboBox<Processing> processing;
  private final NumberField cell = new NumberField(Double.NaN);
  private final NumberField reach = new NumberField(Double.NaN);
  private final CheckBox correct = new CheckBox("Shift the lines to tie");
  private final Label size = Form.wrapped("");
  private final Chart map;
  private final ResultTable misties =
      new ResultTable(
          "radar-misties",
          "Misties",
          "The lines do not cross",
          2,
          "Line",
          "With",
          "Mistie (ns)",
          "Left (ns)",
          "Likeness");
  private final Latest preparing;
  private Optional<GridJob> job = Optional.empty();

  static void open(Services services) {
    List<Layer> profiles =
        services.workspace().project().layers().stream()
            .filter(layer -> RadarCommands.isRadar(layer) && !((Traces) layer.data()).prestack())
            .toList();
    if (profiles.stream().mapToInt(layer -> ((Traces) layer.data()).geometry().gatherCount()).sum()
        < 2) {
      services
          .messages()
          .warn(
              "Gridding needs two or more radar profiles. Import them with their coordinates or a layout.");
    } else {
      new GridLinesDialog(services, profiles).show();
    }
  }

  private GridLinesDialog(Services services, List<Layer> profiles) {
    this.services = services;
    project = services.workspace().snapshot();
    preparing = new Latest(services.tasks());
    map = new Chart(services.workspace().darkProperty());
    Layer like =
        services
            .workspace()
            .selectedLayer()
            .filter(profiles::contains)
            .filter(Layer::positioned)
            .or(() -> profiles.stream().filter(Layer::positioned).findFirst())
            .orElse(profiles.get(0));
    for (Layer layer : profiles) {
      CheckBox box = new CheckBox(layer.name() + (layer.positioned() ? "" : " (not positioned)"));
      box.setMnemonicParsing(false);
      // A raw line and its processed copy must not both go in.
      box.setSelected(layer.positioned() == like.positioned() && isRaw(layer) == isRaw(like));
      box.setOnAction(event -> prepare());
      lines.put(box, layer);
    }
    List<Processing> ways =
        new ArrayList<>(
            List.of(
                new Processing("None", first -> Optional.empty()),
                new Processing(
                    "The radar preset",
                    first -> Optional.of(RadarCommands.preset(RadarCommands.velocityOf(first))))));
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof SavedFlow saved
          && !saved.yaml().isBlank()
          && project.layer(saved.input()).filter(RadarCommands::isRadar).isPresent()) {
        ways.add(new Processing(layer.name(), first -> Optional.of(parsed(saved, layer.name()))));
      }
    }
    processing = Form.choice(ways, Processing::name);
    processing.setId("radar-grid-processing");
    processing.setValue(ways.get(isRaw(like) ? 1 : 0));
    processing.setOnAction(event -> prepare());
  }

  private static boolean isRaw(Layer layer) {
    return layer.assumptions().stream().noneMatch(note -> note.startsWith("Computed from"))
        && !((Traces) layer.data()).headers().has(TraceField.STATIC);
  }

  private static Flow parsed(SavedFlow saved, String name) {
    try {
      return Flow.parse(saved.yaml(), name);
    } catch (BadFileException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void show() {
    ScrollPane list = new ScrollPane(new VBox(6, lines.keySet().toArray(Node[]::new)));
    list.setPrefHeight(200);
    cell.setId("radar-grid-cell");
    correct.setSelected(true);
    Stream.of(cell.textProperty(), reach.textProperty(), correct.selectedProperty())
        .forEach(value -> value.addListener((property, before, now) -> display()));
    size.getStyleClass().add("muted");
    Form form = new Form();
    form.section("Lines");
    form.wide(list);
    form.row("Process first", processing);
    form.section("Volume");
    form.row("Bin size (m)", cell);
    form.row("Reach (m)", reach);
    form.wide(correct);
    form.wide(size);
    form.setMinWidth(310);
    form.setPrefWidth(310);
    misties.setMinHeight(180);
    misties.setMaxHeight(180);
    VBox results = new VBox(8, map, misties);
    VBox.setVgrow(map, Priority.ALWAYS);
    HBox.setHgrow(results, Priority.ALWAYS);
    HBox root = new HBox(16, form, results);
    root.setPrefSize(1000, 620);
    FormDialog dialog = new FormDialog(services.window(), "Grid radar lines", root);
    dialog.addCancel("Cancel", preparing::cancel);
    dialog.addAccept("Make volume", this::order, this::make);
    prepare();
    dialog.show();
  }

  private void prepare() {
    List<Layer> chosen =
        lines.entrySet().stream()
            .filter(entry -> entry.getKey().isSelected())
            .map(Map.Entry::getValue)
            .toList();
    Processing way = processing.getValue();
    job = Optional.empty();
    map.showMessage("Processing and comparing the lines…");
    misties.show(List.of(), "");
    size.setText("");
    preparing.ask(
        progress ->
            GridJob.of(
                project, chosen, chosen.stream().findFirst().flatMap(way.flowFor()), progress),
        ready -> {
          if (cell.getText().isBlank()) {
            double usual = LineGrid.usualCell(ready.lines().lines());
            cell.show(usual, 3);
            reach.show(LineGrid.usualReach(ready.lines().lines(), usual), 3);
          }
          job = Optional.of(ready);
          misties.show(ready.rows(), ready.summary());
          display();
        },
        map::showMessage);
  }

  private void display() {
    job.ifPresent(
        ready -> {
          map.show(ready.map(correct.isSelected()));
          try {
            BinGrid grid = order().grid();
            size.setText(
                grid.inlines().count()
                    + " by "
                    + grid.crosslines().count()
                    + " bins, hung by "
                    + ready.lines().hanging().velocity().name()
                    + ". Bins further than the reach from every line stay empty.");
          } catch (IllegalArgumentException e) {
            size.setText(e.getMessage());
          }
        });
  }

  private Order order() {
    GridJob ready =
        job.orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The lines are not ready; see the message on the map."));
    double side = cell.required("the bin size");
    double far = reach.required("the reach");
    return new Order(
        ready,
        side,
        far,
        correct.isSelected(),
        new LineGrid(ready.lines().lines(), side, far).grid());
  }

  private void make(Order order) {
    Path folder = services.sourcesFolder();
    services
        .tasks()
        .run(
            "Gridding radar lines",
            progress ->
                order
                    .job()
                    .write(
                        project, folder, order.cell(), order.reach(), order.corrected(), progress),
            made -> {
              // The lines would hide the volume's slices.
              Set<String> used =
                  order.job().layers().stream().map(Layer::id).collect(Collectors.toSet());
              services
                  .workspace()
                  .edit(
                      "Grid radar lines",
                      now ->
                          now.withLayers(
                                  now.layers().stream()
                                      .map(
                                          layer ->
                                              used.contains(layer.id())
                                                  ? layer.withVisible(false)
                                                  : layer)
                                      .toList())
                              .adding(made));
              services.workspace().selectionProperty().set(Selection.of(made));
            });
  }
}
