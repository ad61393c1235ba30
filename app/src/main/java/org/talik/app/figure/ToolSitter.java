package org.talik.app.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import org.talik.render.composite.CompositeBoard;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.NodeTracer;
import org.talik.render.export.figure.Recorder;
import org.talik.render.export.figure.Stamp;
import org.talik.render.ink.Density;
import org.talik.render.ink.Ruling;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;
import org.talik.render.well.PanelBoard;

/** The plots of a tool, without its controls, spread over the figure as they lie in the tool. */
final class ToolSitter implements Sitter {
  private record Held(Board board, Bounds place, boolean managed) {}

  private final Region tool;
  private final FigureSpec spec;
  private final Runnable afterwards;
  private final List<Held> held = new ArrayList<>();
  private final Figure photograph;
  private double width = 1;
  private double height = 1;

  /** Below 1 where wells that scroll on the screen must all fit the page. */
  private double zoom = 1;

  ToolSitter(Region tool, FigureSpec spec, Runnable afterwards) {
    this.tool = tool;
    this.spec = spec;
    this.afterwards = afterwards;
    collect(tool);
    // A page of a tool that holds only a table has no plot to draw again.
    photograph =
        held.isEmpty() ? NodeTracer.photograph(tool, spec.density()) : new Figure(1, 1, List.of());
    for (Held each : held) {
      // On the screen it would flicker at the figure's size.
      each.board().setOpacity(0);
      Density.set(each.board(), spec.density());
      manage(each.board(), false);
    }
  }

  @Override
  public boolean pose(double wantedWidth, double wantedHeight) {
    width = wantedWidth / zoom;
    height = wantedHeight / zoom;
    for (Held each : held) {
      Rectangle2D cell = cellOf(each);
      each.board().resize(cell.getWidth(), cell.getHeight());
      each.board().layout();
      if (each.board() instanceof PanelBoard panel && panel.overflowProperty().get() > 0.5) {
        zoom *= width / (width + panel.overflowProperty().get() + 1);
        return false;
      }
    }
    return held.stream()
        .noneMatch(
            each -> each.board() instanceof CompositeBoard composite && composite.isPrinting());
  }

  @Override
  public Optional<Ruling> ruling() {
    return held.stream()
        .max(Comparator.comparingDouble(each -> each.place().getWidth() * each.place().getHeight()))
        .flatMap(
            each ->
                each.board()
                    .ruling()
                    .map(
                        // The plot's share of the whole, which is what a change of size acts on.
                        ruling ->
                            new Ruling(
                                new Rectangle2D(
                                    0,
                                    0,
                                    ruling.plot().getWidth()
                                        * width
                                        * zoom
                                        / each.board().getWidth(),
                                    ruling.plot().getHeight()
                                        * height
                                        * zoom
                                        / each.board().getHeight()),
                                ruling.across() / zoom,
                                ruling.down() / zoom,
                                ruling.plan())));
  }

  @Override
  public boolean hasOtherPlots() {
    return held.size() > 1;
  }

  @Override
  public Figure draw() {
    if (held.isEmpty()) {
      return photograph.scaled(Math.min(width / photograph.width(), height / photograph.height()));
    }
    List<Stamp> stamps = new ArrayList<>();
    for (Held each : held) {
      Rectangle2D cell = cellOf(each);
      Recorder ink = new Recorder(cell.getWidth(), cell.getHeight(), spec.density());
      each.board().paint(ink, SceneTheme.of(spec.dark()));
      stamps.add(ink.figure().at(cell.getMinX(), cell.getMinY()));
    }
    return new Figure(width, height, stamps).scaled(zoom);
  }

  @Override
  public void release() {
    for (Held each : held) {
      Density.clear(each.board());
      each.board().resize(each.place().getWidth(), each.place().getHeight());
      manage(each.board(), each.managed());
      each.board().setOpacity(1);
      each.board().redraw();
    }
    afterwards.run();
  }

  private static void manage(Board board, boolean managed) {
    if (!board.managedProperty().isBound()) {
      board.setManaged(managed);
    }
  }

  private void collect(Node node) {
    if (node.isVisible() && node instanceof Board board) {
      if (board.getWidth() > 20 && board.getHeight() > 20) {
        held.add(
            new Held(
                board,
                tool.sceneToLocal(board.localToScene(board.getLayoutBounds())),
                board.isManaged()));
      }
    } else if (node.isVisible() && node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(this::collect);
    }
  }

  private Rectangle2D cellOf(Held each) {
    double left = share(each.place().getMinX(), Bounds::getMinX, Bounds::getMaxX) * width;
    double right = share(each.place().getMaxX(), Bounds::getMinX, Bounds::getMaxX) * width;
    double top = share(each.place().getMinY(), Bounds::getMinY, Bounds::getMaxY) * height;
    double bottom = share(each.place().getMaxY(), Bounds::getMinY, Bounds::getMaxY) * height;
    return new Rectangle2D(
        Math.rint(left),
        Math.rint(top),
        Math.max(1, Math.rint(right - left)),
        Math.max(1, Math.rint(bottom - top)));
  }

  /**
   * How far across the plots a place lies, not counting the bands where there are only controls.
   */
  private double share(double place, ToDoubleFunction<Bounds> start, ToDoubleFunction<Bounds> end) {
    double before = 0;
    double all = 0;
    double reached = Double.NEGATIVE_INFINITY;
    for (Bounds box :
        held.stream().map(Held::place).sorted(Comparator.comparingDouble(start)).toList()) {
      double from = Math.max(reached, start.applyAsDouble(box));
      reached = Math.max(reached, end.applyAsDouble(box));
      all += reached - from;
      before += Math.max(0, Math.min(place, reached) - from);
    }
    return before / all;
  }
}
