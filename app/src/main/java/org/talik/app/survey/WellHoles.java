package org.talik.app.survey;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.project.Project;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;
import org.talik.model.well.Station;
import org.talik.model.well.Well;

/** Puts a survey that goes down a hole into one of the project's wells. */
final class WellHoles {
  private static final int LEGS = 12;

  private WellHoles() {}

  /** Its shots follow the collar, and it keeps its depths where the well is deep enough. */
  static Survey into(Well well, Survey survey, Project project) {
    Survey moved = Grips.ofLayout(survey.layout()).get(0).moved(survey, well.head().onMap());
    boolean upright =
        IntStream.rangeClosed(0, LEGS)
            .allMatch(
                k ->
                    well.pointAt(well.totalDepth() * k / LEGS)
                            .onMap()
                            .distanceTo(well.head().onMap())
                        < 0.01);
    List<Station> deviation =
        upright
            ? List.of()
            : IntStream.rangeClosed(0, LEGS)
                .mapToObj(k -> station(well, well.totalDepth() * k / LEGS))
                .toList();
    double bottom =
        Math.min(
            Math.floor(well.totalDepth()),
            (Double) RecordPaths.get(survey, "layout.bottom").orElseThrow());
    double top = (Double) RecordPaths.get(survey, "layout.top").orElseThrow();
    Survey placed =
        RecordPaths.changed(
            Survey.class,
            moved,
            Map.of(
                "layout.hole",
                Optional.of(
                    new Borehole(
                        well.name(),
                        well.head().onMap(),
                        null,
                        well.totalDepth(),
                        deviation,
                        0,
                        List.of(),
                        0)),
                "layout.bottom",
                Optional.of(bottom),
                "layout.top",
                Optional.of(top < bottom ? top : 0.0)));
    return SurveyDraping.of(placed, project)
        .orElse(placed.withGround(Relief.flat(well.head().z())));
  }

  private static Station station(Well well, double depth) {
    Vector3D way =
        well.pointAt(depth + 0.25)
            .vector()
            .subtract(well.pointAt(Math.max(0, depth - 0.25)).vector());
    return new Station(
        Math.rint(100 * depth) / 100,
        Math.rint(100 * Math.toDegrees(Vector3D.angle(way, Vector3D.MINUS_K))) / 100,
        Math.rint(100 * ((Math.toDegrees(Math.atan2(way.getX(), way.getY())) + 360) % 360)) / 100);
  }
}
