package org.talik.processing.horizon;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.talik.model.horizon.PickSet;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.fault.FaultBarrier;

/**
 * A horizon spreading from its picks. Of all the steps from a picked trace to an open neighbour,
 * the best is always taken next, so that poor ground is reached last and from its easiest side.
 */
public final class Growth {
  private static final int PICKS_PER_REPORT = 64;
  private static final int DIP_TRACES = 4;

  /** Dead traces, and on a line poor ones too, are stepped over up to this distance. */
  private static final int LONGEST_STRIDE = 4;

  private static final double STRIDE_COST = 0.1;
  private static final int MOST_STEPS_OFF_EVENT = 12;

  private record Step(
      int station, int parent, float index, float confidence, byte offEvent, Pilot pilot) {}

  private final PickSet start;
  private final Sampling axis;
  private final Neighbours neighbours;
  private final EventMatcher matcher;
  private final FaultBarrier faults;
  private final Waveforms waveforms;
  private final PickDraft draft;
  private final Overruns overruns;

  /** While overruns are grown again, the sample index that each of them must not return to. */
  private final Map<Integer, Double> barred = new HashMap<>();

  private final float[] bestOffer;
  private final PriorityQueue<Step> steps =
      new PriorityQueue<>((a, b) -> Float.compare(b.confidence, a.confidence));

  Growth(
      PickSet start,
      StationTraces traces,
      Neighbours neighbours,
      EventMatcher matcher,
      FaultBarrier faults) {
    this.start = start;
    this.neighbours = neighbours;
    this.matcher = matcher;
    this.faults = faults;
    axis = traces.axis().sampling();
    waveforms = new Waveforms(traces.reader(), start.levels().length, matcher.reach());
    draft = new PickDraft(start);
    overruns = new Overruns(matcher, waveforms, neighbours);
    bestOffer = new float[start.levels().length];
  }

  /** Grows until no step is good enough, or the progress cancels it. */
  public PickSet run(Progress progress) {
    int count = start.levels().length;
    int picked = start.pickCount();
    for (int station = 0; station < count; station++) {
      if (start.isPicked(station) && !start.has(station, PickSet.FILLED)) {
        if (hasOpenNeighbour(station)) {
          startFrom(station);
        }
        progress.report(picked / (double) count);
      }
    }
    takeSteps(picked, progress);
    reopenOverruns();
    takeSteps(draft.picks().pickCount(), progress);
    return picks();
  }

  /** Takes back what ran past a fault, and offers those traces to the picks on its other side. */
  private void reopenOverruns() {
    BitSet past = overruns.find(station -> start.isPicked(station) ? Double.NaN : indexAt(station));
    past.stream()
        .forEach(
            station -> {
              barred.put(station, indexAt(station));
              bestOffer[station] = 0;
            });
    draft.remove(past::get);
    past.stream()
        .flatMap(
            station ->
                IntStream.range(0, neighbours.directions())
                    .map(direction -> neighbours.next(station, direction)))
        .filter(
            next ->
                next != Neighbours.NONE && draft.isPicked(next) && !start.has(next, PickSet.FILLED))
        .distinct()
        .forEach(this::startFrom);
  }

  private void startFrom(int station) {
    double index = indexAt(station);
    offerStepsFrom(station, 0, matcher.pilotAt(waveforms.around(station, index), index));
  }

  private boolean isBarred(int station, double index) {
    return !barred.isEmpty()
        && Math.abs(barred.getOrDefault(station, index) - index) < matcher.period() / 2;
  }

  private void takeSteps(int pickedBefore, Progress progress) {
    int count = start.levels().length;
    int picked = pickedBefore;
    for (Step step = steps.poll(); step != null; step = steps.poll()) {
      if (!draft.isPicked(step.station)) {
        draft.put(step.station, axis.valueAt(step.index), step.confidence, step.parent, (byte) 0);
        Waveform trace = waveforms.around(step.station, step.index);
        offerStepsFrom(
            step.station, step.offEvent, step.pilot.after(trace, step.index, step.confidence));
        if (++picked % PICKS_PER_REPORT == 0) {
          progress.report(picked / (double) count);
        }
      }
    }
  }

  /** What has grown so far. Ask from within a progress report, or once the run has ended. */
  public PickSet picks() {
    return draft.picks();
  }

  private boolean hasOpenNeighbour(int station) {
    return IntStream.range(0, neighbours.directions())
        .map(direction -> neighbours.next(station, direction))
        .anyMatch(next -> next != Neighbours.NONE && !draft.isPicked(next));
  }

  private void offerStepsFrom(int station, int offEvent, Pilot pilot) {
    for (int direction = 0; direction < neighbours.directions(); direction++) {
      offerStep(station, direction, offEvent, pilot);
    }
    waveforms.release(station);
  }

  private void offerStep(int from, int direction, int offEvent, Pilot pilot) {
    int to = from;
    for (int stride = 1; stride <= LONGEST_STRIDE; stride++) {
      to = neighbours.next(to, direction);
      if (to == Neighbours.NONE || draft.isPicked(to)) {
        return;
      }
      double index = indexAt(from);
      double expected = index + stride * dipBehind(from, direction);
      Waveform next = waveforms.around(to, expected);
      EventMatcher.Match match =
          matcher.match(waveforms.around(from, index), index, pilot, next, expected);
      if (match != null) {
        int strayed = match.onEvent() ? 0 : offEvent + 1;
        float confidence =
            (float) Math.max(Float.MIN_NORMAL, match.confidence() - STRIDE_COST * (stride - 1));
        if (confidence > bestOffer[to]
            && strayed <= MOST_STEPS_OFF_EVENT
            && !isBarred(to, match.index())
            && !crossesFault(from, index, to, match.index())) {
          bestOffer[to] = confidence;
          steps.add(new Step(to, from, (float) match.index(), confidence, (byte) strayed, pilot));
        }
        return;
      }
      overruns.noteDeadEnd(from, pilot, next, expected);
      if (!neighbours.isLine() && !next.isDead()) {
        return;
      }
    }
  }

  /** Samples per trace over the unbroken run of picks that leads up to a station. */
  private double dipBehind(int station, int direction) {
    int last = station;
    int run = 0;
    while (run < DIP_TRACES) {
      int behind = neighbours.next(last, Neighbours.opposite(direction));
      if (behind == Neighbours.NONE
          || !(Math.abs(indexAt(behind) - indexAt(last)) < matcher.period() / 2)) {
        break;
      }
      last = behind;
      run++;
    }
    // A short run is mostly noise, so its dip is shrunk towards flat.
    return (indexAt(station) - indexAt(last)) / (run + 1.0 / (run + 1));
  }

  private double indexAt(int station) {
    return axis.indexOf(draft.levelAt(station));
  }

  private boolean crossesFault(int from, double fromIndex, int to, double toIndex) {
    return !faults.isEmpty() && faults.blocks(pointAt(from, fromIndex), pointAt(to, toIndex));
  }

  private Point3 pointAt(int station, double index) {
    return start
        .stations()
        .positionOf(station)
        .at(start.carrier().elevationOf(axis.valueAt(index)));
  }
}
