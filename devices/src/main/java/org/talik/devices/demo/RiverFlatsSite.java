package org.talik.devices.demo;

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

/** East River Flats, Minneapolis: two crossing hammer refraction lines on a flood plain. */
final class RiverFlatsSite implements DemoSite {
  private static final double EAST = 481_780;
  private static final double NORTH = 4_979_650;
  private static final double FLOOR = 202;
  private static final ColourScale VELOCITY = new ColourScale("cividis", 0, 4000, false, false);

  @Override
  public String name() {
    return "river-flats";
  }

  @Override
  public String title() {
    return "East River Flats, Minneapolis";
  }

  @Override
  public String description() {
    return "Two hammer refraction lines over soil, sand and limestone (synthetic)";
  }

  @Override
  public Project build(Path folder, Progress progress) {
    SiteParts parts = new SiteParts(name());
    Noise noise = new Noise(2013);
    Layer terrain =
        parts.terrain(
            new Point2(EAST - 70, NORTH - 45),
            new Point2(EAST + 70, NORTH + 75),
            0.5,
            3,
            (x, y) -> {
              double north = y - NORTH + 5 * noise.at(0, x / 45, y / 45);
              double bluff = Noise.step(north, 36, 66);
              return 11 * bluff
                  - 2.5 * Noise.step(-north, 28, 40)
                  + (0.12 + 0.7 * bluff) * noise.rough(1, x / 9, y / 9);
            });
    progress.report(0.7);
    Project project =
        parts
            .start(title())
            .adding(
                SiteParts.opened(
                    terrain, 218, 246, new CutAway(EAST - 42, NORTH - 46, EAST + 42, NORTH)));
    project =
        withSection(
            project,
            parts,
            "Model: west-east",
            new Point2(EAST - 42, NORTH),
            new Point2(EAST + 42, NORTH));
    project =
        withSection(
            project,
            parts,
            "Model: north-south",
            new Point2(EAST, NORTH + 24),
            new Point2(EAST, NORTH - 24));
    Point3 middle = new Point3(EAST, NORTH, 214);
    project =
        SiteParts.seen(
            parts.withSurveys(project, survey -> true), 1, new Viewpoint(middle, 340, 24, 185));
    return SiteStories.riverFlats(project, parts.earth(), middle.onMap());
  }

  private static Project withSection(
      Project project, SiteParts parts, String title, Point2 from, Point2 to) {
    return project.adding(
        SiteParts.coloured(
            parts.layer(
                title,
                ModelShapes.section(parts.earth(), List.of(from, to), 42, FLOOR),
                ModelShapes.NOTE),
            VELOCITY));
  }
}
