package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.TwoLayerPicks;
import org.talik.model.catalogue.Formats;
import org.talik.model.task.Progress;

class TomographyCommandTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private int run(String words, Path... files) {
    out.reset();
    return TalikCommand.run(
        Stream.concat(
                Stream.of(("tomography " + words).split(" ")), Stream.of(files).map(Path::toString))
            .toArray(String[]::new),
        out,
        new ByteArrayOutputStream());
  }

  @Test
  void writesASectionThatReadsBackAndCountsWhatItLeftOut() throws IOException {
    Path picks = TwoLayerPicks.write(folder);
    Path section = folder.resolve("x.vtk");
    assertEquals(0, run("--error-ms 0.5 --json --out", section, picks));
    JsonNode result = new ObjectMapper().readTree(out.toByteArray());
    assertEquals(24, result.path("picks_used").asInt());
    assertEquals(3, result.path("picks_left_out").size());
    assertEquals(
        0.5 * Math.sqrt(result.path("chi2").asDouble()), result.path("rms_ms").asDouble(), 1e-6);
    assertTrue(result.path("chi2").asDouble() < 1.1);
    assertEquals("ert-model", Formats.summarise(section, Progress.NONE).kind());
    assertEquals(1, run("--out", folder.resolve("y.vtk"), section));
    assertEquals(2, run("--out", picks, picks));
    for (String bad : List.of("--error-ms 0", "--layers 1", "--anneal --layers 2", "--depth -1")) {
      assertEquals(2, run(bad + " --out", folder.resolve("y.vtk"), picks));
    }
    assertFalse(Files.exists(folder.resolve("y.vtk")));
  }
}
