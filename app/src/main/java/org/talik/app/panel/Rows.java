package org.talik.app.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;

/** Rows that reorder and remove the items of a list in the project. */
final class Rows {
  private Rows() {}

  /**
   * @param what the item, for the tips and the undo history
   */
  static <T> HBox of(Node title, String what, Bound<List<T>> list, int index) {
    Button earlier = mover(what, list, index, -1);
    Button later = mover(what, list, index, 1);
    Button remove = Controls.removeButton("Remove " + what + " from the panel");
    remove.setOnAction(
        event ->
            list.edit(
                "Remove " + what + " from the panel",
                old -> changed(old, items -> items.remove(index))));
    if (title instanceof Region region) {
      region.setMaxWidth(Double.MAX_VALUE);
      region.setMinWidth(0);
      region.setPrefWidth(60);
    }
    HBox.setHgrow(title, Priority.ALWAYS);
    HBox row = new HBox(title, earlier, later, remove);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  static <T> List<T> changed(List<T> items, Consumer<List<T>> change) {
    List<T> copy = new ArrayList<>(items);
    change.accept(copy);
    return copy;
  }

  private static <T> Button mover(String what, Bound<List<T>> list, int index, int step) {
    String label = "Move " + what + (step < 0 ? " left" : " right");
    Button button =
        new Button(
            "", new FontIcon(step < 0 ? MaterialDesignC.CHEVRON_UP : MaterialDesignC.CHEVRON_DOWN));
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "compact");
    button.setTooltip(new Tooltip(label));
    button.setDisable(index + step < 0 || index + step >= list.get().size());
    button.setOnAction(
        event ->
            list.edit(
                label, old -> changed(old, items -> Collections.swap(items, index, index + step))));
    return button;
  }
}
