package org.talik.app.surface;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Extent;
import org.talik.processing.surface.GridSettings;
import org.talik.processing.surface.GriddedSurface;
import org.talik.processing.surface.SurfaceGridder;
import org.talik.processing.surface.WellTop;
import org.talik.render.text.Ticks;

/** Grids a surface, showing the misties of its lines and its residuals at well tops. */
final class GridDialog implements SurfaceDialog {
  private final Services services;
  private final Project project;
  private final ComboBox<Optional<Layer>> source;
  private final ComboBox<Optional<Layer>> polygon;
  private final ComboBox<String> top;
  private final ComboBox<GridSettings.TopUse> topUse =
      Choices.of(
          "top-use",
          List.of(GridSettings.TopUse.values()),
          use ->
              switch (use) {
                case COMPARE -> "Only compare with them";
                case AS_DATA -> "Grid them with the picks";
                case TIE -> "Shift the surface to them";
              });
  private final NumberField cell = Choices.number("grid-cell", Double.NaN);
  private final NumberField reach = Choices.number("grid-reach", Double.NaN);
  private final CheckBox level = new CheckBox("Shift each line to level the misties");
  private final Label summary = Form.wrapped("");
  private final Notice doubts = new Notice(Notice.Level.WARNING, "");
  private final ResultTable misties =
      new ResultTable(
          "misties",
          "Misties at crossings",
          "No lines cross",
          2,
          "Line A",
          "Line B",
          "X",
          "Y",
          "A − B",
          "After");
  private final ResultTable residuals =
      new ResultTable(
          "residuals",
          "Residuals at well tops",
          "No well tops are chosen",
          1,
          "Well",
          "Top",
          "Picks",
          "Residual",
          "After");

  GridDialog(Services services) {
    this.services = services;
    project = services.workspace().snapshot();
    List<Layer> horizons = Choices.layers(services, Choices::isPickedHorizon);
    top = Choices.tops(project);
    if (horizons.isEmpty() && top.isDisable()) {
      throw new IllegalArgumentException(
          "A surface needs picks or well tops. Pick or import some first.");
    }
    source = Choices.layerOr("grid-source", horizons, "None: well tops alone");
    horizons.stream()
        .filter(layer -> Choices.isSelected(services, layer))
        .forEach(layer -> source.setValue(Optional.of(layer)));
    polygon =
        Choices.layerOr(
            "grid-polygon",
            Choices.layers(services, Choices::isPolygon),
            "The box around the data");
    polygon.getSelectionModel().selectLast();
  }

  @Override
  public void show() {
    level.setId("level-lines");
    reach.setPromptText("No limit");
    summary.setId("grid-summary");
    topUse
        .disableProperty()
        .bind(
            top.valueProperty()
                .isEqualTo("")
                .or(source.valueProperty().isEqualTo(Optional.empty())));
    source.valueProperty().addListener((property, before, now) -> propose());
    top.valueProperty()
        .addListener((property, before, now) -> proposeSizes(source.getValue().isEmpty()));
    propose();
    Form form = new Form();
    form.section("Data");
    form.row("Picks", source);
    form.wide(level);
    form.row("Well tops", top);
    form.row("Their use", topUse);
    form.section("Grid");
    form.row("Cell size (m)", cell);
    form.row("Distance limit (m)", reach);
    form.row("Outline", polygon);
    form.section("Result");
    form.wide(summary);
    form.wide(doubts);
    form.setMinWidth(350);
    form.setPrefWidth(350);
    VBox tables = new VBox(4, misties, residuals);
    tables.setPrefWidth(540);
    VBox.setVgrow(misties, Priority.ALWAYS);
    HBox.setHgrow(tables, Priority.ALWAYS);
    LiveDialog<GriddedSurface> dialog =
        new LiveDialog<>(
            services, "Grid a surface", new HBox(20, form, tables), this::request, this::display);
    dialog.watch(
        source.valueProperty(),
        polygon.valueProperty(),
        top.valueProperty(),
        topUse.valueProperty(),
        cell.textProperty(),
        reach.textProperty(),
        level.selectedProperty());
    dialog.show("Grid", this::keep);
  }

  private Optional<Layer> denseSource() {
    return source
        .getValue()
        .filter(
            layer ->
                ((Horizon) layer.data())
                    .pickSets().stream()
                        .anyMatch(picks -> picks.stations() instanceof GridStations));
  }

  private void propose() {
    Choices.matchTop(top, source.getValue().map(Layer::name).orElse(""));
    topUse.setValue(
        denseSource().isPresent() ? GridSettings.TopUse.COMPARE : GridSettings.TopUse.AS_DATA);
    proposeSizes(true);
  }

  private void proposeSizes(boolean wanted) {
    Extent data =
        WellTop.named(project, top.getValue()).stream()
            .map(WellTop::point)
            .reduce(
                source.getValue().map(Layer::extent).orElse(Extent.EMPTY),
                Extent::including,
                Extent::union);
    if (wanted && !data.isEmpty() && data.mapDiagonal() > 0) {
      double size = SurfaceGridder.proposedCellSize(source.getValue().orElse(null), data);
      cell.show(denseSource().isPresent() ? size : Ticks.stepAtLeast(size), 3);
      double gaps = isMostlyPicked() ? 4 * size : data.mapDiagonal() / 6;
      reach.show(source.getValue().isEmpty() ? Double.NaN : Ticks.stepAtLeast(gaps), 3);
    }
  }

  /** A horizon that is already a surface needs only its small holes closed. */
  private boolean isMostlyPicked() {
    return denseSource().stream()
            .flatMap(layer -> ((Horizon) layer.data()).pickSets().stream())
            .allMatch(
                picks ->
                    picks.stations() instanceof GridStations
                        && picks.pickCount() > picks.levels().length / 2)
        && denseSource().isPresent();
  }

  private BackgroundTasks.Work<GriddedSurface> request() {
    if (source.getValue().isEmpty() && top.getValue().isEmpty()) {
      throw new IllegalArgumentException("Choose picks or well tops.");
    }
    GridSettings settings =
        new GridSettings(
            cell.required("the cell size"),
            Choices.numberOr(reach, "the distance limit", Double.POSITIVE_INFINITY),
            polygon.getValue().map(layer -> (MapLine) layer.data()).orElse(null),
            level.isSelected(),
            top.getValue(),
            topUse.getValue());
    Layer picks = source.getValue().orElse(null);
    return progress -> SurfaceGridder.grid(project, picks, settings, progress);
  }

  private void display(Optional<GriddedSurface> result) {
    summary.setText(result.map(surface -> Results.summaryOf(surface.layer())).orElse(""));
    doubts.setText(result.map(surface -> String.join("\n", surface.warnings())).orElse(""));
    misties.show(List.of(), "");
    residuals.show(List.of(), "");
    result.ifPresent(this::tabulate);
  }

  private void tabulate(GriddedSurface surface) {
    boolean time = surface.carrier().domain() == Domain.TIME;
    double scale = time ? surface.carrier().timeScale().perSecond() : 1;
    String totals =
        "In "
            + (time ? surface.carrier().timeScale().timeUnit() : "m")
            + ". RMS %s before and %s after.";
    misties.show(
        surface.misties().stream()
            .sorted(Comparator.comparingDouble(mistie -> -Math.abs(mistie.difference())))
            .map(
                mistie ->
                    List.of(
                        surface.lines().get(mistie.first()),
                        surface.lines().get(mistie.second()),
                        Numbers.format(mistie.position().x(), 3),
                        Numbers.format(mistie.position().y(), 3),
                        ResultTable.figure(scale * mistie.difference()),
                        ResultTable.figure(scale * mistie.after(surface.shifts()))))
            .toList(),
        totals.formatted(
            ResultTable.rms(
                surface.misties().stream().mapToDouble(mistie -> scale * mistie.difference())),
            ResultTable.rms(
                surface.misties().stream()
                    .mapToDouble(mistie -> scale * mistie.after(surface.shifts())))));
    residuals.show(
        surface.residuals().stream()
            .map(
                at ->
                    Stream.concat(
                            Stream.of(at.well()),
                            DoubleStream.of(
                                    at.top(),
                                    at.before(),
                                    at.top() - at.before(),
                                    at.top() - at.after())
                                .mapToObj(value -> ResultTable.figure(scale * value)))
                        .toList())
            .toList(),
        totals.formatted(
                ResultTable.rms(
                    surface.residuals().stream()
                        .mapToDouble(at -> scale * (at.top() - at.before()))),
                ResultTable.rms(
                    surface.residuals().stream()
                        .mapToDouble(at -> scale * (at.top() - at.after()))))
            + " Positive: the top is deeper.");
  }

  /** Gridded picks would flicker through the new surface, so they are hidden. */
  private void keep(GriddedSurface surface) {
    String covered = denseSource().map(Layer::id).orElse("");
    Results.put(
        services,
        "Grid a surface",
        Results.contoured(surface.layer()),
        now -> now.changing(covered, layer -> layer.withVisible(false)));
    surface.warnings().forEach(services.messages()::warn);
  }
}
