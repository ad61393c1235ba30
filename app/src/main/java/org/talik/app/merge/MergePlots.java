package org.talik.app.merge;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.app.form.Numbers;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.filter.AutomaticGain;
import org.talik.processing.merge.Clock;
import org.talik.processing.merge.Collocation;
import org.talik.processing.merge.RecorderMerge;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Gathers;
import org.talik.processing.signal.SincInterpolation;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The pictures by which a merge is judged. Make them off the JavaFX thread. */
final class MergePlots {
  private static final int SHOWN_SAMPLES = 160;

  private final RecorderMerge merge;
  private final TraceTable headers;
  private final int first;
  private final int end;
  private final Gather gather;
  private final double[] positions;
  private final String along;

  MergePlots(RecorderMerge merge, int shot, Progress progress) {
    this.merge = merge;
    headers = merge.traces().headers();
    first = merge.traces().geometry().gatherStarts()[shot];
    end = merge.traces().geometry().gatherEnd(shot);
    gather = Gathers.read(merge.traces(), shot, progress);
    Abscissa abscissa = Abscissa.AUTO.resolved(gather.headers());
    positions = abscissa.of(gather.headers());
    along = abscissa.title();
  }

  /**
   * The record section, with a tick in its recorder's colour over each trace.
   *
   * @param velocity in m/s to reduce at; zero for true time
   * @param window of the AGC in seconds; zero for none
   */
  Plot section(double velocity, double window, TraceLook look) {
    Sampling time = gather.sampling();
    TraceTable own = gather.headers();
    int[] shown = gather.tracesOf(gather.components().get(0));
    double[] shifts =
        IntStream.range(0, gather.count())
            .mapToDouble(
                i ->
                    (velocity > 0 && own.offset(i) > 0 ? -own.offset(i) / velocity : 0)
                        - own.get(TraceField.REDUCTION, i, 0))
            .toArray();
    double start =
        velocity > 0
            ? -0.1 * time.step() * time.count()
            : time.first() + Arrays.stream(shifts).min().orElse(0);
    double last = time.last() + Arrays.stream(shifts).max().orElse(0);
    Sampling axis =
        new Sampling(
            (int) Math.max(2, Math.min(2.0 * time.count(), (last - start) / time.step() + 1)),
            start,
            time.step());
    float[][] traces =
        Arrays.stream(shown)
            .parallel()
            .mapToObj(
                i ->
                    SincInterpolation.window(
                        gained(gather.traces()[i], window / time.step()),
                        time.indexOf(start - shifts[i]),
                        axis.count()))
            .toArray(float[][]::new);
    double[] places = Arrays.stream(shown).mapToDouble(i -> positions[i]).toArray();
    Plot plain =
        new GatherPicture(new Gather(gather.name(), axis, own.select(shown), traces), places, look)
            .plot(along);
    Scale down =
        Scale.linear(
            velocity > 0
                ? "Time − offset / " + Numbers.format(velocity, 5) + " m/s (ms)"
                : "Time (ms)",
            plain.y().start(),
            plain.y().end());
    return Plot.of(plain.x(), down, plain.content())
        .withXOnTop()
        .withKeys(this::keys)
        .adding(
            (ink, frame, theme) -> {
              for (int i : shown) {
                double x = frame.pixelX(positions[i]);
                double top = frame.area().getMinY() + 5 * seriesOf(first + i);
                ink.line(x, top, x, top + 5, Nib.solid(Key.series(seriesOf(first + i), theme), 3));
              }
            });
  }

  private static float[] gained(float[] trace, double samples) {
    if (samples < 2) {
      return trace;
    }
    float[] gains =
        AutomaticGain.gains(
            new float[][] {trace},
            (int) Math.min(trace.length, samples / 2),
            AutomaticGain.Level.RMS);
    float[] out = new float[trace.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = trace[k] * gains[k];
    }
    return out;
  }

  /** The correction of each trace of the shot. */
  Optional<Plot> corrections() {
    if (!headers.has(TraceField.CLOCK_SHIFT)) {
      return Optional.empty();
    }
    double[] shifts =
        IntStream.range(first, end)
            .mapToDouble(trace -> 1000 * headers.get(TraceField.CLOCK_SHIFT, trace, 0))
            .toArray();
    return Optional.of(
        Plot.of(
                Scale.around(along, Arrays.stream(positions), false),
                Scale.around(
                        "Added (ms)",
                        DoubleStream.concat(Arrays.stream(shifts), DoubleStream.of(-1, 1)),
                        false)
                    .part(-0.06, 1.06),
                (ink, frame, theme) -> {
                  for (int i = 0; i < shifts.length; i++) {
                    frame.markers(
                        ink,
                        new double[] {positions[i]},
                        new double[] {shifts[i]},
                        Symbol.Glyph.DOT,
                        shifts[i] == 0 ? 3 : 6,
                        Key.series(seriesOf(first + i), theme));
                  }
                })
            .titled("Timing corrections"));
  }

  /** The traces of the shot's busiest shared station as they come out, on one scale. */
  Optional<Plot> collocated() {
    List<Collocation.Pair> pairs =
        merge.pairs().stream().filter(pair -> pair.first() >= first && pair.first() < end).toList();
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    Collocation.Pair lead =
        Collections.max(
            pairs,
            Comparator.comparingLong(
                pair -> pairs.stream().filter(other -> other.first() == pair.first()).count()));
    int[] traces =
        IntStream.concat(
                IntStream.of(lead.first()),
                pairs.stream()
                    .filter(pair -> pair.first() == lead.first())
                    .mapToInt(Collocation.Pair::second))
            .toArray();
    Sampling time = gather.sampling();
    double reduction = headers.get(TraceField.REDUCTION, lead.first(), 0);
    double start = time.indexOf(lead.time() + reduction) - SHOWN_SAMPLES / 3.0;
    double[] times =
        IntStream.range(0, 3 * SHOWN_SAMPLES)
            .mapToDouble(k -> 1000 * (time.valueAt(start + k / 3.0) - reduction))
            .toArray();
    double[][] curves =
        Arrays.stream(traces)
            .mapToObj(
                trace ->
                    IntStream.range(0, times.length)
                        .mapToDouble(
                            k ->
                                SincInterpolation.at(
                                    gather.traces()[trace - first], start + k / 3.0))
                        .toArray())
            .toArray(double[][]::new);
    double peak =
        Math.max(
            Double.MIN_NORMAL,
            Arrays.stream(curves).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(1));
    return Optional.of(
        Plot.of(
                Scale.linear("Time (ms)", times[0], times[times.length - 1]),
                Scale.linear("Amplitude", -1.1, 1.1),
                (ink, frame, theme) -> {
                  for (int k = 0; k < traces.length; k++) {
                    frame.curve(
                        ink,
                        times,
                        Arrays.stream(curves[k]).map(value -> value / peak).toArray(),
                        Nib.solid(Key.series(seriesOf(traces[k]), theme), 1.4));
                  }
                })
            .titled("Collocated recorders, which should agree"));
  }

  private int seriesOf(int trace) {
    return merge.names().headMap(Clock.of(headers, trace).type()).size();
  }

  private List<Key> keys(SceneTheme theme) {
    List<String> names = List.copyOf(merge.names().values());
    return IntStream.range(0, names.size())
        .mapToObj(k -> new Key(names.get(k), Key.series(k, theme)))
        .toList();
  }
}
