package org.talik.app.story;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.talik.app.inspector.SavedViews;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.story.Story;
import org.talik.render.workspace.Workspace;

/** The story as the editor holds it: which view is chosen, and the edits to it. */
final class Stops {
  private final Workspace workspace;
  private final Thumbnails thumbnails;
  private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
  private boolean editing;

  Stops(Workspace workspace, Thumbnails thumbnails) {
    this.workspace = workspace;
    this.thumbnails = thumbnails;
    workspace
        .projectProperty()
        .map(Project::views)
        .addListener((property, before, now) -> follow(before, now));
  }

  /** Its index; -1 for none. */
  ReadOnlyIntegerProperty chosenProperty() {
    return chosen;
  }

  List<SavedView> all() {
    return workspace.project().views();
  }

  Optional<SavedView> chosenView() {
    return all().stream()
        .skip(Math.max(0, chosen.get()))
        .findFirst()
        .filter(view -> chosen.get() >= 0);
  }

  /** Whether the layers or annotations have been changed since the chosen view was saved. */
  boolean isBehind() {
    Project now = workspace.snapshot();
    return chosenView()
        .filter(view -> !Story.show(now, view).layers().equals(now.layers()))
        .isPresent();
  }

  Thumbnails thumbnails() {
    return thumbnails;
  }

  void show(int index) {
    chosen.set(index);
    SavedView view = all().get(index);
    SavedViews.show(workspace, view);
    thumbnails.take(view);
  }

  /** Saves what is shown after the chosen view, or else at the end. */
  void add() {
    int index = chosen.get() < 0 ? all().size() : chosen.get() + 1;
    SavedView view = SavedViews.capture(workspace, "");
    edit("Add a view to the story", index, project -> Story.inserting(project, index, view));
    thumbnails.take(view);
  }

  void update() {
    int index = chosen.get();
    SavedView view = SavedViews.capture(workspace, "");
    edit(
        "Update a view",
        index,
        project ->
            Story.changing(
                project, index, old -> view.withName(old.name()).withCaption(old.caption())));
    thumbnails.take(view);
  }

  void move(int from, int to) {
    edit("Reorder the story", to, project -> Story.moving(project, from, to));
  }

  /** Nothing is chosen afterwards, or Update would overwrite a view that is not the one shown. */
  void remove() {
    int index = chosen.get();
    edit("Remove a view", -1, project -> Story.removing(project, index));
  }

  /** A run of keystrokes in one field of one view is one undo. */
  void reword(String field, UnaryOperator<SavedView> change) {
    int index = chosen.get();
    editing = true;
    workspace.extendEdit(
        "Change the " + field + " of view " + (index + 1),
        project -> Story.changing(project, index, change));
    editing = false;
  }

  private void edit(String label, int thenChosen, UnaryOperator<Project> change) {
    editing = true;
    workspace.edit(label, change);
    editing = false;
    chosen.set(thenChosen);
  }

  /** Through an undo the choice stays with its view, and ends if that has gone. */
  private void follow(List<SavedView> before, List<SavedView> now) {
    if (!editing && chosen.get() >= 0) {
      SavedView was = before.get(chosen.get());
      chosen.set(
          IntStream.range(0, now.size())
              .boxed()
              .filter(
                  k -> now.get(k).equals(was) || (k == chosen.get() && isAChangeOf(before, now, k)))
              .findFirst()
              .orElse(-1));
    }
  }

  private static boolean isAChangeOf(List<SavedView> before, List<SavedView> now, int index) {
    return before.size() == now.size()
        && IntStream.range(0, now.size())
            .allMatch(k -> k == index || before.get(k).equals(now.get(k)));
  }
}
