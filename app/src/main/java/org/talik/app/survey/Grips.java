package org.talik.app.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.talik.model.space.Point2;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SwathLayout;
import org.talik.model.survey.VspLayout;

/** The grips of each layout. The first moves it, and the second, if any, turns and lengthens it. */
final class Grips {
  private Grips() {}

  static List<Grip> of(Survey survey) {
    List<Grip> grips = ofLayout(survey.layout());
    EarthModel earth = survey.earth();
    for (int i = 0; earth != null && i < earth.scatterers().size(); i++) {
      if (earth.scatterers().get(i).end() == null) {
        grips.add(
            point("earth.scatterers." + i + ".point", earth.scatterers().get(i).point().onMap()));
      }
    }
    for (int i = 0; earth != null && i < earth.planes().size(); i++) {
      grips.add(point("earth.planes." + i + ".point", earth.planes().get(i).point().onMap()));
    }
    return grips;
  }

  static List<Grip> ofLayout(Layout layout) {
    List<Grip> grips = new ArrayList<>();
    if (layout instanceof LineLayout line) {
      Series receivers = line.receivers();
      along(
          grips,
          "layout.line",
          line.line(),
          receivers.at(receivers.count() - 1),
          length -> {
            int count = count(length - receivers.first(), receivers.step());
            double grown = (count - receivers.count()) * receivers.step();
            return Map.of(
                "layout.receivers.count",
                count,
                "layout.shots.count",
                line.shots().step() > 0
                    ? Math.max(
                        1, line.shots().count() + (int) Math.round(grown / line.shots().step()))
                    : line.shots().count());
          });
    } else if (layout instanceof SwathLayout swaths) {
      swaths(grips, swaths);
    } else if (layout instanceof ErtLayout spread) {
      along(
          grips,
          "layout.line",
          spread.line(),
          (spread.electrodes() - 1) * spread.spacing(),
          length -> Map.of("layout.electrodes", count(length, spread.spacing())));
    } else if (layout instanceof RadarLayout grid) {
      along(
          grips,
          "layout.grid",
          grid.grid(),
          grid.length(),
          length -> Map.of("layout.length", rounded(length)));
      across(grips, grid.grid(), grid.length(), "layout.lines", grid.lines(), grid.lineSpacing());
    } else if (layout instanceof FlightLayout flight) {
      along(
          grips,
          "layout.line",
          flight.line(),
          flight.length(),
          length -> Map.of("layout.length", Math.rint(length)));
      across(
          grips,
          flight.line(),
          flight.length(),
          "layout.lines",
          flight.lines(),
          flight.lineSpacing());
    } else if (layout instanceof LoggingLayout run) {
      grips.add(point("layout.hole.collar", run.hole().collar()));
    } else if (layout instanceof VspLayout vsp) {
      vsp(grips, vsp);
    }
    return grips;
  }

  private static void swaths(List<Grip> grips, SwathLayout swaths) {
    SwathLayout.Cells receivers = swaths.receivers();
    double reach = receivers.at(receivers.count() - 1) * swaths.cell();
    along(
        grips,
        "layout.grid",
        swaths.grid(),
        reach,
        length -> {
          int count = count(length / swaths.cell() - receivers.first(), receivers.step());
          double grown = (count - receivers.count()) * (double) receivers.step();
          return Map.of(
              "layout.receivers.count",
              count,
              "layout.shots.count",
              Math.max(
                  1, swaths.shots().count() + (int) Math.floor(grown / swaths.shots().step())));
        });
    Point2 far =
        swaths
            .grid()
            .at(0, swaths.receiverLines().at(swaths.receiverLines().count() - 1) * swaths.cell());
    across(
        grips,
        new Baseline(far.x(), far.y(), swaths.grid().azimuth()),
        reach,
        "layout.swaths",
        swaths.swaths(),
        swaths.roll() * swaths.cell());
  }

  private static void vsp(List<Grip> grips, VspLayout vsp) {
    Point2 collar = vsp.hole().collar();
    Map<String, Point2> points = new LinkedHashMap<>();
    for (int i = 0; i < vsp.shots().size(); i++) {
      points.put("layout.shots." + i, new Point2(vsp.shots().get(i).x(), vsp.shots().get(i).y()));
    }
    if (vsp.reference() != null) {
      points.put("layout.reference", vsp.reference());
    }
    VspLayout.Walkaway walk = vsp.walkaway();
    if (walk != null) {
      points.put("layout.walkaway.line", walk.line().at(0, 0));
    }
    grips.add(
        new Grip(
            collar,
            to -> {
              Map<String, Object> changes = new HashMap<>(at("layout.hole.collar", to));
              points.forEach(
                  (path, old) ->
                      changes.putAll(
                          at(
                              path,
                              new Point2(
                                  old.x() + to.x() - collar.x(), old.y() + to.y() - collar.y()))));
              return changes;
            }));
    if (walk != null) {
      Series shots = walk.shots();
      grips.add(
          end(
              "layout.walkaway.line",
              walk.line(),
              shots.at(shots.count() - 1),
              length ->
                  shots.step() > 0
                      ? Map.of(
                          "layout.walkaway.shots.count",
                          count(length - shots.first(), shots.step()))
                      : Map.of()));
    }
    points.forEach((path, place) -> grips.add(point(path, place)));
  }

  private static void along(
      List<Grip> grips,
      String path,
      Baseline line,
      double length,
      DoubleFunction<Map<String, Object>> resized) {
    grips.add(point(path, line.at(0, 0)));
    grips.add(end(path, line, length, resized));
  }

  private static Grip end(
      String path, Baseline line, double length, DoubleFunction<Map<String, Object>> resized) {
    return new Grip(
        line.at(length, 0),
        to -> {
          Map<String, Object> changes = new HashMap<>(resized.apply(line.at(0, 0).distanceTo(to)));
          changes.put(
              path + ".azimuth",
              Math.rint(10 * Baseline.through(line.at(0, 0), to).azimuth()) / 10);
          return changes;
        });
  }

  /** A grip on the last of some parallel lines, which adds lines or takes them away. */
  private static void across(
      List<Grip> grips, Baseline line, double length, String path, int count, double step) {
    if (step > 0) {
      double turn = Math.toRadians(line.azimuth());
      grips.add(
          new Grip(
              line.at(length / 2, (count - 1) * step),
              to ->
                  Map.of(
                      path,
                      count(
                          (to.y() - line.y()) * Math.sin(turn)
                              - (to.x() - line.x()) * Math.cos(turn),
                          step))));
    }
  }

  private static Grip point(String path, Point2 place) {
    return new Grip(place, to -> at(path, to));
  }

  private static Map<String, Object> at(String path, Point2 place) {
    return Map.of(path + ".x", rounded(place.x()), path + ".y", rounded(place.y()));
  }

  private static int count(double length, double step) {
    return (int) Math.max(1, Math.rint(length / step) + 1);
  }

  private static double rounded(double metres) {
    return Math.rint(100 * metres) / 100;
  }
}
