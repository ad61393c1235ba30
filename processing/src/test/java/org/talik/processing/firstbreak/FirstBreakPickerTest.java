package org.talik.processing.firstbreak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.SharedData;

class FirstBreakPickerTest {
  private static double arrival(int trace) {
    double offset = Math.abs(2 * trace - 21);
    return Math.min(offset / 400, 0.015 + offset / 2000);
  }

  /**
   * A weak first arrival before a slow wave ten times as strong; all times are stretched by a
   * factor.
   */
  private static Gather shot(double stretch, double noise) {
    Random random = new Random(5);
    Sampling time = new Sampling(800, -0.01 * stretch, 0.00025 * stretch);
    DoubleBinaryOperator wave =
        (t, hertz) -> t < 0 ? 0 : Math.sin(2 * Math.PI * hertz * t) * Math.exp(-1.2 * hertz * t);
    float[][] traces = new float[32][time.count()];
    for (int i = 0; i < traces.length; i++) {
      for (int k = 0; i != 30 && k < time.count(); k++) {
        double t = time.valueAt(k) / stretch;
        traces[i][k] =
            (float)
                (-wave.applyAsDouble(t - arrival(i), 60)
                    + 10 * wave.applyAsDouble(t - 0.015 - Math.abs(2 * i - 21) / 300.0, 40)
                    + noise * random.nextGaussian());
      }
    }
    return new Gather(
        "shot",
        time,
        TraceTable.empty(32)
            .withSources(i -> new Point3(21, 0, 0))
            .withReceivers(i -> new Point3(2 * i, 0, 0)),
        traces);
  }

  @Test
  void findsTheWeakFirstArrivalAtAnyScale() {
    for (double stretch : new double[] {0.01, 1, 16}) {
      TraceTable picks = FirstBreakPicker.pick(shot(stretch, 0.03), PickerSettings.AUTOMATIC);
      for (int i = 0; i < 32; i++) {
        assertEquals(
            i == 30 ? Double.NaN : arrival(i),
            picks.get(TraceField.FIRST_BREAK, i) / stretch,
            0.001,
            "trace " + i);
      }
    }
  }

  @Test
  void aSpeedLimitPassesOverWhatReachesEveryTraceAtOnce() {
    Gather shot = shot(1, 0.01);
    for (float[] trace : shot.traces()) {
      IntStream.range(0, 16)
          .forEach(k -> trace[50 + k] += (float) (0.3 * Math.sin(k * Math.PI / 8)));
    }
    OptionalDouble auto = OptionalDouble.empty();
    assertEquals(
        arrival(25),
        FirstBreakPicker.pick(shot, new PickerSettings(auto, auto, auto, OptionalDouble.of(1500)))
            .get(TraceField.FIRST_BREAK, 25),
        0.002);
  }

  @Test
  void errorsGrowWithNoise() {
    assertTrue(
        FirstBreakPicker.pick(shot(1, 0.15), PickerSettings.AUTOMATIC)
                .get(TraceField.FIRST_BREAK_ERROR, 25)
            > 1.5
                * FirstBreakPicker.pick(shot(1, 0.005), PickerSettings.AUTOMATIC)
                    .get(TraceField.FIRST_BREAK_ERROR, 25));
  }

  @Test
  void picksSetOrDeletedByHandStayAndBecomeTravelTimes() {
    Gather shot = shot(1, 0.03);
    Gather picked =
        shot.withHeaders(
            FirstBreakPicker.pick(
                shot.withHeaders(
                    HeaderPicks.set(shot.headers(), Map.of(0, 0.0251, 5, Double.NaN), 0.0004)),
                PickerSettings.AUTOMATIC));
    TravelTimes times = HeaderPicks.times(Traces.of(List.of(picked)));
    assertEquals(30, times.picks().size());
    assertEquals(TimePick.of(0, 1, 0.0251, 0.0004), times.picks().get(0));
    assertEquals(21, times.offset(times.picks().get(0)));
  }

  @Test
  void oddRecordsDoNotBreakIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      float[][] traces = new float[1 + random.nextInt(5)][1 + random.nextInt(70)];
      for (float[] trace : traces) {
        IntStream.range(0, 1 + random.nextInt(60))
            .forEach(
                k ->
                    trace[random.nextInt(trace.length)] =
                        random.nextInt(40) == 0 ? Float.NaN : (float) random.nextGaussian());
      }
      Sampling time = new Sampling(traces[0].length, 0.001 * (10 - random.nextInt(50)), 0.001);
      TraceTable picks =
          FirstBreakPicker.pick(
              new Gather("", time, TraceTable.empty(traces.length), traces),
              PickerSettings.AUTOMATIC);
      for (int i = 0; i < traces.length; i++) {
        double pick = picks.get(TraceField.FIRST_BREAK, i);
        assertTrue(
            Double.isNaN(pick)
                || (pick >= time.first()
                    && pick <= time.last() + 1e-12
                    && picks.get(TraceField.FIRST_BREAK_ERROR, i) > 0),
            "trial " + trial);
      }
    }
  }

  @Test
  void matchesTheAuthorsPicksOnAFieldLine() throws IOException {
    List<double[]> published =
        Files.readAllLines(SharedData.file("refraction/pyrefra/picks.dat")).stream()
            .map(
                line ->
                    Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    int[] records = {1, 3, 5, 8, 10, 12, 14, 16, 18, 20, 23, 26, 28, 30, 32, 34};
    List<Double> misses = new ArrayList<>();
    for (int k = 0; k < records.length; k++) {
      int shot = 2 * k + 1;
      Path file =
          SharedData.file(
              String.format(Locale.ROOT, "refraction/pyrefra/Rec_%05d.seg2", records[k]));
      TraceTable picks =
          FirstBreakPicker.pick(TraceFiles.read(List.of(file)).gather(0), PickerSettings.AUTOMATIC);
      // Shot 7 was mistriggered.
      published.stream()
          .filter(row -> row[0] == shot && shot != 7)
          .forEach(
              row ->
                  misses.add(
                      Math.abs(picks.get(TraceField.FIRST_BREAK, (int) row[1] - 1) - row[2])));
    }
    assertTrue(misses.stream().filter(miss -> miss <= 0.002).count() >= 0.9 * misses.size());
    assertTrue(misses.stream().filter(miss -> miss <= 0.001).count() >= 0.7 * misses.size());
  }
}
