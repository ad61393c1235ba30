package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.radar.CurveStudy;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.render.plot.Chart;

class RadarToolTest extends WindowTest {
  @TempDir Path radar;

  private static double echo(double x) {
    return 4 + (Math.hypot(x - 0.86, 0.4) + Math.hypot(x - 1.14, 0.4)) / 0.08;
  }

  private static double pulse(double nanoseconds) {
    double a = Math.pow(Math.PI * 0.5 * nanoseconds, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  /** A bar 0.4 m deep and 1 m along in ground of 0.08 m/ns; the pulse leaves at 4 ns. */
  private Path line(String name, String ends) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(41 * 200 * 2).order(ByteOrder.LITTLE_ENDIAN);
    for (int trace = 0; trace < 41; trace++) {
      for (int k = 0; k < 200; k++) {
        bytes.putShort(
            (short) (9000 * pulse(0.2 * k - 4.934) + 4000 * pulse(0.2 * k - echo(0.05 * trace))));
      }
    }
    Files.writeString(
        radar.resolve(name + ".rad"),
        "SAMPLES:200\nFREQUENCY:5000\nDISTANCE INTERVAL:0.05\nANTENNA SEPARATION:0.28\n");
    Files.writeString(radar.resolve(name + ".csv"), "x,y,z\n" + ends);
    return Files.write(radar.resolve(name + ".rd3"), bytes.array());
  }

  private CurveStudy study() {
    return (CurveStudy) layer("velocity-curves").data();
  }

  @Test
  void aHyperbolaIsFittedDraggedAndUsedAndTheLinesGrid() throws IOException {
    importFiles(line("a", "100,201,5\n102,201,5\n"), line("b", "101,200,5\n101,202,5\n"));
    acceptDialogs();
    menu("VSP", "diffractors");
    await(() -> lookup("#curve-traces").tryQueryAs(Chart.class).flatMap(Chart::frame).isPresent());
    Chart chart = lookup("#curve-traces").queryAs(Chart.class);
    assertEquals("Time (ns)", onFx(() -> chart.frame().orElseThrow().y().label()));
    clickOn(onFx(() -> chart.screenPointOf(1.02, echo(1) + 0.3)));
    await(() -> study().curves().size() == 1);
    assertEquals(0.08e9, study().curves().get(0).velocity(), 0.001e9);

    settle();
    drag(onFx(() -> chart.screenPointOf(1.5, echo(1.5))))
        .dropTo(onFx(() -> chart.screenPointOf(1.5, echo(1.5) - 0.6)));
    await(() -> study().curves().get(0).velocity() > 0.083e9);
    clickOn("#curve-fit");
    await(() -> !study().curves().get(0).picks().isEmpty());
    assertEquals(0.4, study().curves().get(0).depth(), 0.01);
    clickOn("#curve-use").clickOn("#curve-give-all");
    await(() -> project().layers().get(0).hanging().velocity().depthAt(10e-9) < 0.41);

    menu("Process", "radar-grid");
    await(() -> !lookup("#radar-grid-cell").queryAs(TextField.class).getText().isBlank());
    clickOn("Make volume");
    await(() -> project().layers().stream().anyMatch(layer -> layer.data() instanceof Volume));

    ProjectFolder saved = new ProjectFolder(radar.resolve("project"));
    saved.save(project());
    List<Layer> opened = saved.open(Progress.NONE).project().layers();
    assertEquals(study(), opened.get(2).data());
    Volume volume = (Volume) opened.get(3).data();
    float[] over = volume.samples().trace(10, 10);
    int peak =
        IntStream.range(0, over.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> Math.abs(over[k])))
            .orElseThrow();
    assertEquals(4.6, opened.get(3).hanging().elevationAt(volume.axis(), peak), 0.04);
  }
}
