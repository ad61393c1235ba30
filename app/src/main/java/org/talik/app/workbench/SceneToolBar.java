package org.talik.app.workbench;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.SavedViews;
import org.talik.model.project.Project;
import org.talik.render.scene.StandardView;
import org.talik.render.workspace.Workspace;

/** The commands used most, above the scene. */
final class SceneToolBar {
  private SceneToolBar() {}

  static ToolBar create(CommandMenus menus, Workspace workspace) {
    ToolBar bar = new ToolBar();
    List<Node> items = bar.getItems();
    addButtons(items, menus, "import", "save", "picture");
    items.add(new Separator());
    addButtons(items, menus, "undo", "redo");
    items.add(new Separator());
    addButtons(items, menus, "view-scene", "view-section", "view-map");
    items.add(new Separator());
    addButtons(items, menus, "frame-all", "frame-selection");
    items.add(views(menus, workspace));
    items.add(new Separator());
    addButtons(items, menus, "orthographic", "show-axes", "ruler");
    items.add(new Separator());
    Label stretch = new Label("Vertical ×");
    stretch.getStyleClass().add("muted");
    stretch.setPadding(new Insets(0, 4, 0, 4));

    items.addAll(List.of(stretch, exaggeration(workspace), new Separator()));
    addButtons(items, menus, "story-editor", "present");

    return bar;
  }

  /** The menus, with the buttons that serve the whole window at their right. */
  static Node withMenus(CommandMenus menus) {
    HBox row = new HBox(menus.bar());
    HBox.setHgrow(menus.bar(), Priority.ALWAYS);
    row.getStyleClass().add("menu-row");
    addButtons(row.getChildren(), menus, "palette", "project-settings", "theme");
    return row;
  }

  private static void addButtons(List<Node> items, CommandMenus menus, String... ids) {
    for (String id : ids) {
      items.add(menus.command(id).toolButton());
    }
  }

  private static Node views(CommandMenus menus, Workspace workspace) {
    MenuButton button = new MenuButton("Views");
    button.setId("views");
    button.setFocusTraversable(false);
    button.getStyleClass().add(Styles.FLAT);
    Runnable fill =
        () -> {
          button.getItems().clear();
          for (StandardView view : StandardView.values()) {
            UserCommand command = menus.command(ViewCommands.idOf(view));
            button.getItems().add(item(command.text(), command));
          }
          button.getItems().add(new SeparatorMenuItem());
          workspace
              .project()
              .views()
              .forEach(
                  view ->
                      button
                          .getItems()
                          .add(
                              item(
                                  view.name(),
                                  new UserCommand(
                                      "", "", () -> SavedViews.show(workspace, view)))));
          button.getItems().add(item("Save this view", menus.command("save-this-view")));
        };
    workspace
        .projectProperty()
        .map(Project::views)
        .addListener((property, before, views) -> fill.run());
    fill.run();
    return button;
  }

  private static MenuItem item(String text, UserCommand command) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> command.run());
    return item;
  }

  private static Node exaggeration(Workspace workspace) {
    NumberField field = new NumberField(workspace.project().scene().exaggeration());
    field.setId("exaggeration");
    field.setPrefColumnCount(3);
    field.setTooltip(new Tooltip("Vertical exaggeration, from 0.1 to 1000"));
    workspace
        .projectProperty()
        .addListener((property, before, project) -> field.show(project.scene().exaggeration(), 3));
    field.setOnCommit(factor -> ViewCommands.exaggerate(workspace, factor));
    return field;
  }
}
