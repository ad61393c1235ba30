package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.section.Composite;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.composite.CompositeBoard;
import org.talik.render.ink.Ink;
import org.talik.render.workspace.Highlight;
import org.talik.render.workspace.Selection;

class CompositeSectionTest extends WindowTest {
  private CompositeBoard board;

  @Test
  void aCompositeIsMadeSwipedRuledAndHungInTheScene() {
    menu("File", "new");
    Layer resistivity = section("ERT", Quantity.RESISTIVITY, 0);
    Layer velocity = section("Tomogram", Quantity.VELOCITY, 3).withSynthetic(true);
    interact(
        () -> {
          workspace().edit("Add", project -> project.adding(velocity).adding(resistivity));
          workspace().selectionProperty().set(Selection.of(resistivity));
        });
    menu("Section", "new-composite");
    board = lookup("#composite-board").queryAs(CompositeBoard.class);
    assertEquals(List.of(resistivity.id(), velocity.id()), composite().sourceIds());
    assertTrue(layer("composite-section").synthetic());

    Color under = colourAt(150);
    assertNotEquals(under, colourAt(50));
    drag(pixel(100)).dropTo(pixel(20));
    assertEquals(under, colourAt(50));
    interact(
        () ->
            workspace()
                .highlightProperty()
                .set(
                    new Highlight(
                        List.of(
                            new Highlight.Sample(
                                new Point3(50, 0, -20), resistivity.id(), "", Double.NaN)))));
    assertEquals(Ink.colour(Highlight.COLOUR), colourAt(50));

    doubleClickOn(pixel(120));
    assertEquals(120, composite().boundaries().get(0).distance(), 1);
    drag(pixel(120)).dropTo(pixel(160));
    assertEquals(160, composite().boundaries().get(0).distance(), 1);
    interact(workspace()::undo);
    assertEquals(120, composite().boundaries().get(0).distance(), 1);
    interact(
        () -> {
          TextField name = lookup("#name-boundary-1").queryAs(TextField.class);
          name.setText("Scarp");
          name.fireEvent(new ActionEvent());
        });
    assertEquals("Scarp", composite().boundaries().get(0).name());
    interact(() -> lookup("#remove-boundary-1").queryButton().fire());
    assertEquals(List.of(), composite().boundaries());

    menu("Present", "annotate-dimension");
    clickOn(pixel(40));
    clickOn(pixel(140));
    await(() -> !lookup("#annotation-text").queryAll().isEmpty());
    acceptDialogs();
    List<Point3> ends = Annotations.allIn(project()).get(0).points();
    assertEquals(100, ends.get(0).distanceTo(ends.get(1)), 1);
    doubleClickOn(pixel(140));
    clickOn("#remove-annotation");
    assertEquals(List.of(), Annotations.allIn(project()));
    assertEquals(List.of(), composite().boundaries());

    clickOn("#tab-views");
    interact(
        () ->
            workspace()
                .edit(
                    "Hide",
                    project ->
                        project.withLayers(
                            project.layers().stream()
                                .map(layer -> layer.withVisible(layer.data() instanceof Composite))
                                .toList())));
    settle();
    moveTo(onScreen(new Point3(70, 0, -20)));
    await(() -> workspace().cursorProperty().get() != null);
    assertEquals(
        "Resistivity 100 Ω·m · Velocity 100 m/s",
        onFx(() -> workspace().cursorProperty().get().reading()));
  }

  /** One cell, 200 m long and 40 m deep. */
  private static Layer section(String name, Quantity quantity, double north) {
    return Layer.stored(
        name,
        new CellSection(
            MapPath.through(List.of(new Point2(0, north), new Point2(200, north)), 0),
            new double[] {0, 0, 200, 200},
            new double[] {0, -40, -40, 0},
            new int[][] {{0, 1, 2, 3}},
            List.of(new CellProperty(quantity, new double[] {100}))));
  }

  private Composite composite() {
    return (Composite) layer("composite-section").data();
  }

  private Point2D pixel(double distance) {
    await(() -> !board.isBusy());
    return onFx(() -> board.screenPointOf(distance, -20));
  }

  private Color colourAt(double distance) {
    Point2D onScreen = pixel(distance);
    return onFx(
        () -> {
          Point2D at = board.screenToLocal(onScreen);
          return board
              .snapshot(null, null)
              .getPixelReader()
              .getColor((int) Math.rint(at.getX()), (int) Math.rint(at.getY()));
        });
  }
}
