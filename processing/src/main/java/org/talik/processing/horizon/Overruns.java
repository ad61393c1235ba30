package org.talik.processing.horizon;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;

/**
 * Finds picks that ran past a sloping fault. The fault only shows for certain some traces beyond
 * it, where the seed's pattern turns up at another level. Going back from there, a pick is on the
 * wrong side for as long as the pattern still fits better at that level than at its own.
 */
final class Overruns {
  private record Suspect(int station, float[] pattern, double slip) {}

  private final EventMatcher matcher;
  private final Waveforms waveforms;
  private final Neighbours neighbours;
  private final Deque<Suspect> suspects = new ArrayDeque<>();

  Overruns(EventMatcher matcher, Waveforms waveforms, Neighbours neighbours) {
    this.matcher = matcher;
    this.waveforms = waveforms;
    this.neighbours = neighbours;
  }

  /** Looks at a trace that growth could not step to from a station. */
  void noteDeadEnd(int station, Pilot pilot, Waveform beyond, double expected) {
    matcher
        .slipAt(pilot, beyond, expected)
        .ifPresent(slip -> suspects.add(new Suspect(station, pilot.seed(), slip)));
  }

  /** The stations past a fault, given each grown pick's sample index and NaN for any other. */
  BitSet find(IntToDoubleFunction grownIndex) {
    BitSet past = new BitSet();
    for (Suspect suspect = suspects.poll(); suspect != null; suspect = suspects.poll()) {
      int station = suspect.station();
      double index = grownIndex.applyAsDouble(station);
      if (!past.get(station)
          && !Double.isNaN(index)
          && matcher.fitsBetterSlipped(
              suspect.pattern(), waveforms.around(station, index), index, suspect.slip())) {
        past.set(station);
        for (int direction = 0; direction < neighbours.directions(); direction++) {
          int next = neighbours.next(station, direction);
          if (next != Neighbours.NONE
              && Math.abs(grownIndex.applyAsDouble(next) - index) < matcher.period() / 2) {
            suspects.add(new Suspect(next, suspect.pattern(), suspect.slip()));
          }
        }
      }
    }
    return past;
  }
}
