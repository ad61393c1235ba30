package org.talik.processing.orientation;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.task.Progress;
import org.talik.processing.filter.Filters;

/** Prepares raw borehole records just enough to measure on them. */
public final class RawRecords {
  private RawRecords() {}

  /**
   * The gather with mains hum subtracted, which would otherwise turn a weak shot's polarization.
   */
  public static Gather withoutHum(Gather gather) {
    return ((Traces) Filters.HUM.step().apply(Traces.of(List.of(gather)), Progress.NONE)).gather(0);
  }

  /**
   * Orients every level from all the gathers, reading one at a time.
   *
   * @throws IllegalArgumentException naming the component or the geometry that they lack
   */
  public static List<LevelOrientation> orient(Traces traces, Progress progress) {
    ShotEstimate.require(traces.headers());
    List<ShotEstimate> estimates = new ArrayList<>();
    for (int index = 0; index < traces.geometry().gatherCount(); index++) {
      progress.report((double) index / traces.geometry().gatherCount());
      estimates.addAll(ShotEstimate.of(withoutHum(traces.gather(index))));
    }
    return LevelOrientation.of(estimates);
  }
}
