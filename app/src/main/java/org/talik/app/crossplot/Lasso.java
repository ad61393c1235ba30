package org.talik.app.crossplot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.talik.processing.crossplot.Cloud;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Highlight;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** The mouse on a crossplot: a drag highlights the dots it rings, and resting reads one out. */
final class Lasso implements ChartTool {
  static final String HINT =
      "Drag around samples to highlight them in every view (Shift adds, Ctrl removes, a click clears). Wheel to zoom, right-click to see all";
  private static final double NEAR = 8;

  private final Workspace workspace;
  private final Chart chart;
  private final Supplier<Optional<Cloud>> cloud;
  private final List<Pointer> outline = new ArrayList<>();

  Lasso(Workspace workspace, Chart chart, Supplier<Optional<Cloud>> cloud) {
    this.workspace = workspace;
    this.chart = chart;
    this.cloud = cloud;
  }

  @Override
  public void hover(Pointer pointer) {
    workspace
        .cursorProperty()
        .set(
            cloud
                .get()
                .flatMap(
                    shown ->
                        shown.dots().stream()
                            .filter(
                                dot ->
                                    Math.abs(
                                                pointer.frame().pixelX(dot.x())
                                                    - pointer.event().getX())
                                            <= NEAR
                                        && pointer.pixelsTo(dot.x(), dot.y()) <= NEAR)
                            .min(
                                Comparator.comparingDouble(
                                    dot -> pointer.pixelsTo(dot.x(), dot.y())))
                            .map(
                                dot ->
                                    new Probe(
                                        dot.site().position(),
                                        dot.site().layerId(),
                                        reading(shown, dot))))
                .orElse(null));
  }

  @Override
  public void click(Pointer pointer) {
    if (!pointer.event().isShiftDown() && !pointer.event().isShortcutDown()) {
      workspace.highlightProperty().set(Highlight.NONE);
    }
  }

  @Override
  public boolean grab(Pointer pointer) {
    outline.clear();
    outline.add(pointer);
    return true;
  }

  @Override
  public void drag(Pointer pointer) {
    Pointer last = outline.get(outline.size() - 1);
    if (pointer.pixelsTo(last.x(), last.y()) >= 3) {
      outline.add(pointer);
      chart.redraw();
    }
  }

  @Override
  public void release(Pointer pointer) {
    List<Highlight.Sample> ringed =
        cloud
            .get()
            .map(shown -> shown.inside(values(Pointer::x), values(Pointer::y)))
            .orElse(List.of())
            .stream()
            .map(Lasso::sampleOf)
            .toList();
    outline.clear();
    Set<Highlight.Sample> kept = new LinkedHashSet<>();
    if (pointer.event().isShiftDown() || pointer.event().isShortcutDown()) {
      kept.addAll(workspace.highlightProperty().get().samples());
    }
    ringed.forEach(pointer.event().isShortcutDown() ? kept::remove : kept::add);
    workspace.highlightProperty().set(new Highlight(List.copyOf(kept)));
    chart.redraw();
  }

  static Highlight.Sample sampleOf(Cloud.Dot dot) {
    Cloud.Site site = dot.site();
    return new Highlight.Sample(site.position(), site.layerId(), site.well(), site.measuredDepth());
  }

  /** Draws the outline while it is being dragged. */
  void paint(Ink ink, Frame frame) {
    if (outline.size() > 1) {
      Color colour = Ink.colour(Highlight.COLOUR);
      frame.fill(ink, values(Pointer::x), values(Pointer::y), colour.deriveColor(0, 1, 1, 0.12));
      frame.curve(ink, values(Pointer::x), values(Pointer::y), Nib.solid(colour, 1.5));
    }
  }

  private double[] values(ToDoubleFunction<Pointer> axis) {
    return outline.stream().mapToDouble(axis).toArray();
  }

  private static String reading(Cloud shown, Cloud.Dot dot) {
    return Stream.of(
            dot.site().well().isEmpty()
                ? ""
                : dot.site().well() + ", " + Figures.fixed(dot.site().measuredDepth(), 2) + " m",
            Figures.reading(shown.x(), dot.x()),
            Figures.reading(shown.y(), dot.y()),
            Double.isNaN(dot.colour())
                ? ""
                : shown.classes().isEmpty()
                    ? Figures.reading(shown.colour(), dot.colour())
                    : shown.classes().get((int) dot.colour()),
            dot.doubtful() ? "low confidence" : "")
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" · "));
  }
}
