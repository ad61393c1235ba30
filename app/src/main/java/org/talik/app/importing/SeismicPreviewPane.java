package org.talik.app.importing;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.model.format.seismic.HeaderRange;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.format.seismic.SeismicPreview;

/** The map, the section, the headers and the notes of a file of traces. */
final class SeismicPreviewPane extends VBox {
  private final SeismicMap map = new SeismicMap();
  private final SeismicSection section = new SeismicSection();
  private final HBox pictures = new HBox(12, map, section);
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final Label assumptions = Form.wrapped("");

  SeismicPreviewPane(SeismicDraft draft) {
    super(8);
    map.setPrefWidth(260);
    HBox.setHgrow(section, Priority.ALWAYS);
    pictures.setPrefHeight(260);
    pictures.setMinHeight(180);
    problem.setId("seismic-problem");
    warnings.setId("seismic-warnings");
    assumptions.setId("seismic-assumptions");
    TabPane tabs =
        new TabPane(
            new Tab(draft.columns().isPresent() ? "First rows" : "Text header", text(draft)));
    if (draft.columns().isEmpty()) {
      tabs.getTabs().add(new Tab("Trace headers", words(draft)));
    }
    ScrollPane notes = new ScrollPane(assumptions);
    notes.setFitToWidth(true);
    notes.getStyleClass().add("bare");
    assumptions.setPadding(new Insets(8, 4, 4, 4));
    assumptions.setLineSpacing(4);
    tabs.getTabs().add(new Tab("Assumptions", notes));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add("dense");
    tabs.setPrefHeight(200);
    tabs.setMinHeight(110);
    setVgrow(tabs, Priority.ALWAYS);
    setMinWidth(480);
    setPrefWidth(660);
    warnings.setText(String.join("\n", draft.doubts()));
    getChildren().addAll(pictures, problem, warnings, tabs);
  }

  void showBusy() {
    pictures.setOpacity(0.55);
  }

  void show(SeismicPreview preview) {
    pictures.setOpacity(1);
    map.show(preview);
    section.show(preview);
    problem.setText("");
    warnings.setText(String.join("\n", preview.warnings()));
    List<String> assumed = preview.layer().assumptions();
    assumptions.setText(
        preview.axis() == null
            ? "Give the interval and the first sample to see these."
            : String.join("\n", assumed));
  }

  /** The old pictures would pass for those of the new choices, so they go. */
  void showProblem(String text) {
    pictures.setOpacity(1);
    map.clear();
    section.clear();
    problem.setText(text);
    warnings.setText("");
    assumptions.setText("");
  }

  private static Node text(SeismicDraft draft) {
    TextArea text = new TextArea(draft.text());
    text.setId("seismic-text");
    text.setPromptText("The file has no text header.");
    text.setEditable(false);
    text.getStyleClass().add("monospace");
    return text;
  }

  private static Node words(SeismicDraft draft) {
    TableView<HeaderRange> table =
        new TableView<>(FXCollections.observableArrayList(draft.filledWords()));
    table.getColumns().add(column("Bytes", range -> range.word().span()));
    table.getColumns().add(column("In the standard", range -> range.word().meaning()));
    table.getColumns().add(column("Least", range -> Integer.toString(range.min())));
    table.getColumns().add(column("Greatest", range -> Integer.toString(range.max())));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPlaceholder(new Label("The trace headers are blank."));
    table.getStyleClass().addAll("dense", "small");
    return table;
  }

  private static TableColumn<HeaderRange, String> column(
      String title, Function<HeaderRange, String> text) {
    TableColumn<HeaderRange, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setSortable(false);
    return column;
  }
}
