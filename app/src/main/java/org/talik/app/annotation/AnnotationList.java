package org.talik.app.annotation;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.render.workspace.Workspace;

/** Lists annotations, to show, hide, edit or remove each. */
public final class AnnotationList {
  private AnnotationList() {}

  /** A row for each, as they are now. */
  public static void addTo(Form form, Services services, Annotations held) {
    form.section("Annotations");
    Workspace workspace = services.workspace();
    for (Annotation mark : held.marks()) {
      CheckBox shown = new CheckBox(nameOf(mark));
      shown.setMnemonicParsing(false);
      shown.setGraphic(new FontIcon(AnnotationCommands.iconOf(mark.kind())));
      shown.setSelected(mark.shown());
      shown.setMinWidth(0);
      shown.setPrefWidth(230);
      shown.setTooltip(new Tooltip(nameOf(mark)));
      shown.setMaxWidth(Double.MAX_VALUE);
      shown.setOnAction(event -> show(workspace, mark, shown.isSelected()));
      HBox.setHgrow(shown, Priority.ALWAYS);
      HBox row =
          new HBox(
              2,
              shown,
              button(
                  MaterialDesignP.PENCIL_OUTLINE,
                  "Edit",
                  () -> AnnotationDialog.edit(services, mark.id())),
              button(
                  MaterialDesignC.CLOSE,
                  "Remove",
                  () -> AnnotationDialog.remove(workspace, mark.id())));
      row.setAlignment(Pos.CENTER_LEFT);
      form.wide(row);
    }
    form.note("Add more from the Present menu. In a view, drag the words or a point to move them.");
  }

  /** A menu that shows or hides each, and follows the project. */
  public static MenuButton menu(Workspace workspace) {
    MenuButton button = new MenuButton("Annotations");
    button.setId("annotations-shown");
    button.getStyleClass().add(Styles.FLAT);
    ObservableValue<List<Annotation>> marks = workspace.projectProperty().map(Annotations::allIn);
    Runnable fill =
        () -> {
          button
              .getItems()
              .setAll(marks.getValue().stream().map(mark -> item(workspace, mark)).toList());
          button.setDisable(button.getItems().isEmpty());
        };
    marks.addListener((property, before, now) -> fill.run());
    fill.run();
    return button;
  }

  private static MenuItem item(Workspace workspace, Annotation mark) {
    CheckMenuItem item =
        new CheckMenuItem(nameOf(mark), new FontIcon(AnnotationCommands.iconOf(mark.kind())));
    item.setMnemonicParsing(false);
    item.setSelected(mark.shown());
    item.setOnAction(event -> show(workspace, mark, item.isSelected()));
    return item;
  }

  private static void show(Workspace workspace, Annotation mark, boolean shown) {
    workspace.edit(
        shown ? "Show an annotation" : "Hide an annotation",
        project -> Annotations.changing(project, mark.id(), old -> old.withShown(shown)));
  }

  private static String nameOf(Annotation mark) {
    String words = mark.words(Annotation.Place.SCENE);
    return words.isBlank() ? mark.kind().title() : words;
  }

  private static Button button(Ikon icon, String tip, Runnable action) {
    Button button = new Button("", new FontIcon(icon));
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "compact");
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.setOnAction(event -> action.run());
    return button;
  }
}
