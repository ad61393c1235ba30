package org.talik.model.format.seismic;

/** The least and the greatest value seen in one word of the trace headers, before any scalar. */
public record HeaderRange(HeaderWord word, int min, int max) {}
