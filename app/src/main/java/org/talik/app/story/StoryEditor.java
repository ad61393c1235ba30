package org.talik.app.story;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.talik.app.annotation.AnnotationList;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.render.workspace.Workspace;

/** The strip under the views in which a story is made. */
final class StoryEditor extends BorderPane {
  private static final PseudoClass BEHIND = PseudoClass.getPseudoClass("behind");

  private final Stops stops;
  private final TextField title = new TextField();
  private final TextArea caption = new TextArea();
  private boolean echoing;

  StoryEditor(Workspace workspace, CommandMenus menus, Stops stops, List<UserCommand> annotating) {
    this.stops = stops;
    setId("story-editor-pane");
    getStyleClass().add("story-editor");
    setTop(bar(workspace, menus, annotating));
    setCenter(new StopCards(workspace, stops));
    title.setId("stop-title");
    title.setPromptText("Title");
    caption.setId("stop-caption");
    caption.setPromptText("Caption: what should the audience see here?");
    caption.setWrapText(true);
    caption.setPrefHeight(76);
    edits(title, "title", SavedView::withName);
    edits(caption, "caption", SavedView::withCaption);
    VBox.setVgrow(caption, Priority.ALWAYS);
    VBox words = new VBox(6, title, caption);
    words.setPadding(new Insets(8));
    words.prefWidthProperty().bind(widthProperty().multiply(0.3));
    words.disableProperty().bind(stops.chosenProperty().lessThan(0));
    setRight(words);
    setMinWidth(0);
    workspace
        .projectProperty()
        .map(Project::views)
        .addListener((property, before, now) -> showWords());
    stops.chosenProperty().addListener((property, before, now) -> showWords());
  }

  private Node bar(Workspace workspace, CommandMenus menus, List<UserCommand> annotating) {
    ReadOnlyIntegerProperty chosen = stops.chosenProperty();
    ObservableValue<Boolean> last =
        Bindings.createBooleanBinding(
            () -> chosen.get() < 0 || chosen.get() >= stops.all().size() - 1,
            chosen,
            workspace.projectProperty());
    Button add =
        worded(
            "add-view",
            "Add view",
            MaterialDesignP.PLUS,
            () -> {
              stops.add();
              title.requestFocus();
              title.selectAll();
            });
    add.setTooltip(new Tooltip("Save what is shown as the next view of the story"));
    Button update =
        worded("update-view", "Update", MaterialDesignC.CAMERA_RETAKE_OUTLINE, stops::update);
    update.setTooltip(new Tooltip("Save what is shown in place of the chosen view"));
    update.disableProperty().bind(chosen.lessThan(0));
    ChangeListener<Number> remind =
        (property, before, now) -> update.pseudoClassStateChanged(BEHIND, stops.isBehind());
    chosen.addListener(remind);
    workspace.revisionProperty().addListener(remind);
    Button present =
        worded(
            "start-presenting",
            "Present",
            MaterialDesignP.PRESENTATION_PLAY,
            menus.command("present")::run);

    present.getStyleClass().add(Styles.ACCENT);
    present
        .disableProperty()
        .bind(workspace.projectProperty().map(project -> project.views().isEmpty()));
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    ToolBar bar =
        new ToolBar(
            add,
            update,
            new UserCommand(
                    "view-earlier",
                    "Move earlier",
                    () -> stops.move(chosen.get(), chosen.get() - 1))
                .icon(MaterialDesignA.ARROW_LEFT)
                .disabledWhen(chosen.lessThan(1))
                .toolButton(),
            new UserCommand(
                    "view-later", "Move later", () -> stops.move(chosen.get(), chosen.get() + 1))
                .icon(MaterialDesignA.ARROW_RIGHT)
                .disabledWhen(last)
                .toolButton(),
            new UserCommand("view-remove", "Remove the chosen view", stops::remove)
                .icon(MaterialDesignD.DELETE_OUTLINE)
                .disabledWhen(chosen.lessThan(0))
                .toolButton(),
            new Separator());
    annotating.forEach(tool -> bar.getItems().add(tool.toolButton()));
    bar.getItems().addAll(AnnotationList.menu(workspace), gap, present);
    return bar;
  }

  /** Each keystroke reaches the project, so that nothing typed is lost to a save or a click. */
  private void edits(
      TextInputControl field, String name, BiFunction<SavedView, String, SavedView> set) {
    field
        .textProperty()
        .addListener(
            (property, before, now) ->
                quietly(() -> stops.reword(name, view -> set.apply(view, now))));
    field.focusedProperty().addListener((property, before, focused) -> showWords());
  }

  private void showWords() {
    quietly(
        () -> {
          show(title, stops.chosenView().map(SavedView::name).orElse(""));
          show(caption, stops.chosenView().map(SavedView::caption).orElse(""));
        });
  }

  /** The fields and the project each follow the other, and neither may answer back. */
  private void quietly(Runnable change) {
    if (!echoing) {
      echoing = true;
      try {
        change.run();
      } finally {
        echoing = false;
      }
    }
  }

  private static void show(TextInputControl field, String text) {
    if (!field.getText().equals(text)) {
      field.setText(text);
    }
  }

  private static Button worded(String id, String text, Ikon icon, Runnable action) {
    Button button = new Button(text, new FontIcon(icon));
    button.setId(id);
    button.setFocusTraversable(false);
    button.getStyleClass().add(Styles.FLAT);
    button.setOnAction(event -> action.run());
    return button;
  }
}
