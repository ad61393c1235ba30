package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.SampleSite;
import org.talik.model.data.Surface;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

class CommandLineTest {
  @TempDir Path folder;

  private record Run(int status, String out, String err) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  private static Run talik(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        TalikCommand.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), out, err);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private Path site() {
    return folder.resolve("site");
  }

  private Project saved() throws IOException {
    return new ProjectFolder(site()).open(Progress.NONE).project();
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertTrue(talik("--help").out().contains("Example"));
    for (String command : List.of("demo", "info", "import", "render")) {
      Run help = talik(command, "--help");
      assertEquals(0, help.status());
      assertTrue(help.out().contains("  talik " + command + " "), help.out());
    }
  }

  @Test
  void badUsageExitsWithTwo() {
    for (Run run :
        List.of(
            talik("info"),
            talik("improt", "x"),
            talik("demo", "nowhere"),
            talik("render", site(), "--out", "a.png", "--size", "big"),
            talik("import", site(), "a.sgy", "--crs", "EPSG:999999"),
            talik("import", site(), "a.sgy", "--head", "1,2"))) {
      assertEquals(2, run.status(), run.err());
      assertEquals("", run.out());
    }
  }

  @Test
  void infoPrintsOneObjectOfStoredValues() throws IOException {
    JsonNode cube = talik("info", SampleSite.cube(folder), "--json").json();
    assertEquals("traces", cube.get("kind").asText());
    assertEquals("[100,120,21]", cube.get("inlines").toString());
    assertEquals(0.004, cube.get("interval_s").asDouble(), 1e-12);
  }

  @Test
  void importPlacesFilesTogetherAndInfoListsThem() throws IOException {
    Run run =
        talik(
            "import",
            site(),
            SampleSite.cube(folder),
            SampleSite.terrain(folder),
            "--velocity",
            "3000");
    assertEquals(0, run.status(), run.err());
    assertEquals(
        0, talik("import", site(), SampleSite.log(folder), "--head", "500100,6200200,12").status());

    assertEquals(
        List.of("grid", "volume", "wells"),
        talik("info", site(), "--json").json().get("datasets").findValuesAsText("kind"));
    List<Layer> layers = saved().layers();
    assertEquals(20, ((Surface) layers.get(0).data()).elevationAt(500750, 6200150), 1e-6);
    assertEquals(-600, layers.get(1).extent().minZ(), 1e-6);
    assertEquals(
        new Point3(500100, 6200200, -288),
        ((WellSet) layers.get(2).data()).wells().get(0).pointAt(300));
  }

  @Test
  void dataWithoutAPositionGoesToALocalOriginWithAWarning() throws IOException {
    Run run = talik("import", site(), SampleSite.log(folder));
    assertEquals(0, run.status());
    assertTrue(run.err().startsWith("warning: w1.las"), run.err());
    assertFalse(((WellSet) saved().layers().get(0).data()).wells().get(0).positioned());
  }

  @Test
  void aBadFileIsNamedAndLeavesTheProjectAsItWas() throws IOException {
    Run first = talik("import", site(), SampleSite.terrain(folder), SampleSite.noise(folder));
    assertEquals(1, first.status());
    assertFalse(Files.exists(site()));

    talik("import", site(), SampleSite.terrain(folder));
    String manifest = Files.readString(site().resolve("talik-project.json"));
    Run second = talik("import", site(), SampleSite.cube(folder), SampleSite.noise(folder));
    assertEquals(1, second.status());
    assertEquals(1, second.err().lines().count());
    assertTrue(second.err().contains("noise.dat: "), second.err());
    assertEquals(manifest, Files.readString(site().resolve("talik-project.json")));
  }

  @Test
  void rendersASavedViewOfTheDemo() throws IOException {
    assertEquals(0, talik("demo", "--out", site()).status());
    assertTrue(saved().layers().stream().allMatch(Layer::synthetic));
    Path picture = folder.resolve("demo.png");
    Run run =
        talik(
            "render",
            site(),
            "--out",
            picture,
            "--size",
            "640x400",
            "--view",
            saved().views().get(0).name());
    assertEquals(0, run.status(), run.err());
    BufferedImage image = ImageIO.read(picture.toFile());
    assertEquals(List.of(640, 400), List.of(image.getWidth(), image.getHeight()));
    assertTrue(
        Arrays.stream(image.getRGB(200, 120, 240, 160, null, 0, 240)).distinct().count() > 1000);
    assertEquals(1, talik("render", site(), "--out", picture, "--view", "none such").status());
    assertEquals(1, talik("demo", "--out", site()).status());
  }

  @Test
  void refusesToDrawAProjectWhoseFileIsGone() throws IOException {
    Path cube = SampleSite.cube(folder);
    talik("import", site(), cube);
    Files.delete(cube);
    Run run = talik("render", site(), "--out", folder.resolve("x.png"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("cube.sgy: no such file"), run.err());
    assertFalse(Files.exists(folder.resolve("x.png")));
  }
}
