package org.talik.processing.orientation;

import java.util.Optional;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;

/**
 * One stay of one tool, during which it did not turn.
 *
 * @param chainLevel tells apart the tools of two moves that overlap; zero if it is not stated
 */
public record ToolPlace(Point3 position, int chainLevel) {
  public static Optional<ToolPlace> of(TraceTable headers, int trace) {
    return headers
        .receiver(trace)
        .map(
            at ->
                new ToolPlace(
                    new Point3(rounded(at.x()), rounded(at.y()), rounded(at.z())),
                    (int) headers.get(TraceField.CHAIN_LEVEL, trace, 0)));
  }

  private static double rounded(double metres) {
    return Math.round(metres * 100) / 100.0;
  }
}
