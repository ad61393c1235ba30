package org.talik.model.format.well;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.file.BadFileException;
import org.talik.model.log.Log;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

class LasWriterTest {
  @TempDir Path folder;

  private static Well well(String name, LogCurve... curves) {
    return new Well(
        name,
        new Point3(500_000.25, 6_200_000.5, 412.3),
        true,
        Trajectory.VERTICAL,
        20,
        List.of(curves),
        List.of(),
        List.of(),
        null);
  }

  private static Project imported(Path file) throws IOException {
    return Formats.propose(file, Progress.NONE)
        .addTo(Project.empty("logs"), Progress.NONE)
        .project();
  }

  private static Well wellOf(Project project) {
    return Wells.of(project.layers().get(0)).get(0);
  }

  @Test
  void oddNamesGapsAndThePositionSurviveARoundTrip() throws IOException {
    double[] depths = {10, 10.5, 11, 11.5, 12, 12.5};
    float[] values = {1.234567e-7f, -999.25f, Float.NaN, 3e9f, 0, 1};
    Path file = folder.resolve("out.las");
    List<String> remarks =
        LasWriter.write(
            file,
            well(
                "=007: Bjørn",
                new LogCurve("~Res. deep:2", "Ω·m", depths, values),
                new LogCurve("dept", "", depths, values).derivedBy("a: b\n~A")),
            Crs.ofEpsg(32633),
            List.of("Synthetic\n~A"));
    Project project = imported(file);
    Well read = wellOf(project);
    assertEquals("=007: Bjørn", read.name());
    assertEquals(32633, project.crs().epsg());
    assertEquals(0, read.head().distanceTo(new Point3(500_000.25, 6_200_000.5, 412.3)), 1e-3);
    assertEquals(
        List.of("_Res_deep_2", "dept_2"), read.curves().stream().map(LogCurve::name).toList());
    assertEquals("ohm.m", read.curves().get(0).unit());
    assertArrayEquals(depths, read.curves().get(0).measuredDepth());
    assertArrayEquals(values, read.curves().get(0).values());
    assertEquals("~Res. deep:2 is written as _Res_deep_2.", remarks.get(0));
    assertTrue(Files.readString(file).matches("(?s).*STEP +\\.M +0\\.50000 .*"));
  }

  @Test
  void coreBetweenTheSamplesOfALogStaysAsPoints() throws IOException {
    Path file = folder.resolve("out.las");
    LasWriter.write(
        file,
        well(
            "W",
            new LogCurve(
                "GR", "API", new double[] {1, 2, 3, 4, 5}, new float[] {10, 20, 30, 40, 50}),
            new LogCurve("CORE", "", new double[] {1.513, 4.2}, new float[] {7, 8})),
        null,
        List.of());
    Well read = wellOf(imported(file));
    assertEquals(2, Log.required(read, "CORE").count());
    assertEquals(42, Log.required(read, "GR").at(4.2), 1e-5);
    assertTrue(Files.readString(file).matches("(?s).*STEP +\\.M +0\\.00000 .*"));
  }

  @Test
  void aWellWithoutCurvesLeavesNoFile() {
    Path file = folder.resolve("out.las");
    assertThrows(BadFileException.class, () -> LasWriter.write(file, well("W"), null, List.of()));
    assertFalse(Files.exists(file));
  }

  @Test
  void aFieldLogKeepsEveryValue() throws IOException {
    Well given = wellOf(imported(SharedData.file("wells/las/6038187_v1.2.las")));
    LasWriter.write(folder.resolve("out.las"), given, null, List.of());
    Well read = wellOf(imported(folder.resolve("out.las")));
    assertEquals(given.curves().size(), read.curves().size());
    for (int k = 0; k < given.curves().size(); k++) {
      assertArrayEquals(given.curves().get(k).values(), read.curves().get(k).values());
      assertArrayEquals(
          given.curves().get(k).measuredDepth(), read.curves().get(k).measuredDepth(), 1e-5);
    }
  }
}
