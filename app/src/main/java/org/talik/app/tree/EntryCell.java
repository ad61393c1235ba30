package org.talik.app.tree;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.talik.render.workspace.Workspace;

/** Draws a row of the data tree. Its parts are kept, so a refresh cannot swallow a click. */
final class EntryCell extends TreeCell<TreeEntry> {
  private final CheckBox shown = new CheckBox();
  private final FontIcon icon = new FontIcon();
  private final Label name = new Label();
  private final Label badge = new Label();
  private final FontIcon doubt = new FontIcon(MaterialDesignA.ALERT_OUTLINE);
  private final HBox row = new HBox(6, shown, icon, name, badge, doubt);

  EntryCell(Workspace workspace) {
    row.setAlignment(Pos.CENTER_LEFT);
    row.setMinHeight(26);
    row.prefWidthProperty()
        .bind(
            Bindings.createDoubleBinding(
                () -> getWidth() - row.getLayoutX() - 8, widthProperty(), row.layoutXProperty()));
    setPrefWidth(0);
    badge.getStyleClass().add("badge");
    badge.setMinWidth(USE_PREF_SIZE);
    doubt.getStyleClass().add("doubtful");
    shown.setFocusTraversable(false);
    for (Node part : List.of(icon, badge, doubt)) {
      part.managedProperty().bind(part.visibleProperty());
    }
    shown.setOnAction(
        event -> {
          TreeEntry entry = getTreeItem().getValue();
          workspace.edit((entry.shown() ? "Hide " : "Show ") + entry.text(), entry.toggle());
        });
  }

  @Override
  protected void updateItem(@Nullable TreeEntry entry, boolean empty) {
    super.updateItem(entry, empty);
    if (entry == null || empty) {
      setGraphic(null);
      setTooltip(null);
      return;
    }
    shown.setSelected(entry.shown());
    shown.setAccessibleText("Show " + entry.text());
    icon.setVisible(entry.icon() != null);
    if (entry.icon() != null) {
      icon.setIconCode(entry.icon());
    }
    name.setText(entry.text());
    name.setStyle(entry.selection() == null ? "-fx-font-weight: bold" : "");
    badge.setText(entry.badge());
    badge.setVisible(!entry.badge().isEmpty());
    doubt.setVisible(!entry.doubt().isEmpty());
    setTooltip(new Tooltip((entry.text() + "\n" + entry.doubt()).strip()));
    setGraphic(row);
  }
}
