package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.render.plot.Chart;

class HodogramToolTest extends WindowTest {
  private static final Sampling TIME = new Sampling(300, 0, 0.001);
  private static final Point3 EAST_SHOT = new Point3(300, 0, 0);
  private static final int DEAD_LEVEL = 3;

  private static Point3 level(int index) {
    return new Point3(0, 0, -280 - 10.0 * index);
  }

  /** H1 lies at 40 degrees. P comes at 100 ms, and an S wave that moves level at 140 ms. */
  private static Gather gather(Point3 shot) {
    Random random = new Random(3);
    List<Vector3D> axes =
        List.of(
            new Vector3D(Math.toRadians(50), 0),
            new Vector3D(Math.toRadians(-40), 0),
            Vector3D.MINUS_K);
    float[][] traces = new float[15][TIME.count()];
    for (int trace = 0; trace < 15; trace++) {
      Vector3D ray = level(trace / 3).vector().subtract(shot.vector()).normalize();
      Vector3D across = ray.crossProduct(Vector3D.PLUS_K).normalize();
      for (int k = 0; k < TIME.count() && trace / 3 != DEAD_LEVEL; k++) {
        traces[trace][k] =
            (float)
                (axes.get(trace % 3)
                        .dotProduct(new Vector3D(ricker(k - 100), ray, ricker(k - 140), across))
                    + 0.002 * random.nextGaussian());
      }
    }
    return new Gather(
        "Shot",
        TIME,
        TraceTable.empty(15)
            .withSources(trace -> shot)
            .withReceivers(trace -> level(trace / 3))
            .with(TraceField.COMPONENT, trace -> new int[] {14, 13, 12}[trace % 3])
            .with(TraceField.MEASURED_DEPTH, trace -> -level(trace / 3).z())
            .with(TraceField.FIRST_BREAK, trace -> 0.09),
        traces);
  }

  private static double ricker(int samples) {
    double a = Math.pow(Math.PI * samples / 14, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  private Layer layerOf(String name, Gather gather) throws IOException {
    return GatherFile.layer(
            name, Traces.of(List.of(gather)), folder.resolve("p/sources"), Progress.NONE)
        .withVisible(false);
  }

  private String text(String id) {
    return onFx(
        () ->
            lookup("#hodogram-" + id).query() instanceof Labeled label
                ? label.getText()
                : lookup("#hodogram-" + id).queryTextInputControl().getText());
  }

  private double number(String id) {
    return Double.parseDouble(text(id).split(" ", -1)[0]);
  }

  private long arrows() {
    return onFx(
        () ->
            workspace().symbolsProperty().get().stream()
                .filter(symbol -> symbol instanceof Symbol.Track track && track.arrow())
                .count());
  }

  private void dragTraces(double fromMs, double toMs) {
    Chart chart = lookup("#hodogram-traces").query();
    Point2D to = onFx(() -> chart.screenPointOf(toMs, 0.5));
    drag(onFx(() -> chart.screenPointOf(fromMs, 0.5))).dropTo(to);
    settle();
  }

  private Point2D on(String id, double across, double down) {
    Region region = lookup("#hodogram-" + id).query();
    return onFx(() -> region.localToScreen(across * region.getWidth(), down * region.getHeight()));
  }

  private void openOn(Layer layer) {
    interact(
        () ->
            workbench
                .services()
                .tools()
                .open(workbench.services().tools().named("hodograms").orElseThrow(), layer.id()));
    settle();
  }

  private TraceTable headers(Layer layer) {
    return ((Traces) project().layer(layer.id()).orElseThrow().data()).headers();
  }

  @Test
  void theWindowIsDraggedTheDialTurnedAndALevelOverruled() throws IOException {
    Gather whole = gather(EAST_SHOT);
    Layer north = layerOf("North", gather(new Point3(0, 400, 0)));
    Layer east = layerOf("East", whole);
    new ProjectFolder(folder.resolve("p")).save(Project.empty("p").adding(north).adding(east));
    interact(() -> workbench.open(List.of(folder.resolve("p"))));
    settle();
    menu("VSP", "hodograms");
    assertEquals("300.0 m", text("place"));
    assertEquals(40, number("h1"), 0.5);
    assertEquals(270, number("value-0"), 0.5);
    assertEquals(45, number("value-1"), 0.5);
    assertEquals(1, arrows());
    assertTrue(text("summary").contains("4 levels. Skipped: 1 dead level"), text("summary"));

    clickOn(on("dial", 0.8, 0.5));
    assertEquals(90, number("angle"), 2);
    drag(on("dial", 0.8, 0.5)).dropTo(on("dial", 0.5, 0.8));
    assertEquals(180, number("angle"), 2);

    double length = number("length");
    dragTraces(90 + length / 2, 130 + length / 2);
    assertEquals(40, number("start"), 1);
    assertEquals(0, Math.IEEEremainder(number("value-0"), 180), 0.5);
    assertEquals(90, number("value-1"), 0.5);
    assertEquals(2, arrows());
    double end = 90 + number("start") + length;
    dragTraces(end, end + 8);
    assertEquals(length + 8, number("length"), 1);

    Region compass = lookup("#hodogram-compass").query();
    Point2D middle = onFx(() -> compass.localToScreen(65, compass.getHeight() / 2 + 11));
    drag(middle).dropTo(middle.add(150, 0));
    settle();
    for (Layer layer : List.of(north, east)) {
      assertEquals(90, headers(layer).get(TraceField.H1_AZIMUTH, 6), 1);
    }
    Traces overruled = (Traces) project().layer(east.id()).orElseThrow().data();
    TraceTable oriented =
        ((Traces) Flow.parse("- operation: orient", "test").apply(overruled, Progress.NONE))
            .headers();
    assertEquals(90, oriented.get(TraceField.H1_AZIMUTH, 6), 1);
    assertEquals(40, oriented.get(TraceField.H1_AZIMUTH, 3), 0.5);
    interact(() -> workspace().undo());
    settle();
    assertFalse(headers(north).has(TraceField.H1_AZIMUTH));
    assertEquals(40, number("h1"), 0.5);

    clickOn("#hodogram-next-level");
    assertEquals("320.0 m", text("place"));
    choose(folder.resolve("levels.csv"));
    interact(() -> lookup("#export-all-levels").queryButton().fire());
    settle();
    assertEquals(5, Files.readAllLines(folder.resolve("levels.csv")).size());

    Layer lacking =
        layerOf(
            "No H2",
            whole.select(IntStream.range(0, 15).filter(trace -> trace % 3 != 1).toArray()));
    Layer sourceless =
        layerOf(
            "No source",
            whole.withHeaders(
                whole
                    .headers()
                    .with(TraceField.SOURCE_X, trace -> Double.NaN)
                    .with(TraceField.RECEIVER_X, trace -> 50)));
    interact(() -> workspace().edit("Add", project -> project.adding(lacking).adding(sourceless)));
    openOn(lacking);
    assertTrue(said("message").contains("no trace is marked as H2"), said("message"));
    openOn(sourceless);
    assertTrue(said("compass").contains("Assign the geometry"), said("compass"));
    assertTrue(text("value-0").endsWith("from H1"));
    assertEquals(0, arrows());
  }

  private String said(String id) {
    return onFx(() -> lookup("#hodogram-" + id).query().getAccessibleText());
  }
}
