package org.talik.app.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.talik.app.document.Services;
import org.talik.app.inspector.Bound;
import org.talik.app.tool.ToolView;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.render.composite.CompositeBoard;
import org.talik.render.section.SectionLine;
import org.talik.render.workspace.Workspace;

/** A composite section in its tab. */
final class CompositeView implements ToolView {
  private static final String HINT =
      "Wheel to zoom, drag to pan, right-click to see all. Double-click to add a boundary; drag"
          + " a boundary or the swipe to move it";
  private static final int LINE_COLOUR = 0xFFFFE14D;

  private final Services services;
  private final Workspace workspace;
  private final String layerId;
  private final CompositeBoard board;
  private final StackPane controls = new StackPane();
  private final InvalidationListener onHighlight;
  private final InvalidationListener onCursor;
  private Bound.Refresher refresher = new Bound.Refresher();
  private List<?> builtFor = List.of();
  private boolean inFront;

  CompositeView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    workspace = services.workspace();
    board = new CompositeBoard(workspace, layerId, services.tasks().executor());
    board.lineProperty().addListener((property, before, now) -> showLine());
    onCursor = property -> board.showCursor();
    onHighlight = property -> layer().ifPresent(layer -> board.show(workspace.project(), layer));
  }

  @Override
  public Node content() {
    return board;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    if (!inFront) {
      inFront = true;
      workspace.highlightProperty().addListener(onHighlight);
      workspace.cursorProperty().addListener(onCursor);
      workspace.hintProperty().set(HINT);
    }
    board.show(project, layer);
    showLine();
    List<?> structure = CompositeForm.structureOf(project, (Composite) layer.data());
    if (structure.equals(builtFor)) {
      refresher.refresh();
      return;
    }
    builtFor = structure;
    refresher.retire();
    refresher = new Bound.Refresher();
    controls
        .getChildren()
        .setAll(new CompositeForm(Bound.project(services, refresher), layer, board).form());
  }

  @Override
  public void hide() {
    inFront = false;
    workspace.highlightProperty().removeListener(onHighlight);
    workspace.cursorProperty().removeListener(onCursor);
  }

  private Optional<Layer> layer() {
    return workspace.project().layer(layerId);
  }

  /** Shows the line and its boundaries in the scene and on the map. */
  private void showLine() {
    if (inFront) {
      List<Composite.Boundary> boundaries =
          layer().map(layer -> ((Composite) layer.data()).boundaries()).orElse(List.of());
      SectionLine line = board.lineProperty().get();
      workspace.symbolsProperty().set(line == null ? List.of() : symbols(line, boundaries));
    }
  }

  private List<Symbol> symbols(SectionLine line, List<Composite.Boundary> boundaries) {
    List<Symbol> symbols = new ArrayList<>();
    symbols.add(
        new Symbol.Track(
            Arrays.stream(line.bends(line.from(), line.to())).mapToObj(board::surfaceAt).toList(),
            2,
            LINE_COLOUR,
            true));
    for (Composite.Boundary boundary : boundaries) {
      Point3 at = board.surfaceAt(boundary.distance());
      symbols.add(new Symbol.Markers(List.of(at), Symbol.Glyph.DIAMOND, 9, LINE_COLOUR));
      symbols.add(new Symbol.Tag(at, boundary.name()));
    }
    return symbols;
  }
}
