package org.talik.processing.velocity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.talik.model.task.Progress;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.VelocityPick;

/**
 * Finds the reflections of one supergather. Peaks of stack power are taken from the strongest down,
 * and each is erased from the gather, so that its flanks are not picked again. A peak must stand
 * out from noise and fit a hyperbola better than a straight line.
 */
final class ReflectionPicker {
  /** Noise passes this once in some fifty gathers; see {@link ComplexGather.Sum#significance}. */
  private static final double SIGNIFICANT = 15;

  private static final double LEAST_SEMBLANCE = 0.15;
  private static final double LEAST_POWER = 0.02;
  private static final int FEWEST_TRACES = 4;
  private static final int MOST_TRIED = 400;
  private static final int MOST_ROWS = 1500;
  private static final int MOST_COLUMNS = 500;
  private static final int TANGENTS = 8;

  /** The bounds of an interval velocity, as parts of the RMS velocity above it. */
  private static final double SLOWEST_INTERVAL = 0.65;

  private static final double FASTEST_INTERVAL = 5;

  /** A reflection, and how much it counts. */
  record Event(VelocityPick pick, double weight) {}

  private final ComplexGather gather;
  private final Analysis analysis;

  ReflectionPicker(Supergather source, Analysis analysis) {
    gather = new ComplexGather(source);
    this.analysis = analysis;
  }

  double period() {
    return gather.period();
  }

  /** It can be asked once. */
  List<Event> events(Progress progress) {
    List<Event> events = new ArrayList<>();
    List<Event> peaks = gather.offsets().length < FEWEST_TRACES ? List.of() : peaks(progress);
    double strongest = 0;
    for (Event peak : peaks) {
      ComplexGather.Sum left = sumAt(peak.pick());
      if (left.power() > Math.max(peak.weight() / 2, LEAST_POWER * strongest)
          && left.significance() > 0.7 * SIGNIFICANT) {
        VelocityPick pick = refined(peak.pick());
        ComplexGather.Sum sum = sumAt(pick);
        if (sum.significance() > SIGNIFICANT
            && sum.semblance() > LEAST_SEMBLANCE
            && !isStraight(pick, sum)) {
          events.add(new Event(pick, sum.power()));
          strongest = Math.max(strongest, sum.power());
          gather.erase(pick);
        }
      }
    }
    return events;
  }

  private ComplexGather.Sum sumAt(VelocityPick pick) {
    return gather.alongHyperbola(pick.time(), pick.velocity(), reachOf(pick));
  }

  private int reachOf(VelocityPick pick) {
    return gather.reach(pick.time(), pick.velocity(), analysis.stretch());
  }

  /** Steps that move no live trace by more than a third of a period. */
  private double[] velocities() {
    double farthest = gather.offsets()[gather.offsets().length - 1];
    double least = Math.log(analysis.fastest() / analysis.slowest()) / MOST_COLUMNS;
    return DoubleStream.iterate(
            analysis.slowest(),
            speed -> speed <= analysis.fastest(),
            speed ->
                speed
                    * (1
                        + Math.max(
                            least,
                            Math.min(
                                0.05,
                                period()
                                    / 2.4
                                    / Math.min(farthest / speed, gather.time().last())))))
        .toArray();
  }

  private List<Event> peaks(Progress progress) {
    double first = Math.max(gather.time().first(), period() / 2);
    double step = Math.max(period() / 4, (gather.time().last() - first) / MOST_ROWS);
    int rows = (int) Math.max(0, (gather.time().last() - first) / step);
    double[] velocities = velocities();
    double[][] power = new double[velocities.length][rows];
    for (int column = 0; column < velocities.length; column++) {
      progress.report((double) column / velocities.length);
      for (int row = 0; row < rows; row++) {
        ComplexGather.Sum sum = sumAt(new VelocityPick(first + row * step, velocities[column]));
        power[column][row] = sum.live() < FEWEST_TRACES ? 0 : sum.power();
      }
    }
    List<Event> peaks = new ArrayList<>();
    for (int column = 1; column < velocities.length - 1; column++) {
      for (int row = 1; row < rows - 1; row++) {
        boolean top = power[column][row] > 0;
        for (int k = 0; top && k < 9; k++) {
          top = power[column][row] >= power[column + k / 3 - 1][row + k % 3 - 1];
        }
        VelocityPick pick = new VelocityPick(first + row * step, velocities[column]);
        if (top && sumAt(pick).significance() > 0.7 * SIGNIFICANT) {
          peaks.add(new Event(pick, power[column][row]));
        }
      }
    }
    return peaks.stream()
        .sorted(Comparator.comparingDouble(Event::weight).reversed())
        .limit(MOST_TRIED)
        .toList();
  }

  /** Climbs in the time at a middle offset and in curvature, which hardly affect each other. */
  private VelocityPick refined(VelocityPick start) {
    int count = reachOf(start);
    double middle =
        Math.sqrt(
            Arrays.stream(gather.offsets(), 0, count).map(x -> x * x).average().orElseThrow());
    VelocityPick best = start;
    double most = sumAt(start).power();
    double step = period() / 8;
    for (int tries = 0; tries < 80 && step > period() / 2000; tries++) {
      double there = Math.hypot(best.time(), middle / best.velocity());
      double zero = best.time();
      boolean moved = false;
      for (double[] move : new double[][] {{1, 1}, {-1, -1}, {1, 0}, {-1, 0}}) {
        double time = zero + move[0] * step;
        double velocity = middle / Math.sqrt(Math.pow(there + move[1] * step, 2) - time * time);
        double power =
            time > 0 && velocity >= analysis.slowest() && velocity <= analysis.fastest()
                ? gather.alongHyperbola(time, velocity, count).power()
                : 0;
        if (power > most) {
          most = power;
          best = new VelocityPick(time, velocity);
          moved = true;
        }
      }
      step = moved ? step : step / 2;
    }
    return best;
  }

  /** Whether the hyperbola only touches a direct, head or surface wave. */
  private boolean isStraight(VelocityPick pick, ComplexGather.Sum sum) {
    int count = reachOf(pick);
    for (int k = 1; k <= TANGENTS; k++) {
      double touch = gather.offsets()[(count - 1) * k / TANGENTS];
      double time = Math.hypot(pick.time(), touch / pick.velocity());
      for (double turn : new double[] {0.94, 0.97, 1, 1.03, 1.06}) {
        double slope = turn * touch / (pick.velocity() * pick.velocity() * time);
        if (gather.along(offset -> time + slope * (offset - touch), gather.offsets().length).power()
            > 1.2 * sum.power()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The weightiest series of events, a period apart, with plausible interval velocities. That
   * leaves out most multiples and converted waves.
   */
  static List<Event> chain(List<Event> events, double period) {
    List<Event> sorted =
        events.stream().sorted(Comparator.comparingDouble(event -> event.pick().time())).toList();
    double[] total = new double[sorted.size()];
    int[] before = new int[total.length];
    int end = -1;
    for (int k = 0; k < total.length; k++) {
      before[k] = -1;
      VelocityPick below = sorted.get(k).pick();
      for (int j = 0; j < k; j++) {
        VelocityPick above = sorted.get(j).pick();
        double ratio = above.intervalTo(below) / above.velocity();
        if (below.time() - above.time() >= period
            && ratio >= SLOWEST_INTERVAL
            && ratio <= FASTEST_INTERVAL
            && total[j] > total[k]) {
          total[k] = total[j];
          before[k] = j;
        }
      }
      total[k] += sorted.get(k).weight();
      end = end < 0 || total[k] > total[end] ? k : end;
    }
    List<Event> chain = new ArrayList<>();
    for (int k = end; k >= 0; k = before[k]) {
      chain.add(0, sorted.get(k));
    }
    return chain;
  }
}
