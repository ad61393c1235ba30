package org.talik.app.importing;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Measure;
import org.talik.model.table.Numbers;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.table.TableDraft;
import org.talik.model.table.TableUse;

/** A table's first rows, under a chooser of role and of unit for each column. */
final class TableColumns {
  private static final int SHOWN_ROWS = 200;
  private static final int SHOWN_COLUMNS = 120;

  private final TableView<Row> view = new TableView<>();
  private final List<Chooser> choosers = new ArrayList<>();
  private final Consumer<ColumnMapping> onChange;
  private @Nullable Table table;
  private List<ColumnRole> roles = List.of();
  private ColumnMapping mapping = ColumnMapping.EMPTY;
  private boolean showing;

  TableColumns(Consumer<ColumnMapping> onChange) {
    this.onChange = onChange;
    view.setId("table-preview");
    view.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    view.setFixedCellSize(26);
    view.setFocusTraversable(false);
  }

  Node node() {
    return view;
  }

  void show(TableDraft draft) {
    showing = true;
    TableUse use = draft.use();
    roles = use == null ? List.of() : use.roles();
    mapping = draft.mapping();
    if (!draft.table().equals(table)) {
      fill(draft.table());
    }
    choosers.forEach(Chooser::refresh);
    view.refresh();
    showing = false;
  }

  private void fill(Table shown) {
    table = shown;
    choosers.clear();
    TableColumn<Row, String> lines = columnOf(row -> String.valueOf(row.line()), 56);
    lines.setText("Line");
    lines.setStyle("-fx-alignment: center-right; -fx-text-fill: -color-fg-subtle;");
    view.getColumns().setAll(List.of(lines));
    double width = Math.max(184, Math.min(260, 850.0 / shown.columns().size()));
    shown.columns().stream()
        .limit(SHOWN_COLUMNS)
        .forEach(
            column -> {
              Chooser chooser = new Chooser(column);
              choosers.add(chooser);
              TableColumn<Row, String> cells = columnOf(row -> row.text(column.index()), width);
              cells.setGraphic(chooser.node(cells));
              cells.setCellFactory(ignored -> new ValueCell(column));
              view.getColumns().add(cells);
            });
    view.getItems().setAll(shown.sample().stream().limit(SHOWN_ROWS).toList());
  }

  private static TableColumn<Row, String> columnOf(Function<Row, String> text, double width) {
    TableColumn<Row, String> column = new TableColumn<>();
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setSortable(false);
    column.setReorderable(false);
    column.setPrefWidth(width);
    return column;
  }

  private Optional<ColumnRole> roleOf(Column column) {
    return roles.stream().filter(role -> mapping.column(role) == column.index()).findFirst();
  }

  /** One length unit usually serves the whole table, so columns without one take it too. */
  private ColumnMapping withUnit(ColumnRole changed, @Nullable ColumnUnit unit) {
    ColumnMapping result = mapping.withUnit(changed, unit);
    for (ColumnRole role : roles) {
      boolean fits =
          unit == null
              ? role.measure() == changed.measure()
              : role.measure().units().contains(unit);
      boolean kin =
          role.measure() == changed.measure() || (unit != null && unit.length().isPresent());
      if (fits && kin && mapping.has(role) && mapping.unit(role).isEmpty()) {
        result = result.withUnit(role, unit);
      }
    }
    return result;
  }

  /** The heading of one column. */
  private final class Chooser {
    private final Column column;
    private final ComboBox<Optional<ColumnRole>> role =
        Form.choice(List.of(), choice -> choice.map(ColumnRole::label).orElse("No role"));
    private final ComboBox<Optional<ColumnUnit>> unit =
        Form.choice(List.of(), choice -> choice.map(ColumnUnit::symbol).orElse("Unit not stated"));

    Chooser(Column column) {
      this.column = column;
      role.setId("table-role-" + (column.index() + 1));
      unit.setId("table-unit-" + (column.index() + 1));
      role.valueProperty()
          .addListener(
              (property, before, chosen) -> {
                if (!showing && chosen != null) {
                  onChange.accept(
                      chosen
                          .map(value -> mapping.with(value, column))
                          .orElse(mapping.without(column)));
                }
              });
      unit.valueProperty()
          .addListener(
              (property, before, chosen) -> {
                if (!showing && chosen != null) {
                  roleOf(column)
                      .ifPresent(value -> onChange.accept(withUnit(value, chosen.orElse(null))));
                }
              });
    }

    Node node(TableColumn<Row, String> cells) {
      Label heading =
          new Label(
              column.heading().isEmpty() ? "Column " + (column.index() + 1) : column.heading());
      heading.setTooltip(new Tooltip(heading.getText()));
      for (ComboBox<?> box : List.of(role, unit)) {
        box.setMaxWidth(Double.MAX_VALUE);
        box.setMinWidth(0);
        box.setVisibleRowCount(14);
      }
      VBox box = new VBox(4, heading, role, unit);
      box.getStyleClass().add("form");
      box.setPadding(new Insets(6, 0, 6, 0));
      box.prefWidthProperty().bind(cells.widthProperty().subtract(12));
      return box;
    }

    void refresh() {
      Optional<ColumnRole> played = roleOf(column);
      List<ColumnUnit> units = played.map(value -> value.measure().units()).orElse(List.of());
      offer(role, roles, played);
      offer(unit, units, played.flatMap(mapping::unit));
      role.setDisable(roles.isEmpty());
      role.setStyle(
          "-fx-font-size: 12px; -fx-font-weight: normal; -fx-opacity: "
              + (played.isPresent() ? 1 : 0.6));
      unit.setStyle("-fx-font-size: 12px; -fx-font-weight: normal;");
      unit.setVisible(!units.isEmpty());
    }

    private <T> void offer(ComboBox<Optional<T>> box, List<T> choices, Optional<T> value) {
      List<Optional<T>> items =
          Stream.concat(Stream.of(Optional.<T>empty()), choices.stream().map(Optional::of))
              .toList();
      if (!box.getItems().equals(items)) {
        box.getItems().setAll(items);
      }
      box.setValue(value);
    }
  }

  /** Shows in red what should be a number and is not. */
  private final class ValueCell extends TableCell<Row, String> {
    private final Column column;

    ValueCell(Column column) {
      this.column = column;
    }

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
      super.updateItem(text, empty);
      setText(empty ? null : text);
      setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
      boolean wrong =
          text != null
              && roleOf(column).filter(role -> role.measure() != Measure.TEXT).isPresent()
              && !Numbers.isMissing(text)
              && Double.isNaN(Numbers.parse(text, false));
      setStyle(wrong ? "-fx-text-fill: -color-danger-fg; -fx-font-weight: bold;" : "");
    }
  }
}
