package org.talik.model.format.seismic;

import org.jspecify.annotations.Nullable;

/**
 * How the trace headers are read.
 *
 * @param coordinates null if the headers hold none worth using
 */
public record TraceLayout(
    Arrangement arrangement, LineBytes lines, @Nullable CoordinateBytes coordinates) {}
