package org.talik.model.well;

/** Checkshots: two-way time in seconds at ascending measured depths in metres. */
public record TimeDepth(double[] measuredDepth, double[] twoWaySeconds) {}
