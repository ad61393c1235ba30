package org.talik.model.well;

/** Values along a hole at ascending measured depths in metres. A missing value is NaN. */
public record LogCurve(String name, String unit, double[] measuredDepth, float[] values) {}
