package org.talik.app.surface;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.form.Numbers;

/** A read-only table of names and figures under a heading, with a line that sums it up. */
public final class ResultTable extends VBox {
  private final TableView<List<String>> table = new TableView<>();
  private final Label summary = new Label();

  /** The first {@code names} columns hold text, and the rest figures. */
  public ResultTable(String id, String heading, String whenEmpty, int names, String... columns) {
    super(4);
    for (int i = 0; i < columns.length; i++) {
      int index = i;
      TableColumn<List<String>, String> column = new TableColumn<>(columns[i]);
      column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
      column.setReorderable(false);
      column.setPrefWidth(i < names ? 110 : 76);
      if (i >= names) {
        column.setStyle("-fx-alignment: center-right;");
        Label title = new Label(columns[i]);
        title.setMaxWidth(Double.MAX_VALUE);
        title.setAlignment(Pos.CENTER_RIGHT);
        title.setStyle("-fx-alignment: center-right; -fx-padding: 0;");
        title.prefWidthProperty().bind(column.widthProperty());
        column.setText("");
        column.setGraphic(title);
        column.setComparator(
            Comparator.comparingDouble(text -> Numbers.parse(text).orElse(Double.NaN)));
      }
      table.getColumns().add(column);
    }
    table.setId(id);
    table.getStyleClass().addAll(Styles.DENSE, "small");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPrefHeight(165);
    Label empty = new Label(whenEmpty);
    empty.getStyleClass().add("muted");
    table.setPlaceholder(empty);
    Label title = new Label(heading.toUpperCase(Locale.ROOT));
    title.getStyleClass().add("form-section");
    summary.getStyleClass().addAll("muted", "small");
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(title, table, summary);
  }

  public void show(List<List<String>> rows, String inShort) {
    table.getItems().setAll(rows);
    summary.setText(rows.isEmpty() ? "" : inShort);
  }

  /** Gives each column the width of its longest text, for tables whose columns vary. */
  public void fitColumns() {
    for (int i = 0; i < table.getColumns().size(); i++) {
      int index = i;
      TableColumn<List<String>, ?> column = table.getColumns().get(i);
      String title =
          column.getGraphic() instanceof Label label ? label.getText() : column.getText();
      int letters =
          table.getItems().stream()
              .mapToInt(row -> row.get(index).length())
              .reduce(title.length(), Math::max);
      column.setPrefWidth(24 + 7 * Math.min(30, letters));
    }
  }

  /** To a tenth, or to a hundredth if it is small; a dash if it is missing. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? String.format(
            Locale.ROOT,
            Math.abs(value) < 10 ? "%.2f" : "%.1f",
            Math.abs(value) < 0.005 ? 0 : value)
        : "–";
  }

  static String rms(DoubleStream values) {
    return figure(
        Math.sqrt(
            values
                .filter(Double::isFinite)
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN)));
  }
}
