package org.talik.model.store;

import java.nio.file.Path;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;

/** All that a person can change about linked traces, which the project therefore keeps itself. */
record StoredHeaders(TraceGeometry geometry, VerticalAxis axis, TraceTable headers) {
  static StoredHeaders of(Traces traces) {
    return new StoredHeaders(traces.geometry(), traces.axis(), traces.headers());
  }

  Traces applyTo(Dataset read, Path file) throws BadFileException {
    if (read instanceof Traces traces
        && traces.geometry().traceCount() == headers.count()
        && traces.axis().sampling().count() == axis.sampling().count()) {
      return new Traces(geometry, axis, traces.quantity(), traces.samples(), headers);
    }
    throw new BadFileException(
        file, "it no longer holds the traces that the project has headers for");
  }
}
