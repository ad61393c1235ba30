package org.talik.processing.filter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherJob;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.Fft;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Correlates vibrator records with their sweep. */
final class Vibroseis {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "correlate",
          "Vibroseis correlation",
          "Correlates each trace with the pilot sweep of its record, scaled so that the pilot itself would peak at 1. The pilots are then dropped.",
          Parameters.class,
          Vibroseis::work);

  enum Pilot {
    RECORDED,
    REPAIRED,
    SYNTHETIC
  }

  record Parameters(
      @Param(
              about =
                  "Repair passes only a narrow band that follows the sweep, which takes off the harmonics of clipping. Repaired and synthetic need the sweep.",
              usual = "recorded")
          Pilot pilot,
      @Param(
              about = "The channel that holds the pilot; 0 for the trace that is marked as one.",
              usual = "0",
              min = 0)
          int channel,
      @Param(
              about = "The first and last frequency of a linear sweep.",
              usual = "",
              unit = Unit.FREQUENCY,
              min = 0)
          List<Double> sweep,
      @Param(
              about = "How long the sweep lasts; 0 if that is not known.",
              usual = "0",
              unit = Unit.VERTICAL,
              min = 0)
          double duration,
      @Param(
              about = "Of each end of a synthetic sweep.",
              usual = "250",
              unit = Unit.VERTICAL,
              min = 0)
          double taper,
      @Param(
              about = "The length of the result; auto is that of the record less the sweep's.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble listen) {}

  private final GatherInput in;
  private final Parameters given;
  private final Fft fft;
  private final int lags;

  private Vibroseis(GatherInput in, Parameters given, int lags) {
    this.in = in;
    this.given = given;
    this.lags = lags;
    fft = Fft.atLeast(in.sampling().count() + lags);
  }

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    Sampling time = in.sampling();
    double listen = in.samples(given.listen().orElse(1000 * time.last() - given.duration()));
    in.require(
        listen >= 1 && Math.rint(listen) <= Math.max(time.count(), time.last() / time.step() + 1),
        "a record that is longer than the sweep and the listening time; it runs "
            + Filters.extent(in));
    if (given.pilot() != Pilot.RECORDED) {
      in.require(
          given.sweep().size() == 2 && given.duration() > 0,
          "the sweep's two frequencies and its duration");
      in.require(
          Collections.min(given.sweep()) > 0 && Collections.max(given.sweep()) < in.nyquist(),
          "a sweep above zero and below " + BandPass.nyquist(in));
    }
    Vibroseis vibroseis = new Vibroseis(in, given, (int) Math.round(listen) + 1);
    for (int g = 0; given.pilot() != Pilot.SYNTHETIC && g < in.gatherCount(); g++) {
      in.require(
          vibroseis.traces(in.headers(g), true).length > 0,
          "a pilot sweep in "
              + in.geometry().gatherNames().get(g)
              + "; give its channel, or choose a synthetic pilot");
    }
    return GatherWork.reshaping(
            headers -> headers.select(vibroseis.traces(headers, false)), vibroseis::correlated)
        .withAxis(new VerticalAxis(Domain.TIME, new Sampling(vibroseis.lags, 0, time.step())));
  }

  private int[] traces(TraceTable headers, boolean pilots) {
    return IntStream.range(0, headers.count())
        .filter(
            i ->
                pilots
                    == (given.channel() > 0
                        ? headers.get(TraceField.CHANNEL, i, i + 1) == given.channel()
                        : headers.component(i) == Component.PILOT))
        .toArray();
  }

  private float[][] correlated(Gather gather, GatherJob job) {
    TraceTable headers = gather.headers();
    Map<Double, float[]> spectra = new LinkedHashMap<>();
    if (given.pilot() == Pilot.SYNTHETIC) {
      spectra.put(Double.NaN, spectrum(synthetic()));
    } else {
      for (int i : traces(headers, true)) {
        float[] pilot = gather.traces()[i];
        if (!gather.isLive(i)) {
          in.warn("the pilot of " + gather.name() + " is dead, so its result is empty");
        }
        spectra.computeIfAbsent(
            headers.get(TraceField.SHOT, i),
            shot -> spectrum(given.pilot() == Pilot.REPAIRED ? repaired(pilot) : pilot));
      }
    }
    float[] first = spectra.values().iterator().next();
    int[] kept = traces(headers, false);
    return job.traces(
        n ->
            fft.inverse(
                Correlation.product(
                    spectra.getOrDefault(headers.get(TraceField.SHOT, kept[n]), first),
                    fft.forward(gather.traces()[kept[n]])),
                lags));
  }

  private float[] spectrum(float[] pilot) {
    double energy = Correlation.dot(pilot, pilot, 0);
    return fft.forward(Filters.times(pilot, energy > 0 ? 1 / energy : 0));
  }

  private float[] synthetic() {
    float[] sweep = new float[in.sampling().count()];
    for (int k = 0; k < sweep.length; k++) {
      double ms = in.axis().flowValueAt(k);
      sweep[k] =
          (float)
              (Math.sin(phase(k))
                  * ZeroPhaseFilter.ramp(Math.min(ms, given.duration() - ms), 0, given.taper()));
    }
    return sweep;
  }

  /**
   * Mixing with the ideal sweep brings the fundamental to zero frequency, and no harmonic near it.
   */
  private float[] repaired(float[] pilot) {
    float[] cosine = new float[pilot.length];
    float[] sine = new float[pilot.length];
    for (int k = 0; k < pilot.length; k++) {
      cosine[k] = (float) Math.cos(phase(k));
      sine[k] = (float) Math.sin(phase(k));
    }
    double lowest = in.cycles(Collections.min(given.sweep()));
    ZeroPhaseFilter lowPass =
        ZeroPhaseFilter.bandPass(pilot.length, 0, 0, 0.4 * lowest, 0.9 * lowest);
    float[] out = Filters.times(lowPass.apply(Filters.times(pilot, cosine)), cosine);
    float[] other = Filters.times(lowPass.apply(Filters.times(pilot, sine)), sine);
    for (int k = 0; k < out.length; k++) {
      out[k] = 2 * (out[k] + other[k]);
    }
    if (Correlation.dot(out, out, 0) < 0.5 * Correlation.dot(pilot, pilot, 0)) {
      in.warn(
          "under half of a pilot's energy follows the stated sweep; check its frequencies and duration");
    }
    return out;
  }

  private double phase(int sample) {
    double t = in.sampling().valueAt(sample);
    double rate = (given.sweep().get(1) - given.sweep().get(0)) / (given.duration() / 1000);
    return 2 * Math.PI * t * (given.sweep().get(0) + rate * t / 2);
  }
}
