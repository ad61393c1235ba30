package org.talik.processing.horizon;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;

/** A set of picks while it is being changed. Locked picks refuse every change. */
final class PickDraft {
  private final PickSet start;
  private final float[] levels;
  private final float[] confidence;
  private final int[] parents;
  private final byte[] flags;

  PickDraft(PickSet start) {
    this.start = start;
    levels = start.levels().clone();
    confidence = start.confidence().clone();
    parents = start.parents().clone();
    flags = start.flags().clone();
  }

  boolean isPicked(int station) {
    return !Float.isNaN(levels[station]);
  }

  double levelAt(int station) {
    return levels[station];
  }

  void put(int station, double level, double trust, int parent, byte kind) {
    if (!isLocked(station)) {
      levels[station] = (float) level;
      confidence[station] = (float) trust;
      parents[station] = parent;
      flags[station] = kind;
    }
  }

  void move(int station, double level) {
    put(station, level, confidence[station], parents[station], flags[station]);
  }

  /** Takes a station as it is in other picks, locked or not. */
  void copy(int station, PickSet from) {
    levels[station] = from.levels()[station];
    confidence[station] = from.confidence()[station];
    parents[station] = from.parents()[station];
    flags[station] = from.flags()[station];
  }

  void lock(int station, boolean locked) {
    if (isPicked(station)) {
      flags[station] =
          (byte) (locked ? flags[station] | PickSet.LOCKED : flags[station] & ~PickSet.LOCKED);
    }
  }

  /** What was tracked from a removed pick passes to its nearest forebear that is left. */
  void remove(IntPredicate chosen) {
    for (int station = 0; station < levels.length; station++) {
      if (isPicked(station) && !isLocked(station) && chosen.test(station)) {
        levels[station] = Float.NaN;
        confidence[station] = 0;
        flags[station] = 0;
      }
    }
    for (int station = 0; station < levels.length; station++) {
      if (isPicked(station)) {
        passOverRemoved(station);
      }
    }
    for (int station = 0; station < levels.length; station++) {
      parents[station] = isPicked(station) ? parents[station] : PickSet.NO_PARENT;
    }
  }

  /** The picks as they are now. An attribute no longer holds where its pick has moved. */
  PickSet picks() {
    if (Arrays.equals(levels, start.levels())
        && Arrays.equals(flags, start.flags())
        && Arrays.equals(parents, start.parents())) {
      return start;
    }
    return new PickSet(
        start.carrier(),
        start.stations(),
        levels.clone(),
        confidence.clone(),
        parents.clone(),
        flags.clone(),
        start.attributes().stream().map(this::whereUnmoved).toList());
  }

  private PickAttribute whereUnmoved(PickAttribute attribute) {
    float[] values = attribute.values().clone();
    for (int station = 0; station < values.length; station++) {
      values[station] = levels[station] == start.levels()[station] ? values[station] : Float.NaN;
    }
    return new PickAttribute(attribute.name(), attribute.unit(), values);
  }

  private void passOverRemoved(int station) {
    int forebear = parents[station];
    for (int steps = 0; forebear != PickSet.NO_PARENT && !isPicked(forebear); steps++) {
      forebear = steps < levels.length ? parents[forebear] : PickSet.NO_PARENT;
    }
    for (int link = station; link != PickSet.NO_PARENT && parents[link] != forebear; ) {
      int above = parents[link];
      parents[link] = forebear;
      link = above;
    }
  }

  private boolean isLocked(int station) {
    return (flags[station] & PickSet.LOCKED) != 0;
  }
}
