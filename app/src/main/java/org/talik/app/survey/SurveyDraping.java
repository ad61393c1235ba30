package org.talik.app.survey;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talik.model.format.section.Terrains;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;

/** Takes a survey's ground from the project's terrain. */
final class SurveyDraping {
  private static final int MOST_ALONG_A_LINE = 400;
  private static final int MOST_ACROSS_A_GRID = 32;

  private SurveyDraping() {}

  /** Empty unless there is terrain under all its stations. */
  static Optional<Survey> of(Survey survey, Project project) {
    Terrains terrains = Terrains.of(project);
    List<Point2> points =
        survey.symbols().stream()
            .flatMap(symbol -> symbol.points().stream())
            .map(Point3::onMap)
            .toList();
    if (points.stream().anyMatch(point -> Double.isNaN(terrains.groundAt(point)))) {
      return Optional.empty();
    }
    // The grid's corners may lie off the terrain, where the nearest station stands in.
    DoubleBinaryOperator ground =
        (x, y) -> {
          Point2 at = new Point2(x, y);
          double found = terrains.groundAt(at);
          return Double.isNaN(found)
              ? terrains.groundAt(
                  Collections.min(points, Comparator.comparingDouble(at::distanceTo)))
              : found;
        };
    if (survey.layout() instanceof ErtLayout spread) {
      return Optional.of(
          survey.withGround(
              profile(
                  spread.line(),
                  0,
                  (spread.electrodes() - 1) * spread.spacing(),
                  spread.spacing(),
                  ground)));
    }
    if (survey.layout() instanceof LineLayout line && line.shotOffset() == 0) {
      DoubleSummaryStatistics ends =
          Stream.of(line.receivers(), line.shots())
              .flatMapToDouble(
                  series -> DoubleStream.of(series.first(), series.at(series.count() - 1)))
              .summaryStatistics();
      return Optional.of(
          survey.withGround(
              profile(
                  line.line(), ends.getMin(), ends.getMax(), line.receivers().step() / 2, ground)));
    }
    Extent box = survey.extent(Hanging.DEFAULT);
    double step =
        Math.max(
            1,
            Math.ceil(
                Math.max(box.maxX() - box.minX(), box.maxY() - box.minY()) / MOST_ACROSS_A_GRID));
    return Optional.of(
        survey.withGround(
            Relief.sampled(
                new Baseline(box.minX(), box.minY(), 90),
                step,
                (int) ((box.maxX() - box.minX()) / step) + 2,
                (int) ((box.maxY() - box.minY()) / step) + 2,
                ground)));
  }

  private static Relief profile(
      Baseline line, double from, double to, double finest, DoubleBinaryOperator ground) {
    double step = finest * Math.max(1, Math.ceil((to - from) / finest / MOST_ALONG_A_LINE));
    Point2 start = line.at(from, 0);
    return Relief.sampled(
        new Baseline(start.x(), start.y(), line.azimuth()),
        step,
        (int) Math.ceil((to - from) / step) + 1,
        1,
        ground);
  }
}
