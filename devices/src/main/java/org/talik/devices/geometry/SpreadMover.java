package org.talik.devices.geometry;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.format.geometry.Peg;
import org.talik.model.format.geometry.PointId;
import org.talik.model.format.geometry.PointTable;
import org.talik.model.format.section.ElectrodeTable;
import org.talik.model.format.section.Station;
import org.talik.model.format.section.SurveyLine;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Require;
import org.talik.model.task.Progress;

/** Works out the move that puts a spread on the map. */
final class SpreadMover {
  private SpreadMover() {}

  static UnaryOperator<Point3> of(
      Siting siting, String name, List<RecordMatch> records, Findings findings) throws IOException {
    if (siting instanceof Siting.AsGiven) {
      return UnaryOperator.identity();
    }
    List<Peg> stations =
        records.stream()
            .flatMap(RecordMatch::pegs)
            .distinct()
            .sorted(Comparator.comparingDouble(peg -> peg.id().number()))
            .toList();
    Require.that(
        !stations.isEmpty(), "no trace has a station yet, so there is nothing to put on the map");
    if (siting instanceof Siting.Fitted fitted) {
      return fitted(fitted, name, stations, findings);
    }
    Baseline line = ((Siting.Along) siting).line();
    Point2 first = stations.get(0).position().onMap();
    Point2 last = stations.get(stations.size() - 1).position().onMap();
    Require.that(
        first.distanceTo(last) > 0,
        "the first and last stations are at one place, so the spread has no direction");
    findings.note(
        Require.words(
            "Station {} is put at {}, {} and the spread towards {}°.",
            stations.get(0).id().label(),
            Math.rint(line.x()),
            Math.rint(line.y()),
            line.azimuth()));
    return rigid(List.of(first, last), List.of(line.at(0, 0), line.at(first.distanceTo(last), 0)));
  }

  private static UnaryOperator<Point3> fitted(
      Siting.Fitted siting, String name, List<Peg> stations, Findings findings) throws IOException {
    List<SurveyLine> lines = ElectrodeTable.read(siting.file(), Progress.NONE);
    SurveyLine line =
        lines.stream()
            .filter(
                each ->
                    siting.line().isEmpty()
                        ? lines.size() == 1
                        : each.name().equalsIgnoreCase(siting.line()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadFileException(
                        siting.file(),
                        "choose one of its lines: "
                            + Findings.few(lines.stream().map(SurveyLine::name).toList())));
    if (!line.name().equalsIgnoreCase(name)
        && lines.stream().anyMatch(each -> each.name().equalsIgnoreCase(name))) {
      findings.warn(
          "The line " + line.name() + " is chosen, although the file also has " + name + ".");
    }
    List<Peg> listed = new ArrayList<>();
    for (Station station : line.stations()) {
      if (Double.isNaN(station.number())) {
        throw new BadFileException(
            siting.file(), "every row needs a station's number, in a column headed 'station'");
      }
      listed.add(
          new Peg(
              PointId.of(station.number()), station.onMap().at(station.elevation()), Double.NaN));
    }
    List<Point2> from = new ArrayList<>();
    List<Point3> to = new ArrayList<>();
    for (Peg control :
        findings.inProject(
            new PointTable(
                siting.file(),
                listed,
                Objects.requireNonNullElse(line.frame(), SourceFrame.UNSTATED),
                List.of()),
            null)) {
      List<Point2> own =
          stations.stream()
              .filter(peg -> peg.id().number() == control.id().number())
              .map(peg -> peg.position().onMap())
              .distinct()
              .toList();
      if (own.size() == 1) {
        from.add(own.get(0));
        to.add(control.position());
      } else {
        findings.warn(
            "The surveyed station "
                + control.id().label()
                + " is not one place in the records, and is left out of the fit.");
      }
    }
    if (from.stream().distinct().count() < 2) {
      throw new BadFileException(
          siting.file(), "fewer than two of its stations are in the records; check their numbers");
    }
    UnaryOperator<Point3> move = rigid(from, to.stream().map(Point3::onMap).toList());
    double worst =
        IntStream.range(0, from.size())
            .mapToDouble(i -> move.apply(from.get(i).at(0)).onMap().distanceTo(to.get(i).onMap()))
            .max()
            .orElseThrow();
    String fit =
        Require.words(
                "The spread is fitted to {} stations of {} {}, keeping its own distances; the worst is {} m off.",
                from.size(),
                siting.file().getFileName(),
                line.name(),
                Math.rint(worst * 100) / 100)
            .replace(" ,", ",");
    double length = from.stream().mapToDouble(from.get(0)::distanceTo).max().orElseThrow();
    if (worst > 0.05 * length) {
      findings.warn(fit + " Check the spacing and the line.");
    } else {
      findings.note(fit);
    }
    return withHeights(
        move, to.stream().filter(point -> Double.isFinite(point.z())).toList(), findings);
  }

  /** Elevations that the spread lacks run straight between those of the surveyed stations. */
  private static UnaryOperator<Point3> withHeights(
      UnaryOperator<Point3> move, List<Point3> known, Findings findings) {
    if (known.size() < 2) {
      return move;
    }
    findings.note("Missing elevations are interpolated between the surveyed stations.");
    Point3 start = known.get(0);
    Point3 end = known.get(known.size() - 1);
    ToDoubleFunction<Point3> along =
        at ->
            (at.x() - start.x()) * (end.x() - start.x())
                + (at.y() - start.y()) * (end.y() - start.y());
    NavigableMap<Double, Double> heights = new TreeMap<>();
    known.forEach(point -> heights.put(along.applyAsDouble(point), point.z()));
    return point -> {
      Point3 moved = move.apply(point);
      double at =
          Math.max(heights.firstKey(), Math.min(heights.lastKey(), along.applyAsDouble(moved)));
      Map.Entry<Double, Double> low = heights.floorEntry(at);
      Map.Entry<Double, Double> high = heights.ceilingEntry(at);
      double part =
          high.getKey() > low.getKey() ? (at - low.getKey()) / (high.getKey() - low.getKey()) : 0;
      return Double.isNaN(moved.z())
          ? moved.onMap().at(low.getValue() + part * (high.getValue() - low.getValue()))
          : moved;
    };
  }

  /** The shift and turn that bring some points nearest to others, by least squares. */
  private static UnaryOperator<Point3> rigid(List<Point2> from, List<Point2> to) {
    Point2 old = mean(from);
    Point2 centre = mean(to);
    double dot = 0;
    double cross = 0;
    for (int i = 0; i < from.size(); i++) {
      double x = from.get(i).x() - old.x();
      double y = from.get(i).y() - old.y();
      dot += x * (to.get(i).x() - centre.x()) + y * (to.get(i).y() - centre.y());
      cross += x * (to.get(i).y() - centre.y()) - y * (to.get(i).x() - centre.x());
    }
    Baseline turned =
        new Baseline(centre.x(), centre.y(), 90 - Math.toDegrees(Math.atan2(cross, dot)));
    return point -> turned.at(point.x() - old.x(), point.y() - old.y()).at(point.z());
  }

  private static Point2 mean(List<Point2> points) {
    return new Point2(
        points.stream().mapToDouble(Point2::x).average().orElseThrow(),
        points.stream().mapToDouble(Point2::y).average().orElseThrow());
  }
}
