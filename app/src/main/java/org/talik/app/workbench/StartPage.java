package org.talik.app.workbench;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.form.Form;
import org.talik.devices.demo.DemoSite;
import org.talik.devices.demo.DemoSites;

/**
 * What shows while no project is open: a place to drop files, the demo sites and recent projects.
 */
final class StartPage {
  private StartPage() {}

  static Node create(CommandMenus menus, List<Path> recent, Consumer<Path> open) {
    Label title = new Label("Talik");
    title.getStyleClass().add("start-title");
    ImageView logo = new ImageView(AppIcon.image());
    logo.setFitWidth(64);
    logo.setFitHeight(64);
    HBox banner =
        new HBox(
            16,
            logo,
            new VBox(title, muted("Seismic, resistivity, terrain and boreholes in one 3D scene")));
    banner.setAlignment(Pos.CENTER_LEFT);
    VBox demos = column("Demo sites");
    for (DemoSite site : DemoSites.all()) {
      Button card =
          card(
              MaterialDesignT.TERRAIN,
              site.title(),
              site.description(),
              menus.command("demo-" + site.name())::run);
      card.setId("start-demo-" + site.name());
      demos.getChildren().add(card);
    }
    VBox projects = column("Recent projects");
    recent.stream()
        .limit(4)
        .forEach(
            path ->
                projects
                    .getChildren()
                    .add(
                        card(
                            MaterialDesignF.FOLDER_OUTLINE,
                            String.valueOf(path.getFileName()),
                            String.valueOf(path.getParent()),
                            () -> open.accept(path))));
    if (recent.isEmpty()) {
      projects.getChildren().add(muted("Projects that you save will be listed here."));
    }
    VBox page = new VBox(28, banner, dropZone(menus), new HBox(24, demos, projects));
    page.setMaxSize(860, Region.USE_PREF_SIZE);
    StackPane centred = new StackPane(page);
    centred.getStyleClass().add("start-page");
    ScrollPane scroll = new ScrollPane(centred);
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    return scroll;
  }

  static Node dropZone(CommandMenus menus) {
    Label invitation = new Label("Drop files or a folder anywhere on this window");
    invitation.getStyleClass().add("heading");
    Button files = button("start-import", menus.command("import"));
    files.getStyleClass().add(Styles.ACCENT);
    HBox buttons = new HBox(10, files, button("start-open", menus.command("open")));
    buttons.setAlignment(Pos.CENTER);
    buttons.setPadding(new Insets(8, 0, 0, 0));
    VBox zone =
        new VBox(
            new FontIcon(MaterialDesignT.TRAY_ARROW_DOWN),
            invitation,
            muted(
                "SEG-Y, SU, SEG-2 · LAS logs, well tables · Res2DInv, VTK · LAS, LAZ, GeoTIFF, ASCII grids · orthophotos"),
            buttons);
    zone.getStyleClass().add("drop-zone");
    zone.setMaxHeight(Region.USE_PREF_SIZE);
    return zone;
  }

  private static VBox column(String heading) {
    Label label = new Label(heading);
    label.getStyleClass().add("heading");
    VBox column = new VBox(8, label);
    column.setPrefWidth(400);
    HBox.setHgrow(column, Priority.ALWAYS);
    return column;
  }

  private static Button card(Ikon icon, String title, String detail, Runnable action) {
    Label name = new Label(title);
    name.getStyleClass().add(Styles.TEXT_BOLD);
    Label small = muted(detail);
    small.getStyleClass().add("small");
    VBox words = new VBox(2, name, small);
    words.setPrefWidth(340);
    HBox content = new HBox(14, new FontIcon(icon), words);
    content.setAlignment(Pos.CENTER_LEFT);
    Button card = new Button("", content);
    content.setMinHeight(48);
    content.setPrefHeight(48);
    words.setAlignment(Pos.CENTER_LEFT);
    small.setMinHeight(0);
    card.getStyleClass().add("start-card");
    card.setAccessibleText(title);
    card.setMaxWidth(Double.MAX_VALUE);
    card.setOnAction(event -> action.run());
    return card;
  }

  private static Button button(String id, UserCommand command) {
    Button button = new Button(command.text());
    button.setId(id);
    button.setOnAction(event -> command.run());
    return button;
  }

  private static Label muted(String text) {
    Label label = Form.wrapped(text);
    label.getStyleClass().add("muted");
    return label;
  }
}
