package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.app.inspector.SavedViews;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point3;
import org.talik.model.story.Story;
import org.talik.render.section.SectionView;

class StoryWindowTest extends WindowTest {
  @Test
  void aStoryIsMadeAnnotatedReorderedAndPresented() throws IOException {
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
    menu("Present", "story-editor");
    addView("Cube", "</script><b>");

    interact(
        () ->
            workspace()
                .layoutProperty()
                .set(workspace().layoutProperty().get().withViews(false, true, false)));
    settle();
    annotateTheSection();
    moveTo("#section-view").scroll(2, VerticalDirection.UP);
    await(() -> workspace().sectionWindowProperty().get() != null);
    addView("Section", "Two");

    interact(
        () ->
            workspace()
                .layoutProperty()
                .set(workspace().layoutProperty().get().withViews(false, false, true)));
    addView("Map", "");
    assertEquals(List.of("Cube", "Section", "Map"), titles());
    Point2D front = point("#stop-1").query();
    drag("#stop-3").dropTo(front);
    assertEquals(List.of("Map", "Cube", "Section"), titles());
    clickOn("#view-later");
    clickOn("#view-later");
    assertEquals(List.of("Cube", "Section", "Map"), titles());
    clickOn("#view-remove");
    assertEquals(List.of("Cube", "Section"), titles());
    interact(workspace()::undo);

    clickOn("#stop-2");
    settle();
    assertEquals(
        project().views().get(1),
        onFx(() -> SavedViews.capture(workspace(), "Section").withCaption("Two")));

    presentIt();
    Project section = Story.show(project(), project().views().get(1));
    assertTrue(yellowIn(section) > yellowIn(Annotations.showingOnly(section, List.of())) + 50);
  }

  private void annotateTheSection() {
    Point2D middle = point("#section-view").query();
    clickOn("#annotate-label");
    clickOn(middle);
    await(() -> !lookup("#annotation-text").queryAll().isEmpty());
    clickOn("#accept");
    assertTrue(dialogIsOpen(), "A label without words is refused");
    interact(() -> lookup("#annotation-text").queryTextInputControl().setText("Σ reflector"));
    interact(() -> lookup("#accept").queryButton().fire());
    settle();
    Annotation placed = Annotations.allIn(project()).get(0);
    assertEquals("Σ reflector", placed.text());
    assertEquals(0, middle.distance(pixelOfTheLabel()), 1.5);

    drag(middle).dropTo(middle.add(40, 20));
    settle();
    assertEquals(0, middle.add(40, 20).distance(pixelOfTheLabel()), 1.5);

    // It was drawn on time data, so it stays on its event when that is hung anew.
    Project rehung =
        project()
            .changing(
                layer("volume").id(),
                layer -> layer.withHanging(new Hanging(100, VelocityModel.constant(4000))));
    assertEquals(100 + 2 * labelIn(project()).z(), labelIn(rehung).z(), 1e-6);
  }

  private void presentIt() {
    Project before = onFx(() -> workspace().snapshot());
    int revision = onFx(() -> workspace().revisionProperty().get());
    clickOn("#start-presenting");
    await(() -> presenter().isPresent());
    Parent presenter = onFx(() -> presenter().orElseThrow());
    awaitStop(presenter, ".scene-view", "1 of 3");
    assertTrue(
        onFx(
            () ->
                presenter.lookupAll(".stop-caption").stream()
                    .anyMatch(
                        node ->
                            node.getParent().isVisible()
                                && ((Label) node).getText().equals("</script><b>"))));

    clickOn("#present-next");
    awaitStop(presenter, "#section-view", "2 of 3");
    Node section = onFx(() -> presenter.lookup("#section-view"));
    drag(section).dropBy(60, 30);
    // Without a window manager, keys reach no window reliably.
    interact(() -> section.fireEvent(pressOf(KeyCode.RIGHT)));
    awaitStop(presenter, "#map-view", "3 of 3");
    interact(() -> presenter.fireEvent(pressOf(KeyCode.ESCAPE)));

    await(() -> presenter().isEmpty());
    assertEquals(before, onFx(() -> workspace().snapshot()));
    assertEquals(revision, onFx(() -> workspace().revisionProperty().get()));
  }

  private void awaitStop(Parent presenter, String view, String count) {
    await(() -> presenter.lookup(view) != null && !presenter.lookup("#veil").isVisible());
    assertEquals(count, onFx(() -> ((Label) presenter.lookup("#present-count")).getText()));
  }

  private static Optional<Parent> presenter() {
    return Window.getWindows().stream()
        .map(window -> window.getScene().getRoot())
        .filter(root -> "presenter".equals(root.getId()))
        .findFirst();
  }

  private static KeyEvent pressOf(KeyCode key) {
    return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false);
  }

  private void addView(String title, String caption) {
    settle();
    clickOn("#add-view");
    interact(
        () -> {
          lookup("#stop-title").queryTextInputControl().setText(title);
          lookup("#stop-caption").queryTextInputControl().setText(caption);
        });
  }

  private static long yellowIn(Project shown) {
    return Arrays.stream(Showroom.picture(shown, 500, 320, true).join())
        .filter(pixel -> (pixel & 0xFFFFFF) == Annotation.YELLOW)
        .count();
  }

  private Point2D pixelOfTheLabel() {
    Point3 point = labelIn(project());
    return onFx(
        () ->
            lookup("#section-view").queryAs(SectionView.class).screenPointOf(point).orElseThrow());
  }

  private static Point3 labelIn(Project project) {
    return Annotations.allIn(project).get(0).points().get(0);
  }

  private List<String> titles() {
    return project().views().stream().map(SavedView::name).toList();
  }
}
