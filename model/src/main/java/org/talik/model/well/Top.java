package org.talik.model.well;

/** A named boundary at a measured depth in metres. */
public record Top(String name, double measuredDepth) {}
