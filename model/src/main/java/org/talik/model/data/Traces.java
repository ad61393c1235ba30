package org.talik.model.data;

import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;

/** A 2D line or a series of gathers. */
public record Traces(
    TraceGeometry geometry, VerticalAxis axis, Quantity quantity, TraceSamples samples)
    implements Dataset {
  @Override
  public String kind() {
    return "traces";
  }

  @Override
  public Extent extent(Hanging hanging) {
    double top = hanging.elevationAt(axis, 0);
    double bottom = hanging.elevationAt(axis, axis.sampling().count() - 1);
    Extent extent = Extent.EMPTY;
    for (int i = 0; i < geometry.traceCount(); i++) {
      extent =
          extent
              .including(geometry.x()[i], geometry.y()[i], top)
              .including(geometry.x()[i], geometry.y()[i], bottom);
    }
    return extent;
  }
}
