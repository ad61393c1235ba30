package org.talik.processing.operation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class ScratchTest {
  @Test
  void tracesPutOnDiskComeBackInAnyOrderEvenAfterAnInterrupt() {
    float[][] traces = {{1, Float.NaN}, {-3, 4e-30f}, {5, 6}};
    TraceSamples kept =
        Scratch.copyOf(
            Traces.of(List.of(new Gather("", new Sampling(2, 0, 1), TraceTable.empty(3), traces))),
            0,
            Progress.NONE);
    Thread.currentThread().interrupt();
    assertArrayEquals(traces[2], kept.trace(2));
    assertTrue(Thread.interrupted());
    assertArrayEquals(traces[0], kept.trace(0));
    assertArrayEquals(traces[1], kept.trace(1));
  }
}
