package org.talik.app.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.talik.model.data.Traces;
import org.talik.model.space.Sampling;
import org.talik.processing.log.SonicVelocity;
import org.talik.render.colour.Argb;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Shows a sonic probe's waveforms with what was picked on them. Making a plot reads traces. */
final class SonicPlots {
  private static final double MICROSECONDS = 1e6;
  private static final int MOST_ROWS = 1500;

  private final Traces traces;
  private final List<SonicVelocity.Pick> picks;
  private final Sampling time;
  private final double[] depths;
  private final int samples;

  SonicPlots(Traces traces, List<SonicVelocity.Pick> picks) {
    this.traces = traces;
    this.picks = picks;
    time = traces.axis().sampling();
    depths = picks.stream().mapToDouble(pick -> pick.station().depth()).toArray();
    double latest =
        picks.stream()
            .filter(pick -> Double.isFinite(pick.velocity()))
            .mapToDouble(pick -> pick.onset() + pick.delay())
            .max()
            .orElse(time.last());
    samples = 1 + time.nearestIndex(1.4 * latest);
  }

  /** The far receiver in shades of grey against depth, under its arrival. */
  Plot waveforms(Scale down) {
    int rows = Math.min(MOST_ROWS, 2 * picks.size());
    double top = depths[0];
    double base = depths[depths.length - 1];
    int[] pixels = new int[rows * samples];
    for (int row = 0; row < rows; row++) {
      SonicVelocity.Pick pick = nearest(top + (base - top) * (row + 0.5) / rows);
      double[] wave = scaled(pick.station().far(), pick.onset() + pick.delay(), pick.delay());
      for (int i = 0; i < samples; i++) {
        pixels[row * samples + i] =
            Argb.mix(0xffffffff, Argb.OPAQUE, 0.5 + 0.5 * Math.tanh(wave[i]));
      }
    }
    Raster raster = new Raster(samples, pixels);
    double[] arrivals =
        picks.stream()
            .mapToDouble(
                pick ->
                    Double.isNaN(pick.velocity())
                        ? Double.NaN
                        : MICROSECONDS * (pick.onset() + pick.delay()))
            .toArray();
    return Plot.of(
            across(),
            down,
            (ink, frame, theme) -> {
              Point2D from = frame.pixel(MICROSECONDS * time.valueAt(-0.5), top);
              Point2D to = frame.pixel(MICROSECONDS * time.valueAt(samples - 0.5), base);
              ink.image(
                  raster,
                  new Rectangle2D(
                      from.getX(), from.getY(), to.getX() - from.getX(), to.getY() - from.getY()));
              frame.curve(ink, arrivals, depths, Nib.solid(Key.series(1, theme), 1.8));
            })
        .withXOnTop()
        .withKeys(theme -> List.of(new Key("Arrival at the far receiver", Key.series(1, theme))));
  }

  /** The two waveforms nearest a depth, the far one moved back by the delay. */
  Plot firingAt(double depth) {
    SonicVelocity.Pick pick = Double.isNaN(depth) ? picks.get(picks.size() / 2) : nearest(depth);
    double delay = Double.isNaN(pick.delay()) ? 0 : pick.delay();
    double[] near = scaled(pick.station().near(), pick.onset(), delay);
    double[] far = scaled(pick.station().far(), pick.onset() + delay, delay);
    double[] times =
        IntStream.range(0, samples).mapToDouble(i -> MICROSECONDS * time.valueAt(i)).toArray();
    double[] earlier = Arrays.stream(times).map(value -> value - MICROSECONDS * delay).toArray();
    String found =
        Double.isNaN(pick.velocity())
            ? "no match"
            : Figures.fixed(MICROSECONDS * delay, 1)
                + " µs, "
                + Figures.brief(pick.velocity())
                + " m/s, likeness "
                + Figures.fixed(pick.likeness(), 2);
    return Plot.of(
            across(),
            Scale.linear("Scaled amplitude", -2, 2),
            (ink, frame, theme) -> {
              frame.curve(ink, times, near, Nib.solid(Key.series(0, theme), 1.4));
              frame.curve(ink, earlier, far, Nib.solid(Key.series(1, theme), 1.4));
            })
        .titled(Figures.fixed(pick.station().depth(), 2) + " m: " + found)
        .withKeys(
            theme ->
                List.of(
                    new Key("Near", Key.series(0, theme)),
                    new Key("Far, moved back by the delay", Key.series(1, theme))));
  }

  private Scale across() {
    return Scale.linear(
        "Time (µs)", MICROSECONDS * time.first(), MICROSECONDS * time.valueAt(samples - 1));
  }

  private SonicVelocity.Pick nearest(double depth) {
    return picks.get(
        IntStream.range(0, depths.length)
            .reduce(
                (best, k) ->
                    Math.abs(depths[k] - depth) < Math.abs(depths[best] - depth) ? k : best)
            .orElseThrow());
  }

  /** A trace scaled by its greatest value up to a little after an arrival. */
  private double[] scaled(int trace, double arrival, double length) {
    float[] wave = traces.samples().trace(trace);
    int end = Double.isNaN(arrival) ? samples : 1 + time.nearestIndex(arrival + length);
    double peak =
        IntStream.range(0, end)
            .mapToDouble(i -> Math.abs(wave[i]))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return IntStream.range(0, samples)
        .mapToDouble(i -> peak > 0 && Float.isFinite(wave[i]) ? wave[i] / peak : 0)
        .toArray();
  }
}
