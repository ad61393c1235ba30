package org.talik.processing.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.processing.filter.Records.gather;
import static org.talik.processing.filter.Records.largestError;
import static org.talik.processing.filter.Records.ricker;
import static org.talik.processing.filter.Records.run;
import static org.talik.processing.filter.Records.sensor;
import static org.talik.processing.filter.Records.sine;
import static org.talik.processing.filter.Records.trace;
import static org.talik.processing.filter.Records.with;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.Operation;

class TraceEditingTest {
  private static Gather shot(double source, float... levels) {
    Gather gather =
        gather(
            IntStream.range(0, levels.length)
                .mapToObj(i -> trace(t -> levels[i] * (1 + t)))
                .toArray(float[][]::new));
    return gather.withHeaders(
        gather
            .headers()
            .withSources(i -> new Point3(source, 0, 0))
            .withReceivers(i -> new Point3(10 * i, 0, 0)));
  }

  private static List<Float> firsts(Traces traces) {
    return IntStream.range(0, traces.geometry().traceCount())
        .mapToObj(i -> traces.samples().trace(i)[0])
        .toList();
  }

  @Test
  void gainIsAPowerOfSecondsTimesAnExponential() {
    float[] out = run("gain, power: 0.8, rise: 20, factor: 3", trace(t -> 1));
    assertEquals(3 * Math.pow(0.25, 0.8) * Math.pow(10, 250 / 999.0), out[250], 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"agc, window: 100", "agc, window: 100, level: median"})
  void agcLevelsADecayAndKeepsTheRatioOfComponents(String step) {
    Gather in =
        sensor(
            trace(t -> 3 * Math.exp(-2 * t) * sine(47, t)),
            trace(t -> 4 * Math.exp(-2 * t) * sine(47, t)),
            trace(t -> Math.exp(-2 * t) * sine(47, t) / 1000));
    float[][] out = run(step, in).gather(0).traces();
    assertEquals(
        0, largestError(trace(t -> 0.6 * Math.sqrt(2) * sine(47, t)), out[0], 100, 900), 0.07);
    assertArrayEquals(Filters.times(out[0], 4 / 3.0), out[1], 1e-5f);
    float[][] apart = run(step + ", together: false", in).gather(0).traces();
    assertArrayEquals(apart[0], apart[2], 1e-4f);
  }

  @Test
  void equalisingGivesUnitRmsInTheGate() {
    assertEquals(
        Math.sqrt(2),
        run("equalise, gate: [0, 499]", trace(t -> (t < 0.5 ? 7 : 70) * sine(10, t)))[25],
        1e-4);
  }

  @Test
  void aShiftMovesPicksTooAndCanBeUndone() {
    Gather in = with(gather(trace(t -> ricker(50, t - 0.3217))), TraceField.FIRST_BREAK, 0.3217);
    Traces flat = run("shift, subtract: first-break, time: 100", in);
    assertEquals(0.1, flat.headers().get(TraceField.FIRST_BREAK, 0), 1e-12);
    assertArrayEquals(trace(t -> ricker(50, t - 0.1)), flat.samples().trace(0), 1e-3f);
    assertArrayEquals(
        in.traces()[0], run("shift, subtract: static", flat.gather(0)).samples().trace(0), 1e-3f);
  }

  @Test
  void aWindowKeepsTimes() {
    Traces out = run("window, start: 200, end: 1100", gather(trace(t -> t)));
    assertEquals(new Sampling(901, 0.2, 0.001), out.axis().sampling());
    assertEquals(0.2f, out.samples().trace(0)[0]);
    assertEquals(0, out.samples().trace(0)[900]);
  }

  @Test
  void mutesFollowTheirLinesAndTaperOutside() {
    float[] line =
        run("mute, line: [[0, 100], [20, 300]], taper: 20", shot(0, 1, 1, 1)).samples().trace(1);
    assertArrayEquals(
        new float[] {0, 1.21f / 2, 1.22f}, new float[] {line[200], line[210], line[220]}, 1e-5f);
    Traces cone = run("mute-polygon, polygon: 0 100; 20 300; 20 700, taper: 0", shot(0, 1, 1, 1));
    float[] middle = cone.samples().trace(1);
    assertArrayEquals(
        new float[] {1.199f, 0, 0, 1.401f},
        new float[] {middle[199], middle[201], middle[399], middle[401]},
        1e-5f);
    assertEquals(0, cone.samples().trace(2)[500]);
  }

  @Test
  void selectKillAndReverseTakeTheTracesNamed() {
    Gather[] shots = {shot(0, 1, 2, 3), shot(20, 4, 5, 6)};
    assertEquals(List.of(2f, 3f, 4f, 5f), firsts(run("select, key: offset, values: 10..", shots)));
    assertEquals(
        List.of(4f, 5f), firsts(run("select, key: signed-offset, values: -20..-10", shots)));
    assertEquals(List.of(-1f, -2f, 3f, -4f, -5f, 6f), firsts(run("reverse, values: 1-2", shots)));
    Traces killed = run("kill, values: 2, gathers: 2", shots);
    assertEquals(List.of(1f, 2f, 3f, 4f, 0f, 6f), firsts(killed));
    assertTrue(killed.headers().isDead(4) && !killed.headers().isDead(1));
  }

  @Test
  void sortingMakesReceiverGathers() {
    Gather[] shots = {shot(0, 1, 2, 3), shot(20, 4, 5, 6)};
    Traces sorted = run("sort, gathers: receiver, traces: offset", shots);
    assertEquals(
        List.of("Receiver 1", "Receiver 2", "Receiver 3"), sorted.geometry().gatherNames());
    assertEquals(List.of(1f, 4f, 2f, 5f, 6f, 3f), firsts(sorted));
    assertEquals(
        List.of(3f, 2f, 1f, 4f, 5f, 6f),
        firsts(run("sort, traces: offset, descending: true", shots)));
  }

  @Test
  void aVerticalStackMatchesRepeatsByPosition() {
    Gather[] shots = {shot(0, 1, 2), shot(20, 7, 8), shot(0, 3, 4), shot(0, 2, 90)};
    Traces mean = run("vertical-stack", shots);
    assertEquals(List.of(2f, 32f, 7f, 8f), firsts(mean));
    assertArrayEquals(new double[] {3, 3, 1, 1}, mean.headers().column(TraceField.FOLD));
    assertEquals(4f, firsts(run("vertical-stack, method: median", shots)).get(1));
    assertEquals(
        (1 / 2.0 + 1 / 4.0 + 1 / 90.0) / (1 / 4.0 + 1 / 16.0 + 1 / 8100.0),
        firsts(run("vertical-stack, method: diversity", shots)).get(1),
        1e-4);
    assertEquals(
        List.of(-3f, -3f, 0.5f, -43f),
        firsts(run("vertical-stack, repeats: 2, alternate: true", shots)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "band-pass, corners: 70 40 160 190|four corners in rising order",
        "band-pass, corners: 600 700 800 900|Nyquist frequency, which is 500 Hz",
        "tau-p|positions in metres",
        "mute, from: first-break|first breaks",
        "correlate|a pilot sweep in Shot",
        "vertical-stack|the source's position",
        "sort, gathers: cmp|each trace's CMP",
        "kill, components: H1|components that the data has (Seismic)",
        "select, values: three|not 'three'",
        "window, start: 5000|which run from 0 to 999 ms",
        "resample, interval: 0.0000001|four million samples"
      })
  void aStepSaysWhatItLacks(String step, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> run(step, trace(t -> t))).getMessage();
    assertTrue(message.startsWith("step 1 (") && message.contains(expected), message);
  }

  @Test
  void noStepMakesNumbersOutOfMissingOrSilentTraces() {
    float[] gap = trace(t -> t > 0.5 ? Double.NaN : sine(30, t));
    Gather in = shot(0, 1, 1, 1, 1, 1, 1, 1);
    float[][] traces = in.traces().clone();
    traces[0] = trace(t -> Double.NaN);
    traces[1] = new float[1000];
    traces[2] = gap;
    for (Operation<?> operation :
        Stream.of(Filters.AMPLITUDE, Filters.FREQUENCY, Filters.DIP)
            .flatMap(List::stream)
            .filter(one -> !one.equals(DipFilters.POLYGON))
            .toList()) {
      float[][] out = run(operation.name(), in.withTraces(traces)).gather(0).traces();
      assertArrayEquals(traces[0], out[0], operation.name());
      assertArrayEquals(traces[1], out[1], 0, operation.name());
      assertTrue(
          IntStream.range(0, 1000).allMatch(k -> Float.isFinite(out[2][k] + out[3][k])),
          operation.name());
    }
  }
}
