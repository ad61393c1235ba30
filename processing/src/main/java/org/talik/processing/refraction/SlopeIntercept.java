package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point2;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.LayerSettings;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** Level layers under each shot, from the slopes and intercept times of its first breaks. */
public final class SlopeIntercept {
  private SlopeIntercept() {}

  /**
   * A branch for each side of each shot: as drawn, or else fitted with as many layers as it shows.
   */
  public static List<Branch> branches(TravelTimes times) {
    LayerSettings settings = times.settings();
    Map<Integer, List<TimePick>> byShot =
        times.picks().stream()
            .filter(pick -> pick.usableBreak() && times.offset(pick) > 0)
            .collect(Collectors.groupingBy(TimePick::shot));
    List<Branch> branches = new ArrayList<>();
    for (int shot : times.shots()) {
      for (boolean forward : new boolean[] {false, true}) {
        List<Point2> points =
            byShot.getOrDefault(shot, List.of()).stream()
                .filter(pick -> isForward(times, pick) == forward)
                .map(pick -> new Point2(times.offset(pick), pick.time()))
                .toList();
        Optional<Branch> branch =
            settings.drawn().stream()
                .filter(
                    drawn ->
                        drawn.shot() == shot
                            && drawn.forward() == forward
                            && drawn.layers() <= settings.layers()
                            && !points.isEmpty())
                .findFirst();
        for (int layers = settings.layers(); branch.isEmpty() && layers > 0; layers--) {
          branch =
              SegmentFit.best(points, layers).map(fit -> new Branch(shot, forward, fit.ends()));
        }
        branch.ifPresent(branches::add);
      }
    }
    return branches;
  }

  private static boolean isForward(TravelTimes times, TimePick pick) {
    return times.along(pick.receiver()) > times.along(pick.shot());
  }

  /** Joins the depths under the shots whose branches show every layer. */
  public static LayeredModel model(TravelTimes times, List<Branch> branches) {
    SensorLine line = times.line();
    int layers = times.settings().layers();
    Map<Integer, List<Branch>> byShot =
        branches.stream().collect(Collectors.groupingBy(Branch::shot));
    double[] predicted = new double[times.picks().size()];
    int[] layerOfPick = new int[predicted.length];
    Arrays.fill(predicted, Double.NaN);
    Map<Branch, Double> nearest = new HashMap<>();
    Map<Branch, Double> farthest = new HashMap<>();
    for (int i = 0; i < predicted.length; i++) {
      TimePick pick = times.picks().get(i);
      double offset = times.offset(pick);
      for (Branch branch : byShot.getOrDefault(pick.shot(), List.of())) {
        if (pick.usableBreak() && offset > 0 && branch.forward() == isForward(times, pick)) {
          predicted[i] = branch.timeAt(offset);
          layerOfPick[i] = branch.segmentAt(offset) + 1;
          nearest.merge(branch, offset, Math::min);
          farthest.merge(branch, offset, Math::max);
        }
      }
    }
    // A short branch splits one layer in two, and a distant shot misses the top one.
    double longest = farthest.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    double closest =
        Math.max(
            2 * ShotCurve.spacing(times),
            2 * nearest.values().stream().mapToDouble(Double::doubleValue).min().orElse(0));
    List<Branch> whole =
        branches.stream()
            .filter(
                branch ->
                    branch.layers() == layers
                        && branch.quickensDownwards()
                        && Arrays.stream(branch.thicknesses()).allMatch(h -> h >= 0))
            .filter(
                branch ->
                    times.settings().drawn().contains(branch)
                        || (farthest.getOrDefault(branch, 0.0) >= 0.4 * longest
                            && nearest.getOrDefault(branch, 0.0) <= closest))
            .toList();
    if (whole.isEmpty()) {
      throw new IllegalArgumentException(
          "No shot shows "
              + layers
              + " layers, each faster than the one above. Drag the segments, or take fewer layers.");
    }
    double[] shots =
        whole.stream()
            .mapToDouble(branch -> times.along(branch.shot()))
            .sorted()
            .distinct()
            .toArray();
    double[] distance = line.distance();
    double[][] thickness = new double[layers - 1][];
    boolean[] seen = new boolean[distance.length];
    for (int i = 0; i < seen.length; i++) {
      seen[i] =
          distance[i] >= shots[0] - closest && distance[i] <= shots[shots.length - 1] + closest;
    }
    Arrays.setAll(
        thickness,
        k -> {
          double[] under =
              Arrays.stream(shots)
                  .map(
                      at ->
                          whole.stream()
                              .filter(branch -> times.along(branch.shot()) == at)
                              .mapToDouble(branch -> branch.thicknesses()[k])
                              .average()
                              .orElseThrow())
                  .toArray();
          return Arrays.stream(distance)
              .map(at -> under.length == 1 ? under[0] : Interpolation.clamped(shots, under, at))
              .toArray();
        });
    List<String> warnings = new ArrayList<>();
    if (whole.stream().map(Branch::forward).distinct().count() < 2) {
      warnings.add("All its branches run one way, so a dip would pass for a change of velocity.");
    }
    return new LayeredModel(
        line,
        distance,
        IntStream.range(0, layers)
            .mapToDouble(
                k ->
                    1
                        / whole.stream()
                            .mapToDouble(branch -> branch.slowness(k))
                            .average()
                            .orElseThrow())
            .toArray(),
        thickness,
        Collections.nCopies(layers - 1, seen).toArray(boolean[][]::new),
        predicted,
        layerOfPick,
        List.of(
            "Slope-intercept layers from the "
                + whole.size()
                + " of "
                + branches.size()
                + " branches that show every layer. The misfit is that of the segments, not of the joined section."),
        warnings);
  }
}
