package org.talik.processing.elastic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.tie.LogChoice;
import org.talik.model.tie.OffsetModel;
import org.talik.model.tie.Registration;
import org.talik.model.tie.Spread;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.surface.Sinc;
import org.talik.processing.wavelet.Wavelet;

class ConvertedWavesTest {
  private static final Sampling TIME = new Sampling(1000, 0, 0.002);

  /** The contact of the reference table, 100 m down. */
  private static Well oneContact() {
    double[] depths = IntStream.rangeClosed(0, 1500).mapToDouble(i -> i / 10.0).toArray();
    return new Well(
        "W",
        new Point3(0, 0, 0),
        true,
        Trajectory.VERTICAL,
        150,
        List.of(
            step("VP", "m/s", depths, 800, 1800),
            step("VS", "m/s", depths, 200, 500),
            step("RHOB", "g/cc", depths, 1.6f, 1.8f)),
        List.of(),
        List.of(),
        null);
  }

  private static OffsetSynthetics overOneContact(Spread spread) {
    Well well = oneContact();
    return OffsetSynthetics.of(
        well,
        new OffsetModel(
            new WellRef("", "W"),
            LogChoice.suiting(well),
            "VS",
            4,
            WaveletChoice.around(WaveletChoice.Kind.RICKER, 30),
            spread),
        Progress.NONE);
  }

  private static LogCurve step(
      String name, String unit, double[] depths, float upper, float lower) {
    float[] values = new float[depths.length];
    IntStream.range(0, values.length).forEach(i -> values[i] = depths[i] < 100 ? upper : lower);
    return new LogCurve(name, unit, depths, values);
  }

  private static double at(Gather gather, int trace, double time) {
    return Sinc.valueAt(gather.traces()[trace], gather.sampling().indexOf(time), 1);
  }

  @Test
  void reflectionsHaveTheTabledAmplitudesAtTheirRayTimes() {
    double sine = Math.sin(Math.toRadians(20));
    double down = Math.toRadians(20);
    double up = Math.asin(sine / 4);
    double ppOffset = 200 * Math.tan(down);
    Gather pp = overOneContact(new Spread(ppOffset, ppOffset, 60, false)).pp();
    assertEquals(0.433628, at(pp, 0, 0.25), 0.006);
    assertEquals(0.526011, at(pp, 1, 0.25 / Math.cos(down)), 0.008);
    double psOffset = 100 * (Math.tan(down) + Math.tan(up));
    Gather ps = overOneContact(new Spread(psOffset, psOffset, 60, false)).ps();
    assertEquals(0, at(ps, 0, 0.625), 1e-9);
    assertEquals(0.136276, at(ps, 1, 0.125 / Math.cos(down) + 0.5 / Math.cos(up)), 0.004);
    assertEquals(
        0.136276,
        at(overOneContact(new Spread(psOffset, psOffset, 60, true)).ps(), 1, 0.625),
        0.004);
  }

  @Test
  void aContactIsAveragedFromTheLogsOnEachSide() {
    WellContact found = WellContact.at(oneContact(), 99.95, 10, 2);
    assertEquals(200, found.upper().vs(), 0.01);
    assertEquals(1800, found.lower().density(), 0.01);
    assertEquals(0.526011, Zoeppritz.at(found.upper(), found.lower(), 20).rpp().getReal(), 1e-5);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> WellContact.at(oneContact(), 400, 10, 2))
            .getMessage()
            .contains("VP covers"));
  }

  @Test
  void wideAnglesAreMuted() {
    Gather pp = overOneContact(new Spread(100, 50, 20, true)).pp();
    assertTrue(at(pp, 1, 0.25) > 0.4);
    assertEquals(0, at(pp, 2, 0.25), 1e-6);
  }

  /** Sections of dipping reflectors, with as much band-limited noise as signal. */
  private static List<Gather> noisySections(long seed, double vpVs, boolean alike) {
    Random random = new Random(seed);
    double[][] reflectors =
        Stream.generate(
                () ->
                    new double[] {
                      0.1 + random.nextDouble(), random.nextGaussian(), random.nextGaussian()
                    })
            .limit(40)
            .toArray(double[][]::new);
    List<Gather> sections = new ArrayList<>();
    for (boolean converted : new boolean[] {false, true}) {
      double frequency = converted ? 18 : 30;
      float[][] traces = new float[24][TIME.count()];
      for (int trace = 0; trace < traces.length; trace++) {
        double[] noise =
            Wavelet.ricker(frequency, TIME.step())
                .convolve(
                    DoubleStream.generate(random::nextGaussian).limit(TIME.count()).toArray());
        for (int i = 0; i < TIME.count(); i++) {
          double sum = Math.sqrt(40.0 / 500) * noise[i];
          for (double[] reflector : reflectors) {
            double time = (reflector[0] + 0.001 * trace) * (converted ? (1 + vpVs) / 2 : 1);
            double a = Math.pow(Math.PI * frequency * (TIME.valueAt(i) - time), 2);
            double size =
                !converted
                    ? reflector[1]
                    : alike
                        ? -0.8 * reflector[1] + 0.6 * reflector[2]
                        : Math.signum(reflector[2]) * reflector[1];
            sum += a < 20 ? size * (1 - 2 * a) * Math.exp(-a) : 0;
          }
          traces[trace][i] = (float) sum;
        }
      }
      sections.add(new Gather("", TIME, TraceTable.empty(traces.length), traces));
    }
    return sections;
  }

  private static VpVsScan scan(Gather pp, Gather ps, boolean envelopes) {
    return VpVsScan.of(pp, ps, new Registration("", "", 0, 2, 4, 0, 1.3, envelopes), Progress.NONE);
  }

  @Test
  void theScanRecoversVpVsFromNoisySections() {
    for (long seed = 0; seed < 5; seed++) {
      List<Gather> alike = noisySections(seed, 1.9, true);
      assertEquals(1.9, scan(alike.get(0), alike.get(1), false).best(), 0.03, "waveforms " + seed);
      List<Gather> mixed = noisySections(seed, 1.9, false);
      assertEquals(1.9, scan(mixed.get(0), mixed.get(1), true).best(), 0.03, "envelopes " + seed);
    }
  }

  @Test
  void theScanDoubtsUnrelatedSections() {
    assertTrue(
        scan(noisySections(1, 1.9, true).get(0), noisySections(2, 1.9, true).get(1), false)
            .doubt()
            .isPresent());
  }

  @Test
  void squeezingMovesAnEventToItsPpTime() {
    float[] ps = new float[TIME.count()];
    IntStream.range(0, ps.length)
        .forEach(i -> ps[i] = (float) Math.exp(-Math.pow((TIME.valueAt(i) - 1.45) / 0.03, 2)));
    assertEquals(1, Squeeze.trace(ps, TIME, TIME, 1.9)[500], 1e-3);
  }

  @Test
  void sectionsArePairedByPositionWhateverTheirOrder() {
    Gather pp = noisySections(1, 1.9, true).get(0);
    Layer east =
        Layer.stored(
            "PP",
            Traces.of(
                List.of(
                    pp.withHeaders(
                        pp.headers().withReceivers(trace -> new Point3(10.0 * trace, 0, 0))))));
    Layer west =
        Layer.stored(
            "PS",
            Traces.of(
                List.of(
                    pp.withHeaders(
                        pp.headers()
                            .withReceivers(trace -> new Point3(230 - 10.0 * trace, 0, 0))))));
    assertArrayEquals(pp.traces()[20], SectionPair.of(east, west, 0).ps().traces()[3]);
  }
}
