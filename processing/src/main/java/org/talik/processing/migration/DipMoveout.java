package org.talik.processing.migration;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.processing.binning.Bin;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherJob;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Survey;

/** Corrects midpoint gathers for dip, a range of offsets and a stretch of the line at a time. */
final class DipMoveout {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "dmo",
          "Dip moveout (DMO)",
          "Between NMO and the stack of a line: moves dipping events to their zero-offset times and places, so that they stack at the same velocity as flat ones. The traces keep their offsets.",
          Settings.class,
          DipMoveout::prepare);

  private static final int BLOCK = 384;
  private static final int MOST_AUTO_CLASSES = 16;

  record Settings(
      @Param(
              about =
                  "How many ranges of offset are corrected apart; 0 chooses so that each has a trace in most bins.",
              usual = "0",
              min = 0,
              max = 200)
          int classes) {}

  private final TraceTable headers;
  private final Sampling time;
  private final double spacing;
  private final int columns;
  private final int[] column;
  private final int[] range;
  private final List<int[]> members;
  private final Map<List<Integer>, Block> blocks = new ConcurrentHashMap<>();

  /** The correction of one range of offsets along part of the line, kept while memory allows. */
  private static final class Block {
    private SoftReference<float[][]> kept = new SoftReference<>(null);

    synchronized float[][] get(Supplier<float[][]> compute) {
      float[][] known = kept.get();
      if (known == null) {
        known = compute.get();
        kept = new SoftReference<>(known);
      }
      return known;
    }
  }

  private DipMoveout(GatherInput in, int wanted) {
    headers = in.headers();
    time = in.sampling();
    List<Bin> bins = Bin.all(headers);
    in.require(bins.size() >= 4, "at least four midpoint bins");
    spacing =
        StatUtils.percentile(
            IntStream.range(1, bins.size())
                .mapToDouble(
                    b ->
                        bins.get(b).centre().distanceTo(bins.get(b - 1).centre())
                            / (bins.get(b).number() - bins.get(b - 1).number()))
                .toArray(),
            50);
    in.require(
        spacing > 0, "midpoint bins that lie along a line; put the step 'bin' before this one");
    columns = bins.get(bins.size() - 1).number() - bins.get(0).number() + 1;
    column = new int[headers.count()];
    range = new int[headers.count()];
    Arrays.fill(range, -1);
    bins.forEach(
        bin ->
            Arrays.stream(bin.traces())
                .forEach(i -> column[i] = bin.number() - bins.get(0).number()));
    int[] live =
        bins.stream()
            .flatMapToInt(bin -> Arrays.stream(bin.traces()))
            .filter(i -> !headers.isDead(i) && Double.isFinite(headers.offset(i)))
            .toArray();
    double farthest = Arrays.stream(live).mapToDouble(headers::offset).max().orElse(0);
    in.require(farthest > 0, "traces with offsets; put this step before the stack");
    int classes =
        wanted > 0
            ? wanted
            : Math.max(4, Math.min(MOST_AUTO_CLASSES, live.length / bins.size() / 2));
    // The correction grows with the square of the offset, so far ranges are narrower.
    Arrays.stream(live)
        .forEach(
            i ->
                range[i] =
                    (int)
                        Math.min(
                            classes - 1, classes * Math.pow(headers.offset(i) / farthest, 1.5)));
    members =
        IntStream.range(0, classes)
            .mapToObj(c -> Arrays.stream(live).filter(i -> range[i] == c).toArray())
            .toList();
    in.note(String.format(Locale.ROOT, "%d ranges of offset, up to %.0f m", classes, farthest));
  }

  private static GatherWork prepare(GatherInput in, Settings given) {
    in.requireTime();
    Bin.require(in);
    in.require(
        "normal moveout taken off; put the step 'nmo' before this one",
        TraceField.MOVEOUT_CORRECTED);
    in.require(
        !in.headers().has(TraceField.BIN_INLINE), "a 2D line, and these traces are binned in 3D");
    in.require(
        in.sampling().last() > 8 * in.sampling().step() && in.sampling().count() > 8,
        "traces that run on past time zero");
    DipMoveout dmo = new DipMoveout(in, given.classes());
    return GatherWork.combining(
            Sections.outlines(in),
            (survey, job) -> {
              int[] own = in.tracesOf(job.index());
              return job.traces(i -> dmo.corrected(survey, own[i], job));
            })
        .drawnAt(trace -> Sections.place(in, trace));
  }

  private float[] corrected(Survey survey, int trace, GatherJob job) {
    float[] out = survey.trace(trace).clone();
    if (range[trace] >= 0) {
      int block = column[trace] / BLOCK;
      float[] change =
          blocks.computeIfAbsent(List.of(range[trace], block), key -> new Block())
              .get(() -> change(survey, members.get(range[trace]), block * BLOCK, job))[
              column[trace] % BLOCK];
      for (int k = 0; k < out.length; k++) {
        out[k] = out[k] == 0 ? 0 : out[k] + change[k];
      }
    }
    return out;
  }

  /**
   * The correction for the bins of a block, from a partial stack that reaches half an offset beyond
   * it.
   */
  private float[][] change(Survey survey, int[] traces, int start, GatherJob job) {
    double half =
        Math.sqrt(
                Arrays.stream(traces)
                    .mapToDouble(i -> Math.pow(headers.offset(i), 2))
                    .average()
                    .orElseThrow())
            / 2
            / spacing;
    int margin = (int) Math.min(columns, half) + 8;
    int first = Math.max(0, start - margin);
    int end = Math.min(columns, start + BLOCK + margin);
    float[][] section = new float[end - first][time.count()];
    int[][] fold = new int[section.length][time.count()];
    boolean[] held = new boolean[section.length];
    for (int trace : traces) {
      int at = column[trace] - first;
      if (at >= 0 && at < section.length) {
        float[] samples = survey.trace(trace);
        held[at] = true;
        for (int k = 0; k < samples.length; k++) {
          if (samples[k] != 0) {
            section[at][k] += (samples[k] - section[at][k]) / ++fold[at][k];
          }
        }
      }
    }
    fillGaps(section, held);
    return Arrays.copyOfRange(
        new LogStretch(time).change(section, half, job::stopIfCancelled),
        start - first,
        Math.min(end, start + BLOCK) - first);
  }

  /** An empty bin would otherwise act as an edge, and send out an ellipse. */
  private static void fillGaps(float[][] section, boolean[] held) {
    int[] full = IntStream.range(0, held.length).filter(i -> held[i]).toArray();
    for (int n = 1; n < full.length; n++) {
      for (int i = full[n - 1] + 1; i < full[n]; i++) {
        float part = (float) (i - full[n - 1]) / (full[n] - full[n - 1]);
        for (int k = 0; k < section[i].length; k++) {
          section[i][k] = (1 - part) * section[full[n - 1]][k] + part * section[full[n]][k];
        }
      }
    }
  }
}
