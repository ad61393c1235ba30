package org.talik.model.well;

/**
 * A stretch of a hole between two measured depths in metres.
 *
 * @param label its class, such as a lithology; empty in a numeric log
 * @param value its number, such as an assay; NaN in a log of classes
 */
public record Interval(double top, double base, String label, double value) {}
