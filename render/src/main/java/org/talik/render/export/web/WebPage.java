package org.talik.render.export.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.data.Study;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.export.scene.PackedImage;
import org.talik.render.export.scene.Remarks;
import org.talik.render.scene.Stills;

/** A project's story as one HTML file, which needs no network and no other file. */
public final class WebPage {
  private static final String LIBRARY = "/META-INF/resources/webjars/three.js/r88/three.min.js";
  private static final List<String> SCRIPTS =
      List.of("camera.js", "stage.js", "overlay.js", "panel.js", "story.js");
  private static final long EASILY_SENT = 20_000_000;

  /** Takes a picture of a project's section, map or tool. */
  @FunctionalInterface
  public interface Photographer {
    PackedImage pictureOf(Project shown) throws IOException;
  }

  private final ObjectMapper mapper = new ObjectMapper();
  private final Stock stock = new Stock();
  private final Stills stills = new Stills();
  private final List<Page.Look> looks = new ArrayList<>();
  private final Map<String, Integer> lookNumbers = new HashMap<>();

  private WebPage() {}

  /** Writes the page, whole or not at all, and returns warnings. */
  public static List<String> write(
      Project project, Photographer photographer, Path file, Progress progress) throws IOException {
    try {
      WebPage web = new WebPage();
      String html = web.html(web.page(project, photographer, progress.stage(0, 0.95)));
      AtomicFile.write(
          file,
          temporary -> {
            Files.write(temporary, html.getBytes(StandardCharsets.UTF_8));
            progress.report(1);
          });
      return html.length() <= EASILY_SENT
          ? List.of()
          : List.of(
              "The page takes "
                  + html.length() / 1_000_000
                  + " MB, which is much for a phone or for mail. Hide large layers or use fewer views.");
    } catch (CancellationException e) {
      throw e;
    } catch (IllegalStateException e) {
      throw new IOException(e.getMessage(), e);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private Page page(Project project, Photographer photographer, Progress progress)
      throws IOException {
    List<SavedView> views =
        project.views().isEmpty()
            ? List.of(Story.capture(project, project.name(), ""))
            : project.views();
    List<Page.Step> steps = new ArrayList<>();
    Point3 origin = null;
    for (SavedView view : views) {
      Project shown = Story.show(project, view);
      Stills.Still still =
          stills.of(
              shown,
              progress.stage(
                  (double) steps.size() / views.size(), (steps.size() + 0.5) / views.size()));
      if (origin == null) {
        Point3 centre = still.extent().centre();
        origin = new Point3(Math.rint(centre.x()), Math.rint(centre.y()), Math.rint(centre.z()));
      }
      ViewLayout layout = shown.layout();
      boolean flat = layout.section() || layout.map() || layout.front().isPresent();
      long missing = Story.missingLayers(project, view);
      String caption =
          view.caption()
              + (missing == 0
                  ? ""
                  : "\n(Layers of this view that are no longer available: " + missing + ".)");
      steps.add(
          step(
              view.withCaption(caption),
              shown,
              still,
              new Looks(stock, origin),
              flat ? stock.image(photographer.pictureOf(shown)) : -1));
    }
    Objects.requireNonNull(origin);
    boolean synthetic = views.stream().anyMatch(view -> Story.showsSynthetic(project, view));
    boolean mixed =
        project.layers().stream()
            .anyMatch(layer -> !layer.synthetic() && !(layer.data() instanceof Study));
    return new Page(
        project.name(),
        !synthetic ? "" : mixed ? "Includes synthetic data" : "Synthetic data",
        Remarks.coordinates(project),
        new double[] {origin.x(), origin.y(), origin.z()},
        steps,
        looks,
        stock.meshes(),
        stock.images());
  }

  private Page.Step step(
      SavedView view, Project shown, Stills.Still still, Looks maker, int picture)
      throws IOException {
    List<Integer> numbers = new ArrayList<>();
    for (DrawnLayer drawn : still.layers()) {
      Page.Look look = maker.of(shown, drawn);
      if (!look.parts().isEmpty() || !look.marks().isEmpty() || !look.notes().isEmpty()) {
        numbers.add(
            lookNumbers.computeIfAbsent(
                mapper.writeValueAsString(look),
                key -> {
                  looks.add(look);
                  return looks.size() - 1;
                }));
      }
    }
    Viewpoint eye = still.viewpoint();
    SceneSettings scene = shown.scene();
    Extent box = still.extent();
    return new Page.Step(
        view.name(),
        view.caption(),
        new Page.Camera(
            maker.local(eye.target()),
            eye.azimuth(),
            eye.plunge(),
            eye.distance(),
            scene.exaggeration(),
            scene.orthographic()),
        scene.axes(),
        List.of(
            maker.local(new Point3(box.minX(), box.minY(), box.minZ())),
            maker.local(new Point3(box.maxX(), box.maxY(), box.maxZ()))),
        numbers,
        picture);
  }

  private String html(Page page) throws IOException {
    StringBuilder scripts = new StringBuilder();
    for (String script : SCRIPTS) {
      scripts.append(resource(script));
    }
    Map<String, String> parts =
        Map.of(
            "title", page.title().replace("&", "&amp;").replace("<", "&lt;"),
            "style", resource("page.css"),
            "library", resource("three-notice.txt") + resource(LIBRARY),
            // With no '<' in it, no text can end the element or start a comment.
            "data", mapper.writeValueAsString(page).replace("<", "\\u003c"),
            "scripts", scripts.toString());
    // In one pass, so that a placeholder in a person's text is not filled in turn.
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(resource("page.html"))
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
