package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.talik.render.scene.Fixtures.EAST;
import static org.talik.render.scene.Fixtures.NORTH;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.TIME;
import static org.talik.render.scene.Fixtures.at;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.project;
import static org.talik.render.scene.Fixtures.traces;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point3;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.IndexRange;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeBox;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Spot;

class ScenePickingTest extends SceneWindowTest {
  private final List<Optional<Spot>> spots = new CopyOnWriteArrayList<>();
  private final List<String> calls = new CopyOnWriteArrayList<>();
  private final PickingTool recorder =
      new PickingTool() {
        @Override
        public String hint() {
          return "Click to record";
        }

        @Override
        public void click(Optional<Spot> spot) {
          spots.add(spot);
        }

        @Override
        public boolean grab(Spot spot) {
          return calls.add("grab");
        }

        @Override
        public void drag(Spot spot) {
          spots.add(Optional.of(spot));
        }

        @Override
        public void release() {
          calls.add("release");
        }

        @Override
        public void finish() {
          calls.add("finish");
        }
      };

  private void show(Layer... layers) {
    interact(
        () -> {
          workspace.open(project(layers));
          workspace.viewpointProperty().set(new Viewpoint(at(150, 150, -100), 15, 25, 1000));
        });
  }

  private Spot clickAt(Point3 point) throws Exception {
    clickOn(pixelOf(point));
    return spots.get(spots.size() - 1).orElseThrow();
  }

  private void dragBetween(Point3 from, Point3 to) throws Exception {
    Point2D end = pixelOf(to);
    moveTo(pixelOf(from)).press(MouseButton.PRIMARY).moveTo(end).release(MouseButton.PRIMARY);
  }

  private VolumeStyle style() {
    return (VolumeStyle) workspace.project().layers().get(0).style();
  }

  private static void assertPlace(
      Spot spot, Layer carrier, int station, double level, double tolerance) {
    assertEquals(carrier.id(), spot.onSection().carrierId());
    assertEquals(station, spot.onSection().station());
    assertEquals(level, spot.onSection().level(), tolerance);
  }

  @Test
  void aToolIsToldExactlyWhereItIsUsedAndSlicesHoldStill() throws Exception {
    Layer horizon =
        Cubes.horizon(
            Cubes.picks(
                cube.id(),
                Cubes.grid(16, 21, Cubes.NORTH_UP),
                (i, j) -> i <= 8 ? 0.17 : Double.NaN),
            new HorizonStyle(SCALE, 0, HorizonStyle.LEVEL, 0));
    show(cube, horizon);
    interact(() -> workspace.toolProperty().set(recorder));
    Spot onSlice = clickAt(at(180, 100, 5));
    assertPlace(onSlice, cube, 5 * 21 + 12, 0.045, 0.002);
    assertArrayEquals(IntStream.range(105, 126).toArray(), onSlice.onSection().traverse());
    assertEquals("Click to record", workspace.hintProperty().get());

    Spot onLine = clickAt(at(90, 100, -190));
    assertEquals(horizon.id(), onLine.layerId());
    assertPlace(onLine, cube, 5 * 21 + 6, 0.17, 0.002);

    Spot onSurface = clickAt(at(240, 40, -190));
    assertEquals(horizon.id(), onSurface.layerId());
    assertNull(onSurface.onSection());
    assertEquals(0, onSurface.position().distanceTo(at(240, 40, -190)), 0.01);
    assertEquals(
        "Inline 104, crossline 516 · Two-way time 170 ms · Confidence 0.75",
        workspace.cursorProperty().get().reading());

    dragBetween(at(60, 100, 0), at(120, 100, -90));
    assertPlace(spots.get(spots.size() - 1).orElseThrow(), cube, 5 * 21 + 8, 0.12, 0.002);
    assertEquals(cube.style(), style());
    Viewpoint before = workspace.viewpointProperty().get();
    press(MouseButton.SECONDARY).moveBy(20, 0).release(MouseButton.SECONDARY);
    assertNotEquals(before, workspace.viewpointProperty().get());
    type(KeyCode.ENTER, KeyCode.ESCAPE);
    assertEquals(List.of("grab", "release", "finish"), calls);
    assertNull(workspace.toolProperty().get());

    double[] east = IntStream.range(0, 11).mapToDouble(k -> EAST + 12.0 * k).toArray();
    Layer line =
        layer(
            traces(
                east, DoubleStream.generate(() -> NORTH).limit(11).toArray(), k -> new float[21]),
            new TraceStyle(SCALE, 0));
    CellSection section =
        new CellSection(
            MapPath.through(List.of(at(200, 0, 0).onMap(), at(300, 0, 0).onMap()), 0),
            new double[] {0, 100, 100, 0},
            new double[] {0, 0, -80, -80},
            new int[][] {{0, 1, 2, 3}},
            List.of(new CellProperty(Quantity.RESISTIVITY, new double[] {50})));
    Layer cells = Layer.of("Cells", section, Origin.stored(List.of()));
    show(line, cells);
    interact(() -> workspace.toolProperty().set(recorder));
    assertPlace(clickAt(at(84, 0, -110)), line, 7, 0.13, 0.002);
    Spot onCells = clickAt(at(225, 0, -30));
    assertEquals(cells.id(), onCells.onSection().carrierId());
    assertEquals(125, onCells.onSection().station(), 8);
    assertEquals(30, onCells.onSection().level(), 2);
    clickOn(pixelOf(at(160, 0, -150)));
    assertEquals(Optional.empty(), spots.get(spots.size() - 1));
  }

  @Test
  void theBoxIsMovedAndResizedByItsHandlesInOneEditEach() throws Exception {
    VolumeBox box =
        new VolumeBox(
            new IndexRange(2, 8),
            new IndexRange(2, 10),
            new IndexRange(2, 8),
            false,
            List.of(),
            null);
    show(cube.withStyle(((VolumeStyle) cube.style()).withBox(box)));
    interact(() -> workspace.selectionProperty().set(Selection.of(cube)));
    dragBetween(at(90, 100, 0), at(165, 100, -20));
    assertEquals(
        List.of(new IndexRange(2, 8), new IndexRange(7, 15), new IndexRange(4, 10)),
        List.of(style().box().inlines(), style().box().crosslines(), style().box().samples()));
    dragBetween(at(165, 100, -50), at(165, 100, -150));
    assertEquals(new IndexRange(4, 15), style().box().samples());
    assertEquals(5, style().slices().get(0).index());
    interact(workspace::undo);
    interact(workspace::undo);
    assertEquals(box, style().box());
  }

  @Test
  void aCursorFromAnotherViewIsMarkedWithoutLayingOutTheScene() throws Exception {
    Point2D pixel = pixelOf(at(90, 100, -50));
    moveTo(pixel).moveBy(700, 0);
    settle();
    interact(
        () -> {
          view.layout();
          workspace.cursorProperty().set(new Probe(at(90, 100, -50), cube.id(), ""));
          assertFalse(view.isNeedsLayout());
          Node mark = view.getChildrenUnmodifiable().get(view.getChildrenUnmodifiable().size() - 1);
          Bounds around = mark.localToScreen(mark.getBoundsInLocal());
          assertEquals(0, pixel.distance(around.getCenterX(), around.getCenterY()), 1);
        });
  }

  @Test
  void aClosedSceneReadsNothingUntilItOpensAgain() throws Exception {
    AtomicInteger reads = new AtomicInteger();
    Volume counted =
        Cubes.of(
            Cubes.grid(16, 21, Cubes.NORTH_UP),
            TIME,
            Quantity.AMPLITUDE,
            (i, j, k) -> reads.incrementAndGet());
    Scene scene = view.getScene();
    interact(
        () -> {
          workspace.layoutProperty().set(ViewLayout.DEFAULT.withViews(false, true, false));
          scene.setRoot(new Group());
          workspace.edit("Add", project -> project.withLayers(List.of(cube.withData(counted))));
          assertFalse(view.busyProperty().get());
        });
    assertEquals(0, reads.get());
    interact(() -> scene.setRoot(view));
    pixelOf(at(150, 100, -100));
    assertEquals(21 * 21, reads.get());
  }
}
