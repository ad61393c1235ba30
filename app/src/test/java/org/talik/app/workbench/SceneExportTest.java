package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.app.export.Exporter;
import org.talik.app.export.Exporters;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.store.ProjectZip;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;
import org.talik.render.camera.Projection;
import org.talik.render.scene.ScenePicture;

class SceneExportTest extends WindowTest {
  private static final String TITLE = "Côté Ωμέγα Жук </title>{{data}}";
  private static final String CAPTION = "</script><b> & <!-- =1+1";
  private static final Point3 MIDDLE =
      new Point3(SampleSite.EAST + 250, SampleSite.NORTH + 250, -100);
  private static final Viewpoint EYE = new Viewpoint(MIDDLE, 35, 30, 1800);

  @Test
  void theSceneTravelsAsGltfAsAZipAndAsAPage() throws Exception {
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
    Project scene =
        project().withName(TITLE).withScene(new SceneSettings(1.5, false, false, false, EYE));
    scene =
        scene
            .changing(scene.layers().get(0).id(), cube -> cube.withSynthetic(true))
            .withLayout(ViewLayout.DEFAULT);
    Map<String, Exporter> exporters = Exporters.byEnding(Showroom::offScreen, layer -> true);
    Path glb = folder.resolve("scene.glb");
    exporters.get("glb").write(scene, glb, Progress.NONE);
    theGlbLiesWhereTheCubeDoes(glb, scene.layers().get(0).extent());
    aCancelKeepsTheEarlierFile(scene, exporters);
    aZipFromTheMenuOpensWithoutTheOriginal();

    assumeTrue(Browser.isInstalled(), "chromium and chromedriver are not on the PATH");
    Project marked =
        Annotations.adding(scene, Annotation.of(Annotation.Kind.LABEL, CAPTION, List.of(MIDDLE)));
    Project story =
        marked.withViews(
            List.of(
                Story.capture(marked, TITLE, CAPTION),
                Story.capture(
                    marked.withLayout(marked.layout().withViews(false, true, false)),
                    "Section",
                    "")));
    Path html = folder.resolve("story.html");
    exporters.get("html").write(story, html, Progress.NONE);
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      browser.open(html);
      assertEquals(
          List.of(TITLE, CAPTION, "Synthetic data"),
          List.of(browser.text("step-title"), browser.text("caption"), browser.text("label")));
      assertEquals(TITLE, browser.value("document.title").asText());
      assertEquals(0, browser.value("document.querySelectorAll('b').length").asInt());
      assertTrue(browser.text("legends").contains("Amplitude"), browser.text("legends"));
      thePageMatchesTheWorkbench(browser, scene);
      browser.click("#layers input");
      assertEquals("", browser.text("legends"));
      assertFalse(pixels(browser).valueStream().anyMatch(pixel -> pixel.asInt() != 0));
      browser.click("#next");
      assertEquals("Section", browser.text("step-title"));
      assertTrue(
          browser
              .value("!byId('picture').hidden && byId('picture').children[0].naturalWidth > 1000")
              .asBoolean());
      browser.click("#back");
      assertTrue(pixels(browser).valueStream().anyMatch(pixel -> pixel.asInt() != 0));
      assertEquals(List.of(), browser.errors());
      assertEquals(List.of(html.toUri().toString()), browser.requests());
    }
  }

  /** The ARGB of every 97th pixel of the 3D canvas. */
  private static JsonNode pixels(Browser browser) throws Exception {
    return browser.value(
        """
        (() => {
          const {width, height} = byId('stage');
          const pen = new OffscreenCanvas(width, height).getContext('2d');
          pen.drawImage(byId('stage'), 0, 0);
          const d = pen.getImageData(0, 0, width, height).data;
          return Array.from({length: width * height / 97}, (_, k) => 388 * k)
              .map(at => d[at + 3] << 24 | d[at] << 16 | d[at + 1] << 8 | d[at + 2]);
        })()""");
  }

  private static void thePageMatchesTheWorkbench(Browser browser, Project scene) throws Exception {
    int width = browser.value("byId('stage').width").asInt();
    int height = browser.value("byId('stage').height").asInt();
    int[] expected = ScenePicture.render(scene, width, height, true).get();
    JsonNode found = pixels(browser);
    int[] errors =
        IntStream.range(0, found.size())
            .filter(k -> found.get(k).asInt() >>> 24 == 0xFF)
            .map(
                k ->
                    IntStream.of(0, 8, 16)
                        .map(
                            shift ->
                                Math.abs(
                                    (found.get(k).asInt() >> shift & 0xFF)
                                        - (expected[97 * k] >> shift & 0xFF)))
                        .max()
                        .orElseThrow())
            .sorted()
            .toArray();
    assertTrue(errors.length > 400, "the slices cover " + errors.length + " samples");
    assertTrue(
        errors[errors.length * 9 / 10] <= 8,
        "nine in ten differ by up to " + errors[errors.length * 9 / 10]);

    Point3 corner = new Point3(SampleSite.EAST, SampleSite.NORTH + 400, -20);
    var pixel = new Projection(EYE, scene.scene(), width, height).toScreen(corner).orElseThrow();
    JsonNode onPage =
        browser.value(
            "story.view().toScreen("
                + List.of(corner.x(), corner.y(), corner.z())
                + ".map((value, axis) => value - story.page.origin[axis]))");
    assertEquals(0, pixel.distance(onPage.get(0).asDouble(), onPage.get(1).asDouble()), 0.01);
  }

  private static void theGlbLiesWhereTheCubeDoes(Path file, Extent cube) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(bytes.capacity(), bytes.getInt(8));
    JsonNode gltf = new ObjectMapper().readTree(bytes.array(), 20, bytes.getInt(12));
    assertEquals(TITLE + " (includes synthetic data)", gltf.at("/scenes/0/name").asText());
    assertEquals(1.5, gltf.at("/nodes/0/scale/1").asDouble());
    Extent box = Extent.EMPTY;
    for (JsonNode node :
        gltf.get("nodes").valueStream().filter(node -> node.has("mesh")).toList()) {
      JsonNode points =
          gltf.get("accessors")
              .get(
                  gltf.get("meshes")
                      .get(node.get("mesh").asInt())
                      .at("/primitives/0/attributes/POSITION")
                      .asInt());
      for (String end : List.of("min", "max")) {
        double[] at =
            IntStream.range(0, 3)
                .mapToDouble(
                    axis ->
                        node.get("translation").get(axis).asDouble()
                            + node.path("scale").path(axis).asDouble(1)
                                * points.get(end).get(axis).asDouble())
                .toArray();
        box =
            box.including(
                gltf.at("/asset/extras/origin/0").asDouble() + at[0],
                gltf.at("/asset/extras/origin/1").asDouble() - at[2],
                at[1]);
      }
    }
    assertEquals(0, box.centre().distanceTo(cube.centre()), 1);
    assertEquals(cube.mapDiagonal(), box.mapDiagonal(), 5);
  }

  private void aCancelKeepsTheEarlierFile(Project scene, Map<String, Exporter> exporters)
      throws IOException {
    Path file =
        Files.writeString(Files.createDirectory(folder.resolve("kept")).resolve("out"), "earlier");
    Project marked =
        Annotations.adding(scene, Annotation.of(Annotation.Kind.LABEL, "Here", List.of(MIDDLE)));
    Progress cancelledAtTheEnd =
        fraction -> {
          if (fraction > 0.999) {
            throw new CancellationException();
          }
        };
    exporters.forEach(
        (ending, exporter) ->
            assertThrows(
                CancellationException.class,
                () -> exporter.write(marked, file, cancelledAtTheEnd),
                ending));
    assertEquals("earlier", Files.readString(file));
    try (Stream<Path> left = Files.list(file.getParent())) {
      assertEquals(List.of(file), left.toList());
    }
  }

  private void aZipFromTheMenuOpensWithoutTheOriginal() throws IOException {
    Path zip = folder.resolve("site.zip");
    choose(zip);
    menu("Present", "export-zip");
    await(() -> Files.exists(zip));
    Layer cube =
        new ProjectFolder(ProjectZip.unpack(zip, Progress.NONE))
            .open(Progress.NONE)
            .project()
            .layers()
            .get(0);
    assertTrue(cube.origin().files().get(0).startsWith(folder.toRealPath().resolve("site")));
    assertEquals(project().layers().get(0).extent(), cube.extent());
  }
}
