package org.talik.render.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonStyle;
import org.talik.render.workspace.Selection;

/** Draws a horizon on an upright section. */
final class HorizonMarks {
  private static final double LOW_CONFIDENCE = 0.6;

  private final UprightPlane plane;
  private final Traverse traverse;
  private final int colour;
  private final Selection owner;
  private final List<Mark> marks = new ArrayList<>();

  private HorizonMarks(Layer layer, UprightPlane plane) {
    this.plane = plane;
    traverse = plane.traverse();
    colour = ((HorizonStyle) layer.style()).colour();
    owner = Selection.of(layer);
  }

  /** Takes the section's own layer too, since data at a stand-in place meets nothing else. */
  static Overlay of(Layer layer, Layer shown, UprightPlane plane) {
    HorizonMarks drawn = new HorizonMarks(layer, plane);
    List<PickSet> sets = new ArrayList<>(setsOn(layer, shown));
    Collections.reverse(sets);
    for (PickSet picks : sets) {
      if (drawn.owns(picks)) {
        drawn.addOwn(picks);
      } else {
        drawn.addBorrowed(picks);
      }
    }
    return Overlay.named(drawn.marks, layer, drawn.colour, Comparator.comparingDouble(Point2::x));
  }

  /** The level at each column: of the section's own picks, and of others where it has none. */
  static double[] levels(Layer layer, Layer shown, UprightPlane plane) {
    HorizonMarks drawn = new HorizonMarks(layer, plane);
    List<double[]> sets = setsOn(layer, shown).stream().map(drawn::levels).toList();
    return IntStream.range(0, plane.traverse().count())
        .mapToDouble(
            column ->
                sets.stream()
                    .mapToDouble(set -> set[column])
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Double.NaN))
        .toArray();
  }

  /** Those on the section's own layer come first. */
  static List<PickSet> setsOn(Layer layer, Layer shown) {
    Predicate<PickSet> own = picks -> picks.carrier().layerId().equals(shown.id());
    return ((Horizon) layer.data())
        .pickSets().stream()
            .filter(
                own.or(
                    picks ->
                        (layer.positioned() && shown.positioned()) || sharesStations(picks, shown)))
            .sorted(Comparator.comparing(picks -> !own.test(picks)))
            .toList();
  }

  private static boolean sharesStations(PickSet picks, Layer shown) {
    return shown.data() instanceof Volume volume
        ? picks.stations().equals(new GridStations(volume.grid()))
        : shown.data() instanceof Traces traces
            && picks.stations() instanceof LineStations line
            && Arrays.equals(line.x(), traces.geometry().x())
            && Arrays.equals(line.y(), traces.geometry().y());
  }

  private boolean owns(PickSet picks) {
    return picks.carrier().layerId().equals(plane.carrier().layerId())
        && Arrays.stream(traverse.stations()).allMatch(station -> station < picks.levels().length);
  }

  private double[] levels(PickSet picks) {
    double[] levels = new double[traverse.count()];
    if (picks.stations() instanceof GridStations bins) {
      GridValues grid = new GridValues(bins, picks.levels());
      Arrays.setAll(
          levels, column -> plane.levelFrom(picks.carrier(), grid.at(traverse.positionAt(column))));
    } else if (owns(picks)) {
      Arrays.setAll(levels, column -> picks.levels()[traverse.stations()[column]]);
    } else {
      Arrays.fill(levels, Double.NaN);
      meetings(picks).stream()
          .filter(meeting -> !meeting.crosses())
          .forEach(run -> fill(levels, run, picks));
    }
    return levels;
  }

  private void fill(double[] levels, Meeting run, PickSet picks) {
    for (int k = 1; k < run.touches().size(); k++) {
      Meeting.Touch from = run.touches().get(k - 1);
      Meeting.Touch to = run.touches().get(k);
      double first = levelAt(from, picks);
      double slope = from.u() == to.u() ? 0 : (levelAt(to, picks) - first) / (to.u() - from.u());
      for (int column = (int) Math.max(0, Math.ceil(Math.min(from.u(), to.u()) - 1e-6));
          column <= Math.min(levels.length - 1, Math.max(from.u(), to.u()) + 1e-6);
          column++) {
        if (Double.isNaN(levels[column])) {
          levels[column] = first + slope * (column - from.u());
        }
      }
    }
  }

  private List<Meeting> meetings(PickSet picks) {
    return Meeting.of(traverse, picks.stations().count(), picks.stations()::positionOf);
  }

  private double levelAt(Meeting.Touch touch, PickSet picks) {
    return plane.levelFrom(picks.carrier(), touch.valueOf(station -> picks.levels()[station]));
  }

  private void addOwn(PickSet picks) {
    double[] levels = levels(picks);
    int[] stations = traverse.stations();
    addRuns(levels, column -> strokeOf(picks, stations[column]));
    for (int column = 0; column < levels.length; column++) {
      if (!Double.isNaN(levels[column])
          && stations[column] >= 0
          && picks.has(stations[column], PickSet.SEED)) {
        marks.add(new Mark.Symbol(point(column, levels[column]), Mark.Shape.SEED, colour, owner));
      }
    }
  }

  private void addBorrowed(PickSet picks) {
    addRuns(levels(picks), column -> Mark.Stroke.BORROWED);
    if (picks.stations() instanceof LineStations) {
      for (Meeting meeting : meetings(picks)) {
        Meeting.Touch touch = meeting.touches().get(0);
        if (meeting.crosses() && !Double.isNaN(levelAt(touch, picks))) {
          marks.add(
              new Mark.Symbol(
                  point(touch.u(), levelAt(touch, picks)), Mark.Shape.TIE, colour, owner));
        }
      }
    }
  }

  private static Mark.Stroke strokeOf(PickSet picks, int station) {
    if (station < 0) {
      return Mark.Stroke.PICKED;
    }
    if (picks.has(station, PickSet.LOCKED)) {
      return Mark.Stroke.LOCKED;
    }
    if (picks.has(station, PickSet.FILLED)) {
      return Mark.Stroke.FILLED;
    }
    boolean byHand = picks.has(station, PickSet.SEED) || picks.has(station, PickSet.DRAWN);
    return !byHand && picks.confidence()[station] < LOW_CONFIDENCE
        ? Mark.Stroke.DOUBTFUL
        : Mark.Stroke.PICKED;
  }

  /** Each pick is drawn half way to its neighbours, so that even one alone is seen. */
  private void addRuns(double[] levels, IntFunction<Mark.Stroke> strokes) {
    List<Point2> run = new ArrayList<>();
    for (int column = 0; column < levels.length; column++) {
      if (Double.isNaN(levels[column])) {
        continue;
      }
      if (run.isEmpty()) {
        run.add(halfWay(levels, column, column - 1));
      }
      run.add(point(column, levels[column]));
      if (column + 1 == levels.length
          || Double.isNaN(levels[column + 1])
          || strokes.apply(column + 1) != strokes.apply(column)) {
        run.add(halfWay(levels, column, column + 1));
        marks.add(new Mark.Path(run, strokes.apply(column), colour, owner));
        run = new ArrayList<>();
      }
    }
  }

  private Point2 halfWay(double[] levels, int column, int neighbour) {
    double v = plane.vOf(column, levels[column]);
    boolean joined =
        neighbour >= 0 && neighbour < levels.length && !Double.isNaN(levels[neighbour]);
    return new Point2(
        (column + neighbour) / 2.0, joined ? (v + plane.vOf(neighbour, levels[neighbour])) / 2 : v);
  }

  private Point2 point(double u, double level) {
    return new Point2(u, plane.vOf(u, level));
  }
}
