package org.talik.app.story;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.talik.app.annotation.AnnotationCommands;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.render.workspace.Workspace;

/** The Present menu, and the story editor that it opens under the views. */
public final class StoryCommands {
  private StoryCommands() {}

  /**
   * Adds the commands, and gives the editor.
   *
   * @param views what a saved view's small picture is taken of
   * @param drawing whether those views are still being drawn
   */
  public static Node install(
      Services services,
      CommandMenus menus,
      Region views,
      BooleanSupplier drawing,
      Supplier<Theatre> theatres) {
    Workspace workspace = services.workspace();
    BooleanProperty open = new SimpleBooleanProperty();
    Stops stops = new Stops(workspace, new Thumbnails(workspace, views, drawing));
    ObservableValue<Boolean> noStory =
        workspace.projectProperty().map(project -> project.views().isEmpty());
    ObservableValue<Boolean> noData =
        workspace.projectProperty().map(project -> project.layers().isEmpty());
    ObservableValue<Boolean> noneChosen = stops.chosenProperty().map(index -> index.intValue() < 0);
    IntConsumer present =
        index ->
            new Presenter(services.window(), workspace.snapshot(), theatres.get()).start(index);
    menus.addGroup(
        "Present",
        new UserCommand("present", "Present the story", () -> present.accept(0))
            .keys("F8")
            .icon(MaterialDesignP.PRESENTATION_PLAY)
            .disabledWhen(noStory),
        new UserCommand(
                "present-from-here",
                "Present from the chosen view",
                () -> present.accept(stops.chosenProperty().get()))
            .keys("Shift+F8")
            .disabledWhen(noneChosen));
    menus.addGroup(
        "Present",
        new UserCommand("story-editor", "Story editor", () -> open.set(!open.get()))
            .keys("F7")
            .icon(MaterialDesignF.FILMSTRIP)
            .checkedWhen(open)
            .disabledWhen(noData),
        new UserCommand(
                "story-add",
                "Add this view to the story",
                () -> {
                  open.set(true);
                  stops.add();
                })
            .keys("Shortcut+B")
            .icon(MaterialDesignP.PLUS)
            .disabledWhen(noData),
        new UserCommand("story-update", "Update the chosen view to what is shown", stops::update)
            .icon(MaterialDesignC.CAMERA_RETAKE_OUTLINE)
            .disabledWhen(noneChosen));
    StoryEditor editor =
        new StoryEditor(workspace, menus, stops, AnnotationCommands.install(services, menus));
    editor.visibleProperty().bind(open);
    editor.managedProperty().bind(open);
    return editor;
  }
}
