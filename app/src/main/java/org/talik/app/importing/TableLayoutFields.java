package org.talik.app.importing;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.model.table.Delimiter;
import org.talik.model.table.Table;
import org.talik.model.table.TableLayout;

/** The choices that say where a table lies in its file: sheet, separator, header, decimal mark. */
final class TableLayoutFields {
  /** Another way to read the file, to be tried behind the window. */
  @FunctionalInterface
  interface Change {
    Table apply(Table table) throws IOException;
  }

  private final ComboBox<String> sheet = Form.choice(List.of(), name -> name);
  private final ComboBox<Delimiter> delimiter =
      Form.choice(
          Arrays.stream(Delimiter.values()).filter(mark -> mark != Delimiter.CELLS).toList(),
          Delimiter::label);
  private final ComboBox<Integer> header = Form.choice(List.of(), this::headerText);
  private final ComboBox<Boolean> decimalComma =
      Form.choice(List.of(false, true), comma -> comma ? "Comma (1,5)" : "Point (1.5)");
  private final VBox sheetBox = labelled("Sheet", sheet);
  private final VBox delimiterBox = labelled("Separator", delimiter);
  private final HBox root;
  private SortedMap<Integer, String> candidates = new TreeMap<>();
  private boolean showing;

  TableLayoutFields(Consumer<Change> onChange) {
    header.setPrefWidth(300);
    root =
        new HBox(
            12,
            sheetBox,
            delimiterBox,
            labelled("Column names", header),
            labelled("Decimal mark", decimalComma));
    follow(
        sheet,
        "table-sheet",
        onChange,
        name ->
            table ->
                table
                    .onSheet(table.sheets().indexOf(name))
                    .orElseThrow(() -> new IOException("that sheet holds no table of numbers")));
    follow(delimiter, "table-delimiter", onChange, mark -> table -> table.withDelimiter(mark));
    follow(header, "table-header", onChange, line -> table -> table.withHeaderLine(line));
    follow(
        decimalComma, "table-decimal", onChange, comma -> table -> table.withDecimalComma(comma));
  }

  Node node() {
    return root;
  }

  void show(Table table) {
    showing = true;
    TableLayout layout = table.layout();
    boolean workbook = !table.sheets().isEmpty();
    root.getChildren().remove(workbook ? delimiterBox : sheetBox);
    if (workbook) {
      offer(sheet, table.sheets(), table.sheets().get(layout.sheet()));
    } else {
      delimiter.setValue(layout.delimiter());
    }
    candidates = table.possibleHeaders();
    offer(
        header,
        Stream.concat(Stream.of(0), candidates.keySet().stream()).toList(),
        layout.headerLine());
    decimalComma.setValue(layout.decimalComma());
    showing = false;
  }

  static VBox labelled(String text, Node control) {
    Label label = new Label(text);
    label.getStyleClass().add("form-label");
    label.setLabelFor(control);
    return new VBox(3, label, control);
  }

  private String headerText(int line) {
    String text = candidates.getOrDefault(line, "").replaceAll("\\s+", " ");
    return line == 0
        ? "None"
        : "Line " + line + ":  " + (text.length() > 60 ? text.substring(0, 60) + "…" : text);
  }

  private <T> void follow(
      ComboBox<T> box, String id, Consumer<Change> onChange, Function<T, Change> change) {
    box.setId(id);
    box.valueProperty()
        .addListener(
            (property, before, value) -> {
              if (!showing && value != null) {
                onChange.accept(change.apply(value));
              }
            });
  }

  private static <T> void offer(ComboBox<T> box, List<T> items, T value) {
    if (!box.getItems().equals(items)) {
      box.getItems().setAll(items);
    }
    box.setValue(value);
  }
}
