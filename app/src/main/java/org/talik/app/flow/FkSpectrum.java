package org.talik.app.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.app.gather.ShownGather;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Gathers;
import org.talik.processing.signal.PlaneWaves;
import org.talik.render.gather.FkPicture;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The f-k spectrum of a gather on show, in cycles per km and the frequency unit of its axis. */
record FkSpectrum(float[][] amplitudes, Sampling wavenumbers, Sampling frequencies, String label) {
  private static final int FEWEST_TRACES = 4;
  private static final int MOST_TRACES = 1300;

  /** Of the middle of a long line; empty for too few traces. */
  static Optional<FkSpectrum> of(ShownGather shown) {
    Gather gather = shown.gather();
    int[] live =
        IntStream.range(0, gather.count())
            .filter(i -> gather.isLive(i) && Double.isFinite(shown.position(i)))
            .toArray();
    int[] taken =
        Arrays.stream(live)
            .skip(Math.max(0, live.length - MOST_TRACES) / 2)
            .limit(MOST_TRACES)
            .toArray();
    double[] positions = Arrays.stream(taken).mapToDouble(shown::position).toArray();
    if (Arrays.stream(positions).distinct().count() < FEWEST_TRACES) {
      return Optional.empty();
    }
    PlaneWaves waves = new PlaneWaves(positions, gather.sampling().count());
    Sampling k = waves.wavenumbers();
    Sampling f = waves.frequencies();
    return Optional.of(
        new FkSpectrum(
            waves.amplitudes(Gathers.finite(gather.select(taken)).traces()),
            new Sampling(k.count(), 1000 * k.first(), 1000 * k.step()),
            new Sampling(
                f.count(), 0, f.step() / gather.sampling().step() * shown.unit().perCycle()),
            shown.abscissa() == Abscissa.TRACE ? "Cycles per 1000 traces" : "Wavenumber (1/km)"));
  }

  double peak() {
    float peak = Float.MIN_NORMAL;
    for (float[] column : amplitudes) {
      for (float amplitude : column) {
        peak = Math.max(peak, amplitude);
      }
    }
    return peak;
  }

  Plot plot(Scale frequency, double peak) {
    return new FkPicture(amplitudes, wavenumbers, frequencies, peak).plot(label, frequency);
  }
}
