package org.talik.processing.firstbreak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Operation;

/**
 * Picks first breaks along a spread. It needs no geometry, only that neighbouring traces were
 * recorded side by side. Picks set by hand stay, and steer their neighbours.
 */
public final class FirstBreakPicker {
  /** The headers that it fills. */
  public static final List<TraceField> FIELDS =
      List.of(TraceField.FIRST_BREAK, TraceField.FIRST_BREAK_ERROR);

  public static final Operation<PickerSettings> OPERATION =
      Operation.onGathers(
          "first-breaks",
          "Pick first breaks",
          "Follows the first arrival from trace to trace, and writes its time and error to the headers. Picks made by hand stay and guide the rest.",
          PickerSettings.class,
          (in, settings) -> {
            in.requireTime();
            return GatherWork.measuring(FIELDS, gather -> pick(gather, settings));
          });

  private static final int LONGEST_RUN = 600;

  /** A step this many times the usual one between geophones starts another line. */
  private static final double BREAK_IN_LINE = 8;

  private FirstBreakPicker() {}

  /** The gather's headers with its picks. A dead or flat trace gets none. */
  public static TraceTable pick(Gather gather, PickerSettings settings) {
    TraceTable headers = gather.headers();
    double[] times = headers.column(TraceField.FIRST_BREAK);
    double[] errors = headers.column(TraceField.FIRST_BREAK_ERROR);
    for (int i = 0; i < times.length; i++) {
      if (!HeaderPicks.byHand(headers, i)) {
        times[i] = Double.NaN;
        errors[i] = Double.NaN;
      }
    }
    Gather finite = Gathers.finite(gather);
    Sampling sampling = gather.sampling();
    for (int[] panel : Gathers.panels(finite)) {
      for (int[] run : runs(headers, panel)) {
        Optional<Arrivals> spread = Arrivals.of(finite.select(run), settings);
        if (spread.isPresent()) {
          Onsets onsets =
              new Onsets(
                  spread.get(),
                  new FirstLobe(
                      spread.get(),
                      Arrays.stream(run)
                          .mapToDouble(i -> sampling.indexOf(times[i]) - spread.get().first())
                          .toArray()));
          for (int k = 0; k < run.length; k++) {
            if (!HeaderPicks.byHand(headers, run[k])) {
              times[run[k]] = sampling.valueAt(spread.get().first() + onsets.at(k));
              errors[run[k]] = sampling.step() * onsets.error(k);
            }
          }
        }
      }
    }
    return headers.with(TraceField.FIRST_BREAK, times).with(TraceField.FIRST_BREAK_ERROR, errors);
  }

  /** The headers of all traces, with the picks of every gather. */
  public static TraceTable pick(Traces traces, PickerSettings settings, Progress progress) {
    int count = traces.geometry().gatherCount();
    List<TraceTable> tables = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      progress.report(i / (double) count);
      tables.add(pick(Gathers.read(traces, i, progress), settings));
    }
    return TraceTable.joined(tables);
  }

  /** Whether the usual error of these picks is more than an eighth of their usual time. */
  public static boolean isDoubtful(TraceTable picks) {
    return Signals.median(picks.column(TraceField.FIRST_BREAK_ERROR))
        > Signals.median(picks.column(TraceField.FIRST_BREAK)) / 8;
  }

  /** Stretches of neighbours: down a hole by depth, and otherwise as recorded. */
  private static List<int[]> runs(TraceTable headers, int[] panel) {
    int[] order =
        Arrays.stream(panel)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> headers.get(TraceField.MEASURED_DEPTH, i)))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] steps =
        IntStream.range(1, order.length)
            .mapToDouble(
                k ->
                    headers
                        .receiver(order[k])
                        .flatMap(at -> headers.receiver(order[k - 1]).map(at::distanceTo))
                        .orElse(0.0))
            .toArray();
    double usual = Signals.median(steps);
    List<int[]> runs = new ArrayList<>();
    for (int k = 1, start = 0; k <= order.length; k++) {
      if (k == order.length
          || k - start == LONGEST_RUN
          || (usual > 0 && steps[k - 1] > BREAK_IN_LINE * usual)) {
        runs.add(Arrays.copyOfRange(order, start, k));
        start = k;
      }
    }
    return runs;
  }
}
