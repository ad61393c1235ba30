package org.talik.processing.horizon;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/**
 * Spans the holes that picks surround with a membrane (Laplace's equation), which is exact for a
 * plane and never overshoots. The membrane is slit along the project's faults.
 */
public final class HoleFilling {
  private static final int MOST_ITERATIONS = 100_000;
  private static final double TOLERANCE = 1e-8;

  private final PickSet picks;
  private final PickLinks links;
  private final Neighbours neighbours;

  /** The picks, and in each hole the level of the nearest pick on the same side of any fault. */
  private final float[] rough;

  private HoleFilling(Project project, PickSet picks) {
    this.picks = picks;
    links = PickLinks.of(project, picks);
    neighbours = links.neighbours();
    rough = picks.levels().clone();
  }

  /** The new picks are marked {@link PickSet#FILLED} and have no confidence. */
  public static PickSet fill(Project project, PickSet picks, Progress progress) {
    HoleFilling filling = new HoleFilling(project, picks);
    int[] holes = filling.spreadInto(filling.holes());
    if (holes.length == 0) {
      return picks;
    }
    RealVector corrections = filling.solve(holes, progress);
    PickDraft draft = new PickDraft(picks);
    for (int i = 0; i < holes.length; i++) {
      double level = filling.rough[holes[i]] + corrections.getEntry(i);
      draft.put(holes[i], level, 0, PickSet.NO_PARENT, PickSet.FILLED);
    }
    return draft.picks();
  }

  /** The unpicked stations from which no way leads to the edge of the data. */
  private BitSet holes() {
    BitSet holes = new BitSet();
    Deque<Integer> outside = new ArrayDeque<>();
    for (int station = 0; station < rough.length; station++) {
      if (!picks.isPicked(station) && around(station).count() < neighbours.directions()) {
        outside.add(station);
      } else if (!picks.isPicked(station)) {
        holes.set(station);
      }
    }
    while (!outside.isEmpty()) {
      for (int next : around(outside.remove()).filter(holes::get).toArray()) {
        holes.clear(next);
        outside.add(next);
      }
    }
    return holes;
  }

  /** Fills in the rough levels, and gives the stations reached, in ascending order. */
  private int[] spreadInto(BitSet holes) {
    Deque<Integer> front = new ArrayDeque<>();
    holes.stream().flatMap(this::around).filter(picks::isPicked).forEach(front::add);
    while (!front.isEmpty()) {
      int from = front.remove();
      for (int next : around(from).filter(holes::get).toArray()) {
        if (Float.isNaN(rough[next]) && !links.isCut(from, rough[from], next, rough[from])) {
          rough[next] = rough[from];
          front.add(next);
        }
      }
    }
    return holes.stream().filter(station -> !Float.isNaN(rough[station])).toArray();
  }

  private RealVector solve(int[] holes, Progress progress) {
    int[][] joined = new int[holes.length][];
    double[] misfit = new double[holes.length];
    for (int i = 0; i < holes.length; i++) {
      int hole = holes[i];
      int[] sides =
          around(hole)
              .filter(next -> !Float.isNaN(rough[next]))
              .filter(next -> !links.isCut(hole, rough[hole], next, rough[next]))
              .toArray();
      misfit[i] = Arrays.stream(sides).mapToDouble(next -> rough[next] - rough[hole]).sum();
      joined[i] = Arrays.stream(sides).map(next -> Arrays.binarySearch(holes, next)).toArray();
    }
    return new ConjugateGradient(MOST_ITERATIONS, TOLERANCE, false)
        .solve(new Laplacian(joined, progress), new ArrayRealVector(misfit, false));
  }

  private IntStream around(int station) {
    return IntStream.range(0, neighbours.directions())
        .map(direction -> neighbours.next(station, direction))
        .filter(next -> next != Neighbours.NONE);
  }

  /** Over the holes, each with the holes it is joined to; a negative entry is a fixed pick. */
  private static final class Laplacian extends RealLinearOperator {
    private static final double USUAL_ITERATIONS = 300;

    private final int[][] joined;
    private final Progress progress;
    private int iterations;

    Laplacian(int[][] joined, Progress progress) {
      this.joined = joined;
      this.progress = progress;
    }

    @Override
    public int getRowDimension() {
      return joined.length;
    }

    @Override
    public int getColumnDimension() {
      return joined.length;
    }

    @Override
    public RealVector operate(RealVector x) {
      iterations++;
      progress.report(iterations / (iterations + USUAL_ITERATIONS));
      double[] result = new double[joined.length];
      for (int i = 0; i < result.length; i++) {
        for (int other : joined[i]) {
          result[i] += x.getEntry(i) - (other < 0 ? 0 : x.getEntry(other));
        }
      }
      return new ArrayRealVector(result, false);
    }
  }
}
