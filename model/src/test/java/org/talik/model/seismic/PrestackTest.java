package org.talik.model.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.talik.model.space.Point3;

class PrestackTest {
  private static Prestack kindOf(
      IntToDoubleFunction sourceX, IntToDoubleFunction receiverX, double depth) {
    TraceTable headers =
        TraceTable.empty(50)
            .withSources(trace -> new Point3(sourceX.applyAsDouble(trace), 9, 0))
            .withReceivers(trace -> new Point3(receiverX.applyAsDouble(trace), 9, 0))
            .with(TraceField.MEASURED_DEPTH, trace -> depth * trace);
    return Prestack.of(TraceGeometry.atReceivers(headers, new int[] {0}, List.of("")), headers, 0);
  }

  @Test
  void shotsAndMidpointGathersAreRecords() {
    assertEquals(Prestack.SURFACE, kindOf(trace -> -5, trace -> 2.0 * trace, Double.NaN));
    assertEquals(Prestack.SURFACE, kindOf(trace -> -2.0 * trace, trace -> 2.0 * trace, Double.NaN));
    assertEquals(Prestack.BOREHOLE, kindOf(trace -> -5, trace -> 0, 5));
  }

  @Test
  void aStackAndATowedChannelAreLines() {
    assertEquals(Prestack.NONE, kindOf(trace -> 2.0 * trace, trace -> 2.0 * trace, Double.NaN));
    assertEquals(
        Prestack.NONE,
        kindOf(trace -> 2.0 * trace, trace -> 2.0 * trace - 3 - trace % 3, Double.NaN));
  }
}
