package org.talik.processing.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.space.Sampling;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Top;
import org.talik.model.well.Well;

/** Finds a top in another well by warping the logs around it. */
public final class TopMatcher {
  /** The longer log is averaged into about this many cells. */
  private static final int CELLS = 1200;

  /** A rival match lies at least this many cells from the best. */
  private static final int APART = 20;

  private static final int LEAST_SAMPLES = 30;

  /** A match whose misfit is this share below its rivals' has a confidence of 1 - 1/e. */
  private static final double CLEAR_LEAD = 1.0 / 3;

  private final Well source;
  private final Top top;
  private final Well target;
  private final List<CurvePair> pairs = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private record Match(double depth, double misfit, double confidence, DepthRange plausible) {}

  private TopMatcher(Well source, Top top, Well target) {
    this.source = source;
    this.top = top;
    this.target = target;
  }

  /**
   * The best match that keeps the order of the tops that both wells have. It may be unconvincing.
   *
   * @param curves the names in the source well of the logs to compare
   * @throws IllegalArgumentException naming the curves, if none can be compared
   */
  public static TopProposal propose(Well source, Top top, Well target, List<String> curves) {
    TopMatcher matcher = new TopMatcher(source, top, target);
    for (Well well : List.of(source, target)) {
      String lacking =
          curves.stream()
              .filter(name -> CurvePair.curveOf(well, name).isEmpty())
              .collect(Collectors.joining(", "));
      if (!lacking.isEmpty()) {
        matcher.remarks.add(well.name() + " has no " + lacking + ".");
      }
    }
    curves.forEach(matcher::pair);
    if (matcher.pairs.isEmpty()) {
      throw new IllegalArgumentException(
          curves.isEmpty()
              ? source.name() + " has no log to compare."
              : String.join(" ", matcher.remarks));
    }
    return matcher.proposal();
  }

  private void pair(String name) {
    Optional<LogCurve> own = CurvePair.curveOf(source, name);
    Optional<LogCurve> other = CurvePair.curveOf(target, name);
    if (own.isPresent()
        && other.isPresent()
        && isUsable(own.get(), source)
        && isUsable(other.get(), target)) {
      if (Double.isNaN(own.get().valueAt(top.measuredDepth()))
          || own.get().isEstimatedAt(top.measuredDepth())) {
        remarks.add(
            "%s of %s is not logged at %s.".formatted(own.get().name(), source.name(), top.name()));
        return;
      }
      CurvePair pair = CurvePair.of(own.get(), other.get());
      pairs.add(pair);
      if (Double.isNaN(pair.factor())) {
        remarks.add(
            "%s is in '%s' and '%s', which cannot be converted, so only its shape is compared."
                .formatted(name, own.get().unit(), other.get().unit()));
      }
      if (other.get().runs().size() > 1) {
        remarks.add(
            "%s of %s has gaps, in which a top cannot be found."
                .formatted(other.get().name(), target.name()));
      }
    }
  }

  private boolean isUsable(LogCurve curve, Well well) {
    DoubleSummaryStatistics values = curve.finiteValues().summaryStatistics();
    boolean few = values.getCount() < LEAST_SAMPLES || spanOf(Stream.of(curve)).length() == 0;
    if (few || values.getMin() == values.getMax()) {
      remarks.add(
          "%s of %s %s."
              .formatted(curve.name(), well.name(), few ? "has too few samples" : "is constant"));
      return false;
    }
    return true;
  }

  private TopProposal proposal() {
    DepthRange from = spanOf(pairs.stream().map(CurvePair::source));
    DepthRange to = spanOf(pairs.stream().map(CurvePair::target));
    double finest =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.source(), pair.target()))
            .mapToDouble(curve -> spanOf(Stream.of(curve)).length() / (curve.values().length - 1))
            .min()
            .orElseThrow();
    double step = Math.max(finest, Math.max(from.length(), to.length()) / CELLS);
    DepthRange allowed = allowed();
    Match match =
        Stream.of(false, true)
            .flatMap(apart -> match(from, to, step, allowed, apart).stream())
            .min(Comparator.comparingDouble(Match::misfit))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "%s of %s does not reach between the tops above and below %s."
                            .formatted(String.join(", ", names()), target.name(), top.name())));
    double depth =
        step < 2 * finest
            ? match.depth()
            : refined(match.depth(), step, Math.max(finest, step / 5), allowed);
    return new TopProposal(
        new Top(top.name(), depth),
        match.confidence(),
        new DepthRange(
            Math.min(depth, match.plausible().top()), Math.max(depth, match.plausible().base())),
        names(),
        List.copyOf(remarks));
  }

  private List<String> names() {
    return pairs.stream().map(pair -> pair.target().name()).toList();
  }

  /** Looks again, at a finer step, within two cells of the match. */
  private double refined(double depth, double step, double fine, DepthRange allowed) {
    double reach = LogWarp.REACH * fine;
    DepthRange near =
        new DepthRange(
            Math.max(allowed.top(), depth - 2 * step), Math.min(allowed.base(), depth + 2 * step));
    return match(
            new DepthRange(top.measuredDepth() - reach, top.measuredDepth() + reach),
            new DepthRange(depth - reach, depth + reach),
            fine,
            near,
            true)
        .map(Match::depth)
        .orElse(depth);
  }

  private Optional<Match> match(
      DepthRange from, DepthRange to, double step, DepthRange allowed, boolean apart) {
    int centre = (int) ((top.measuredDepth() - from.top()) / step);
    Sampling sourceCells =
        new Sampling(
            Math.max(centre + 1, (int) (from.length() / step)),
            top.measuredDepth() - centre * step,
            step);
    Sampling cells = new Sampling((int) (to.length() / step) + 1, to.top(), step);
    List<double[][]> scaled =
        pairs.stream().map(pair -> pair.scaled(sourceCells, cells, apart)).toList();
    double[][] pattern = scaled.stream().map(both -> both[0]).toArray(double[][]::new);
    double[][] logs = scaled.stream().map(both -> both[1]).toArray(double[][]::new);
    int[] places =
        IntStream.range(0, cells.count())
            .filter(
                j ->
                    allowed.contains(cells.valueAt(j))
                        && Arrays.stream(logs).anyMatch(log -> Double.isFinite(log[j])))
            .toArray();
    if (places.length == 0) {
      return Optional.empty();
    }
    double[] misfits = LogWarp.misfits(pattern, centre, logs);
    int best =
        Arrays.stream(places)
            .boxed()
            .min(Comparator.comparingDouble(j -> misfits[j]))
            .orElseThrow();
    // Upside down, the logs keep their values and their texture but lose their sequence.
    double chance =
        Arrays.stream(
                LogWarp.misfits(
                    pattern,
                    centre,
                    Arrays.stream(logs).map(TopMatcher::reversed).toArray(double[][]::new)))
            .min()
            .orElseThrow();
    double rival =
        Arrays.stream(places)
            .filter(j -> Math.abs(j - best) > APART)
            .mapToDouble(j -> misfits[j])
            .reduce(chance, Math::min);
    double lead = rival > misfits[best] ? 1 - misfits[best] / rival : 0;
    IntSummaryStatistics close =
        Arrays.stream(places)
            .filter(
                j ->
                    Math.abs(j - best) <= APART
                        && misfits[j] <= misfits[best] + 0.25 * lead * rival)
            .summaryStatistics();
    return Double.isNaN(misfits[best])
        ? Optional.empty()
        : Optional.of(
            new Match(
                cells.valueAt(best),
                misfits[best],
                1 - Math.exp(-lead / CLEAR_LEAD),
                new DepthRange(
                    cells.valueAt(close.getMin() - 0.5), cells.valueAt(close.getMax() + 0.5))));
  }

  /** Between the nearest tops above and below that both wells have. */
  private DepthRange allowed() {
    double least = 0;
    double most = target.totalDepth();
    for (Top other : source.tops()) {
      Optional<Top> twin =
          target.top(other.name()).filter(found -> !found.name().equalsIgnoreCase(top.name()));
      if (twin.isPresent() && other.measuredDepth() < top.measuredDepth()) {
        least = Math.max(least, twin.get().measuredDepth());
      } else if (twin.isPresent() && other.measuredDepth() > top.measuredDepth()) {
        most = Math.min(most, twin.get().measuredDepth());
      }
    }
    return new DepthRange(least, most);
  }

  private static DepthRange spanOf(Stream<LogCurve> curves) {
    DoubleSummaryStatistics ends =
        curves
            .flatMap(curve -> curve.runs().stream())
            .flatMapToDouble(run -> DoubleStream.of(run.top(), run.base()))
            .summaryStatistics();
    return new DepthRange(ends.getMin(), ends.getMax());
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }
}
