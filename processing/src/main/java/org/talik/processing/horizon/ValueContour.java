package org.talik.processing.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.space.Sampling;

/**
 * Follows one value of a property across a cell section, such as the 1500 m/s line of a velocity
 * model. Levels are depths below zero elevation, and stations are those of {@link Carriers}.
 */
public final class ValueContour {
  /** The line may climb or fall this many cells from one station to the next. */
  private static final double LARGEST_STEP_CELLS = 2.5;

  /** A cell where a station's vertical passes through it. */
  private record Cut(double level, double height, double width, double value) {}

  private record Crossing(double level, boolean rising, double cellHeight, double cellWidth) {}

  private final Sampling along;
  private final boolean logarithmic;
  private final List<List<Cut>> columns = new ArrayList<>();

  /** Values between cell centres are interpolated in their logarithm if so asked. */
  public ValueContour(CellSection section, CellProperty property, boolean logarithmic) {
    this.logarithmic = logarithmic;
    along = Carriers.distancesAlong(section);
    for (int station = 0; station < along.count(); station++) {
      columns.add(new ArrayList<>());
    }
    for (int cell = 0; cell < section.cells().length; cell++) {
      double value = scaled(property.values()[cell]);
      if (Double.isFinite(value)) {
        addCuts(section, section.cells()[cell], value);
      }
    }
    columns.forEach(column -> column.sort(Comparator.comparingDouble(Cut::level)));
  }

  /** The property at a place; NaN off the section. */
  public double valueAt(int station, double level) {
    List<Cut> column = columns.get(station);
    for (int i = 0; i < column.size(); i++) {
      Cut cut = column.get(i);
      if (Math.abs(level - cut.level) <= cut.height / 2) {
        Cut other =
            column.get(Math.max(0, Math.min(column.size() - 1, level < cut.level ? i - 1 : i + 1)));
        double share = other.equals(cut) ? 0 : (level - cut.level) / (other.level - cut.level);
        double value = cut.value + share * (other.value - cut.value);
        return logarithmic ? Math.exp(value) : value;
      }
    }
    return Double.NaN;
  }

  /**
   * Picks the line of a value, from its crossing nearest to a place until it ends on either side.
   *
   * @throws IllegalArgumentException if the value does not occur below that station
   */
  public PickSet follow(PickSet picks, int station, double level, double value) {
    double target = scaled(value);
    Crossing[] line = new Crossing[along.count()];
    line[station] =
        nearest(crossings(station, target), level)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The section does not pass through that value here. Click elsewhere, or give another value."));
    int first = extend(line, station, -1, target);
    int last = extend(line, station, 1, target);
    PickDraft draft = new PickDraft(picks);
    for (int at = first; at <= last; at++) {
      // A mean over one cell's width turns the cells' staircase into a slope.
      int reach =
          Math.min((int) (line[at].cellWidth / along.step() / 2), Math.min(at - first, last - at));
      double mean =
          Arrays.stream(line, at - reach, at + reach + 1).mapToDouble(Crossing::level).sum()
              / (2 * reach + 1);
      int parent = at == station ? PickSet.NO_PARENT : at + Integer.signum(station - at);
      draft.put(at, mean, 1, parent, PickSet.DRAWN);
    }
    return draft.picks();
  }

  /** Carries the line on in one direction, and gives its last station. */
  private int extend(Crossing[] line, int start, int way, double target) {
    int at = start;
    while (at + way >= 0 && at + way < line.length) {
      Crossing from = line[at];
      Optional<Crossing> next =
          nearest(crossings(at + way, target).filter(to -> to.rising == from.rising), from.level)
              .filter(
                  to ->
                      Math.abs(to.level - from.level)
                          <= LARGEST_STEP_CELLS * Math.max(from.cellHeight, to.cellHeight));
      if (next.isEmpty()) {
        break;
      }
      at += way;
      line[at] = next.get();
    }
    return at;
  }

  private static Optional<Crossing> nearest(Stream<Crossing> crossings, double level) {
    return crossings.min(Comparator.comparingDouble(crossing -> Math.abs(crossing.level - level)));
  }

  private Stream<Crossing> crossings(int station, double target) {
    List<Cut> column = columns.get(station);
    Stream.Builder<Crossing> found = Stream.builder();
    for (int i = 1; i < column.size(); i++) {
      Cut above = column.get(i - 1);
      Cut below = column.get(i);
      if ((above.value < target) != (below.value < target)) {
        double share = (target - above.value) / (below.value - above.value);
        found.add(
            new Crossing(
                above.level + share * (below.level - above.level),
                below.value > above.value,
                Math.max(above.height, below.height),
                Math.min(above.width, below.width)));
      }
    }
    return found.build();
  }

  private void addCuts(CellSection section, int[] nodes, double value) {
    DoubleSummaryStatistics span =
        Arrays.stream(nodes).mapToDouble(node -> section.distance()[node]).summaryStatistics();
    DoubleSummaryStatistics rise =
        Arrays.stream(nodes).mapToDouble(node -> section.elevation()[node]).summaryStatistics();
    int last = along.nearestIndex(span.getMax());
    for (int station = along.nearestIndex(span.getMin()); station <= last; station++) {
      // Nudged towards the middle, so that a station on a cell's edge belongs to just one cell.
      double distance = along.valueAt(station + (station < along.count() / 2 ? 1e-6 : -1e-6));
      DoubleSummaryStatistics cut = new DoubleSummaryStatistics();
      for (int i = 0; i < nodes.length; i++) {
        int a = nodes[i];
        int b = nodes[(i + 1) % nodes.length];
        double share =
            (distance - section.distance()[a]) / (section.distance()[b] - section.distance()[a]);
        if (share >= 0 && share <= 1) {
          cut.accept(
              section.elevation()[a] + share * (section.elevation()[b] - section.elevation()[a]));
        }
      }
      if (cut.getCount() > 1) {
        double level = -(cut.getMin() + cut.getMax()) / 2;
        columns
            .get(station)
            .add(
                new Cut(
                    level, rise.getMax() - rise.getMin(), span.getMax() - span.getMin(), value));
      }
    }
  }

  private double scaled(double value) {
    return logarithmic ? Math.log(value) : value;
  }
}
