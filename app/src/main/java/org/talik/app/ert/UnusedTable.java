package org.talik.app.ert;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Tab;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Reading;

/** Lists every reading that will not be inverted, with the reason. */
final class UnusedTable {
  /** The index is -1 for a row of the file that gave no reading. */
  private record Row(int reading, String place, String electrodes, String value, String cause) {}

  private final TableView<Row> table = new TableView<>();
  private final Tab tab;

  UnusedTable(Bound<ErtReadings> readings) {
    table.setId("unused-readings");
    table.getStyleClass().addAll("dense", "tight-table");
    table.setPlaceholder(new Label("Every reading is in use."));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    column("Where", 130, Row::place);
    column("A B M N", 130, Row::electrodes);
    column("Apparent Ω·m", 110, Row::value);
    column("Why", 260, Row::cause);
    ObservableList<Row> selected = table.getSelectionModel().getSelectedItems();
    Button some =
        Controls.button(
            "Restore the selected",
            () -> {
              Set<Integer> chosen = selected.stream().map(Row::reading).collect(Collectors.toSet());
              readings.edit("Restore readings", survey -> survey.switchedOn(chosen::contains));
            });
    Button alike =
        Controls.button(
            "Restore all with the same reason",
            () -> {
              Set<String> causes = selected.stream().map(Row::cause).collect(Collectors.toSet());
              readings.edit(
                  "Restore readings",
                  survey ->
                      survey.switchedOn(i -> causes.contains(survey.readings().get(i).off())));
            });
    some.disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> selected.stream().noneMatch(row -> row.reading() >= 0), selected));
    alike.disableProperty().bind(some.disableProperty());
    tab = new Tab("", new BorderPane(table, null, null, new ToolBar(some, alike), null));
    tab.setId("tab-unused");
  }

  Tab tab() {
    return tab;
  }

  void show(ErtReadings survey) {
    List<Row> rows = new ArrayList<>();
    survey
        .unusable()
        .forEach(row -> rows.add(new Row(-1, row.place(), "", "", "unusable: " + row.cause())));
    for (int i = 0; i < survey.readings().size(); i++) {
      Reading reading = survey.readings().get(i);
      if (!reading.inUse()) {
        rows.add(
            new Row(
                i,
                "reading " + (i + 1),
                reading.quadrupole().label(),
                Numbers.format(survey.apparentResistivity(i), 4),
                reading.off()));
      }
    }
    table.getItems().setAll(rows);
    tab.setText("Not used (" + rows.size() + ")");
  }

  private void column(String title, double width, Function<Row, String> text) {
    TableColumn<Row, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setMinWidth(width);
    column.setPrefWidth(width);
    column.setSortable(false);
    table.getColumns().add(column);
  }
}
