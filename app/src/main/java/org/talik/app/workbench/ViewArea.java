package org.talik.app.workbench;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.model.project.ViewLayout;
import org.talik.render.workspace.Workspace;

/** The open views: the scene and the map side by side, over the section. */
final class ViewArea extends SplitPane {
  private final SplitPane upper = new SplitPane();
  private final Workspace workspace;
  private final Node scene;
  private final Node section;
  private final Node map;

  ViewArea(Workspace workspace, CommandMenus menus, Node scene, Node section, Node map) {
    this.workspace = workspace;
    this.scene = scene;
    this.section = section;
    this.map = map;
    setOrientation(Orientation.VERTICAL);
    menus.addGroup(
        "View",
        toggle(
                "view-scene",
                "3D scene",
                ViewLayout::scene,
                now -> now.withViews(!now.scene(), now.section(), now.map()))
            .keys("F2")
            .icon(MaterialDesignC.CUBE_OUTLINE),
        toggle(
                "view-section",
                "Section",
                ViewLayout::section,
                now -> now.withViews(now.scene(), !now.section(), now.map()))
            .keys("F3")
            .icon(MaterialDesignW.WAVEFORM),
        toggle(
                "view-map",
                "Map",
                ViewLayout::map,
                now -> now.withViews(now.scene(), now.section(), !now.map()))
            .keys("F4")
            .icon(MaterialDesignM.MAP_OUTLINE));
    workspace.layoutProperty().addListener((property, before, layout) -> arrange(layout));
    arrange(workspace.layoutProperty().get());
  }

  private UserCommand toggle(
      String id, String text, Predicate<ViewLayout> open, UnaryOperator<ViewLayout> change) {
    ObjectProperty<ViewLayout> layout = workspace.layoutProperty();
    Runnable flip =
        () -> {
          ViewLayout next = change.apply(layout.get());
          if (next.scene() || next.section() || next.map()) {
            layout.set(next);
          }
        };
    return new UserCommand(id, text, flip).checkedWhen(layout.map(open::test));
  }

  private void arrange(ViewLayout layout) {
    fill(upper, layout.scene(), scene, layout.map(), map);
    fill(this, layout.scene() || layout.map(), upper, layout.section(), section);
  }

  private static void fill(
      SplitPane pane, boolean showFirst, Node first, boolean showSecond, Node second) {
    List<Node> wanted =
        Stream.of(first, second)
            .filter(node -> node.equals(first) ? showFirst : showSecond)
            .toList();
    if (!wanted.equals(pane.getItems())) {
      pane.getItems().setAll(wanted);
      pane.setDividerPositions(0.5);
    }
  }
}
