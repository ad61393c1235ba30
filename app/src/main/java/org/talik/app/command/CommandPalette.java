package org.talik.app.command;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** Finds any command by a few typed letters. */
public final class CommandPalette extends VBox {
  private final CustomTextField query = new CustomTextField();
  private final ListView<UserCommand> matches = new ListView<>();
  private final Supplier<List<UserCommand>> commands;

  public CommandPalette(Supplier<List<UserCommand>> commands) {
    this.commands = commands;
    getStyleClass().add("palette");
    setMaxSize(520, 380);
    setVisible(false);
    query.setId("palette-query");
    query.setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
    query.setPromptText("Type a command");
    query.textProperty().addListener((property, before, text) -> filter());
    matches.setCellFactory(list -> new MatchCell());
    matches.setPlaceholder(new Label("No command matches"));
    matches.setOnMouseClicked(event -> runChosen());
    getChildren().addAll(query, matches);
    addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    focusWithinProperty()
        .addListener(
            (property, before, within) -> {
              if (!within) {
                setVisible(false);
              }
            });
  }

  public void open() {
    query.clear();
    filter();
    setVisible(true);
    query.requestFocus();
  }

  private void filter() {
    List<String> words = List.of(query.getText().toLowerCase(Locale.ROOT).split("\\s+", -1));
    matches
        .getItems()
        .setAll(
            commands.get().stream()
                .filter(
                    command ->
                        command.isEnabled()
                            && words.stream()
                                .allMatch(command.text().toLowerCase(Locale.ROOT)::contains))
                .toList());
    matches.getSelectionModel().selectFirst();
  }

  private void onKey(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER -> runChosen();
      case ESCAPE -> setVisible(false);
      case DOWN -> matches.getSelectionModel().selectNext();
      case UP -> matches.getSelectionModel().selectPrevious();
      default -> {
        return;
      }
    }
    matches.scrollTo(Math.max(0, matches.getSelectionModel().getSelectedIndex() - 5));
    event.consume();
  }

  private void runChosen() {
    UserCommand chosen = matches.getSelectionModel().getSelectedItem();
    setVisible(false);
    if (chosen != null) {
      chosen.run();
    }
  }

  private static final class MatchCell extends ListCell<UserCommand> {
    @Override
    protected void updateItem(@Nullable UserCommand command, boolean empty) {
      super.updateItem(command, empty);
      if (command == null || empty) {
        setGraphic(null);
        return;
      }
      Label keys = new Label(command.keyText());
      keys.getStyleClass().addAll("muted", "small");
      setGraphic(new BorderPane(null, null, keys, null, new Label(command.text())));
    }
  }
}
