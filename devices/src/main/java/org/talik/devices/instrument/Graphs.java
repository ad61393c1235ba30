package org.talik.devices.instrument;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.talik.devices.instrument.Graph.Axis;
import org.talik.devices.instrument.Graph.Curve;
import org.talik.model.seismic.Component;
import org.talik.model.survey.RecorderSettings.Sweep;
import org.talik.model.survey.Require;
import org.talik.processing.response.PoleZero;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.Fft;

/** Each instrument's response, from the same functions that recording uses. */
public final class Graphs {
  private static final Axis DECIBELS = Axis.linear("Amplitude (dB)", -60, 6);
  private static final Axis AMPLITUDE = Axis.free("Amplitude");

  private Graphs() {}

  /** One or two graphs. */
  public static List<Graph> of(Instrument instrument) {
    if (instrument instanceof Source source) {
      return source.sweep() == null ? impulse(source) : vibrator(source, source.sweep());
    } else if (instrument instanceof Sensor sensor) {
      return sensor(sensor);
    } else if (instrument instanceof Recorder recorder) {
      return recorder(recorder);
    } else if (instrument instanceof Wiring wiring) {
      return List.of(wiring(wiring));
    } else if (instrument instanceof ShootingBox box) {
      Axis hours = Axis.linear("Hours since it was set", 0, 48);
      return List.of(
          new Graph(
              "Clock error of five such boxes",
              hours,
              Axis.free("Late by (ms)"),
              IntStream.rangeClosed(1, 5)
                  .mapToObj(seed -> hours.curve("", at -> 1000 * box.error(seed, 3600 * at)))
                  .toList()));
    } else if (instrument instanceof ResistivityMeter meter) {
      return List.of(
          Graph.of(
              "Error of a reading",
              new Axis("Voltage (mV)", 0.01, 1000, true),
              Axis.linear("Standard deviation (%)", 0, 30),
              mv -> 1e5 * meter.deviation(mv / 1000) / mv),
          Graph.of(
              "Current",
              new Axis("Contact resistance (\u03a9)", 10, 1e5, true),
              Axis.free("Current (mA)"),
              ohms -> 1000 * meter.current(ohms)));
    } else if (instrument instanceof Radar radar) {
      double period = 1000 / radar.centreMhz();
      return List.of(
          Graph.of(
              "Pulse",
              Axis.linear("Time (ns)", -2 * period, 2 * period),
              AMPLITUDE,
              ns -> radar.pulse(ns * 1e-9)),
          spectrum(
              sampled(512, i -> radar.pulse((i - 256) * period / 16e9)),
              period / 16e3,
              new Axis("Frequency (MHz)", radar.centreMhz() / 20, 4 * radar.centreMhz(), true)));
    } else if (instrument instanceof SonicProbe probe) {
      double period = 1000 / probe.sourceKhz();
      return List.of(
          Graph.of(
              "Pulse",
              Axis.linear("Time (\u00b5s)", 0, 7 * period),
              AMPLITUDE,
              us -> probe.pulse(us * 1e-6)),
          Graph.of(
              "Delay between the receivers",
              Axis.linear("Velocity (m/s)", 1600, 7500),
              Axis.free("Delay (\u00b5s)"),
              v -> 1e6 * (probe.far() - probe.near()) / v));
    } else if (instrument instanceof DensityProbe probe) {
      return List.of(
          Graph.of(
              "Calibration",
              Axis.linear("Density (g/cm\u00b3)", 1.5, 5),
              Axis.free("Counts a second"),
              probe::countRate));
    }
    LaserScanner scanner = (LaserScanner) instrument;
    return List.of(
        Graph.of(
            "Swath on level ground",
            Axis.linear("Height above the ground (m)", 0, scanner.mostRange()),
            Axis.free("Width (m)"),
            scanner::swath),
        Graph.of(
            "Scan",
            Axis.linear("Time (ms)", 0, 3000 / scanner.scanHz()),
            Axis.free("Angle (degrees)"),
            ms -> Math.toDegrees(scanner.angle(ms / 1000))));
  }

  private static List<Graph> impulse(Source source) {
    double interval = 1 / (100 * source.dominantHz());
    Fft fft = Fft.atLeast(4096);
    float[] spectrum = new float[2 * fft.bins()];
    PoleZero pulse = source.pulse(0);
    for (int bin = 0; bin < fft.bins(); bin++) {
      Complex value = pulse.at(fft.frequency(bin) / interval).divide(interval);
      spectrum[2 * bin] = (float) value.getReal();
      spectrum[2 * bin + 1] = (float) value.getImaginary();
    }
    float[] wave = fft.inverse(spectrum, fft.length());
    return List.of(
        trace("Pulse", Arrays.copyOf(wave, 350), source.delayMs(), 1000 * interval),
        spectrum(wave, interval, Axis.hertz(source.dominantHz() / 30, 12 * source.dominantHz())));
  }

  private static List<Graph> vibrator(Source source, Sweep sweep) {
    double top = Math.max(sweep.fromHz(), sweep.toHz());
    double interval = 1 / (16 * top);
    float[] pilot = Vibrator.pilot(sweep, interval);
    float[] force = Vibrator.force(sweep, source.harmonic(), interval);
    float[] wavelet = Correlation.of(pilot, force, -200, 200);
    return List.of(
        trace(
            "Ground force correlated with the pilot",
            sampled(wavelet.length, i -> wavelet[i] / wavelet[200]),
            -200e3 * interval,
            1000 * interval),
        spectrum(force, interval, Axis.hertz(Math.min(sweep.fromHz(), sweep.toHz()) / 3, 3 * top)));
  }

  private static List<Graph> sensor(Sensor sensor) {
    Axis hertz =
        Axis.hertz(
            sensor.naturalHz() / 10,
            Math.max(
                50 * sensor.naturalHz(),
                3 * sensor.ringHz().stream().mapToDouble(hz -> hz).max().orElse(0)));
    List<Integer> levels =
        IntStream.rangeClosed(1, Math.max(1, sensor.ringHz().size())).boxed().toList();
    Graph amplitude =
        new Graph(
            sensor.ringHz().isEmpty()
                ? "Amplitude response"
                : "Amplitude response of the horizontals",
            hertz,
            Axis.linear("Amplitude (dB)", -40, 15),
            levels.stream()
                .map(
                    level ->
                        hertz.curve(
                            levels.size() > 1 ? "Level " + level : "",
                            hz ->
                                decibels(
                                    sensor.response(level, Component.H1).at(hz).abs()
                                        / sensor.sensitivity())))
                .toList());
    if (sensor.elements() > 1 && sensor.spacing() > 0) {
      return List.of(
          amplitude,
          Graph.of(
              "Response of the string",
              Axis.linear("Wavenumber along it (cycles/m)", 0, 1 / sensor.spacing()),
              DECIBELS,
              k -> decibels(Math.abs(sensor.stringGain(k)))));
    }
    return List.of(
        amplitude,
        new Graph(
            "Phase response",
            hertz,
            Axis.free("Phase lead (degrees)"),
            levels.stream()
                .map(
                    level ->
                        hertz.curve(
                            "",
                            hz ->
                                Math.toDegrees(
                                    sensor.response(level, Component.H1).at(hz).getArgument())))
                .toList()));
  }

  private static List<Graph> recorder(Recorder recorder) {
    double rate = Collections.max(recorder.rates());
    double scale = recorder.countsPerVolt(0);
    double full = recorder.fullScale() / recorder.gains().get(0);
    double range =
        decibels(
            Math.scalb(
                recorder.ranges().isEmpty() ? 1 : Collections.max(recorder.ranges()),
                recorder.bits()));
    return List.of(
        Graph.of(
            Require.words("Filters at {} samples a second", rate),
            Axis.hertz(0.2, rate / 2),
            DECIBELS,
            hz -> decibels(recorder.response().at(hz).abs() * Recorder.antiAlias(hz, 1 / rate))),
        Graph.of(
            "Quantisation and clipping of a sine",
            Axis.linear("Input (dB of full scale)", -range, 12),
            Axis.free("Signal over error (dB)"),
            level -> {
              float[] volts =
                  sampled(400, i -> full * Math.pow(10, level / 20) * Math.sin(0.37 * i));
              float[] counts = recorder.digitise(volts, 0, 1);
              float[] error = sampled(volts.length, i -> counts[i] / scale - volts[i]);
              return decibels(Correlation.dot(volts, volts, 0) / Correlation.dot(error, error, 0))
                  / 2;
            }));
  }

  private static Graph wiring(Wiring wiring) {
    int[] sensors =
        IntStream.rangeClosed(1, wiring.sensors() == 0 ? 20 : wiring.sensors()).toArray();
    return new Graph(
        "Channel of each component",
        Axis.free("Sensor"),
        Axis.free("Channel"),
        Stream.of(Component.VERTICAL, Component.H1, Component.H2)
            .map(
                part ->
                    new Curve(
                        part.label(),
                        Arrays.stream(sensors)
                            .boxed()
                            .flatMapToDouble(n -> DoubleStream.of(n - 0.4, n + 0.4, Double.NaN))
                            .toArray(),
                        Arrays.stream(sensors)
                            .mapToObj(n -> wiring.channel(n, part))
                            .flatMapToDouble(
                                channel -> DoubleStream.of(channel, channel, Double.NaN))
                            .toArray()))
            .toList());
  }

  private static Graph trace(String title, float[] samples, double firstMs, double stepMs) {
    return new Graph(
        title,
        Axis.linear("Time (ms)", firstMs, firstMs + stepMs * (samples.length - 1)),
        AMPLITUDE,
        List.of(
            new Curve(
                "",
                IntStream.range(0, samples.length).mapToDouble(i -> firstMs + i * stepMs).toArray(),
                IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).toArray())));
  }

  private static Graph spectrum(float[] signal, double interval, Axis frequency) {
    Fft fft = Fft.atLeast(Math.max(signal.length, 1 << 17));
    float[] amplitudes = Fft.amplitudes(fft.forward(signal));
    double peak =
        IntStream.range(0, amplitudes.length).mapToDouble(i -> amplitudes[i]).max().orElseThrow();
    return Graph.of(
        "Spectrum",
        frequency,
        DECIBELS,
        at -> decibels(amplitudes[(int) Math.round(at * interval * fft.length())] / peak));
  }

  private static float[] sampled(int count, IntToDoubleFunction value) {
    float[] samples = new float[count];
    for (int i = 0; i < count; i++) {
      samples[i] = (float) value.applyAsDouble(i);
    }
    return samples;
  }

  private static double decibels(double ratio) {
    return 20 * Math.log10(Math.max(1e-30, ratio));
  }
}
