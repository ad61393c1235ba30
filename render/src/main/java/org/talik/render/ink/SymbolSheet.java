package org.talik.render.ink;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import org.talik.model.data.Study;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Highlight;
import org.talik.render.workspace.Workspace;

/** The symbols of a workspace, over one view: those of its studies, its tools and its highlight. */
public final class SymbolSheet {
  private final Workspace workspace;
  private final CanvasInk ink = new CanvasInk();

  private IdentityHashMap<Study, List<Symbol>> known = new IdentityHashMap<>();

  private IdentityHashMap<Layer, List<Symbol>> spreads = new IdentityHashMap<>();

  public SymbolSheet(Workspace workspace) {
    this.workspace = workspace;
  }

  public Node sheet() {
    return ink.sheet();
  }

  public void draw(double width, double height, Function<Point3, Optional<Point2D>> toScreen) {
    draw(width, height, toScreen, new ArrayList<>());
  }

  /** Tags keep clear of the areas that are taken, and add their own. */
  public void draw(
      double width,
      double height,
      Function<Point3, Optional<Point2D>> toScreen,
      List<Rectangle2D> taken) {
    List<Symbol> symbols = symbols();

    // Even a clear canvas costs software rendering a pass over every pixel.
    ink.sheet().setVisible(!symbols.isEmpty());
    if (!symbols.isEmpty()) {
      ink.begin(width, height);
      SceneTheme theme = SceneTheme.of(workspace.darkProperty().get());
      List<Rectangle2D> before = List.copyOf(taken);
      Tracing.attach(
          ink.sheet(),
          on -> new SymbolPainter(on, theme, toScreen, new ArrayList<>(before)).draw(symbols));
      SymbolPainter painter = new SymbolPainter(ink, theme, toScreen, taken);
      painter.draw(symbols);
    }
  }

  private List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>();
    IdentityHashMap<Study, List<Symbol>> before = known;
    known = new IdentityHashMap<>();
    IdentityHashMap<Layer, List<Symbol>> spreadsBefore = spreads;
    spreads = new IdentityHashMap<>();
    for (Layer layer : workspace.project().layers()) {
      if (layer.visible() && layer.data() instanceof Traces traces) {
        List<Symbol> own =
            Objects.requireNonNullElseGet(
                spreadsBefore.get(layer), () -> RecordSymbols.of(layer, traces));
        spreads.put(layer, own);
        symbols.addAll(own);
      }
      if (layer.visible() && layer.data() instanceof Study study) {
        List<Symbol> own = Objects.requireNonNullElseGet(before.get(study), study::symbols);
        known.put(study, own);
        symbols.addAll(own);
      }
    }
    List<Point3> marked =
        workspace.highlightProperty().get().samples().stream()
            .map(Highlight.Sample::position)
            .toList();
    if (!marked.isEmpty()) {
      symbols.add(new Symbol.Markers(marked, Symbol.Glyph.DOT, 5, Highlight.COLOUR));
    }
    symbols.addAll(workspace.symbolsProperty().get());
    return symbols;
  }
}
