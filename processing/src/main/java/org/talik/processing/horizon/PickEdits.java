package org.talik.processing.horizon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talik.model.horizon.PickSet;

/**
 * Changes to a set of picks. Locked picks survive them all; if nothing changes, neither does the
 * set.
 */
public final class PickEdits {
  private PickEdits() {}

  public static PickSet seed(PickSet picks, int station, double level) {
    PickDraft draft = new PickDraft(picks);
    draft.put(station, level, 1, PickSet.NO_PARENT, PickSet.SEED);
    return draft.picks();
  }

  /** Puts picks by hand, at levels by station; a level of NaN is passed over. */
  public static PickSet draw(PickSet picks, Map<Integer, Double> levels) {
    PickDraft draft = new PickDraft(picks);
    levels.forEach(
        (station, level) -> {
          if (!level.isNaN()) {
            draft.put(station, level, 1, PickSet.NO_PARENT, PickSet.DRAWN);
          }
        });
    return draft.picks();
  }

  public static PickSet erase(PickSet picks, IntPredicate stations) {
    PickDraft draft = new PickDraft(picks);
    draft.remove(stations);
    return draft.picks();
  }

  /** Removes a pick and all that were tracked from it. */
  public static PickSet prune(PickSet picks, int station) {
    return erase(picks, branchOf(picks, station)::get);
  }

  public static PickSet lock(PickSet picks, IntPredicate stations, boolean locked) {
    PickDraft draft = new PickDraft(picks);
    IntStream.range(0, picks.levels().length)
        .filter(station -> picks.isPicked(station) && stations.test(station))
        .forEach(station -> draft.lock(station, locked));
    return draft.picks();
  }

  /** Removes what was tracked or filled in, to track again from the rest. */
  public static PickSet untracked(PickSet picks) {
    return erase(picks, station -> !isByHand(picks, station));
  }

  /**
   * Applies the change from {@code base} to {@code result}, save where {@code current} has its own.
   */
  public static PickSet merge(PickSet base, PickSet result, PickSet current) {
    if (Arrays.equals(base.levels(), current.levels())
        && Arrays.equals(base.flags(), current.flags())
        && base.attributes().equals(current.attributes())) {
      return result.withCarrier(current.carrier());
    }
    PickDraft draft = new PickDraft(current);
    for (int station = 0; station < base.levels().length; station++) {
      if (Float.compare(base.levels()[station], current.levels()[station]) == 0
          && base.flags()[station] == current.flags()[station]) {
        draft.copy(station, result);
      }
    }
    draft.remove(station -> false);
    return draft.picks();
  }

  /** Whether there is a pick to grow from, as it is or after {@link #untracked}. */
  public static boolean canGrow(PickSet picks, boolean afresh) {
    return IntStream.range(0, picks.levels().length)
        .anyMatch(
            station ->
                picks.isPicked(station)
                    && !picks.has(station, PickSet.FILLED)
                    && (!afresh || isByHand(picks, station) || picks.has(station, PickSet.LOCKED)));
  }

  static boolean isByHand(PickSet picks, int station) {
    return picks.has(station, PickSet.SEED) || picks.has(station, PickSet.DRAWN);
  }

  private static BitSet branchOf(PickSet picks, int root) {
    BitSet branch = new BitSet();
    BitSet known = new BitSet();
    branch.set(root);
    known.set(root);
    int[] parents = picks.parents();
    int[] chain = new int[parents.length];
    for (int station = 0; station < parents.length; station++) {
      int length = 0;
      int link = station;
      for (; link != PickSet.NO_PARENT && !known.get(link); link = parents[link]) {
        known.set(link);
        chain[length++] = link;
      }
      while (length > 0 && link != PickSet.NO_PARENT && branch.get(link)) {
        branch.set(chain[--length]);
      }
    }
    return branch;
  }
}
