package org.talik.app.flow;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.talik.model.space.Point2;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** A small chart in a form, on which a function such as velocity against time is drawn. */
final class PointsGraph {
  private static final double HEIGHT = 190;

  private PointsGraph() {}

  /** It follows the parameter's text, and writes to it. */
  static Chart of(
      Step step, Parameter parameter, StringProperty text, ObservableValue<Boolean> dark) {
    Supplier<List<Point2>> points =
        () -> {
          try {
            return step.with(parameter.name(), text.get()).points(parameter.name());
          } catch (IllegalArgumentException halfTyped) {
            return List.of();
          }
        };
    PointsTool tool =
        new PointsTool(
            points, changed -> text.set(Parameter.textOfPoints(changed)), false, 1, x -> 0);
    Chart chart = new Chart(dark);
    chart.setId("graph-" + parameter.name());
    chart.setPrefSize(100, HEIGHT);
    chart.setMinHeight(HEIGHT);
    chart.setTool(tool);
    Tooltip.install(chart, new Tooltip(PointsTool.HINT));
    Runnable draw =
        () ->
            chart.show(
                Plot.of(
                    roomy(parameter.axes().get(0), points.get(), Point2::x),
                    roomy(parameter.axes().get(1), points.get(), Point2::y),
                    tool));
    // The axes hold still under a drag.
    text.addListener(
        (property, before, now) -> (tool.isDragging() ? (Runnable) chart::redraw : draw).run());
    chart.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(draw));
    draw.run();
    return chart;
  }

  private static Scale roomy(String label, List<Point2> points, ToDoubleFunction<Point2> value) {
    return points.isEmpty()
        ? Scale.linear(label, 0, 1000)
        : Scale.around(label, points.stream().mapToDouble(value), false).part(-0.2, 1.2);
  }
}
