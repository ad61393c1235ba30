package org.talik.processing.diffractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.WaveSpeeds;

/**
 * Finds the diffractor that explains some picks, and all else that would. A robust search from many
 * starts sets bad picks aside; least squares on the rest gives the position, and their scatter the
 * 95 % region (Beale's F-test region, which allows for that scatter being an estimate).
 */
public final class Locator {
  private static final int STARTS = 32;

  /** With fewer spare picks than this, their scatter says too little about their error. */
  private static final int SPARE_FOR_SCATTER = 6;

  /** No time is believed better than this, in seconds, however well the picks agree. */
  private static final double FINEST = 1e-4;

  private static final double CONFIDENCE = 0.95;

  /**
   * How to solve.
   *
   * @param pickError in seconds; what a pick is taken to be off until their scatter shows otherwise
   * @param solveVelocity whether to solve for a factor on the P and on the S velocities as well
   */
  public record Settings(WaveSpeeds speeds, double pickError, boolean solveVelocity) {
    public Settings {
      if (!(pickError > 0 && Double.isFinite(pickError))) {
        throw new IllegalArgumentException("The pick error must be above zero.");
      }
    }

    public static Settings of(WaveSpeeds speeds) {
      return new Settings(speeds, 0.002, false);
    }
  }

  private final List<EventPick> picks;
  private final Settings settings;
  private final PickGeometry geometry;
  private final int unknowns;
  private final Random random = new Random(1);

  private Locator(List<EventPick> picks, Settings settings) {
    this.picks = picks;
    this.settings = settings;
    unknowns = 3 + (settings.solveVelocity() ? wavesIn(picks) : 0);
    long distinct =
        picks.stream()
            .map(pick -> List.of(pick.source(), pick.receiver(), pick.mode()))
            .distinct()
            .count();
    if (distinct <= unknowns) {
      throw new IllegalArgumentException(
          "At least "
              + (unknowns + 1)
              + " picks on different traces are needed, and there "
              + (distinct == 1 ? "is " : "are ")
              + distinct
              + ". Pick the event at several depths, best on two holes or three shots.");
    }
    geometry = new PickGeometry(picks, settings.speeds());
  }

  /**
   * Solves, the same each time.
   *
   * @throws IllegalArgumentException if there are too few picks or no place below ground fits
   */
  public static Location locate(List<EventPick> picks, Settings settings) {
    return new Locator(picks, settings).locate();
  }

  private Location locate() {
    List<PickMisfit.Fit> minima = search(misfit(picks, settings.pickError(), true));
    List<Integer> used = inliers(minima.get(0));
    List<EventPick> good = used.stream().map(picks::get).toList();
    int spare = good.size() - unknowns;
    double[] start = minima.get(0).unknowns;
    double scatter = Math.sqrt(squares(timesOnly(used).descend(start).residuals) / spare);
    boolean trusted = spare >= SPARE_FOR_SCATTER;
    PickMisfit misfit =
        misfit(good, Math.max(scatter, trusted ? FINEST : settings.pickError()), false);
    double allowance =
        trusted
            ? 3 * new FDistribution(3, spare).inverseCumulativeProbability(CONFIDENCE)
            : new ChiSquaredDistribution(3).inverseCumulativeProbability(CONFIDENCE);
    List<PickMisfit.Fit> fits =
        best(minima.stream().map(minimum -> misfit.descend(minimum.unknowns)));
    PickMisfit.Fit fit = fits.get(0);
    ConfidenceRegion region =
        new ConfidenceRegion(
            misfit, new PickGeometry(good, settings.speeds()), fits, allowance, random);
    Set<Integer> kept = Set.copyOf(used);
    Map<String, Double> shareKept =
        IntStream.range(0, picks.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> picks.get(k).gather(),
                    Collectors.averagingDouble(k -> kept.contains(k) ? 1 : 0)));
    return new Location(
        fit.position(),
        region.sigma(),
        region.shape(),
        region.semiAxes(),
        region.cloud(),
        misfit.withPicks(picks).at(fit.unknowns).residuals,
        IntStream.range(0, picks.size()).boxed().filter(k -> !kept.contains(k)).toList(),
        Math.sqrt(squares(fit.residuals) / good.size()),
        (int) shareKept.values().stream().filter(share -> share >= 0.5).count(),
        settings.speeds().scaled(Math.exp(-fit.unknowns[3]), Math.exp(-fit.unknowns[4])));
  }

  /** The distinct minima below ground, best first. A lenient pass first finds each one's basin. */
  private List<PickMisfit.Fit> search(PickMisfit misfit) {
    PickMisfit lenient =
        new PickMisfit(picks, settings.speeds(), false, 15 * settings.pickError(), true);
    return best(
        best(IntStream.range(0, STARTS).mapToObj(k -> lenient.descend(geometry.anyStart(random))))
            .stream()
            .map(rough -> misfit.descend(rough.unknowns)));
  }

  private List<PickMisfit.Fit> best(Stream<PickMisfit.Fit> fits) {
    List<PickMisfit.Fit> distinct = new ArrayList<>();
    for (PickMisfit.Fit fit :
        fits.filter(one -> geometry.isBuried(one.position()))
            .sorted(Comparator.comparingDouble(one -> one.cost))
            .toList()) {
      if (distinct.stream()
          .allMatch(
              other ->
                  other.position().distanceTo(fit.position())
                      > 1e-3 * geometry.rangeOf(fit.position()))) {
        distinct.add(fit);
      }
    }
    if (distinct.isEmpty()) {
      throw new IllegalArgumentException(
          "No place below the ground fits these picks. Check their modes, the velocities, and that z is an elevation.");
    }
    return distinct;
  }

  /** Drops what the robust fit ignored, and then one by one what fails a studentised test. */
  private List<Integer> inliers(PickMisfit.Fit robust) {
    double[] sizes = Arrays.stream(robust.residuals).map(Math::abs).sorted().toArray();
    double limit =
        Math.max(
            5 * Math.max(settings.pickError(), 1.5 * sizes[(sizes.length + unknowns) / 2]),
            sizes[unknowns]);
    List<Integer> used =
        new ArrayList<>(
            IntStream.range(0, picks.size())
                .filter(k -> Math.abs(robust.residuals[k]) <= limit)
                .boxed()
                .toList());
    for (int spare = used.size() - unknowns - 1; spare >= SPARE_FOR_SCATTER; spare--) {
      PickMisfit.Fit fit = timesOnly(used).descend(robust.unknowns);
      RealMatrix covariance = fit.covariance();
      double[] shares = new double[used.size()];
      for (int k = 0; k < shares.length; k++) {
        ArrayRealVector row = new ArrayRealVector(fit.timeRows[k]);
        shares[k] =
            fit.residuals[k]
                * fit.residuals[k]
                / Math.max(1e-3, 1 - row.dotProduct(covariance.operate(row)));
      }
      int worst =
          IntStream.range(0, shares.length)
              .boxed()
              .max(Comparator.comparingDouble(k -> shares[k]))
              .orElseThrow();
      double others = Math.max(FINEST * FINEST, (squares(fit.residuals) - shares[worst]) / spare);
      if (Math.sqrt(shares[worst] / others)
          < new TDistribution(spare).inverseCumulativeProbability(1 - 0.005 / used.size())) {
        break;
      }
      used.remove(worst);
    }
    return used;
  }

  private PickMisfit timesOnly(List<Integer> used) {
    return misfit(
        used.stream().map(k -> picks.get(k).withoutMotion()).toList(), settings.pickError(), false);
  }

  private PickMisfit misfit(List<EventPick> some, double sigma, boolean robust) {
    return new PickMisfit(some, settings.speeds(), settings.solveVelocity(), sigma, robust);
  }

  private static int wavesIn(List<EventPick> picks) {
    return (int)
        picks.stream()
            .flatMap(pick -> Stream.of(pick.mode().shearIn(), pick.mode().shearOut()))
            .distinct()
            .count();
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }
}
