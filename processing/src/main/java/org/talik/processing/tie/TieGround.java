package org.talik.processing.tie;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Sampling;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.tie.WellTie;
import org.talik.model.well.DepthRange;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;
import org.talik.processing.elastic.ElasticLogs;
import org.talik.processing.surface.Sinc;
import org.talik.processing.wavelet.Wavelet;
import org.talik.processing.wavelet.Wavelets;

/**
 * All of a tie that does not change while it is shifted, rotated and stretched.
 *
 * @param grid the times that synthetic and seismic are compared on, finer than the seismic's own
 * @param trace the seismic on that grid, with zero where there is none
 * @param recorded the samples of the grid that have seismic
 * @param wavelet before rotation; the statistical one where the wavelet is to be extracted
 */
public record TieGround(
    WellTie settings,
    Well well,
    ElasticLogs logs,
    Calibration calibration,
    WellSeismic seismic,
    DepthRange window,
    Sampling grid,
    double[] trace,
    BitSet recorded,
    double[] reflectivity,
    Wavelet wavelet) {
  /** Samples of the grid to one of the seismic. */
  static final int FINER = 4;

  static final int FEWEST_SAMPLES = 12 * FINER;
  private static final int MOST_SAMPLES = 400_000;

  /** Reads and prepares, or throws an {@link IllegalArgumentException} that says what to change. */
  public static TieGround of(Project project, WellTie tie) {
    Well well =
        Wells.find(project, tie.well())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        tie.well().name() + " is no longer in the project."));
    Layer layer =
        project
            .layer(tie.seismic().layerId())
            .filter(WellSeismic::accepts)
            .orElseThrow(
                () -> new IllegalArgumentException("Choose a volume or a line in time to tie to."));
    ElasticLogs logs = ElasticLogs.of(well, tie.logs());
    Calibration calibration =
        Calibration.of(
            well,
            logs,
            tie.kneeSpacing(),
            new Hanging(layer.hanging().datumElevation(), tie.overburden()));
    double[] times = calibration.times();
    WellSeismic seismic =
        WellSeismic.of(layer, tie.seismic(), well, new TimeDepth(logs.depths(), times));
    Sampling own = seismic.sampling();
    if (Wavelets.highestFrequency(tie.wavelet()) > 0.5 / own.step()) {
      throw new IllegalArgumentException(
          "The wavelet reaches past the Nyquist frequency of %s, %s Hz. Lower its frequencies."
              .formatted(layer.name(), Math.round(0.5 / own.step())));
    }
    DepthRange window = windowOf(tie, logs);
    double step = own.step() / FINER;
    double start = own.first() - step * Math.ceil(Math.max(0, own.first() - times[0]) / step);
    double count = (Math.max(own.last(), times[times.length - 1]) - start) / step + 1;
    if (!(count < MOST_SAMPLES && tie.wavelet().length() / own.step() <= 1000)) {
      throw new IllegalArgumentException(
          layer.name() + " is sampled too finely for logs or a wavelet of this length.");
    }
    Sampling grid = new Sampling((int) Math.round(count), start, step);
    double[] trace = new double[grid.count()];
    BitSet recorded = new BitSet();
    for (int i = 0; i < trace.length; i++) {
      float value = Sinc.valueAt(seismic.trace(), own.indexOf(grid.valueAt(i)), 1);
      recorded.set(i, Float.isFinite(value));
      trace[i] = Float.isFinite(value) ? value : 0;
    }
    TieGround bare =
        new TieGround(
            tie,
            well,
            logs,
            calibration,
            seismic,
            window,
            grid,
            trace,
            recorded,
            logs.reflectivity(),
            new Wavelet(new double[] {1}, step));
    return new TieGround(
        tie,
        well,
        logs,
        calibration,
        seismic,
        window,
        grid,
        trace,
        recorded,
        bare.reflectivity,
        bare.chosenWavelet());
  }

  /** The calibrated time at a measured depth, held beyond the logs. */
  public double timeAt(double depth) {
    return Interpolation.clamped(logs.depths(), calibration.times(), depth);
  }

  /** The measured depth at a calibrated time, held beyond the logs. */
  public double depthAt(double time) {
    return Interpolation.clamped(calibration.times(), logs.depths(), time);
  }

  /** What was filled, assumed or is doubtful. */
  public List<String> notes() {
    return Stream.of(seismic.notes(), calibration.notes(), logs.notes())
        .flatMap(List::stream)
        .toList();
  }

  /** The reflectivity on the grid, each coefficient shared between the two nearest samples. */
  double[] spikes(DoubleUnaryOperator warp) {
    double[] spikes = new double[grid.count()];
    double[] times = calibration.times();
    for (int i = 1; i < times.length; i++) {
      double at = grid.indexOf(warp.applyAsDouble((times[i - 1] + times[i]) / 2));
      if (at >= 0 && at < spikes.length - 1) {
        int above = (int) at;
        spikes[above] += (above + 1 - at) * reflectivity[i];
        spikes[above + 1] += (at - above) * reflectivity[i];
      }
    }
    return spikes;
  }

  /** Samples of the grid, from the first to one before the end. */
  public record Span(int first, int end) {
    double[] of(double[] series) {
      return Arrays.copyOfRange(series, first, end);
    }
  }

  /** The samples of the window that have seismic, which may be none. */
  Span span(DoubleUnaryOperator warp) {
    int first =
        Math.max(
            grid.nearestIndex(warp.applyAsDouble(timeAt(window.top()))),
            Math.max(0, recorded.nextSetBit(0)));
    int end =
        Math.min(
            grid.nearestIndex(warp.applyAsDouble(timeAt(window.base()))) + 1, recorded.length());
    return new Span(first, Math.max(first, end));
  }

  /** The window's samples before any adjustment, refused if there are too few to compare. */
  Span restingSpan() {
    Span span = span(time -> time);
    if (span.end() - span.first() < FEWEST_SAMPLES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s lies at %.0f–%.0f ms in the window and the seismic at %.0f–%.0f ms: they overlap by under %d live samples. Widen the window, or check the checkshots and the datum.",
              logName(),
              1000 * timeAt(window.top()),
              1000 * timeAt(window.base()),
              1000 * seismic.sampling().first(),
              1000 * seismic.sampling().last(),
              FEWEST_SAMPLES / FINER));
    }
    return span;
  }

  private String logName() {
    return settings.logs().sonic().isEmpty() ? "The filled sonic" : settings.logs().sonic();
  }

  private Wavelet chosenWavelet() {
    Span span = restingSpan();
    double[] seen = span.of(trace);
    double[] spikes = span.of(spikes(time -> time));
    DoubleSummaryStatistics range = Arrays.stream(seen).summaryStatistics();
    if (range.getMax() - range.getMin() <= 1e-6 * Math.abs(range.getMax())) {
      throw new IllegalArgumentException(
          "The seismic at " + seismic.place() + " is dead in the window. Choose another place.");
    }
    if (Arrays.stream(spikes).allMatch(value -> Math.abs(value) < 1e-6)) {
      throw new IllegalArgumentException(
          logName() + " and the density do not vary in the window, so nothing reflects.");
    }
    WaveletChoice choice = settings.wavelet();
    Arrays.setAll(seen, i -> seen[i] - range.getAverage());
    return Wavelets.highestFrequency(choice) > 0
        ? Wavelets.of(choice, grid.step())
        : Wavelets.statistical(seen, spikes, choice.length(), grid.step());
  }

  private static DepthRange windowOf(WellTie tie, ElasticLogs logs) {
    DepthRange asked = Objects.requireNonNullElse(tie.window(), logs.measured());
    double[] depths = logs.depths();
    DepthRange window =
        new DepthRange(
            Math.max(asked.top(), depths[0]), Math.min(asked.base(), depths[depths.length - 1]));
    if (!(window.length() > 0)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The window does not overlap %s, which runs from %.0f to %.0f m.",
              logs.velocity().derivation(),
              depths[0],
              depths[depths.length - 1]));
    }
    return window;
  }
}
