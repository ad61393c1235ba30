package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Horizon;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.SlopeIntercept;
import org.talik.render.plot.Chart;

class RefractionToolsTest extends WindowTest {
  /** 4 m of 400 m/s on 2000 m/s, shot from both ends of sixteen geophones. */
  private static Gather shot(double source) {
    Sampling time = new Sampling(300, -0.01, 0.0005);
    float[][] traces = new float[16][time.count()];
    for (int i = 0; i < traces.length; i++) {
      double offset = Math.abs(3 * i - source);
      for (int k = 0; k < time.count(); k++) {
        double t = time.valueAt(k) - Math.min(offset / 400, 0.0196 + offset / 2000);
        traces[i][k] = t < 0 ? 0 : (float) (Math.sin(377 * t) * Math.exp(-70 * t));
      }
    }
    return new Gather(
        "Shot",
        time,
        TraceTable.empty(16)
            .withSources(i -> new Point3(source, 0, 0))
            .withReceivers(i -> new Point3(3 * i, 0, 0)),
        traces);
  }

  private Point2D on(String chart, double x, double y) {
    return onFx(() -> lookup(chart).queryAs(Chart.class).screenPointOf(x, y));
  }

  private double pick(int trace) {
    return ((Traces) layer("traces").data()).headers().get(TraceField.FIRST_BREAK, trace);
  }

  private TravelTimes times() {
    return (TravelTimes) layer("travel-times").data();
  }

  private void awaitLayers() {
    await(() -> onFx(() -> !lookup("#layer-keep").query().isDisabled()));
    settle();
  }

  @Test
  void shotsArePickedCorrectedAndReadAsLayers() {
    Layer records =
        Layer.stored("Line", Traces.of(List.of(shot(-3), shot(48))))
            .withSynthetic(true)
            .withVisible(false);
    interact(() -> workspace().edit("Add", project -> project.adding(records)));
    menu("Process", "pick-first-breaks");
    clickOn("#pick-all");
    await(() -> Double.isFinite(pick(31)));
    settle();
    drag(on("#pick-chart", 29, 40)).moveTo(on("#pick-chart", 37, 40)).drop();
    assertEquals(0.04, pick(10), 5e-4);
    double before = pick(12);
    type(KeyCode.RIGHT, KeyCode.DOWN);
    assertEquals(before + 0.0005, pick(12), 1e-9);
    type(KeyCode.DELETE);
    assertEquals(Double.NaN, pick(12));
    interact(() -> IntStream.range(0, 3).forEach(step -> workspace().undo()));
    clickOn("#pick-times");
    awaitLayers();
    clickOn(on("#times-chart", 45, 1000 * pick(15)));
    assertEquals(31, times().countInUse());
    interact(() -> lookup("#layer-method").queryComboBox().getSelectionModel().select(1));
    awaitLayers();
    Point2 knee = SlopeIntercept.branches(times()).get(0).ends().get(0);
    drag(on("#times-chart", knee.x() - 3, 1000 * knee.y()))
        .moveTo(on("#times-chart", 8, 25))
        .moveTo(on("#times-chart", 9, 26))
        .drop();
    assertEquals(12, times().settings().drawn().get(0).ends().get(0).x(), 0.2);
    interact(workspace()::undo);
    awaitLayers();
    clickOn("#layer-keep");
    assertEquals(-4, ((Horizon) layer("horizon").data()).pickSets().get(0).pointAt(250).z(), 0.3);
    assertTrue(layer("horizon").synthetic());
  }
}
