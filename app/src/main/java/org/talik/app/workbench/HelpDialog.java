package org.talik.app.workbench;

import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.talik.app.command.CommandMenus;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;

/** The mouse and the keys at a glance. */
final class HelpDialog {
  private HelpDialog() {}

  static void show(Window owner, CommandMenus menus) {
    Form keys = new Form();
    keys.section("Keys");
    menus.all().stream()
        .filter(command -> !command.keyText().isEmpty())
        .forEach(command -> keys.fact(command.keyText(), command.text().replaceAll(":.*|…", "")));
    Form mouse = new Form();
    mouse.section("In the scene");
    mouse.fact("Drag", "Orbit about the point under the cursor");
    mouse.fact("Right or middle drag", "Pan");
    mouse.fact("Wheel", "Zoom to the cursor");
    mouse.fact("Drag a slice", "Move it through its volume");
    mouse.fact("Click", "Select");
    mouse.fact("Double-click", "Centre on that point");
    mouse.section("In the section");
    mouse.fact("Arrows, Page Up, Page Down", "Step through slices or gathers");
    mouse.fact("Wheel", "Zoom; with Shift across, with Ctrl down");
    mouse.fact("Shift-drag", "Zoom to a box");
    mouse.fact("Home", "Fit");
    mouse.section("In the data tree");
    mouse.fact("Double-click", "Frame that layer");
    mouse.fact("Delete", "Remove the selection");
    FormDialog dialog = new FormDialog(owner, "Mouse and keys", new HBox(36, mouse, keys));
    dialog.addCancel("Close", () -> {});
    dialog.show();
  }
}
