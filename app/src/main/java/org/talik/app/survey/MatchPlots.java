package org.talik.app.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.talik.devices.geometry.Assignment;
import org.talik.devices.geometry.Loudness;
import org.talik.devices.geometry.RecordMatch;
import org.talik.model.data.Traces;
import org.talik.model.format.geometry.Peg;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.SurveySymbols;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Ink;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** What an assignment of geometry found, as a plan and as a stacking chart. */
final class MatchPlots {
  private static final int MOST_MARKERS = 20_000;

  private MatchPlots() {}

  private static Stream<Point3> receivers(RecordMatch record) {
    return record.receivers().stream().flatMap(Optional::stream).map(Peg::position);
  }

  static Plot plan(Assignment assignment) {
    List<Point3> receivers =
        assignment.records().stream().flatMap(MatchPlots::receivers).distinct().toList();
    List<Point3> sources =
        assignment.records().stream()
            .filter(record -> record.placed() > 0)
            .flatMap(record -> Stream.ofNullable(record.ground()))
            .distinct()
            .toList();
    return CoveragePlots.withSymbols(
            CoveragePlots.around(Stream.concat(receivers.stream(), sources.stream()).toList()),
            List.of(SurveySymbols.sensors(receivers), SurveySymbols.sources(sources)))
        .titled(assignment.positioned() ? "On the map" : "Local positions, not on the map");
  }

  /** A row for each record, with its receivers, its shot and its strongest trace. */
  static Plot stacking(Assignment assignment, Traces traces, Loudness loudness) {
    List<RecordMatch> records = assignment.records();
    List<Point2> stations =
        records.stream().flatMap(MatchPlots::receivers).map(Point3::onMap).distinct().toList();
    Point2 first = stations.isEmpty() ? new Point2(0, 0) : stations.get(0);
    double turn =
        Math.toRadians(
            Baseline.through(
                    first,
                    stations.stream()
                        .max(Comparator.comparingDouble(first::distanceTo))
                        .orElse(first))
                .azimuth());
    ToDoubleFunction<Point3> along =
        point ->
            (point.x() - first.x()) * Math.sin(turn) + (point.y() - first.y()) * Math.cos(turn);
    int every = traces.geometry().traceCount() / MOST_MARKERS + 1;
    List<Point3> live = new ArrayList<>();
    List<Point3> strongest = new ArrayList<>();
    List<Point3> good = new ArrayList<>();
    List<Point3> doubtful = new ArrayList<>();
    List<Point3> lost = new ArrayList<>();
    for (RecordMatch record : records) {
      Function<Point3, Point3> onChart =
          point -> new Point3(along.applyAsDouble(point), record.gather() + 1, 0);
      if (record.gather() % every == 0) {
        receivers(record).map(onChart).forEach(live::add);
      }
      Point3 ground = record.ground();
      if (ground == null || record.placed() == 0) {
        lost.add(ground == null ? new Point3(0, record.gather() + 1, 0) : onChart.apply(ground));
      } else {
        (record.status() == RecordMatch.Status.MATCHED ? good : doubtful)
            .add(onChart.apply(ground));
        loudness.loudest(traces, record).map(onChart).ifPresent(strongest::add);
      }
    }
    int amber = 0xFFF2A900;
    int green = 0xFF2FB56B;
    List<Symbol> symbols =
        List.of(
            new Symbol.Markers(live, Symbol.Glyph.DOT, 3, SurveySymbols.SENSOR),
            new Symbol.Markers(strongest, Symbol.Glyph.RING, 10, green),
            new Symbol.Markers(good, Symbol.Glyph.STAR, 11, SurveySymbols.SOURCE),
            new Symbol.Markers(doubtful, Symbol.Glyph.STAR, 15, amber),
            new Symbol.Markers(lost, Symbol.Glyph.CROSS, 10, SurveySymbols.PATH));
    Plot empty =
        Plot.of(
            Scale.around(
                "Distance from the first station (m)",
                symbols.stream().flatMap(symbol -> symbol.points().stream()).mapToDouble(Point3::x),
                false),
            Scale.linear("Record, in order", records.size() + 1, 0),
            (ink, frame, theme) -> {});
    return CoveragePlots.withSymbols(empty, symbols)
        .withKeys(
            theme ->
                List.of(
                    new Key("Receiver", Ink.colour(SurveySymbols.SENSOR)),
                    new Key("Shot", Ink.colour(SurveySymbols.SOURCE)),
                    new Key("Strongest trace", Ink.colour(green)),
                    new Key("To check", Ink.colour(amber)),
                    new Key("Void or not matched", Ink.colour(SurveySymbols.PATH))));
  }
}
