package org.talik.app.survey;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import org.talik.devices.geometry.RecordMatch;

/** A row for each record, in which its shot point can be corrected. */
final class MatchTable extends TableView<RecordMatch> {
  /** The callback has a record's gather, and what was typed as its shot point. */
  MatchTable(BiConsumer<Integer, String> corrected) {
    setId("geometry-table");
    getStyleClass().add("tight-table");
    setEditable(true);
    setPlaceholder(new Label(""));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
    column("Record", 110, RecordMatch::name);
    TableColumn<RecordMatch, String> point =
        column(
            "Shot point",
            90,
            record ->
                record.voided() ? "void" : record.point() == null ? "" : record.point().label());
    point.setCellFactory(TextFieldTableCell.forTableColumn());
    point.setEditable(true);
    point.setOnEditCommit(
        event -> corrected.accept(event.getRowValue().gather(), event.getNewValue()));
    column("Traces placed", 110, record -> record.placed() + " of " + record.receivers().size());
    column("Result", 100, record -> record.status().label());
    column("Remarks", 400, record -> String.join("; ", record.remarks()));
  }

  private TableColumn<RecordMatch, String> column(
      String title, double width, Function<RecordMatch, String> text) {
    TableColumn<RecordMatch, String> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setEditable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    getColumns().add(column);
    return column;
  }

  /** Those that need attention come first. */
  void show(List<RecordMatch> records) {
    getItems()
        .setAll(
            records.stream()
                .sorted(
                    Comparator.comparing(record -> record.status() == RecordMatch.Status.MATCHED))
                .toList());
  }
}
