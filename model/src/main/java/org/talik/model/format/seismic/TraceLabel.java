package org.talik.model.format.seismic;

/**
 * What is written in the header of a trace of a cube.
 *
 * @param x easting in metres
 * @param y northing in metres
 */
public record TraceLabel(int inline, int crossline, double x, double y) {}
