package org.talik.app.gather;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point3;
import org.talik.render.gather.AxisUnit;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** A chart of a {@link ShownGather} that shares the workbench's cursor. */
public final class GatherChart {
  private final Workspace workspace;
  private final Chart chart;
  private final ChangeListener<@Nullable Probe> onCursor;
  private ObjIntConsumer<ShownGather> onTrace = (gather, trace) -> {};
  private @Nullable Content content;

  private record Content(ShownGather shown, Layer layer) {}

  public GatherChart(Workspace workspace) {
    this.workspace = workspace;
    chart = new Chart(workspace.darkProperty());
    onCursor = (property, before, now) -> chart.redraw();
    workspace.cursorProperty().addListener(new WeakChangeListener<>(onCursor));
    chart.addEventHandler(MouseEvent.MOUSE_MOVED, this::point);
    chart.addEventHandler(MouseEvent.MOUSE_EXITED, event -> workspace.cursorProperty().set(null));
  }

  /** The node to lay out, and to give a tool. */
  public Chart chart() {
    return chart;
  }

  /** Zooms and pans along with another. */
  public void linkTo(GatherChart other) {
    chart.zoomXProperty().bindBidirectional(other.chart.zoomXProperty());
    chart.zoomYProperty().bindBidirectional(other.chart.zoomYProperty());
  }

  /** Calls back with the trace under the mouse. */
  public void setOnTrace(ObjIntConsumer<ShownGather> action) {
    onTrace = action;
  }

  /**
   * Shows a gather, and says in the title if it is synthetic.
   *
   * @param layer the one that it is of, or was computed from
   * @param over drawn on top of it
   */
  public void show(ShownGather shown, Layer layer, String title, Plot.Content over) {
    show(shown, layer, title, shown.plot().keys(), over);
  }

  /** The same, with a legend for what is drawn on top. */
  public void show(
      ShownGather shown,
      Layer layer,
      String title,
      Function<SceneTheme, List<Key>> keys,
      Plot.Content over) {
    content = new Content(shown, layer);
    chart.show(
        shown
            .plot()
            .titled(title + (layer.synthetic() ? " (synthetic)" : ""))
            .withKeys(keys)
            .adding(over)
            .adding(this::paintCursor));
  }

  public void showMessage(String words) {
    content = null;
    chart.showMessage(words);
  }

  private void point(MouseEvent event) {
    Frame frame =
        chart.frame().filter(laid -> laid.area().contains(event.getX(), event.getY())).orElse(null);
    if (content == null || frame == null) {
      return;
    }
    ShownGather shown = content.shown();
    Gather gather = shown.gather();
    int trace = shown.traceAt(frame.valueX(event.getX()));
    double value = shown.valueAt(trace, frame.valueY(event.getY()));
    double index = gather.sampling().indexOf(value);
    onTrace.accept(shown, trace);
    if (index >= 0 && index <= gather.sampling().count() - 1) {
      String reading =
          "%s %s, %s %s · %s"
              .formatted(
                  shown.abscissa().title(),
                  Figures.brief(shown.position(trace)),
                  Figures.toStep(
                      value * shown.unit().perUnit(),
                      gather.sampling().step() * shown.unit().perUnit()),
                  shown.unit().symbol(),
                  Figures.reading(
                      Quantity.AMPLITUDE,
                      gather.traces()[trace][gather.sampling().nearestIndex(value)]));
      workspace
          .cursorProperty()
          .set(new Probe(positionOf(content, trace, index), content.layer().id(), reading));
    }
  }

  /**
   * A sensor down a hole is a place of its own; any other trace hangs under its place on the map.
   */
  private static Point3 positionOf(Content of, int trace, double index) {
    TraceTable headers = of.shown().gather().headers();
    double depth = headers.get(TraceField.MEASURED_DEPTH, trace);
    Hanging hanging = of.layer().hanging();
    return of.shown()
        .place(trace)
        .at(
            Double.isNaN(depth)
                ? hanging.elevationAt(axisOf(of.shown()), index)
                : headers.get(TraceField.RECEIVER_Z, trace, hanging.datumElevation() - depth));
  }

  private static VerticalAxis axisOf(ShownGather shown) {
    return new VerticalAxis(
        shown.unit().equals(AxisUnit.METRES) ? Domain.DEPTH : Domain.TIME,
        shown.gather().sampling());
  }

  private void paintCursor(Ink ink, Frame frame, SceneTheme theme) {
    Probe probe = workspace.cursorProperty().get();
    Content now = content;
    if (probe == null
        || now == null
        || (!now.layer().positioned() && !probe.layerId().equals(now.layer().id()))) {
      return;
    }
    ShownGather shown = now.shown();
    int count = shown.gather().count();
    double index = now.layer().hanging().indexAt(axisOf(shown), probe.position().z());
    IntToDoubleFunction distance =
        trace -> positionOf(now, trace, index).vector().distance(probe.position().vector());
    int nearest =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(distance::applyAsDouble))
            .orElse(0);
    double span =
        positionOf(now, 0, index).vector().distance(positionOf(now, count - 1, index).vector());
    if (span > 0 && distance.applyAsDouble(nearest) <= Math.max(2 * span / count, span / 50)) {
      Nib nib = Nib.solid(theme.accent().deriveColor(0, 1, 1, 0.7), 1);
      frame.ruleAtX(ink, shown.position(nearest), nib);
      if (!shown.gather().headers().has(TraceField.MEASURED_DEPTH)) {
        frame.ruleAtY(ink, shown.plotted(nearest, shown.gather().sampling().valueAt(index)), nib);
      }
    }
  }
}
