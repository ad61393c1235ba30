package org.talik.app.refraction;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Controls;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.symbol.Symbol;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.Reciprocity;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The times both ways between shots, as a table and a plot. */
final class ReciprocityPane {
  private static final String NONE = "No two shots were both recorded at each other's place.";
  private final TableView<Reciprocity> table = new TableView<>();
  private final Chart chart;
  private final Label verdict = new Label();
  private final Button export;
  private final SplitPane root;
  private IntFunction<String> label = String::valueOf;

  ReciprocityPane(Services services) {
    chart = new Chart(services.workspace().darkProperty());
    table.setId("reciprocity-table");
    table.getStyleClass().add("tight-table");
    table.setPlaceholder(new Label(NONE));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    column("Shot 1", Reciprocity::first, sensor -> label.apply((int) sensor));
    column("Shot 2", Reciprocity::second, sensor -> label.apply((int) sensor));
    column("1 to 2 (ms)", pair -> 1000 * pair.forward(), ms -> CsvFile.number(ms, 2));
    column("2 to 1 (ms)", pair -> 1000 * pair.reverse(), ms -> CsvFile.number(ms, 2));
    column("Difference (ms)", pair -> 1000 * pair.difference(), ms -> CsvFile.number(ms, 2));
    column(
        "Error (%)",
        Reciprocity::percent,
        percent ->
            CsvFile.number(percent, 1)
                + (Math.abs(percent) > Reciprocity.LIMIT_PERCENT ? "  !" : ""));
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, before, now) -> chart.redraw());
    export = Controls.button("Export table…", () -> {});
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    HBox foot = new HBox(8, verdict, gap, export);
    foot.setAlignment(Pos.CENTER_LEFT);
    foot.setPadding(new Insets(6, 10, 6, 10));
    VBox.setVgrow(table, Priority.ALWAYS);
    root = new SplitPane(chart, new VBox(table, foot));
    root.setOrientation(Orientation.VERTICAL);
  }

  Node node() {
    return root;
  }

  Button exportButton() {
    return export;
  }

  private void column(
      String title, ToDoubleFunction<Reciprocity> value, DoubleFunction<String> text) {
    TableColumn<Reciprocity, Double> column = new TableColumn<>(title);
    column.setCellValueFactory(
        cell -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(cell.getValue())));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable Double item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null || empty ? "" : text.apply(item));
              }
            });
    table.getColumns().add(column);
  }

  void show(TimesResult reading, String suffix) {
    TravelTimes times = reading.times();
    List<Reciprocity> pairs = reading.reciprocity();
    label = times::label;
    table.getItems().setAll(pairs);
    table.sort();
    export.setDisable(pairs.isEmpty());
    long between = pairs.stream().filter(Reciprocity::interpolated).count();
    verdict.setText(
        pairs.stream().filter(Reciprocity::exceedsLimit).count()
            + " of "
            + Numbers.count(pairs.size(), "pair")
            + " differ by more than 5 %"
            + (between > 0 ? "; " + between + " are read between geophones" : ""));
    if (pairs.isEmpty()) {
      chart.showMessage(NONE);
      return;
    }
    double widest =
        pairs.stream().mapToDouble(pair -> 1000 * Math.abs(pair.difference())).max().orElseThrow();
    chart.show(
        Plot.of(
                Scale.around(
                    times.isLine() ? "Shot position (m)" : "Shot point",
                    Arrays.stream(times.shots()).mapToDouble(times::along),
                    false),
                Scale.around(
                    "Outward less return time (ms)", DoubleStream.of(-widest, widest), false),
                (ink, frame, theme) -> {
                  frame.ruleAtY(ink, 0, Nib.solid(theme.faintText(), 1));
                  for (Reciprocity pair : pairs) {
                    double[] xs = {times.along(pair.first()), times.along(pair.second())};
                    double[] ys = {1000 * pair.difference(), -1000 * pair.difference()};
                    frame.markers(
                        ink,
                        xs,
                        ys,
                        Symbol.Glyph.DOT,
                        6,
                        pair.exceedsLimit() ? theme.warning() : theme.accent());
                    if (pair.equals(table.getSelectionModel().getSelectedItem())) {
                      frame.markers(ink, xs, ys, Symbol.Glyph.RING, 14, theme.text());
                    }
                  }
                })
            .titled("A mistriggered shot stands wholly off the line" + suffix)
            .withKeys(
                theme ->
                    List.of(
                        new Key("Within 5 %", theme.accent()),
                        new Key("Beyond 5 %", theme.warning()))));
  }

  static void write(Path file, TimesResult reading) throws BadFileException {
    TravelTimes times = reading.times();
    String unit = times.isLine() ? "_m" : "";
    CsvFile.write(
        file,
        List.of(
            "source_1" + unit,
            "source_2" + unit,
            "difference_ms",
            "error_percent",
            "forward_ms",
            "reverse_ms",
            "interpolated"),
        reading.reciprocity().stream()
            .map(
                pair ->
                    DoubleStream.of(
                            times.along(pair.first()),
                            times.along(pair.second()),
                            1000 * pair.difference(),
                            pair.percent(),
                            1000 * pair.forward(),
                            1000 * pair.reverse(),
                            pair.interpolated() ? 1 : 0)
                        .mapToObj(value -> CsvFile.number(value, 2))
                        .toList()));
  }
}
