package org.talik.processing.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.tie.OffsetModel;
import org.talik.model.tie.Spread;
import org.talik.model.well.Well;
import org.talik.processing.wavelet.Wavelet;
import org.talik.processing.wavelet.Wavelets;

/**
 * PP and PS gathers of primaries from a well's logs. Rays are traced through flat layers, and each
 * reflects by its exact Zoeppritz coefficient; there is no spreading, transmission loss or moveout
 * stretch. PS has the opposite sign to Aki and Richards', so that a rise in shear impedance is a
 * peak, as a rise in impedance is on PP.
 *
 * @param ps in PS time
 * @param ppTimes the zero-offset PP time of each contact, in seconds
 * @param psTimes the same contacts in PS time
 */
public record OffsetSynthetics(
    Gather pp, Gather ps, double[] ppTimes, double[] psTimes, List<String> notes) {
  private static final int FINER = 4;
  private static final int MOST_SAMPLES = 40_000;

  private record Event(double time, Complex amplitude) {}

  public static OffsetSynthetics of(Well well, OffsetModel model, Progress progress) {
    ElasticLogs logs = ElasticLogs.of(well, model.logs());
    ShearRatio ratio = ShearRatio.of(well, logs, model.shear(), model.vpVs());
    double highest = Wavelets.highestFrequency(model.wavelet());
    // The longest of the usual intervals, 4 ms and its halves, with six samples to a cycle.
    double interval =
        0.004
            * Math.pow(
                2, Math.min(0, Math.floor(Math.log(1 / (6 * highest * 0.004)) / Math.log(2))));
    Wavelet wavelet = Wavelets.of(model.wavelet(), interval / FINER);
    Layering earth = Layering.of(well, logs, ratio::at, model.vpVs(), interval);
    int[] contacts =
        IntStream.range(1, earth.beds().size())
            .filter(
                k ->
                    earth.beds().get(k - 1).rock() != null
                        && !earth.beds().get(k - 1).seamed()
                        && !earth.beds().get(k).seamed())
            .toArray();
    if (contacts.length == 0) {
      throw new IllegalArgumentException(
          logs.velocity().derivation() + " is too short for this wavelet. Raise its frequency.");
    }
    double[] ppTimes =
        Arrays.stream(contacts).mapToDouble(k -> earth.timeOf(0, k, false)).toArray();
    double[] psTimes = Arrays.stream(contacts).mapToDouble(k -> earth.timeOf(0, k, true)).toArray();
    double[] offsets = model.spread().offsets();
    List<Gather> gathers = new ArrayList<>();
    for (boolean converted : new boolean[] {false, true}) {
      List<List<Event>> traces = new ArrayList<>();
      for (double offset : offsets) {
        progress.report((gathers.size() + (double) traces.size() / offsets.length) / 2);
        traces.add(events(earth, contacts, offset, converted, model.spread()));
      }
      gathers.add(gather(converted ? "PS" : "PP", traces, offsets, wavelet));
    }
    return new OffsetSynthetics(
        gathers.get(0),
        gathers.get(1),
        ppTimes,
        psTimes,
        Stream.concat(logs.notes().stream(), ratio.notes().stream()).toList());
  }

  /** The PS gather with each contact at its PP time. It is meant for gathers without moveout. */
  public Gather psInPpTime() {
    double[] from = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(ppTimes)).toArray();
    double[] to = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(psTimes)).toArray();
    double squeeze = to[to.length - 1] / from[from.length - 1];
    float[][] traces =
        Arrays.stream(ps.traces())
            .map(
                trace ->
                    Squeeze.resampled(
                        trace,
                        ps.sampling(),
                        pp.sampling(),
                        time -> Interpolation.extended(from, to, time),
                        squeeze))
            .toArray(float[][]::new);
    return new Gather("PS in PP time", pp.sampling(), ps.headers(), traces);
  }

  private static List<Event> events(
      Layering earth, int[] contacts, double offset, boolean converted, Spread spread) {
    List<Event> events = new ArrayList<>();
    double p = 0;
    for (int contact : contacts) {
      p = earth.rayTo(offset, contact, converted, p);
      Layering.Bed above = earth.beds().get(contact - 1);
      double degrees = Math.toDegrees(Math.asin(p * above.vp()));
      if (degrees <= spread.muteDegrees()) {
        Zoeppritz split =
            Zoeppritz.at(
                Objects.requireNonNull(above.rock()),
                Objects.requireNonNull(earth.beds().get(contact).rock()),
                degrees);
        events.add(
            new Event(
                earth.timeOf(spread.flattened() ? 0 : p, contact, converted),
                converted ? split.rps().negate() : split.rpp()));
      }
    }
    return events;
  }

  private static Gather gather(
      String name, List<List<Event>> events, double[] offsets, Wavelet wavelet) {
    double step = wavelet.interval();
    double latest = events.stream().flatMap(List::stream).mapToDouble(Event::time).max().orElse(0);
    double count = Math.ceil((latest / step + wavelet.centre()) / FINER) + 2;
    if (count > MOST_SAMPLES) {
      throw new IllegalArgumentException(
          "At this frequency a trace would have over " + MOST_SAMPLES + " samples. Lower it.");
    }
    Wavelet quadrature = wavelet.rotated(-90);
    float[][] traces = new float[offsets.length][(int) count];
    for (int k = 0; k < traces.length; k++) {
      double[] real =
          wavelet.convolve(spikes(events.get(k), Complex::getReal, step, FINER * (int) count));
      double[] imaginary =
          quadrature.convolve(spikes(events.get(k), Complex::getImaginary, step, real.length));
      for (int i = 0; i < traces[k].length; i++) {
        traces[k][i] = (float) (real[FINER * i] + imaginary[FINER * i]);
      }
    }
    return new Gather(
        name,
        new Sampling((int) count, 0, FINER * step),
        TraceTable.empty(offsets.length).with(TraceField.OFFSET, offsets),
        traces);
  }

  private static double[] spikes(
      List<Event> events, ToDoubleFunction<Complex> part, double step, int count) {
    double[] spikes = new double[count];
    for (Event event : events) {
      double at = event.time() / step;
      int above = (int) at;
      spikes[above] += (above + 1 - at) * part.applyAsDouble(event.amplitude());
      spikes[above + 1] += (at - above) * part.applyAsDouble(event.amplitude());
    }
    return spikes;
  }
}
