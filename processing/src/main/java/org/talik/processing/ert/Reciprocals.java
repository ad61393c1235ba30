package org.talik.processing.ert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;

/** Readings taken again with current and voltage exchanged, whose differences measure the noise. */
public final class Reciprocals {
  private Reciprocals() {}

  /**
   * A reading and its reciprocal, by index, the earlier first.
   *
   * @param resistance their mean in ohms, with the first's sign convention
   * @param difference between them, in ohms
   */
  public record Pair(int normal, int reciprocal, double resistance, double difference) {
    /** The difference as a fraction of the mean. */
    public double error() {
      return Math.abs(difference / resistance);
    }
  }

  /** Whether on or off. A reading is in at most one pair. */
  public static List<Pair> of(ErtReadings survey) {
    Map<Quadrupole, Deque<Integer>> waiting = new HashMap<>();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < survey.readings().size(); i++) {
      Reading second = survey.readings().get(i);
      Quadrupole shape = ordered(second.quadrupole());
      Integer partner = waiting.getOrDefault(shape.reciprocal(), new ArrayDeque<>()).poll();
      if (partner == null) {
        waiting.computeIfAbsent(shape, key -> new ArrayDeque<>()).add(i);
      } else {
        Reading first = survey.readings().get(partner);
        double other = second.resistance() * sign(first.quadrupole()) * sign(second.quadrupole());
        pairs.add(
            new Pair(partner, i, (first.resistance() + other) / 2, first.resistance() - other));
      }
    }
    return pairs;
  }

  /** Gives the first of each pair that is on their mean, and switches off the second. */
  public static ErtReadings averaged(ErtReadings survey) {
    List<Reading> readings = new ArrayList<>(survey.readings());
    for (Pair pair : of(survey)) {
      Reading normal = readings.get(pair.normal);
      Reading reciprocal = readings.get(pair.reciprocal);
      if (normal.inUse() && reciprocal.inUse()) {
        readings.set(pair.normal, normal.withResistance(pair.resistance));
        readings.set(pair.reciprocal, reciprocal.withOff("averaged with its reciprocal"));
      }
    }
    return survey.withReadings(readings);
  }

  /** With the lower number first in each dipole. */
  static Quadrupole ordered(Quadrupole each) {
    return new Quadrupole(
        Math.min(each.a(), each.b()),
        Math.max(each.a(), each.b()),
        Math.min(each.m(), each.n()),
        Math.max(each.m(), each.n()));
  }

  private static int sign(Quadrupole each) {
    return (each.a() < each.b()) == (each.m() < each.n()) ? 1 : -1;
  }
}
