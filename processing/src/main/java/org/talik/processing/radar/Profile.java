package org.talik.processing.radar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.radar.Setup;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.task.Progress;
import org.talik.processing.filter.AutomaticGain;
import org.talik.processing.operation.Gathers;

/** One line or gather, tidied for measuring velocities on. */
public final class Profile {
  private final int index;
  private final Gather tidy;
  private final Gather raw;
  private final double[] along;
  private final double period;
  private final TimeScale scale;

  /** Reads a gather of a layer. Radar is dewowed; nothing is done that would move a peak. */
  public Profile(Traces traces, int index, Progress progress) {
    this.index = index;
    raw = Gathers.finite(Gathers.read(traces, index, progress));
    scale = TimeScale.of(traces.axis());
    period = Pulse.period(raw.count(), k -> raw.traces()[k]);
    tidy =
        scale != TimeScale.RADAR
            ? raw
            : raw.withTraces(
                Arrays.stream(raw.traces())
                    .map(trace -> Pulse.dewowed(Pulse.centred(trace), Pulse.WOW_PERIODS * period))
                    .toArray(float[][]::new));
    TraceGeometry drawn = traces.geometry();
    along =
        Pulse.distances(drawn.x(), drawn.y(), drawn.gatherStarts()[index], drawn.gatherEnd(index));
  }

  public int index() {
    return index;
  }

  public Gather gather() {
    return tidy;
  }

  public TimeScale scale() {
    return scale;
  }

  /** The dominant period, in seconds. */
  public double period() {
    return period * raw.sampling().step();
  }

  /** The slowest velocity worth trying, in m/s. */
  public double slowest() {
    return scale == TimeScale.RADAR ? 0.03e9 : 200;
  }

  public double fastest() {
    return scale == TimeScale.RADAR ? 0.36e9 : 8000;
  }

  /** What the headers and the air wave say of how it was recorded. */
  public Setup usualSetup() {
    if (scale != TimeScale.RADAR) {
      return new Setup(false, 0, 0, period() / 8);
    }
    Setup setup =
        new Setup(
            RadarOperations.spreads(raw.headers()),
            Math.rint(
                    1000
                        * IntStream.range(0, raw.count())
                            .mapToDouble(k -> Pulse.separation(raw.headers(), k))
                            .min()
                            .orElse(0))
                / 1000,
            0,
            period() / 8);
    return raw.headers().has(TraceField.STATIC) ? setup : setup.withTimeZero(timeZero(setup));
  }

  /** When the pulse left, by the first peak of the air wave. */
  public double timeZero(Setup setup) {
    double[] offsets =
        setup.spreading()
            ? positions(setup)
            : Arrays.stream(along).map(any -> setup.separation()).toArray();
    return TimeZero.of(raw, offsets, setup.spreading(), period, true);
  }

  /** Each trace's distance along a profile, or its offset in a gather. */
  public double[] positions(Setup setup) {
    if (!setup.spreading()) {
      return along.clone();
    }
    double[] offsets =
        RadarOperations.spreads(raw.headers())
            ? IntStream.range(0, raw.count())
                .mapToDouble(k -> Pulse.separation(raw.headers(), k))
                .toArray()
            : along;
    double nearest = Arrays.stream(offsets).min().orElse(0);
    return Arrays.stream(offsets).map(offset -> offset - nearest + setup.separation()).toArray();
  }

  /**
   * The traces under an automatic gain.
   *
   * @param withoutBackground whether the median trace is taken off first
   */
  public Gather balanced(boolean withoutBackground) {
    float[][] traces = withoutBackground ? withoutBackground() : tidy.traces();
    return tidy.withTraces(
        Arrays.stream(traces)
            .map(
                trace -> {
                  float[] gains =
                      AutomaticGain.gains(
                          new float[][] {trace}, (int) (3 * period), AutomaticGain.Level.RMS);
                  float[] gained = new float[trace.length];
                  for (int k = 0; k < gained.length; k++) {
                    gained[k] = gains[k] * trace[k];
                  }
                  return gained;
                })
            .toArray(float[][]::new));
  }

  /** Less the median trace, which a diffraction does not leak into as it does into the mean. */
  float[][] withoutBackground() {
    float[][] traces = Arrays.stream(tidy.traces()).map(float[]::clone).toArray(float[][]::new);
    float[] row = new float[traces.length];
    for (int k = 0; k < tidy.sampling().count(); k++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = traces[i][k];
      }
      float[] centred = Pulse.centred(row);
      for (int i = 0; i < row.length; i++) {
        traces[i][k] = centred[i];
      }
    }
    return traces;
  }
}
