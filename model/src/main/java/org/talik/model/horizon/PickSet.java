package org.talik.model.horizon;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;

/**
 * A horizon's picks on one volume, line or section. Each array has an entry for every station.
 *
 * @param levels as the carrier defines them; NaN where there is no pick
 * @param confidence from 0 to 1
 * @param parents the station that each pick was tracked from, or {@link #NO_PARENT}
 * @param flags a sum of {@link #SEED}, {@link #DRAWN}, {@link #FILLED} and {@link #LOCKED}
 */
public record PickSet(
    Carrier carrier,
    Stations stations,
    float[] levels,
    float[] confidence,
    int[] parents,
    byte[] flags,
    List<PickAttribute> attributes) {
  public static final int NO_PARENT = -1;
  public static final byte SEED = 1;
  public static final byte DRAWN = 2;

  /** Interpolated, not read from the data. */
  public static final byte FILLED = 4;

  public static final byte LOCKED = 8;

  public static PickSet empty(Carrier carrier, Stations stations) {
    float[] levels = new float[stations.count()];
    int[] parents = new int[levels.length];
    Arrays.fill(levels, Float.NaN);
    Arrays.fill(parents, NO_PARENT);
    return new PickSet(
        carrier,
        stations,
        levels,
        new float[levels.length],
        parents,
        new byte[levels.length],
        List.of());
  }

  public boolean isPicked(int station) {
    return !Float.isNaN(levels[station]);
  }

  public boolean has(int station, byte flag) {
    return (flags[station] & flag) != 0;
  }

  public int pickCount() {
    return (int) IntStream.range(0, levels.length).filter(this::isPicked).count();
  }

  /** Where a pick hangs; its elevation is NaN where there is none. */
  public Point3 pointAt(int station) {
    return stations
        .positionOf(station)
        .at(isPicked(station) ? carrier.elevationOf(levels[station]) : Double.NaN);
  }

  public PickSet withCarrier(Carrier changed) {
    return new PickSet(changed, stations, levels, confidence, parents, flags, attributes);
  }

  public PickSet withAttributes(List<PickAttribute> changed) {
    return new PickSet(carrier, stations, levels, confidence, parents, flags, changed);
  }
}
