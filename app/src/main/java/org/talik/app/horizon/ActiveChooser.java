package org.talik.app.horizon;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.talik.app.command.CommandMenus;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.project.Layer;

/** Names the horizon or the fault in hand, and offers the others. */
final class ActiveChooser {
  private ActiveChooser() {}

  static MenuButton create(Picking picking, CommandMenus menus) {
    MenuButton button = new MenuButton();
    button.setId("active-interpretation");
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    button.setPrefWidth(132);
    button.getStyleClass().add(Styles.FLAT);
    button.setTooltip(new Tooltip("The horizon or fault that the tools work on"));
    button
        .textProperty()
        .bind(
            picking.following(
                () ->
                    picking
                        .active()
                        .map(Layer::name)
                        .orElse(picking.onFaultsProperty().get() ? "New fault" : "New horizon")));
    button
        .graphicProperty()
        .bind(picking.following(() -> picking.active().map(ActiveChooser::swatchOf).orElse(null)));
    List<MenuItem> makers =
        List.of(
            menus.command("new-horizon").contextItem(), menus.command("new-fault").contextItem());
    button.getItems().setAll(makers);
    button.setOnShowing(
        event -> {
          List<MenuItem> items = new ArrayList<>();
          picking.workspace().project().layers().stream()
              .filter(layer -> layer.data() instanceof Horizon || layer.data() instanceof Fault)
              .forEach(layer -> items.add(itemOf(layer, picking)));
          if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
          }
          items.addAll(makers);
          button.getItems().setAll(items);
        });
    return button;
  }

  private static MenuItem itemOf(Layer layer, Picking picking) {
    MenuItem item = new MenuItem(layer.name(), swatchOf(layer));
    item.setMnemonicParsing(false);
    item.setOnAction(event -> picking.select(layer));
    return item;
  }

  private static Node swatchOf(Layer layer) {
    return new Circle(5, Color.web("#%06X".formatted(Interpretations.colourOf(layer).orElse(0))));
  }
}
