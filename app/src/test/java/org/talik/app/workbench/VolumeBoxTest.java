package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.model.project.Layer;
import org.talik.model.style.IndexRange;
import org.talik.model.style.VolumeBox;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Selection;

class VolumeBoxTest extends WindowTest {
  private VolumeBox box() {
    return ((VolumeStyle) layer("volume").style()).box();
  }

  /** Scrolls the inspector to a control and gives its place on the screen. */
  private Bounds reach(String query) {
    Node control = lookup(query).query();
    ScrollPane inspector = lookup("#inspector").query();
    interact(
        () -> {
          Node content = inspector.getContent();
          double y = content.sceneToLocal(control.localToScene(0, 0)).getY();
          double hidden =
              content.getLayoutBounds().getHeight() - inspector.getViewportBounds().getHeight();
          inspector.setVvalue(Math.max(0, Math.min(1, (y - 200) / hidden)));
        });
    settle();
    return onFx(() -> control.localToScreen(control.getLayoutBounds()));
  }

  private static Point2D middle(Bounds bounds) {
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }

  @Test
  void aBoxIsSizedShapedAndGivenAnIsoSurfaceInTheInspector() throws Exception {
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
    Layer cube = layer("volume");
    interact(() -> workspace().selectionProperty().set(Selection.of(cube)));
    settle();
    clickOn(middle(reach("#show-a-box .box")));
    settle();
    VolumeBox first = box();
    assertEquals(new IndexRange(3, 17), first.inlines());

    Bounds track = reach("#box-inlines");
    drag(middle(reach("#box-inlines .low-thumb"))).moveTo(middle(track)).drop();
    assertEquals(new IndexRange(10, 17), box().inlines());

    Bounds curve = reach("#opacity-curve");
    drag(new Point2D(curve.getMinX() + 0.4 * curve.getWidth(), curve.getMinY() + 2))
        .moveBy(0.2 * curve.getWidth(), 0)
        .drop();
    assertEquals(
        List.of(0.0, 1.0, 1.0, 0.0),
        Stream.of(22, 28, 36, 42).map(box().opacities()::get).toList());

    clickOn(middle(reach("#iso-surface .box")));
    settle();
    reach("#iso-value");
    enter("#iso-value", "0.25\n");
    settle();
    assertEquals(0.25, box().isoValue());
    for (int edit = 0; edit < 4; edit++) {
      interact(workspace()::undo);
    }
    assertEquals(first, box());
    assertEquals(
        List.of(), messages().stream().filter(message -> message.contains("could not")).toList());
  }
}
