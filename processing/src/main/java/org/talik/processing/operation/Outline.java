package org.talik.processing.operation;

import org.talik.model.seismic.TraceTable;

/** A gather that is yet to be computed. */
public record Outline(String name, TraceTable headers) {}
