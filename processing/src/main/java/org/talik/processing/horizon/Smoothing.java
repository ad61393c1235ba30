package org.talik.processing.horizon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** Takes the jitter out of a horizon, and leaves its dips and its faults as they are. */
public final class Smoothing {
  private static final int PASSES = 2;

  /** A step this many times those on either side, and the usual step, is an unpicked fault. */
  private static final double THROW_OVER_NEIGHBOURS = 2.5;

  private static final double THROW_OVER_USUAL = 5;

  private Smoothing() {}

  /** A binomial filter five stations wide. Each pick is averaged only where it has both sides. */
  public static PickSet smooth(Project project, PickSet picks, Progress progress) {
    PickLinks links = PickLinks.of(project, picks);
    Neighbours neighbours = links.neighbours();
    PickDraft draft = new PickDraft(picks);
    int count = picks.levels().length;
    for (int ahead = 1; ahead < neighbours.directions(); ahead += 2) {
      BitSet joined = joinedAhead(links, ahead);
      for (int pass = 0; pass < PASSES; pass++) {
        progress.report((ahead - 1.0 + pass) / neighbours.directions());
        double[] before = IntStream.range(0, count).mapToDouble(draft::levelAt).toArray();
        for (int station = 0; station < count; station++) {
          int behind = neighbours.next(station, Neighbours.opposite(ahead));
          if (joined.get(station) && behind != Neighbours.NONE && joined.get(behind)) {
            double sides = before[behind] + before[neighbours.next(station, ahead)];
            draft.move(station, before[station] / 2 + sides / 4);
          }
        }
      }
    }
    return draft.picks();
  }

  private static BitSet joinedAhead(PickLinks links, int ahead) {
    float[] levels = links.picks().levels();
    Neighbours neighbours = links.neighbours();
    double[] steps = new double[levels.length];
    Arrays.setAll(
        steps,
        station -> {
          int next = neighbours.next(station, ahead);
          return next == Neighbours.NONE ? Double.NaN : Math.abs(levels[next] - levels[station]);
        });
    double[] sorted = Arrays.stream(steps).filter(Double::isFinite).sorted().toArray();
    BitSet joined = new BitSet();
    for (int station = 0; station < levels.length; station++) {
      if (Double.isFinite(steps[station])) {
        int next = neighbours.next(station, ahead);
        int behind = neighbours.next(station, Neighbours.opposite(ahead));
        double beside = Math.max(stepAt(steps, next), stepAt(steps, behind));
        boolean thrown =
            steps[station] > THROW_OVER_NEIGHBOURS * beside
                && steps[station] > THROW_OVER_USUAL * sorted[sorted.length / 2];
        joined.set(station, !thrown && !links.isCut(station, levels[station], next, levels[next]));
      }
    }
    return joined;
  }

  private static double stepAt(double[] steps, int station) {
    return station == Neighbours.NONE || Double.isNaN(steps[station]) ? 0 : steps[station];
  }
}
