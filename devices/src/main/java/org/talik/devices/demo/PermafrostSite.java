package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.style.CutAway;
import org.talik.model.task.Progress;

/** Devon Island: a few metres of thawed silt on frozen ground, under 3C seismic and radar. */
final class PermafrostSite implements DemoSite {
  private static final double WEST = -1.75;
  private static final double EAST = 8.25;
  private static final double MIDDLE = 3.25;
  private static final ColourScale VELOCITY = new ColourScale("cividis", 0, 5000, false, false);

  @Override
  public String name() {
    return "permafrost";
  }

  @Override
  public String title() {
    return "Devon Island permafrost";
  }

  @Override
  public String description() {
    return "Very shallow three-component 2D and 3D seismic, and a radar grid (synthetic)";
  }

  @Override
  public Project build(Path folder, Progress progress) throws IOException {
    SiteParts parts = new SiteParts(name());
    Noise noise = new Noise(2005);
    // The zeros of smooth noise make a net, as the troughs over ice wedges do.
    Layer terrain =
        parts.terrain(
            new Point2(-7, -4),
            new Point2(13.5, 14),
            0.08,
            0.6,
            (x, y) ->
                0.3 * Noise.step(Math.abs(noise.at(0, x / 3.5, y / 3.5)), 0, 0.3)
                    - 0.15
                    + 0.03 * noise.rough(1, x / 0.6, y / 0.6));
    progress.report(0.2);
    Project project =
        parts
            .start(title())
            .adding(SiteParts.opened(terrain, -0.3, 0.9, new CutAway(WEST, -5, EAST, MIDDLE)));
    project =
        withSection(
            project, parts, "Model: west-east", new Point2(WEST, MIDDLE), new Point2(EAST, MIDDLE));
    project =
        withSection(
            project,
            parts,
            "Model: south-north",
            new Point2(MIDDLE, WEST),
            new Point2(MIDDLE, EAST));
    project = PermafrostRecords.addTo(project, parts, folder, progress.stage(0.2, 0.95));
    Point3 middle = new Point3(MIDDLE, MIDDLE, -0.5);
    project =
        SiteParts.seen(
            parts.withSurveys(project, parts.surveys().get(0)::equals),
            1,
            new Viewpoint(middle, 330, 32, 28));
    return SiteStories.permafrost(project, parts.earth(), middle.onMap());
  }

  private static Project withSection(
      Project project, SiteParts parts, String title, Point2 from, Point2 to) {
    return project.adding(
        SiteParts.coloured(
            parts.layer(
                title,
                ModelShapes.section(parts.earth(), List.of(from, to), 20, -1.6),
                ModelShapes.NOTE,
                "The thawed pocket, the bar and the boulder belong to single surveys and are not drawn."),
            VELOCITY));
  }
}
