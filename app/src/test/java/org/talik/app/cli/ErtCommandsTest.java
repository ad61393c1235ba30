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
import org.talik.model.catalogue.Formats;
import org.talik.model.task.Progress;

class ErtCommandsTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private int run(String words, Path... files) {
    out.reset();
    String[] arguments =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(files).map(Path::toString))
            .toArray(String[]::new);
    return TalikCommand.run(arguments, out, new ByteArrayOutputStream());
  }

  @Test
  void aSimulatedSurveyInvertsToASectionThatReadsBack() throws IOException {
    Path table = folder.resolve("x.csv");
    assertEquals(
        0, run("ert-forward --layers 40 --array wenner --electrodes 4 --spacing 2 --out", table));
    assertEquals("a,b,m,n,rhoa", Files.readAllLines(table).get(0));
    assertTrue(Files.readAllLines(table).get(1).matches("1,4,2,3,(39\\.9|40\\.0).*"));
    Path data = folder.resolve("x.ohm");
    Path section = folder.resolve("x.vtk");
    assertEquals(0, run("ert-forward --layers 100:2,30 --electrodes 10 --spacing 2 --out", data));
    assertEquals(0, run("ert-invert --error-percent 3 --json --out", section, data));
    JsonNode result = new ObjectMapper().readTree(out.toByteArray());
    assertEquals(12, result.path("readings_used").asInt());
    assertEquals(
        3 * Math.sqrt(result.path("chi2").asDouble()), result.path("rms_percent").asDouble(), 1e-6);
    assertTrue(result.path("chi2").asDouble() < 1.1);
    assertEquals("ert-model", Formats.summarise(section, Progress.NONE).kind());
    assertEquals(1, run("ert-invert --out", folder.resolve("y.vtk"), section));
    assertEquals(2, run("ert-invert --out", data, data));
  }

  @Test
  void badLayersAreBadUsage() {
    for (String layers : List.of("100:5", "100:-5,10", "0", "x")) {
      assertEquals(
          2,
          run(
              "ert-forward --electrodes 8 --spacing 2 --layers " + layers + " --out",
              folder.resolve("x.csv")));
    }
    assertFalse(Files.exists(folder.resolve("x.csv")));
  }
}
