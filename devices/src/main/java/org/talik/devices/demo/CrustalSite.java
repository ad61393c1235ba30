package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.replay.SurveyLayers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.style.ColourScale;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;

/** The Brooks Range, Alaska: 315 km of refraction line on four kinds of recorder. */
final class CrustalSite implements DemoSite {
  /** The shot whose field records come with the site: a large one, some way off its spread. */
  private static final int RECORDED_SHOT = 12;

  /** Seconds of it, which hold all its P waves and take half as long to make as the whole. */
  private static final double RECORDED_LENGTH = 30;

  private static final double MARGIN = 45_000;
  private static final ColourScale VELOCITY =
      new ColourScale("cividis", 4500, 10_000, false, false);

  @Override
  public String name() {
    return "crustal";
  }

  @Override
  public String title() {
    return "Brooks Range, Alaska";
  }

  @Override
  public String description() {
    return "A 315 km refraction line on four kinds of recorder, merged (synthetic)";
  }

  @Override
  public Project build(Path folder, Progress progress) throws IOException {
    SiteParts parts = new SiteParts(name());
    Survey survey = parts.surveys().get(0);
    List<Point3> points = ((SeismicLayout) survey.layout()).shotPoints(survey.ground());
    Extent box = points.stream().reduce(Extent.EMPTY, Extent::including, Extent::union);
    Noise noise = new Noise(1990);
    Layer terrain =
        parts.terrain(
            new Point2(box.minX() - MARGIN, box.minY() - MARGIN / 4),
            new Point2(box.maxX() + MARGIN / 3, box.maxY() + MARGIN / 4),
            1000,
            1500,
            (x, y) -> {
              double range = Math.exp(-Math.pow((y - 7_540_000) / 70_000, 2));
              return (120 + 1100 * range)
                  * Math.max(0, 1 - Math.abs(noise.rough(0, x / 26_000, y / 17_000)));
            });
    progress.report(0.15);
    List<Point2> route =
        points.stream().map(Point3::onMap).sorted(Comparator.comparingDouble(Point2::y)).toList();
    List<Point2> corners =
        IntStream.rangeClosed(0, 8).mapToObj(i -> route.get(i * (route.size() - 1) / 8)).toList();
    Project project =
        parts
            .start(title())
            .adding(SiteParts.opened(terrain, -200, 2200, null).withOpacity(0.75))
            .adding(
                SiteParts.coloured(
                    parts.layer(
                        "Model: the crust",
                        ModelShapes.section(parts.earth(), corners, 240, -60_000),
                        ModelShapes.NOTE),
                    VELOCITY));
    project = parts.withSurveys(project, any -> true);
    Layer line = project.layers().get(project.layers().size() - 1);
    List<Layer> records =
        new SurveyLayers(
                line.withData(shortened(survey)),
                Catalogue.standard(),
                folder.resolve(ProjectFolder.SOURCES))
            .byRecorder(shot -> shot.record() == RECORDED_SHOT, progress.stage(0.2, 1));
    for (Layer layer : records) {
      project = project.adding(layer);
    }
    project =
        project.withLayout(
            project
                .layout()
                .withTab(new ViewTab("merge", records.get(records.size() - 1).id(), false)));
    Point3 middle = box.centre().onMap().at(-22_000);
    return SiteStories.crustal(
        SiteParts.seen(project, 2, new Viewpoint(middle, 290, 14, 860_000)),
        parts.earth(),
        corners);
  }

  private static Survey shortened(Survey survey) {
    RecorderSettings own = Objects.requireNonNull(survey.settings());
    return survey.withSettings(
        new RecorderSettings(
            own.interval(),
            RECORDED_LENGTH,
            own.delay(),
            own.stacks(),
            own.gain(),
            own.lowCutHz(),
            own.highCutHz(),
            own.notchHz(),
            own.sweep()));
  }
}
