package org.talik.processing.horizon;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.talik.model.data.Dataset;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.fault.FaultBarrier;

/** Follows one kind of event through a volume or along a line. Its methods read the disk. */
public final class Tracker {
  private final Project project;
  private final Layer layer;
  private final StationTraces traces;
  private final EventType event;
  private final TrackingSettings settings;

  /**
   * A tracker that respects the project's faults.
   *
   * @throws IllegalArgumentException if the layer holds no traces
   */
  public Tracker(Project project, Layer layer, EventType event, TrackingSettings settings) {
    this.project = project;
    this.layer = layer;
    this.event = event;
    this.settings = settings;
    traces =
        StationTraces.of(layer.data())
            .orElseThrow(
                () -> new IllegalArgumentException(layer.name() + " has no traces to track on."));
  }

  public static boolean canTrack(Dataset data) {
    return StationTraces.of(data).isPresent();
  }

  /** The level of the event within a cycle of a level, or NaN if there is none. */
  public double snap(int station, double level) {
    return snap(new Waveform(0, traces.reader().apply(station)), level);
  }

  /**
   * The level of a seed, snapped to the event.
   *
   * @throws IllegalArgumentException saying why no seed can go there
   */
  public double seedLevel(int station, double level) {
    VerticalAxis axis = traces.axis();
    double index = axis.sampling().indexOf(level);
    int last = axis.sampling().count() - 1;
    if (!(index >= -0.5 && index <= last + 0.5)) {
      throw new IllegalArgumentException(
          "The seed is off the data, which runs from %s to %s %s."
              .formatted(
                  plain(axis.displayValueAt(0)),
                  plain(axis.displayValueAt(last)),
                  axis.displayUnit()));
    }
    Waveform trace = new Waveform(0, traces.reader().apply(station));
    if (trace.isDead()) {
      throw new IllegalArgumentException("The seed is on a dead trace. Put it on a live one.");
    }
    double snapped = snap(trace, level);
    if (Double.isNaN(snapped)) {
      throw new IllegalArgumentException(
          "The trace has no such event within a cycle of the seed. Move the seed onto the event.");
    }
    return snapped;
  }

  /** Gets ready to spread over the whole layer from every pick that is not filled in. */
  public Growth growth(PickSet picks) {
    return growth(picks, Neighbours.of(picks.stations(), layer.data()));
  }

  /**
   * Tracks afresh from the seed in one column of a traverse to the next seed on either side.
   *
   * @param traverse stations in order, with -1 for a column off the data
   */
  public PickSet betweenSeeds(PickSet picks, int[] traverse, int column, Progress progress) {
    int[] path =
        Arrays.copyOfRange(
            traverse,
            nextSeed(picks, traverse, column, -1),
            nextSeed(picks, traverse, column, 1) + 1);
    Set<Integer> between = Arrays.stream(path).boxed().collect(Collectors.toSet());
    PickSet cleared =
        PickEdits.erase(
            picks, station -> !PickEdits.isByHand(picks, station) && between.contains(station));
    return growth(cleared, Neighbours.along(path)).run(progress);
  }

  private static int nextSeed(PickSet picks, int[] traverse, int column, int way) {
    for (int next = column + way; next >= 0 && next < traverse.length; next += way) {
      int station = traverse[next];
      if (station >= 0 && station != traverse[column] && picks.has(station, PickSet.SEED)) {
        return next;
      }
    }
    return column;
  }

  private Growth growth(PickSet picks, Neighbours neighbours) {
    return new Growth(
        picks,
        traces,
        neighbours,
        new EventMatcher(event, settings, traces.periodAround(picks)),
        FaultBarrier.of(project, layer.id(), picks.stations()));
  }

  private double snap(Waveform trace, double level) {
    Sampling axis = traces.axis().sampling();
    if (event == EventType.NONE) {
      return level;
    }
    double index = axis.indexOf(level);
    double period = StationTraces.periodAt(trace, axis.nearestIndex(level));
    // A faint crest right under the mouse is meant, even if it does not reach across zero.
    double close = trace.nearest(event, index, period / 5, false);
    return axis.valueAt(Double.isNaN(close) ? trace.nearest(event, index, period, true) : close);
  }

  private static String plain(double value) {
    return new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString();
  }
}
