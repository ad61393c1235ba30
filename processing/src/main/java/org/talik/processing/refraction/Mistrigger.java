package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/**
 * A shot whose times are all early or late, because recording did not start with the blow.
 *
 * @param shot its sensor
 * @param late by how many seconds its picks are too late; negative if they are early
 * @param evidence in words
 */
public record Mistrigger(int shot, double late, String evidence) {
  private static final int FEWEST_PAIRS = 3;
  private static final int NEAREST = 3;

  /** Judges each shot by its reciprocal times, or where it has too few by its nearest geophones. */
  public static List<Mistrigger> find(TravelTimes times) {
    List<Reciprocity> pairs = Reciprocity.of(times);
    // Medians are not swayed by the few pairs that hold a bad shot.
    double scatter =
        1.48 * ShotCurve.median(pairs.stream().mapToDouble(pair -> Math.abs(pair.difference())));
    double usual =
        ShotCurve.median(
            pairs.stream().mapToDouble(pair -> Math.abs(Math.min(pair.forward(), pair.reverse()))));
    List<Mistrigger> found = new ArrayList<>();
    for (int shot : times.shots()) {
      double[] late =
          pairs.stream()
              .filter(pair -> pair.first() == shot || pair.second() == shot)
              .mapToDouble(pair -> pair.first() == shot ? pair.difference() : -pair.difference())
              .toArray();
      if (late.length < FEWEST_PAIRS) {
        byNearestGeophones(times, shot).ifPresent(found::add);
        continue;
      }
      double shift = ShotCurve.median(Arrays.stream(late));
      double spread =
          1.48 * ShotCurve.median(Arrays.stream(late).map(each -> Math.abs(each - shift)));
      // With few shots most pairs hold the bad one, and the scatter of all says little.
      double noise = pairs.size() > 3 * late.length ? Math.max(scatter, spread) : spread;
      if (Math.abs(shift) > Math.max(3 * noise, usual * Reciprocity.LIMIT_PERCENT / 100)) {
        double mean =
            Arrays.stream(late)
                .filter(each -> Math.abs(each - shift) <= 3 * noise)
                .average()
                .orElse(shift);
        found.add(new Mistrigger(shot, mean, late.length + " reciprocal times"));
      }
    }
    return found;
  }

  /** The ground varies from shot to shot, so only a shift as large as the time itself counts. */
  private static Optional<Mistrigger> byNearestGeophones(TravelTimes times, int shot) {
    List<TimePick> breaks = times.picks().stream().filter(TimePick::usableBreak).toList();
    List<TimePick> nearest =
        breaks.stream()
            .filter(pick -> pick.shot() == shot)
            .sorted(Comparator.comparingDouble(times::offset))
            .limit(NEAREST)
            .toList();
    double[] usual = new double[nearest.size()];
    for (int i = 0; i < usual.length; i++) {
      double offset = times.offset(nearest.get(i));
      List<TimePick> alike =
          breaks.stream()
              .filter(
                  pick ->
                      pick.shot() != shot && Math.abs(times.offset(pick) - offset) <= 0.25 * offset)
              .toList();
      usual[i] =
          alike.stream().mapToInt(TimePick::shot).distinct().count() < 3
              ? Double.NaN
              : ShotCurve.median(alike.stream().mapToDouble(TimePick::time));
    }
    int[] known = IntStream.range(0, usual.length).filter(i -> usual[i] > 0).toArray();
    double shift =
        ShotCurve.median(Arrays.stream(known).mapToDouble(i -> nearest.get(i).time() - usual[i]));
    return known.length >= 2
            && Math.abs(shift)
                > Math.max(
                    ShotCurve.median(Arrays.stream(known).mapToDouble(i -> usual[i])),
                    ShotCurve.median(breaks.stream().mapToDouble(TimePick::time)) / 3)
        ? Optional.of(new Mistrigger(shot, shift, "other shots' times at its shortest offsets"))
        : Optional.empty();
  }

  public String describe(TravelTimes times) {
    return String.format(
        Locale.ROOT,
        "The shot at %s seems mistriggered: its picks are %.1f ms %s, by %s.",
        times.label(shot),
        Math.abs(late) * 1000,
        late > 0 ? "late" : "early",
        evidence);
  }

  public TravelTimes shifted(TravelTimes times) {
    return times.changingShot(shot, pick -> pick.withTime(pick.time() - late));
  }

  /** Switches its picks off; they stay in the data. */
  public TravelTimes dropped(TravelTimes times) {
    return times.changingShot(
        shot, pick -> pick.inUse() ? pick.withOff("mistriggered shot") : pick);
  }
}
