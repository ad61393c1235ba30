package org.talik.processing.attribute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Block;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Reach;
import org.talik.processing.operation.Span;
import org.talik.processing.operation.TraceKernel;

/** However a result is cut, it holds the same values, and no more is read than the cut needs. */
class LazyResultTest {
  private static double rough(int line, int trace, int sample) {
    return line == 4 && trace == 31
        ? Double.NaN
        : Synthetic.wave(sample - 0.6 * line + 0.02 * trace * trace)
            + 0.3 * Synthetic.noise(line, trace, sample);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "envelope",
        "instantaneous-frequency window=24",
        "rms",
        "spectral-decomposition frequency=12",
        "coherence radius=2",
        "dip",
        "envelope;coherence;rms"
      })
  void everyCutAgrees(String steps) {
    VerticalAxis axis = new VerticalAxis(Domain.TIME, new Sampling(120, 0, 0.004));
    VolumeSamples result =
        Synthetic.onVolume(
            Synthetic.volume(18, 35, axis, Synthetic.SQUARE, LazyResultTest::rough),
            steps.split(";"));
    float[] lone = result.trace(16, 32);
    Panel crossline = result.slice(SliceDirection.CROSSLINE, 31);
    int[] rows = {0, 60, 119};
    List<Panel> levels =
        IntStream.of(rows).mapToObj(k -> result.slice(SliceDirection.HORIZONTAL, k)).toList();
    for (int i = 0; i < 18; i++) {
      Panel inline = result.slice(SliceDirection.INLINE, i);
      for (int k = 0; k < 120; k++) {
        assertEquals(i == 4, Float.isNaN(inline.at(31, k)));
        assertEquals(inline.at(31, k), crossline.at(i, k), 1e-3);
        if (i == 16) {
          assertEquals(inline.at(32, k), lone[k], 1e-3);
        }
      }
      for (int n = 0; n < rows.length; n++) {
        for (int j = 0; j < 35; j++) {
          assertEquals(inline.at(j, rows[n]), levels.get(n).at(i, j), 1e-3);
        }
      }
    }
  }

  @Test
  void aTimeSliceReadsOnlyItsWindow() {
    Set<Integer> levels = ConcurrentHashMap.newKeySet();
    VerticalAxis axis = new VerticalAxis(Domain.TIME, new Sampling(3000, 0, 0.004));
    Volume volume =
        Synthetic.volume(
            30,
            30,
            axis,
            Synthetic.SQUARE,
            (i, j, k) -> {
              levels.add(k);
              return rough(i, j, k);
            });
    VolumeSamples coherence = Synthetic.onVolume(volume, "coherence");
    Panel slice = coherence.slice(SliceDirection.HORIZONTAL, 700);

    assertTrue(levels.stream().allMatch(k -> Math.abs(k - 700) <= 20), levels::toString);
    assertEquals(coherence.trace(20, 7)[700], slice.at(20, 7), 1e-5);
  }

  @Test
  void aGatherKernelSeesEachGatherWhole() {
    Operation<Operation.NoParameters> reverse =
        Operation.onTraces(
            "reverse",
            "Reverse",
            "Turns each gather end for end.",
            Operation.NoParameters.class,
            (input, none) ->
                new TraceKernel(input.quantity(), Reach.GATHER, LazyResultTest::reverse));
    Traces gathers = Synthetic.line(300, Synthetic.TIME, (i, j, k) -> j, 0, 100, 103);
    TraceSamples reversed =
        Synthetic.onLine((Traces) reverse.step().apply(gathers, Progress.NONE), "rms");
    for (int j = 0; j < 300; j++) {
      assertEquals((j < 100 ? 99 : j < 103 ? 202 : 402) - j, reversed.trace(j)[9], 1e-4);
    }
    Volume volume =
        Synthetic.volume(3, 40, Synthetic.TIME, Synthetic.SQUARE, (i, j, k) -> 100 * j + k);
    Volume turned = (Volume) reverse.step().apply(volume, Progress.NONE);
    assertEquals(3407, turned.samples().slice(SliceDirection.HORIZONTAL, 7).at(2, 5));
  }

  @Test
  void anInterruptStopsASlice() {
    VolumeSamples envelope =
        Synthetic.onVolume(
            Synthetic.volume(3, 3, Synthetic.TIME, Synthetic.SQUARE, Synthetic::noise), "envelope");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> envelope.slice(SliceDirection.INLINE, 1));
    } finally {
      Thread.interrupted();
    }
  }

  private static void reverse(Block in, Block out) {
    Span traces = out.region().traces();
    out.region()
        .forEachTrace(
            (line, trace) -> {
              float[] other = in.trace(line, traces.first() + traces.end() - 1 - trace);
              System.arraycopy(other, 0, out.trace(line, trace), 0, other.length);
            });
  }
}
