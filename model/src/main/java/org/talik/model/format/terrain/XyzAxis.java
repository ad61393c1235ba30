package org.talik.model.format.terrain;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Collects one coordinate of many points, to find whether its values are evenly stepped. */
final class XyzAxis {
  private static final int MAX_DISTINCT = 200_000;

  /** Printing rounds coordinates, so they may be this fraction of a step off their node. */
  private static final double TOLERANCE = 0.05;

  private final Set<Double> distinct = new HashSet<>();

  /** Nodes from the lowest value up. */
  record Nodes(double first, double step, int count) {}

  void add(double value) {
    if (distinct.size() <= MAX_DISTINCT) {
      distinct.add(value + 0.0);
    }
  }

  Optional<Nodes> nodes() {
    if (distinct.size() < 2 || distinct.size() > MAX_DISTINCT) {
      return Optional.empty();
    }
    double[] values = distinct.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    double[] gaps =
        IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
    double usual = Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2];
    double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / usual)).sum();
    double step = (values[values.length - 1] - values[0]) / steps;
    boolean even =
        steps < MAX_DISTINCT
            && Arrays.stream(values)
                .allMatch(
                    value ->
                        Math.abs(Math.IEEEremainder(value - values[0], step)) <= TOLERANCE * step);
    return even ? Optional.of(new Nodes(values[0], step, (int) steps + 1)) : Optional.empty();
  }
}
