package org.talik.processing.horizon;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The parts of traces that tracking is working on, in bounded memory. */
final class Waveforms {
  private static final int MOST_SAMPLES = 16_000_000;

  private final IntFunction<float[]> traces;
  private final int reach;
  private final int slack;
  private final @Nullable Waveform[] held;

  /** The stations in the order they were read, so that the oldest is let go first. */
  private final int[] ring;

  private int turn;

  Waveforms(IntFunction<float[]> traces, int stations, int reach) {
    this.traces = traces;
    this.reach = reach;
    slack = reach / 4;
    held = new Waveform[stations];
    ring = new int[Math.min(stations, MOST_SAMPLES / (2 * (reach + slack) + 1)) + 1];
  }

  Waveform around(int station, double index) {
    int centre = (int) Math.round(index);
    Waveform known = held[station];
    if (known == null || !known.covers(centre - reach, centre + reach)) {
      known = Waveform.cut(traces.apply(station), centre - reach - slack, 2 * (reach + slack) + 1);
      turn = (turn + 1) % ring.length;
      release(ring[turn]);
      ring[turn] = station;
      held[station] = known;
    }
    return known;
  }

  void release(int station) {
    held[station] = null;
  }
}
