package org.talik.processing.velocity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.VelocityFunction;
import org.talik.processing.binning.Bin;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.WindowSums;

/**
 * The traces of neighbouring bins, balanced and averaged in narrow classes of offset.
 *
 * @param offsets of each trace of the gather, rising
 * @param fold how many traces went into it
 */
public record Supergather(Bin centre, Gather gather, double[] offsets, int fold) {
  private static final int CLASSES = 160;
  private static final int MOST_TRACES = 4000;

  /** The bins nearest to one, itself first. */
  public static List<Bin> around(Bin centre, List<Bin> bins, int count) {
    return bins.stream()
        .sorted(Comparator.comparingDouble(bin -> bin.centre().distanceTo(centre.centre())))
        .limit(count)
        .toList();
  }

  /** Reads the live traces of some bins, of which the first is the centre. */
  public static Supergather of(Traces traces, List<Bin> bins, Progress progress) {
    TraceTable headers = traces.headers();
    Sampling time = traces.axis().sampling();
    int[] members =
        bins.stream()
            .flatMapToInt(bin -> Arrays.stream(bin.traces()))
            .filter(i -> !headers.isDead(i))
            .limit(MOST_TRACES)
            .toArray();
    double width =
        Math.max(
            1e-9, Arrays.stream(members).mapToDouble(headers::offset).max().orElse(0) / CLASSES);
    float[][] sums = new float[CLASSES + 1][time.count()];
    double[] offsets = new double[CLASSES + 1];
    int[] counts = new int[CLASSES + 1];
    for (int k = 0; k < members.length; k++) {
      progress.report((double) k / members.length);
      float[] trace = traces.samples().trace(members[k]).clone();
      for (int j = 0; j < trace.length; j++) {
        trace[j] = Float.isFinite(trace[j]) ? trace[j] : 0;
      }
      if (Correlation.dot(trace, trace, 0) > 0) {
        int slot = (int) Math.rint(headers.offset(members[k]) / width);
        float[] gains = gains(trace);
        for (int j = 0; j < trace.length; j++) {
          sums[slot][j] += gains[j] * trace[j];
        }
        offsets[slot] += headers.offset(members[k]);
        counts[slot]++;
      }
    }
    int[] filled = IntStream.rangeClosed(0, CLASSES).filter(slot -> counts[slot] > 0).toArray();
    for (int slot : filled) {
      for (int j = 0; j < time.count(); j++) {
        sums[slot][j] /= counts[slot];
      }
    }
    double[] means =
        Arrays.stream(filled).mapToDouble(slot -> offsets[slot] / counts[slot]).toArray();
    return new Supergather(
        bins.get(0),
        new Gather(
            "CMP " + bins.get(0).number(),
            time,
            TraceTable.empty(filled.length).with(TraceField.OFFSET, means),
            Arrays.stream(filled).mapToObj(slot -> sums[slot]).toArray(float[][]::new)),
        means,
        Arrays.stream(counts).sum());
  }

  /**
   * A slow AGC, with a floor so that the silence between clean events is not turned into signal.
   */
  private static float[] gains(float[] trace) {
    int half = Math.max(8, trace.length / 14);
    double[] power = new double[trace.length];
    double[] live = new double[trace.length];
    Arrays.setAll(power, k -> (double) trace[k] * trace[k]);
    Arrays.setAll(live, k -> trace[k] == 0 ? 0 : 1);
    double floor = 1e-4 * Correlation.dot(trace, trace, 0) / trace.length;
    double[] energy = WindowSums.centred(WindowSums.centred(power, half), half / 2);
    double[] count = WindowSums.centred(WindowSums.centred(live, half), half / 2);
    float[] gains = new float[trace.length];
    for (int k = 0; k < gains.length; k++) {
      gains[k] =
          count[k] > 0.5 ? (float) (1 / Math.sqrt(Math.max(0, energy[k]) / count[k] + floor)) : 0;
    }
    return gains;
  }

  /** The gather after normal moveout. */
  public Gather corrected(VelocityFunction function, double stretch) {
    Moveout moveout = new Moveout(gather.sampling(), function, stretch);
    return gather.withTraces(
        IntStream.range(0, offsets.length)
            .mapToObj(k -> moveout.corrected(gather.traces()[k], offsets[k]))
            .toArray(float[][]::new));
  }
}
