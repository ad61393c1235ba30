package org.talik.app.command;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something a person can do, declared once for its menu, the tool bar, its key and the palette. */
public final class UserCommand {
  private final String id;
  private final StringProperty text = new SimpleStringProperty();
  private final BooleanProperty disabled = new SimpleBooleanProperty();
  private final Runnable action;
  private @Nullable Ikon icon;
  private @Nullable KeyCombination keys;
  private @Nullable ObservableValue<Boolean> checked;

  public UserCommand(String id, String text, Runnable action) {
    this.id = id;
    this.text.set(text);
    this.action = action;
  }

  public UserCommand icon(Ikon chosen) {
    icon = chosen;
    return this;
  }

  public UserCommand keys(String combination) {
    keys = KeyCombination.keyCombination(combination);
    return this;
  }

  public UserCommand disabledWhen(ObservableValue<Boolean> condition) {
    disabled.bind(condition);
    return this;
  }

  /** Makes it a switch that shows this state; the action does the switching. */
  public UserCommand checkedWhen(ObservableValue<Boolean> state) {
    checked = state;
    return this;
  }

  public UserCommand textFrom(ObservableValue<String> changing) {
    text.bind(changing);
    return this;
  }

  public String id() {
    return id;
  }

  public String text() {
    return text.get();
  }

  public String keyText() {
    return keys == null ? "" : keys.getDisplayText();
  }

  public boolean isEnabled() {
    return !disabled.get();
  }

  public void run() {
    if (isEnabled()) {
      action.run();
    }
  }

  public MenuItem menuItem() {
    MenuItem item = new MenuItem();
    if (checked != null) {
      CheckMenuItem check = new CheckMenuItem();
      follow(checked, check.selectedProperty());
      item = check;
    }
    item.setId("menu-" + id);
    item.setMnemonicParsing(false);
    item.textProperty().bind(text);
    item.disableProperty().bind(disabled);
    item.setAccelerator(keys);
    item.setOnAction(event -> run());
    return item;
  }

  /** An item for a second menu, which must not claim the keys again. */
  public MenuItem contextItem() {
    MenuItem item = menuItem();
    item.setId("context-" + id);
    item.setAccelerator(null);
    return item;
  }

  public ButtonBase toolButton() {
    ButtonBase button = new Button();
    if (checked != null) {
      ToggleButton toggle = new ToggleButton();
      follow(checked, toggle.selectedProperty());
      button = toggle;
    }
    Tooltip tip = new Tooltip();
    tip.textProperty().bind(text.concat(keys == null ? "" : "  (" + keyText() + ")"));
    tip.setShowDelay(Duration.millis(300));
    button.setId(id);
    button.setGraphic(icon == null ? null : new FontIcon(icon));
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
    button.setTooltip(tip);
    button.accessibleTextProperty().bind(text);
    button.setFocusTraversable(false);
    button.disableProperty().bind(disabled);
    button.setOnAction(event -> run());
    return button;
  }

  private static void follow(ObservableValue<Boolean> state, BooleanProperty shown) {
    shown.set(state.getValue());
    state.addListener((property, before, now) -> shown.set(now));
    // A control flips itself when clicked, even where the command then leaves the state alone.
    shown.addListener(
        (property, before, now) -> Platform.runLater(() -> shown.set(state.getValue())));
  }
}
