package org.talik.app.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.util.StringConverter;
import org.talik.app.form.Numbers;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonStyle;
import org.talik.processing.depth.CheckshotField;
import org.talik.processing.depth.VelocityField;
import org.talik.processing.surface.AmplitudeMap;
import org.talik.processing.surface.DerivedHorizon;

/** Depth against two-way time by a velocity model, beside the nearest well's checkshots. */
final class TimeDepthChart {
  private static final int POINTS = 120;

  /** Points have the time in ms as x and the depth as y. */
  record Curve(String name, List<Point2> points) {}

  private final LineChart<Number, Number> chart;
  private final TimeScale scale;

  TimeDepthChart(TimeScale scale) {
    this.scale = scale;
    NumberAxis time = new NumberAxis();
    NumberAxis depth = new NumberAxis();
    time.setLabel("Two-way time (" + scale.timeUnit() + ")");
    depth.setLabel("Depth (m)");
    time.setTickLabelFormatter(unsigned());
    depth.setTickLabelFormatter(unsigned());
    time.setMinorTickVisible(false);
    depth.setMinorTickVisible(false);
    chart = new LineChart<>(time, depth);
    chart.setId("time-depth");
    chart.setAnimated(false);
    chart.setCreateSymbols(false);
    chart.setMinHeight(240);
    chart.setPrefHeight(290);
    chart.setStyle(
        "CHART_COLOR_1: -color-accent-fg; CHART_COLOR_2: -color-warning-fg; -color-chart-1: -color-accent-fg; -color-chart-2: -color-warning-fg;");
  }

  Node node() {
    return chart;
  }

  void show(List<Curve> curves) {
    chart.getData().clear();
    for (Curve curve : curves) {
      XYChart.Series<Number, Number> series = new XYChart.Series<>();
      series.setName(curve.name());
      curve
          .points()
          .forEach(
              point ->
                  series
                      .getData()
                      .add(new XYChart.Data<>(scale.perSecond() * point.x(), -point.y())));
      chart.getData().add(series);
      series
          .getNode()
          .setStyle(
              "-fx-stroke-width: 2;"
                  + (chart.getData().size() > 1 ? " -fx-stroke-dash-array: 5 5;" : ""));
    }
  }

  /**
   * The curves near the middle of a layer, down to the latest time of all. It may read the disk.
   */
  static List<Curve> curvesOf(VelocityField field, List<Layer> layers, Project project) {
    double latest = layers.stream().mapToDouble(TimeDepthChart::latestTime).max().orElseThrow();
    Layer layer = layers.get(0);
    PickSet places =
        layer.data() instanceof Horizon horizon
            ? horizon.pickSets().stream()
                .filter(picks -> picks.carrier().domain() == Domain.TIME)
                .findFirst()
                .orElseThrow()
            : PickSet.empty(
                Carriers.of(layer).orElseThrow(), Carriers.stationsOf(layer.data()).orElseThrow());
    Stations stations = places.stations();
    Point2 middle = layer.extent().centre().onMap();
    IntFunction<DoubleUnaryOperator> curveAt =
        station -> field.curveAt(places.carrier(), station, stations.positionOf(station));
    int station =
        new Random(1)
            .ints(300, 0, stations.count())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    candidate -> middle.distanceTo(stations.positionOf(candidate))))
            .filter(candidate -> Double.isFinite(curveAt.apply(candidate).applyAsDouble(latest)))
            .findFirst()
            .orElse(0);
    Point2 at = stations.positionOf(station);
    List<Curve> curves =
        new ArrayList<>(
            List.of(
                sampled(
                    "Model at " + Numbers.format(at.x(), 3) + ", " + Numbers.format(at.y(), 3),
                    curveAt.apply(station),
                    latest)));
    CheckshotField.wellsIn(project).stream()
        .min(Comparator.comparingDouble(well -> at.distanceTo(well.head().onMap())))
        .ifPresent(
            well ->
                well.velocityBelow(places.carrier().hanging().datumElevation())
                    .ifPresent(
                        shots ->
                            curves.add(
                                sampled(
                                    "Checkshots of " + well.name(),
                                    shots::depthAt,
                                    Math.min(
                                        latest,
                                        shots.twoWaySeconds()[shots.depths().length - 1])))));
    return curves;
  }

  private static double latestTime(Layer layer) {
    if (layer.data() instanceof Horizon horizon) {
      Horizon timed =
          new Horizon(
              horizon.event(),
              horizon.pickSets().stream()
                  .filter(picks -> picks.carrier().domain() == Domain.TIME)
                  .toList());
      return DerivedHorizon.statistics(timed, HorizonStyle.LEVEL).getMax()
          / Carriers.timeScaleOf(layer).perSecond();
    }
    return AmplitudeMap.axisOf(layer).sampling().last();
  }

  private static Curve sampled(String name, DoubleUnaryOperator depth, double latest) {
    return new Curve(
        name,
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> latest * i / POINTS)
            .mapToObj(time -> new Point2(time, depth.applyAsDouble(time)))
            .filter(point -> Double.isFinite(point.y()))
            .toList());
  }

  /** Depths are plotted negative so that they run downward. */
  private static StringConverter<Number> unsigned() {
    return new StringConverter<>() {
      @Override
      public String toString(Number value) {
        return Numbers.format(Math.abs(value.doubleValue()), 5);
      }

      @Override
      public Number fromString(String text) {
        return Numbers.parse(text).orElse(0);
      }
    };
  }
}
