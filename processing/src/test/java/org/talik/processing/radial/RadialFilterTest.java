package org.talik.processing.radial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;

class RadialFilterTest {
  private static final Sampling TIME = new Sampling(500, 0, 0.001);

  private static float[] event(double arrival, double amplitude) {
    float[] trace = new float[TIME.count()];
    for (int k = 0; k < trace.length; k++) {
      double square = Math.pow(Math.PI * 80 * (TIME.valueAt(k) - arrival), 2);
      trace[k] = (float) (amplitude * (1 - 2 * square) * Math.exp(-square));
    }
    return trace;
  }

  @Test
  void theInverseGivesTheTracesBack() {
    double[] offsets = {1.5, 7, 20, 21, 150};
    RadialTransform transform = new RadialTransform(offsets, TIME, -0.01);
    for (int i = 0; i < offsets.length; i++) {
      for (double arrival : new double[] {0.03, 0.2, 0.46}) {
        float[] trace = event(arrival, 1);
        assertArrayEquals(trace, transform.inverse(transform.forward(trace, i), i), 0.005f);
      }
    }
  }

  @Test
  void anAliasedAirWaveGoesAndAReflectionStays() throws Exception {
    double air = kept(x -> Math.abs(x) / 335);
    double reflection = kept(x -> Math.hypot(0.2, x / 1500));
    assertTrue(air < 0.1 && reflection > 0.7, air + " " + reflection);
  }

  /** The share of an event's energy that is left, on a split spread at 3 m. */
  private static double kept(DoubleUnaryOperator arrival) throws Exception {
    TraceTable headers = TraceTable.empty(96).with(TraceField.OFFSET, i -> 3 * (i - 47.5));
    float[][] traces = new float[96][];
    Arrays.setAll(traces, i -> event(arrival.applyAsDouble(3 * (i - 47.5)), 1));
    Traces out =
        (Traces)
            Flow.parse("- radial-filter", "test")
                .apply(Traces.of(List.of(new Gather("", TIME, headers, traces))), Progress.NONE);
    return energy(out.gather(0).traces()) / energy(traces);
  }

  private static double energy(float[][] traces) {
    return Arrays.stream(traces)
        .mapToDouble(t -> IntStream.range(0, t.length).mapToDouble(k -> t[k] * t[k]).sum())
        .sum();
  }
}
