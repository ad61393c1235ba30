package org.talik.processing.radar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.SincInterpolation;

/**
 * The misties where lines cross or meet, and the shift of each line that makes them least.
 *
 * @param shifts to be added to each line's times, in seconds; they sum to zero
 */
public record Crossings(List<Tie> ties, double[] shifts) {
  /** Below this correlation two traces are too unlike for their lag to mean anything. */
  public static final double LEAST_LIKENESS = 0.5;

  /**
   * Where two lines meet.
   *
   * @param mistie how much later the second is, in seconds
   * @param likeness the correlation coefficient at that lag
   */
  public record Tie(int first, int second, Point2 at, double mistie, double likeness) {
    public boolean trusted() {
      return likeness >= LEAST_LIKENESS;
    }
  }

  /** Lags are sought within one dominant period. */
  public static Crossings of(List<GridLine> lines, Progress progress) {
    GridLine sample = lines.get(0);
    int lag = (int) Math.ceil(Pulse.period(sample.traces().length, k -> sample.traces()[k]));
    List<Tie> ties = new ArrayList<>();
    for (int a = 0; a < lines.size(); a++) {
      progress.report((double) a / lines.size());
      for (int b = a + 1; b < lines.size(); b++) {
        GridLine one = lines.get(a);
        GridLine other = lines.get(b);
        for (int trace : meetings(one, other)) {
          Correlation.Match match =
              Correlation.best(
                  one.traces()[trace], other.traces()[other.nearest(one.at(trace))], lag);
          ties.add(
              new Tie(a, b, one.at(trace), match.lag() * one.time().step(), match.coefficient()));
        }
      }
    }
    return new Crossings(ties, shifts(ties, lines.size()));
  }

  /** The closest trace of each short stretch along which a line is within two traces of another. */
  private static List<Integer> meetings(GridLine one, GridLine other) {
    double spacing = one.spacing();
    double near = 2 * Math.max(spacing, other.spacing());
    List<Integer> found = new ArrayList<>();
    int closest = -1;
    int stretch = 0;
    double least = near;
    for (int k = 0; k <= one.x().length; k++) {
      double gap =
          k == one.x().length
              ? Double.POSITIVE_INFINITY
              : one.at(k).distanceTo(other.at(other.nearest(one.at(k))));
      if (gap < near) {
        stretch++;
        if (gap < least) {
          least = gap;
          closest = k;
        }
      } else {
        // Lines that run side by side do not cross.
        if (closest >= 0 && stretch * spacing < 8 * near) {
          found.add(closest);
        }
        closest = -1;
        stretch = 0;
        least = near;
      }
    }
    return found;
  }

  private static double[] shifts(List<Tie> ties, int lines) {
    // The slight damping settles the shift that all the lines could share.
    RealMatrix normal = MatrixUtils.createRealIdentityMatrix(lines).scalarMultiply(1e-6);
    RealVector right = new ArrayRealVector(lines);
    for (Tie tie : ties) {
      double weight = tie.trusted() ? tie.likeness() * tie.likeness() : 0;
      normal.addToEntry(tie.first(), tie.first(), weight);
      normal.addToEntry(tie.second(), tie.second(), weight);
      normal.addToEntry(tie.first(), tie.second(), -weight);
      normal.addToEntry(tie.second(), tie.first(), -weight);
      right.addToEntry(tie.first(), weight * tie.mistie());
      right.addToEntry(tie.second(), -weight * tie.mistie());
    }
    return new LUDecomposition(normal).getSolver().solve(right).toArray();
  }

  /** What is left of a mistie once the lines are shifted. */
  public double after(Tie tie) {
    return tie.mistie() + shifts[tie.second()] - shifts[tie.first()];
  }

  /** Over the trusted ties, in seconds; NaN if there are none. */
  public double rms(boolean corrected) {
    return Math.sqrt(
        ties.stream()
            .filter(Tie::trusted)
            .mapToDouble(tie -> Math.pow(corrected ? after(tie) : tie.mistie(), 2))
            .average()
            .orElse(Double.NaN));
  }

  /** The lines, each moved by its shift. */
  public List<GridLine> corrected(List<GridLine> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            k -> {
              GridLine line = lines.get(k);
              return new GridLine(
                  line.name(),
                  line.x(),
                  line.y(),
                  line.time(),
                  Arrays.stream(line.traces())
                      .map(
                          trace -> SincInterpolation.shifted(trace, shifts[k] / line.time().step()))
                      .toArray(float[][]::new));
            })
        .toList();
  }
}
