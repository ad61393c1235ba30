package org.talik.model.ert;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a reading is plotted in a pseudosection.
 *
 * @param distance along the line, midway between the current and the potential electrodes
 * @param depth the median depth of investigation in a half-space (Edwards 1977)
 */
public record PseudoPosition(double distance, double depth) {
  /** Of each reading of a line. */
  public static List<PseudoPosition> of(ErtReadings survey) {
    double[] distance = survey.distance();
    double[] tape = new double[distance.length];
    ElectrodeLine line = survey.line();
    double[] ordered = line.overGround();
    for (int i = 0; i < tape.length; i++) {
      tape[line.order()[i]] = ordered[i];
    }
    return survey.quadrupoles().stream()
        .map(each -> new PseudoPosition(centre(each, distance), medianDepth(each, tape)))
        .toList();
  }

  /** A potential dipole inside the current dipole, as in a gradient array, senses under itself. */
  private static double centre(Quadrupole each, double[] distance) {
    DoubleSummaryStatistics current = range(each.a(), each.b(), distance);
    DoubleSummaryStatistics potential = range(each.m(), each.n(), distance);
    if (current.getMin() < potential.getMin() && potential.getMax() < current.getMax()) {
      return potential.getAverage();
    }
    if (potential.getMin() < current.getMin() && current.getMax() < potential.getMax()) {
      return current.getAverage();
    }
    return (current.getAverage() + potential.getAverage()) / 2;
  }

  private static DoubleSummaryStatistics range(int one, int other, double[] distance) {
    return IntStream.of(one, other)
        .filter(electrode -> electrode != Quadrupole.REMOTE)
        .mapToDouble(electrode -> distance[electrode])
        .summaryStatistics();
  }

  /** The ground below a depth z gives a pair r apart the share 1 / hypot(r, 2z) of its 1 / r. */
  private static double medianDepth(Quadrupole each, double[] tape) {
    Quadrupole.Pairwise apart = (one, other) -> Math.abs(tape[one] - tape[other]);
    double whole = each.superpose((one, other) -> 1 / apart.between(one, other));
    double above = 0;
    double below = each.distances(apart).max().orElse(0);
    for (int halving = 0; halving < 24; halving++) {
      double depth = (above + below) / 2;
      double deeper =
          each.superpose(
              (one, other) ->
                  1 / Math.sqrt(Math.pow(apart.between(one, other), 2) + 4 * depth * depth));
      if (deeper / whole > 0.5) {
        above = depth;
      } else {
        below = depth;
      }
    }
    return (above + below) / 2;
  }
}
