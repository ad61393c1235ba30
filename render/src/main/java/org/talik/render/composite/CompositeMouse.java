package org.talik.render.composite;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Scale;
import org.talik.render.section.Patch;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** What the mouse does on a composite section. */
final class CompositeMouse {
  private static final double REACH = 6;
  private static final double SWIPE_REACH = 12;
  private static final double SLOP = 3;

  private final CompositeBoard board;
  private final Workspace workspace;
  private final String layerId;
  private @Nullable Hold hold;
  private boolean dragged;

  /**
   * What was under the button when it went down.
   *
   * @param boundary its index, or -1
   */
  private record Hold(MouseEvent press, Pane pane, Frame data, int boundary, boolean swipe) {}

  CompositeMouse(CompositeBoard board, Workspace workspace, String layerId) {
    this.board = board;
    this.workspace = workspace;
    this.layerId = layerId;
    board.setOnMouseMoved(this::hover);
    board.setOnMouseExited(event -> workspace.cursorProperty().set(null));
    board.setOnMousePressed(this::press);
    board.setOnMouseDragged(this::drag);
    board.setOnMouseReleased(this::release);
    board.setOnScroll(this::zoom);
  }

  void letGo() {
    hold = null;
  }

  private void hover(MouseEvent event) {
    board.setCursor(isOnSwipe(event) || boundaryAt(event) >= 0 ? Cursor.H_RESIZE : Cursor.DEFAULT);
    workspace
        .cursorProperty()
        .set(
            paneAt(event.getX(), event.getY())
                .flatMap(pane -> board.assembly().map(assembly -> probe(assembly, pane, event)))
                .orElse(null));
  }

  private Probe probe(Assembly assembly, Pane pane, MouseEvent event) {
    double distance = pane.frame().valueX(event.getX());
    double elevation = pane.frame().valueY(event.getY());
    Ground ground = assembly.ground();
    String reading = "";
    if (pane.kind() == Pane.Kind.DATA) {
      reading = assembly.reading(distance, elevation);
    } else if (ground != null) {
      elevation = assembly.surfaceAt(distance).z();
      reading = Figures.reading(new Quantity("Ground", "m"), ground.elevationAt(distance));
    }
    return new Probe(
        assembly.line().pointAt(distance).at(elevation),
        layerId,
        Figures.fixed(distance, 1) + " m along" + (reading.isEmpty() ? "" : " · " + reading));
  }

  private void press(MouseEvent event) {
    board.requestFocus();
    dragged = false;
    boolean swipe = event.isPrimaryButtonDown() && isOnSwipe(event);
    int boundary = swipe || !event.isPrimaryButtonDown() ? -1 : boundaryAt(event);
    hold =
        paneAt(event.getX(), event.getY())
            .or(() -> board.panes().stream().filter(pane -> boundary >= 0).findFirst())
            .map(pane -> new Hold(event, pane, dataFrame(), boundary, swipe))
            .orElse(null);
  }

  private void drag(MouseEvent event) {
    Hold held = hold;
    if (held == null) {
      return;
    }
    double across = event.getX() - held.press().getX();
    double down = held.pane().kind() == Pane.Kind.DATA ? event.getY() - held.press().getY() : 0;
    dragged |= Math.hypot(across, down) >= SLOP;
    Frame frame = held.data();
    if (!dragged) {
      return;
    }
    if (held.swipe()) {
      board.swipeTo(frame.x().fractionOf(frame.valueX(event.getX())));
    } else if (held.boundary() >= 0) {
      workspace.preview(moving(held.boundary(), event));
    } else {
      double dx = across / frame.area().getWidth();
      double dy = down / frame.area().getHeight();
      board.zoom(frame.x().part(-dx, 1 - dx), frame.y().part(dy, 1 + dy));
    }
  }

  private void release(MouseEvent event) {
    // A busy machine can drop every move between the press and the release.
    drag(event);
    Hold held = hold;
    hold = null;
    if (held == null) {
      return;
    }
    if (dragged) {
      if (held.boundary() >= 0) {
        workspace.edit("Move a boundary", moving(held.boundary(), event));
      }
    } else if (event.getButton() == MouseButton.SECONDARY) {
      board.fit();
    } else if (event.getClickCount() == 2 && held.boundary() < 0 && !held.swipe()) {
      double distance = distanceAt(event);
      workspace.edit("Add a boundary", changing(composite -> composite.addingBoundary(distance)));
    }
  }

  private void zoom(ScrollEvent event) {
    Pane pane = paneAt(event.getX(), event.getY()).orElse(null);
    Assembly assembly = board.assembly().orElse(null);
    if (pane == null || assembly == null) {
      return;
    }
    Frame frame = pane.kind() == Pane.Kind.DATA ? pane.frame() : dataFrame();
    // With Shift down, the wheel reports across.
    double factor = Math.exp(-0.004 * (event.getDeltaY() + event.getDeltaX()));
    boolean fixed = assembly.setup().exaggeration() > 0;
    boolean across = fixed || !event.isShortcutDown();
    boolean up = fixed || (!event.isShiftDown() && pane.kind() == Pane.Kind.DATA);
    double height =
        pane.kind() == Pane.Kind.DATA ? frame.y().fractionOf(frame.valueY(event.getY())) : 1;
    Scale along =
        frame.x().zoomed(across ? factor : 1, frame.x().fractionOf(frame.valueX(event.getX())));
    Scale heights = frame.y().zoomed(up ? factor : 1, height);
    double widening = (along.high() - along.low()) / assembly.patch().length();
    double deepening = (heights.high() - heights.low()) / assembly.patch().height();
    if (factor < 1
        ? Math.min(widening, deepening) > 1e-4
        : widening < 4 && (fixed || deepening < 20)) {
      board.zoom(along, heights);
    }
    event.consume();
  }

  private UnaryOperator<Project> moving(int boundary, MouseEvent event) {
    double distance = distanceAt(event);
    return changing(
        composite ->
            composite.changingBoundary(
                boundary, old -> new Composite.Boundary(old.name(), distance)));
  }

  private UnaryOperator<Project> changing(UnaryOperator<Composite> change) {
    return project ->
        project.changing(layerId, layer -> layer.withData(change.apply((Composite) layer.data())));
  }

  private double distanceAt(MouseEvent event) {
    Frame frame = dataFrame();
    Patch all = board.assembly().orElseThrow().patch();
    double distance = Math.max(all.from(), Math.min(all.to(), frame.valueX(event.getX())));
    return rounded(distance, frame);
  }

  /** To what the mouse can tell apart. */
  static double rounded(double distance, Frame frame) {
    return Double.parseDouble(Figures.toStep(distance, frame.valueX(1) - frame.valueX(0)));
  }

  private Frame dataFrame() {
    return board.panes().get(board.panes().size() - 1).frame();
  }

  private Optional<Pane> paneAt(double x, double y) {
    return board.panes().stream().filter(pane -> pane.frame().area().contains(x, y)).findFirst();
  }

  private boolean isOnSwipe(MouseEvent event) {
    return Math.abs(event.getX() - board.swipeX()) <= SWIPE_REACH;
  }

  private int boundaryAt(MouseEvent event) {
    if (board.panes().isEmpty() || event.getY() > dataFrame().area().getMaxY()) {
      return -1;
    }
    List<Composite.Boundary> all = board.boundaries();
    ToDoubleFunction<Integer> gap =
        k -> Math.abs(dataFrame().pixelX(all.get(k).distance()) - event.getX());
    return IntStream.range(0, all.size())
        .boxed()
        .filter(k -> gap.applyAsDouble(k) <= REACH)
        .min(Comparator.comparingDouble(gap))
        .orElse(-1);
  }
}
