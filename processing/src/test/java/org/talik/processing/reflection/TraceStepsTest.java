package org.talik.processing.reflection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.VelocityPick;

class TraceStepsTest {
  private static final Shots SHOTS =
      new Shots(
          new Sampling(400, 0, 0.002),
          30,
          List.of(new VelocityPick(0.3, 1600), new VelocityPick(0.5, 2100)),
          0);
  private static final Traces RECORD = SHOTS.record(Shots.rolling(1, 24, 20, Shots::onLine), 0);
  private static final String NMO = "{operation: nmo, function: [[300, 1600], [500, 2100]]";

  private static Gather after(String flow, Traces traces) {
    return ((Traces) Shots.flow(flow).apply(traces, Progress.NONE)).gather(0);
  }

  @Test
  void moveoutFlattensAndItsInverseRestores() {
    Gather flat = after("[" + NMO + "}]", RECORD);
    Gather back = after("[" + NMO + "}, " + NMO + ", inverse: true}]", RECORD);
    for (int i = 0; i < flat.count(); i++) {
      assertEquals(1, flat.traces()[i][150], 0.002);
      assertEquals(-0.8, flat.traces()[i][250], 0.002);
      assertArrayEquals(RECORD.samples().trace(i), back.traces()[i], 0.02f);
    }
  }

  @Test
  void stretchIsMutedBeyondItsLimit() {
    // At 300 ms and 1600 m/s, a stretch of 5 % is reached at 154 m.
    Gather flat = after("[" + NMO + ", stretch: 5}]", RECORD);
    for (int i = 0; i < flat.count(); i++) {
      assertEquals(flat.headers().offset(i) > 154, flat.traces()[i][150] == 0);
    }
  }

  @Test
  void theConeMuteZeroesOnlyItsWedge() {
    Traces noisy =
        new Shots(SHOTS.time(), 30, SHOTS.events(), 1)
            .record(Shots.rolling(1, 24, 20, Shots::onLine), 0);
    // The first trace is 230 m out: the wedge runs from 230 ms to 460 + 21 ms.
    float[] trace =
        after("[{operation: cone-mute, slowest: 500, fastest: 1004, length: 21, taper: 0}]", noisy)
            .traces()[0];
    assertArrayEquals(
        IntStream.rangeClosed(115, 240).toArray(),
        IntStream.range(0, 400).filter(k -> trace[k] == 0).toArray());
  }

  @Test
  void editingKillsLoudSilentAndRingingTraces() {
    Gather gather = RECORD.gather(0);
    for (int k = 0; k < 400; k++) {
      gather.traces()[3][k] *= 30;
      gather.traces()[9][k] = 7;
      gather.traces()[20][k] = (float) (0.2 * Math.sin(2 * Math.PI * 150 * 0.002 * k));
    }
    assertEquals(150, TraceStatistics.of(gather).frequencies()[20], 1);
    assertEquals(20 * Math.log10(30), TraceStatistics.of(gather).levels()[3], 0.1);
    Gather edited = after("[{operation: edit-traces, highest: 100}]", Traces.of(List.of(gather)));
    assertArrayEquals(
        new int[] {3, 9, 20}, IntStream.range(0, 24).filter(edited.headers()::isDead).toArray());
  }
}
