package org.talik.app.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.processing.flow.OperationGroup;
import org.talik.processing.flow.Operations;
import org.talik.processing.operation.Operation;

/** A pop-up list of all operations, by group, that narrows as one types. */
final class OperationChooser {
  private final Popup popup = new Popup();
  private final TextField search = new TextField();
  private final ListView<Entry> list = new ListView<>();
  private final Consumer<Operation<?>> chosen;

  /** A group's heading has no operation. */
  private record Entry(String text, @Nullable Operation<?> operation) {}

  private OperationChooser(Consumer<Operation<?>> chosen) {
    this.chosen = chosen;
    search.setId("operation-search");
    search.setPromptText("Search the operations");
    search.textProperty().addListener((property, before, now) -> fill());
    list.setPrefSize(320, 380);
    list.setFocusTraversable(false);
    list.setCellFactory(view -> new Row());
    Label about = Form.wrapped("");
    about.getStyleClass().addAll("muted", "small");
    about.setMinHeight(84);
    about.setPrefSize(320, 84);
    about.setAlignment(Pos.TOP_LEFT);
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) ->
                about.setText(
                    now == null || now.operation() == null ? "" : now.operation().description()));
    VBox box = new VBox(search, list, about);
    box.getStyleClass().add("palette");
    // Without a compositor, a shadow around a window of its own is drawn as a white frame.
    box.setStyle("-fx-effect: none; -fx-background-radius: 0;");
    box.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    popup.getContent().add(box);
    popup.setAutoHide(true);
    fill();
  }

  static void showUnder(Node anchor, Consumer<Operation<?>> chosen) {
    OperationChooser chooser = new OperationChooser(chosen);
    Bounds at = anchor.localToScreen(anchor.getBoundsInLocal());
    chooser.popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
    chooser.popup.show(anchor, at.getMinX() - 40, at.getMaxY() + 2);
    chooser.search.requestFocus();
  }

  /** Names are searched first, and descriptions only if no name matches. */
  private void fill() {
    List<Entry> found = matching(operation -> operation.name() + " " + operation.title());
    list.getItems().setAll(found.isEmpty() ? matching(Operation::description) : found);
    String typed = search.getText().strip();
    list.getSelectionModel()
        .select(
            IntStream.range(0, list.getItems().size())
                .filter(
                    i ->
                        Optional.ofNullable(list.getItems().get(i).operation())
                            .filter(one -> one.name().equalsIgnoreCase(typed))
                            .isPresent())
                .findFirst()
                .orElse(1));
  }

  private List<Entry> matching(Function<Operation<?>, String> text) {
    List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).strip().split("\\s+"));
    List<OperationGroup> groups = new ArrayList<>(Operations.groups());
    // Attributes have a menu of their own, and end a flow if they are in one at all.
    Collections.rotate(groups, -1);
    List<Entry> entries = new ArrayList<>();
    for (OperationGroup group : groups) {
      List<Entry> members =
          group.operations().stream()
              .filter(
                  one ->
                      words.stream()
                          .allMatch(
                              (group.title() + " " + text.apply(one)).toLowerCase(Locale.ROOT)
                                  ::contains))
              .map(one -> new Entry(one.title(), one))
              .toList();
      if (!members.isEmpty()) {
        entries.add(new Entry(group.title().toUpperCase(Locale.ROOT), null));
        entries.addAll(members);
      }
    }
    return entries;
  }

  private void press(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER) {
      take(list.getSelectionModel().getSelectedItem());
      event.consume();
    } else if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
      int step = event.getCode() == KeyCode.UP ? -1 : 1;
      IntStream.iterate(
              list.getSelectionModel().getSelectedIndex() + step,
              i -> i >= 0 && i < list.getItems().size(),
              i -> i + step)
          .filter(i -> list.getItems().get(i).operation() != null)
          .findFirst()
          .ifPresent(list.getSelectionModel()::select);
      list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 5));
      event.consume();
    }
  }

  private void take(@Nullable Entry entry) {
    if (entry != null && entry.operation() != null) {
      popup.hide();
      chosen.accept(entry.operation());
    }
  }

  private final class Row extends ListCell<Entry> {
    Row() {
      setOnMouseMoved(event -> list.getSelectionModel().select(getIndex()));
      setOnMouseClicked(event -> take(getItem()));
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      boolean heading = entry != null && entry.operation() == null;
      setText(entry == null ? null : entry.text());
      setMouseTransparent(heading);
      setStyle(
          heading
              ? "-fx-font-size: 11px; -fx-font-weight: bold; -fx-text-fill: -color-fg-muted;"
              : "");
    }
  }
}
