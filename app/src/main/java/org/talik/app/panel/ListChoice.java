package org.talik.app.panel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;

/** Asks for one or more items of a list that may be long. */
final class ListChoice {
  private ListChoice() {}

  /**
   * @param ifNone what is said in place of an empty list
   */
  static <T> void show(
      Services services,
      String title,
      String ifNone,
      List<T> items,
      Function<T, String> text,
      Consumer<List<T>> action) {
    if (items.isEmpty()) {
      services.messages().inform(ifNone);
      return;
    }
    Set<T> ticked = new LinkedHashSet<>();
    FilteredList<T> matching = FXCollections.observableArrayList(items).filtered(item -> true);
    TextField filter = new TextField();
    Form search = new Form();
    search.row("Filter", filter);
    filter
        .textProperty()
        .addListener(
            (property, before, words) ->
                matching.setPredicate(
                    item ->
                        text.apply(item)
                            .toLowerCase(Locale.ROOT)
                            .contains(words.strip().toLowerCase(Locale.ROOT))));
    ListView<T> list = new ListView<>(matching);
    list.setPrefSize(420, 320);
    list.setFixedCellSize(28);
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty ? null : box(item, text.apply(item), ticked));
              }
            });
    FormDialog dialog = new FormDialog(services.window(), title, new VBox(8, search, list));
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Add",
        () -> {
          if (ticked.isEmpty()) {
            throw new IllegalArgumentException("Tick one or more.");
          }
          return List.copyOf(ticked);
        },
        action);
    dialog.show();
  }

  private static <T> CheckBox box(T item, String text, Set<T> ticked) {
    CheckBox box = new CheckBox(text);
    box.setMnemonicParsing(false);
    box.setSelected(ticked.contains(item));
    box.setOnAction(
        event -> {
          if (!ticked.remove(item)) {
            ticked.add(item);
          }
        });
    return box;
  }
}
