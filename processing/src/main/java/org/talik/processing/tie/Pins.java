package org.talik.processing.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.space.Interpolation;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.TieLimits;

/** Stretching by hand. No move takes a velocity past the tie's limit. */
public final class Pins {
  private Pins() {}

  /**
   * Pins the synthetic where it is at a tied time. Off the logs or next to a pin, nothing changes.
   */
  public static Adjustment added(Synthetic now, double time) {
    Adjustment old = now.adjustment();
    double depth = now.alongLogs().depthAt(time);
    double near = now.ground().seismic().sampling().step();
    if (Double.isNaN(depth)
        || old.pins().stream()
            .anyMatch(pin -> Math.abs(now.timeAt(pin.measuredDepth()) - time) < near)) {
      return old;
    }
    double[] times =
        old.pins().stream().mapToDouble(pin -> now.ground().timeAt(pin.measuredDepth())).toArray();
    double[] delays = old.pins().stream().mapToDouble(Adjustment.Pin::delay).toArray();
    double delay =
        times.length == 0 ? 0 : Interpolation.clamped(times, delays, now.ground().timeAt(depth));
    return old.withPins(
        Stream.concat(old.pins().stream(), Stream.of(new Adjustment.Pin(depth, delay))).toList());
  }

  /** Moves a pin as near to a tied time as its neighbours allow. */
  public static Adjustment moved(TieGround ground, Adjustment old, int index, double time) {
    List<Adjustment.Pin> pins = new ArrayList<>(old.pins());
    double depth = pins.get(index).measuredDepth();
    double delay = time - ground.timeAt(depth) - old.shift();
    TieLimits limits = ground.settings().limits();
    for (int other : new int[] {index - 1, index + 1}) {
      if (other >= 0 && other < pins.size()) {
        double gap = ground.timeAt(depth) - ground.timeAt(pins.get(other).measuredDepth());
        double one = pins.get(other).delay() + gap * Warp.leastSlope(limits);
        double another = pins.get(other).delay() + gap * Warp.mostSlope(limits);
        delay = Math.max(Math.min(one, another), Math.min(Math.max(one, another), delay));
      }
    }
    pins.set(index, new Adjustment.Pin(depth, delay));
    return old.withPins(pins);
  }

  public static Adjustment removed(Adjustment old, int index) {
    List<Adjustment.Pin> pins = new ArrayList<>(old.pins());
    pins.remove(index);
    return old.withPins(pins);
  }
}
