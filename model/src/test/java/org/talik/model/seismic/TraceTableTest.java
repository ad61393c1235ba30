package org.talik.model.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

class TraceTableTest {
  @TempDir Path folder;

  @Test
  void aToolInAHoleThatDipsEastLeansItsEasternSensorUp() {
    ToolFrame frame = ToolFrame.of(90, 30, 0);
    double half = Math.sqrt(3) / 2;
    assertEquals(0, frame.axial().distance(new Vector3D(0.5, 0, -half)), 1e-12);
    assertEquals(0, frame.h1().distance(Vector3D.PLUS_J), 1e-12);
    assertEquals(0, frame.h2().distance(new Vector3D(half, 0, 0.5)), 1e-12);
  }

  @Test
  void componentsAreMatchedByDepthAndAMissingOneIsNamed() {
    TraceTable headers =
        TraceTable.empty(7)
            .with(TraceField.COMPONENT, new double[] {12, 12, 14, 14, 14, 13, 13})
            .with(TraceField.MEASURED_DEPTH, new double[] {5, 10, 10, 7, 5, 5, 10});
    assertEquals(
        List.of(new SensorGroups.Triple(2, 6, 1), new SensorGroups.Triple(4, 5, 0)),
        SensorGroups.of(headers));
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> SensorGroups.of(headers.select(new int[] {0, 2})))
            .getMessage();
    assertTrue(String.valueOf(message).contains("marked as H2."), message);
  }

  @Test
  void headersEditedAfterWritingAreSavedWithTheProject() throws IOException {
    Gather shot =
        new Gather(
            "Shot 1",
            new Sampling(3, -0.01, 0.002),
            TraceTable.empty(2).withReceivers(trace -> new Point3(503000.25 + trace, 5178000, 375)),
            new float[][] {{1, 2, 3}, {4, Float.NaN, 6}});
    Layer layer =
        GatherFile.layer(
            "Shots", Traces.of(List.of(shot, shot)), folder.resolve("sources"), Progress.NONE);
    Traces written = (Traces) layer.data();
    double[] breaks = {0.01, Double.NaN, 0.03, 0.04};
    new ProjectFolder(folder)
        .save(
            Project.empty("p")
                .adding(
                    layer.withData(
                        written.withHeaders(
                            written.headers().with(TraceField.FIRST_BREAK, breaks)))));

    Traces read =
        (Traces) new ProjectFolder(folder).open(Progress.NONE).project().layers().get(0).data();
    assertArrayEquals(breaks, read.headers().column(TraceField.FIRST_BREAK));
    assertEquals(shot.sampling(), read.gather(1).sampling());
    assertArrayEquals(shot.traces()[1], read.gather(1).traces()[1]);
    assertEquals(shot.headers().receiver(1), read.gather(1).headers().receiver(1));
  }
}
