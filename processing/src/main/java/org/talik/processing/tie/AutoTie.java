package org.talik.processing.tie;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.TieLimits;
import org.talik.processing.wavelet.Hilbert;

/**
 * Finds the shift, phase and stretch with the best correlation. The delay is a straight line
 * between evenly spaced pins, and dynamic programming tries every such line whose slopes keep
 * within the velocity limit, so it does not stop at a nearby side lobe.
 */
public final class AutoTie {
  private static final int MOST_INTERVALS = 60;
  private static final int MOST_LAGS = 100;
  private static final int PHASE_STEP = 20;

  private final TieGround ground;
  private final double[] real;
  private final double[] quadrature;
  private final int[] knots;
  private final int stride;
  private final int reach;
  private final int centre;
  private final double heldPhase;
  private final boolean stretches;

  /**
   * Sums along one straight piece of the delay: seismic times synthetic, its quadrature, itself.
   */
  private record Sums(double real, double quadrature, double energy) {
    Sums plus(Sums other) {
      return new Sums(real + other.real, quadrature + other.quadrature, energy + other.energy);
    }

    double match(double cos, double sin) {
      return cos * real - sin * quadrature;
    }
  }

  /** The pieces that leave one knot, by the lag they start at and by their rise above the least. */
  private record Pieces(int leastRise, Sums[][] sums) {}

  private record Path(int[] lags, Sums sums) {}

  /**
   * Prepares a search.
   *
   * @param intervals between pins; zero for a shift and a rotation alone
   * @param from gives the phase if that is held, and the middle of the search if it is shifted
   *     beyond it
   */
  AutoTie(TieGround ground, int intervals, Adjustment from) {
    this.ground = ground;
    TieLimits limits = ground.settings().limits();
    double step = ground.grid().step();
    real = ground.wavelet().convolve(ground.spikes(time -> time));
    quadrature = Hilbert.of(real);
    TieGround.Span span = ground.restingSpan();
    int length = span.end() - 1 - span.first();
    int pieces =
        Math.max(1, Math.min(intervals, Math.min(MOST_INTERVALS, length / (2 * TieGround.FINER))));
    knots =
        IntStream.rangeClosed(0, pieces)
            .map(k -> span.first() + (int) ((long) k * length / pieces))
            .toArray();
    stride = (int) Math.ceil(limits.shift() / step / MOST_LAGS);
    reach = (int) (limits.shift() / step / stride);
    centre = Math.abs(from.shift()) > limits.shift() ? (int) Math.round(from.shift() / step) : 0;
    heldPhase = from.phase();
    stretches = intervals > 0;
  }

  /** The best shift and phase, without stretch. */
  public static Adjustment shift(TieGround ground, Adjustment from) {
    return new AutoTie(ground, 0, from).fit(ground.trace());
  }

  /** The best shift, phase and stretch. */
  public static Adjustment stretch(TieGround ground, Adjustment from) {
    return new AutoTie(ground, intervals(ground), from).fit(ground.trace());
  }

  /** How many intervals between pins the window has room for. */
  public static int intervals(TieGround ground) {
    TieGround.Span span = ground.restingSpan();
    return (int)
        Math.max(
            1,
            (span.end() - span.first())
                * ground.grid().step()
                / ground.settings().limits().pinSpacing());
  }

  Adjustment fit(double[] seismic) {
    double mean = Arrays.stream(seismic, knots[0], knots[knots.length - 1]).average().orElse(0);
    double[] level = Arrays.stream(seismic).map(value -> value - mean).toArray();
    List<Pieces> pieces =
        IntStream.range(1, knots.length).mapToObj(k -> piecesAbove(k, level)).toList();
    boolean free = ground.settings().limits().freePhase();
    Adjustment best = Adjustment.NONE;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int start = 0; start < (free ? 360 : 1); start += PHASE_STEP) {
      double phase = Math.toRadians(free ? start : heldPhase);
      double price = 0;
      // A correlation is a ratio, so energy is charged at the price that the last path implies.
      for (int round = 0; round < 3; round++) {
        Path path = bestPath(pieces, Math.cos(phase), Math.sin(phase), price);
        phase = free ? Math.atan2(-path.sums().quadrature(), path.sums().real()) : phase;
        double match = path.sums().match(Math.cos(phase), Math.sin(phase));
        double score = match / Math.sqrt(path.sums().energy());
        if (score > bestScore) {
          bestScore = score;
          best = adjustment(path, free ? Math.rint(Math.toDegrees(phase)) + 0.0 : heldPhase);
        }
        price = match > 0 ? match / (2 * path.sums().energy()) : 0;
      }
    }
    return best;
  }

  private Pieces piecesAbove(int knot, double[] seismic) {
    int top = knots[knot - 1];
    int length = knots[knot] - top;
    TieLimits limits = ground.settings().limits();
    // A slope of exactly the limit could be rounded past it.
    double room = (1 - 1e-9) * length / stride;
    int least =
        stretches ? (int) Math.max(-2 * reach, Math.ceil(Warp.leastSlope(limits) * room)) : 0;
    int most = stretches ? (int) Math.min(2 * reach, Math.floor(Warp.mostSlope(limits) * room)) : 0;
    Sums[][] sums = new Sums[2 * reach + 1][most - least + 1];
    for (int lag = 0; lag < sums.length; lag++) {
      for (int rise = Math.max(least, -lag); rise <= most && lag + rise < sums.length; rise++) {
        sums[lag][rise - least] =
            along(seismic, top, length, samplesOf(lag), (double) rise * stride / length);
      }
    }
    return new Pieces(least, sums);
  }

  private Sums along(double[] seismic, int top, int length, int delay, double slope) {
    double withReal = 0;
    double withQuadrature = 0;
    double energy = 0;
    // Every second sample of the grid is still twice as fine as the seismic.
    for (int i = top % 2; i < length; i += 2) {
      double at = top + i + delay + slope * i;
      if (at >= 0 && at < seismic.length - 1) {
        int above = (int) at;
        double value = seismic[above] + (at - above) * (seismic[above + 1] - seismic[above]);
        withReal += value * real[top + i];
        withQuadrature += value * quadrature[top + i];
        energy += value * value;
      }
    }
    return new Sums(withReal, withQuadrature, energy);
  }

  private Path bestPath(List<Pieces> pieces, double cos, double sin, double price) {
    int lags = 2 * reach + 1;
    double[] score = new double[lags];
    int[][] origin = new int[pieces.size()][lags];
    for (int k = 0; k < pieces.size(); k++) {
      Pieces from = pieces.get(k);
      double[] next = new double[lags];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int lag = 0; lag < lags; lag++) {
        Sums[] leaving = from.sums()[lag];
        int lowest = lag + from.leastRise();
        for (int end = Math.max(0, lowest); end < Math.min(lags, lowest + leaving.length); end++) {
          Sums sums = leaving[end - lowest];
          double total = score[lag] + sums.match(cos, sin) - price * sums.energy();
          if (total > next[end]) {
            next[end] = total;
            origin[k][end] = lag;
          }
        }
      }
      score = next;
    }
    int[] path = new int[knots.length];
    int last = pieces.size();
    for (int lag = 0; lag < lags; lag++) {
      path[last] = score[lag] > score[path[last]] ? lag : path[last];
    }
    Sums total = new Sums(0, 0, 0);
    for (int k = last - 1; k >= 0; k--) {
      path[k] = origin[k][path[k + 1]];
      total =
          total.plus(
              pieces.get(k).sums()[path[k]][path[k + 1] - path[k] - pieces.get(k).leastRise()]);
    }
    return new Path(path, total);
  }

  private int samplesOf(int lag) {
    return centre + (lag - reach) * stride;
  }

  private Adjustment adjustment(Path path, double phase) {
    Sampling grid = ground.grid();
    int[] delays = Arrays.stream(path.lags()).map(this::samplesOf).toArray();
    double shift = Math.rint(Arrays.stream(delays).average().orElseThrow()) + 0.0;
    List<Adjustment.Pin> pins =
        IntStream.range(0, stretches ? knots.length : 0)
            .mapToObj(
                k ->
                    new Adjustment.Pin(
                        ground.depthAt(grid.valueAt(knots[k])), (delays[k] - shift) * grid.step()))
            .toList();
    return new Adjustment(shift * grid.step(), phase, pins);
  }
}
