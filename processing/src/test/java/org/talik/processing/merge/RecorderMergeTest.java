package org.talik.processing.merge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.merge.MergePlan;
import org.talik.model.merge.TimingTable;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.signal.SincInterpolation;

class RecorderMergeTest {
  private static final Sampling AT_4_MS = new Sampling(1100, 0, 0.004);
  private static final MergePlan PLAN =
      MergePlan.of(List.of(), MergePlan.ShotKey.NUMBER)
          .withOutput(new MergePlan.Output(MergePlan.ShotKey.NUMBER, 0.004, 0));

  @TempDir Path folder;

  private static Traces run(String yaml, Traces input) throws IOException {
    return (Traces)
        Flow.parse("[{operation: " + yaml.replace("; ", "}, {operation: ") + "}]", "flow")
            .apply(input, Progress.NONE);
  }

  /** Clocks that jump, drift steadily and wander, two of them side by side. */
  private static double injected(int station, int shot) {
    return switch (station) {
      case 0 -> -0.0313;
      case 7 -> 0.2371;
      case 8 -> 0.004 + 0.0117 * shot;
      case 17 -> -0.02 - 0.015 * Math.sin(2 * shot);
      default -> 0;
    };
  }

  private static int[] stations(int first, int step) {
    return IntStream.iterate(first, station -> station < 27, station -> station + step).toArray();
  }

  @Test
  void threeRecordersMergeWithTheirScalesAndDriftsRecovered() {
    int[] withShared = IntStream.concat(IntStream.of(stations(1, 3)), IntStream.of(12)).toArray();
    int[] withAnother = IntStream.concat(IntStream.of(stations(2, 3)), IntStream.of(22)).toArray();
    RecorderMerge merge =
        RecorderMerge.of(
            List.of(
                new RecorderMerge.Input(
                    "SCR",
                    MixedRecorders.record(
                        stations(0, 3),
                        new Sampling(880, 0, 0.005),
                        1,
                        0.05,
                        RecorderMergeTest::injected),
                    null),
                new RecorderMerge.Input(
                    "SGR",
                    MixedRecorders.record(
                        withShared,
                        new Sampling(2300, -0.2, 0.002),
                        -1 / 6.79e6,
                        0.05,
                        RecorderMergeTest::injected),
                    null),
                new RecorderMerge.Input(
                    "PRS",
                    MixedRecorders.record(
                        withAnother,
                        new Sampling(480, 0.403, 1 / 120.0),
                        1 / 0.641,
                        0.05,
                        RecorderMergeTest::injected),
                    null)),
            PLAN.withTiming(PLAN.timing().withNeighbours(true)),
            Progress.NONE);
    TraceTable headers = merge.traces().headers();
    assertEquals(List.of(), merge.warnings());
    assertEquals(4 * 29, headers.count());
    double worst = 0;
    for (int trace = 0; trace < headers.count(); trace++) {
      double late =
          injected(
              (int) headers.get(TraceField.RECEIVER_STATION, trace),
              (int) headers.get(TraceField.SHOT, trace) - 1);
      worst = Math.max(worst, Math.abs(late + headers.get(TraceField.CLOCK_DRIFT, trace)));
      double scale =
          List.of(1.0, -6.79e6, 0.641).get((int) headers.get(TraceField.RECORDER_TYPE, trace) - 1);
      assertEquals(1, headers.get(TraceField.SCALE, trace) / scale, 0.05);
      double peak =
          merge.traces().axis().sampling().indexOf(MixedRecorders.headWave(headers.offset(trace)));
      assertEquals(
          1,
          SincInterpolation.at(merge.traces().samples().trace(trace), peak),
          0.2,
          "trace " + trace + " after " + merge.notes());
    }
    assertEquals(0, worst, 0.001);
  }

  @Test
  void aReversedStationIsNotTakenForADrift() throws IOException {
    Traces line = MixedRecorders.record(stations(0, 1), AT_4_MS, 1, 0.02, (station, shot) -> 0);
    Traces wired =
        new Traces(
            line.geometry(),
            line.axis(),
            line.quantity(),
            SpreadSample.samples(
                108,
                trace -> Collocation.scaled(line.samples().trace(trace), trace % 27 == 9 ? -1 : 1)),
            line.headers());
    List<String> warnings = new ArrayList<>();
    assertArrayEquals(
        new double[108],
        new NeighbourDrift(wired, 0.008, 0.2)
            .corrections(new Remarks(note -> {}, warnings::add), Progress.NONE));
    assertTrue(
        warnings.toString().contains("reversed, and are left as they are: 9."),
        warnings.toString());
  }

  @Test
  void theChannelsOfOneRecorderAreCorrectedTogether() throws IOException {
    Traces line =
        MixedRecorders.record(
            stations(0, 1),
            AT_4_MS,
            1,
            0.05,
            (station, shot) -> station >= 10 && station < 16 ? 0.0555 : 0);
    TraceTable found =
        run(
                "find-drift",
                line.withHeaders(
                    line.headers()
                        .with(
                            TraceField.RECORDER,
                            trace -> trace % 27 >= 10 && trace % 27 < 16 ? 900 : trace % 27)))
            .headers();
    for (int trace = 0; trace < found.count(); trace++) {
      assertEquals(
          found.get(TraceField.RECORDER, trace) == 900 ? -0.0555 : 0,
          found.get(TraceField.STATIC, trace),
          0.001);
    }
  }

  @Test
  void checkedClocksAreCorrectedAndReducedAndAllOfItCanBeUndone() throws IOException {
    // Station 1 gains 20 ms a day, the master is 3 ms behind, and shot 2 was fired 15 ms late.
    Traces field =
        MixedRecorders.record(
            new int[] {1, 2},
            AT_4_MS,
            1,
            0,
            (station, shot) -> (station == 1 ? 0.005 * shot : 0) - 0.003 + (shot == 1 ? 0.015 : 0));
    Path table =
        Files.writeString(
            folder.resolve("clocks.csv"),
            "Clock;Time;Error (ms)\n1;1990-07-12 06:00:00;0\n1;1990-07-13T06:00;20,0\nmaster;1990-07-12 00:00;-3\nshot 2;;15\n");
    Traces archived =
        run(
            "correct-times, table: '"
                + table
                + "'; reduce-time, velocity: 8000; reduce-time, velocity: 6000",
            field);
    Traces restored = run("restore-times", archived);
    for (int trace = 0; trace < 8; trace++) {
      for (double time = -0.05; time < 0.05; time += 0.01) {
        assertEquals(
            MixedRecorders.ricker(time),
            SincInterpolation.at(
                archived.samples().trace(trace), archived.axis().sampling().indexOf(0.3 + time)),
            2e-3);
      }
      assertArrayEquals(
          field.samples().trace(trace),
          SincInterpolation.window(
              restored.samples().trace(trace), restored.axis().sampling().indexOf(0), 1100),
          2e-3f);
    }
    assertEquals(field.headers().columns().keySet(), restored.headers().columns().keySet());
  }

  @Test
  void aFaultInTheTimingTableIsNamed() throws IOException {
    Map<String, String> faults =
        Map.of(
            "clock,time,error\n1,1990-07-12 06:00,2\n",
            "needs its unit",
            "clock,time,error_ms\n1,1990-07-12 06:00,2\n1,noon,3\n",
            "line 3",
            "clock,time,error_ms\n1,1990-07-12 06:00,2\n1,1990-07-12 06:00,3\n",
            "keep one");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path table = Files.writeString(folder.resolve("clocks.csv"), fault.getKey());
      String message =
          assertThrows(BadFileException.class, () -> TimingTable.read(table)).getMessage();
      assertTrue(message.contains(fault.getValue()), message);
    }
  }

  /** A geophone's output by stepping its equation of motion, y'' + 2 h w y' + w^2 y = v''. */
  private static float[] geophone(double hz) {
    double w = 2 * Math.PI * hz;
    double dt = 1e-5;
    double speed = 0;
    double place = 0;
    float[] out = new float[1000];
    for (int k = 0; k < 400 * out.length; k++) {
      double acceleration = MixedRecorders.ricker(k * dt - 1) - 1.4 * w * speed - w * w * place;
      out[k / 400] = k % 400 == 0 ? (float) acceleration : out[k / 400];
      speed += acceleration * dt;
      place += speed * dt;
    }
    return out;
  }

  @Test
  void aResponseIsRemovedOrMatchedInAmplitudeAndPhase() throws IOException {
    Traces recorded =
        Traces.of(
            List.of(
                new Gather(
                    "8 Hz",
                    new Sampling(1000, 0, 0.004),
                    TraceTable.empty(1),
                    new float[][] {geophone(8)})));
    assertArrayEquals(
        geophone(2),
        run("match-response, natural: 8, wanted: 2", recorded).samples().trace(0),
        0.003f);
    float[] ground = run("match-response, natural: 8", recorded).samples().trace(0);
    for (int k = 0; k < ground.length; k++) {
      assertEquals(MixedRecorders.ricker(0.004 * k - 1), ground[k], 0.003);
    }
  }

  @Test
  void recordsOfDifferentShotsUnderOneNumberAreCalledOut() {
    Traces one =
        MixedRecorders.record(
            new int[] {1}, new Sampling(10, 0, 0.004), 1, 1, (station, shot) -> 0);
    Traces renumbered = one.withHeaders(one.headers().with(TraceField.SHOT, trace -> trace + 2));
    List<RecorderMerge.Input> inputs =
        List.of(
            new RecorderMerge.Input("A", one, null),
            new RecorderMerge.Input("B", renumbered, null));
    assertTrue(
        RecorderMerge.of(inputs, PLAN, Progress.NONE)
            .warnings()
            .get(0)
            .contains("Check how the shots are matched"));
    assertEquals(
        List.of(),
        RecorderMerge.of(
                inputs,
                PLAN.withOutput(new MergePlan.Output(MergePlan.ShotKey.TIME, 0, 0)),
                Progress.NONE)
            .warnings());
  }
}
