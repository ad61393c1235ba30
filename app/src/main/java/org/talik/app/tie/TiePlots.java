package org.talik.app.tie;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.symbol.Symbol;
import org.talik.processing.tie.Calibration;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.wavelet.Wavelet;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The small plots under a tie. */
final class TiePlots {
  private static final int POINTS = 120;

  private TiePlots() {}

  /** Checkshot time less sonic time, with the calibration through it and what the tie adds. */
  static Plot drift(Synthetic tie) {
    Calibration fit = tie.ground().calibration();
    double[] depths = tie.ground().logs().depths();
    int[] some =
        IntStream.rangeClosed(0, 4 * POINTS)
            .map(k -> (int) ((long) k * (depths.length - 1) / (4 * POINTS)))
            .toArray();
    double[] at = Arrays.stream(some).mapToDouble(i -> depths[i]).toArray();
    double[] calibrated =
        Arrays.stream(some).mapToDouble(i -> 1000 * (fit.times()[i] - fit.sonic()[i])).toArray();
    double[] tied =
        Arrays.stream(some)
            .mapToDouble(i -> 1000 * (tie.warp().tied(fit.times()[i]) - fit.sonic()[i]))
            .toArray();
    double[] shots = Arrays.stream(fit.drift()).map(drift -> 1000 * drift).toArray();
    return Plot.of(
            Scale.around(
                "Drift (ms)",
                Stream.of(calibrated, tied, shots, new double[] {-1, 1})
                    .flatMapToDouble(Arrays::stream),
                false),
            Scale.around("MD (m)", Arrays.stream(at), false).flipped(),
            (ink, frame, theme) -> {
              frame.markers(ink, shots, fit.shotDepths(), Symbol.Glyph.DOT, 4, theme.faintText());
              frame.curve(ink, calibrated, at, Nib.solid(Key.series(2, theme), 1.4));
              frame.curve(ink, tied, at, Nib.solid(theme.accent(), 1.4));
            })
        .withKeys(
            theme ->
                List.of(
                    new Key("Shots", theme.faintText()),
                    new Key("Fit", Key.series(2, theme)),
                    new Key("Tie", theme.accent())));
  }

  static Plot wavelet(Wavelet wavelet) {
    double[] times = Arrays.stream(wavelet.times()).map(time -> 1000 * time).toArray();
    return Plot.of(
            Scale.linear("Time (ms)", times[0], times[times.length - 1]),
            Scale.linear("", -1.1, 1.1),
            (ink, frame, theme) ->
                frame.curve(ink, times, wavelet.samples(), Nib.solid(Key.series(1, theme), 1.6)))
        .withKeys(theme -> List.of(new Key("Wavelet", Key.series(1, theme))));
  }

  static Plot spectra(Synthetic tie) {
    double nyquist = 0.5 / tie.ground().seismic().sampling().step();
    double highest = Math.min(nyquist, 20 / tie.ground().settings().wavelet().length());
    double[] frequencies =
        IntStream.rangeClosed(0, POINTS).mapToDouble(k -> highest * k / POINTS).toArray();
    double[] seismic = spectrum(tie, tie.ground().trace(), frequencies);
    double[] synthetic = spectrum(tie, tie.trace(), frequencies);
    return Plot.of(
            Scale.linear("Frequency (Hz)", 0, highest),
            Scale.linear("", 0, 1.05),
            (ink, frame, theme) -> {
              frame.curve(ink, frequencies, seismic, Nib.solid(theme.text(), 1.2));
              frame.curve(ink, frequencies, synthetic, Nib.solid(Key.series(1, theme), 1.4));
            })
        .withKeys(
            theme ->
                List.of(
                    new Key("Seismic", theme.text()), new Key("Synthetic", Key.series(1, theme))));
  }

  /** The correlation at other shifts, which shows whether a side lobe matches as well. */
  static Plot lags(Synthetic tie, double chance) {
    double step = tie.ground().grid().step();
    int reach = (int) Math.ceil(2 * tie.ground().settings().limits().shift() / step);
    int stride = Math.max(1, reach / POINTS);
    int[] lags =
        IntStream.rangeClosed(-reach / stride, reach / stride).map(k -> k * stride).toArray();
    double[] shifts = Arrays.stream(lags).mapToDouble(lag -> 1000 * lag * step).toArray();
    double[] matches = Arrays.stream(lags).mapToDouble(tie::correlationAt).toArray();
    return Plot.of(
            Scale.linear("Further shift (ms)", shifts[0], shifts[shifts.length - 1]),
            Scale.linear("", -1, 1),
            (ink, frame, theme) -> {
              if (!Double.isNaN(chance)) {
                frame.ruleAtY(ink, chance, Nib.dashed(theme.warning(), 1));
              }
              frame.ruleAtX(ink, 0, Nib.solid(theme.edge(), 1));
              frame.curve(ink, shifts, matches, Nib.solid(theme.accent(), 1.6));
            })
        .withKeys(
            theme ->
                List.of(
                    new Key("Correlation", theme.accent()), new Key("Chance", theme.warning())));
  }

  /** The window's amplitude spectrum, smoothed a little, with its peak at 1. */
  private static double[] spectrum(Synthetic tie, double[] trace, double[] frequencies) {
    int first = tie.span().first();
    int count = (tie.span().end() - first) / 2;
    Wavelet piece =
        new Wavelet(
            IntStream.range(0, count | 1)
                .mapToDouble(k -> k < count ? trace[first + 2 * k] : 0)
                .toArray(),
            2 * tie.ground().grid().step());
    double[] smooth =
        new Wavelet(new double[] {1, 2, 3, 4, 3, 2, 1}, 1)
            .convolve(Arrays.stream(frequencies).map(piece::amplitudeAt).toArray());
    double peak = Arrays.stream(smooth).max().orElse(1);
    return Arrays.stream(smooth).map(value -> value / peak).toArray();
  }
}
