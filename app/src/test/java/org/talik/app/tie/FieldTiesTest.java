package org.talik.app.tie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.SampleSite;
import org.talik.app.cli.TalikCommand;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.WellTie;
import org.talik.model.well.DepthRange;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.WellRef;
import org.talik.processing.tie.AutoTie;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.tie.TieGround;
import org.talik.processing.tie.Ties;

/** The figures that the manual gives for the public wells. */
class FieldTiesTest {
  @TempDir Path folder;

  private Project imported(List<String> options, String... files) throws IOException {
    Path project = folder.resolve("site");
    String[] arguments =
        Stream.of(
                Stream.of("import", project.toString()),
                Arrays.stream(files).map(file -> SampleSite.fieldData("sites/" + file).toString()),
                options.stream())
            .flatMap(words -> words)
            .toArray(String[]::new);
    assertEquals(
        0,
        TalikCommand.run(
            arguments, OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
    return new ProjectFolder(project).open(Progress.NONE).project();
  }

  private static WellTie started(Project project) {
    WellRef ref = Wells.all(project).get(0);
    return Ties.start(
        project, ref, Ties.nearestSeismic(project, Wells.find(project, ref).orElseThrow()));
  }

  private static Synthetic stretched(Project project, WellTie tie) {
    TieGround ground = TieGround.of(project, tie);
    Synthetic tied = Synthetic.of(ground, AutoTie.stretch(ground, Adjustment.NONE));
    assertEquals(0, tied.warp().largestVelocityChange(), 0.1 + 1e-9);
    return tied;
  }

  @Test
  void boreasTiesWithTheDefaults() throws IOException {
    Project project =
        imported(
            List.of(),
            "poseidon-boreas1/Boreas1Decim.las",
            "poseidon-boreas1/Boreas1_dev.txt",
            "poseidon-boreas1/Boreas1_vel.txt",
            "poseidon-boreas1/Boreas1_seismic_alongwell_0_0.sgy");
    Synthetic tied = stretched(project, started(project));
    assertEquals(new DepthRange(4012.5, 5174.5), tied.ground().window());
    assertEquals(0.75, tied.correlation(), 0.01);
    TimeDepth times = tied.timeDepth();
    assertEquals(507.1, times.measuredDepth()[0], 1e-6);
    assertTrue(
        IntStream.range(1, times.twoWaySeconds().length)
            .allMatch(k -> times.twoWaySeconds()[k] > times.twoWaySeconds()[k - 1]));
  }

  @Test
  void f02TiesOnInline362OnceItsTraceIsGiven() throws IOException {
    Project project =
        imported(
            List.of("--interval", "4", "--start", "0"),
            "f3/wells/F02-1_logs.las",
            "f3/wells/F02-1.track",
            "f3/wells/F02-1_TD.txt",
            "f3/export_inline362.ascii");
    WellTie start = started(project);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> TieGround.of(project, start))
            .getMessage()
            .contains("give the trace at the well"));
    WellTie tie = start.withSeismic(start.seismic().withPlace(List.of(37)));
    assertEquals(0.44, stretched(project, tie).correlation(), 0.01);
    assertEquals(
        0.65,
        stretched(project, tie.withKneeSpacing(2000).withWindow(new DepthRange(750, 1420)))
            .correlation(),
        0.01);
  }
}
