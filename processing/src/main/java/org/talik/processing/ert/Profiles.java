package org.talik.processing.ert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.ert.Quadrupole;

/** Readings of one shape, moved along the line. A bad reading stands out from its profile. */
public final class Profiles {
  private static final int NEIGHBOURS = 2;

  private Profiles() {}

  /** The indices of each profile's readings along the line, the shallowest profile first. */
  public static List<int[]> of(ErtReadings survey) {
    int[] order = survey.line().order();
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    List<PseudoPosition> positions = PseudoPosition.of(survey);
    Map<Quadrupole, List<Integer>> shapes = new LinkedHashMap<>();
    for (int i = 0; i < positions.size(); i++) {
      Quadrupole ranked = survey.readings().get(i).quadrupole().renumbered(e -> rank[e]);
      int first = ranked.electrodes().min().orElseThrow();
      shapes
          .computeIfAbsent(
              Reciprocals.ordered(ranked.renumbered(e -> e - first)), shape -> new ArrayList<>())
          .add(i);
    }
    return shapes.values().stream()
        .sorted(Comparator.comparingDouble(readings -> positions.get(readings.get(0)).depth()))
        .map(
            readings ->
                readings.stream()
                    .sorted(Comparator.comparingDouble(i -> positions.get(i).distance()))
                    .mapToInt(Integer::intValue)
                    .toArray())
        .toList();
  }

  /**
   * By what factor each reading stands above or below the median of itself and two neighbours on
   * each side; NaN where its profile is too short to say.
   */
  static double[] spikes(ErtReadings survey) {
    double[] spikes = new double[survey.readings().size()];
    Arrays.fill(spikes, Double.NaN);
    for (int[] profile : of(survey)) {
      int[] positive =
          Arrays.stream(profile).filter(i -> survey.apparentResistivity(i) > 0).toArray();
      double[] values = Arrays.stream(positive).mapToDouble(survey::apparentResistivity).toArray();
      for (int i = 0; values.length > 2 * NEIGHBOURS && i < values.length; i++) {
        int from = Math.max(0, Math.min(values.length - 2 * NEIGHBOURS - 1, i - NEIGHBOURS));
        double median =
            Arrays.stream(values, from, from + 2 * NEIGHBOURS + 1).sorted().toArray()[NEIGHBOURS];
        spikes[positive[i]] = Math.max(values[i] / median, median / values[i]);
      }
    }
    return spikes;
  }
}
