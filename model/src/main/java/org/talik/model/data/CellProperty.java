package org.talik.model.data;

/** One value for each cell of a model. */
public record CellProperty(Quantity quantity, double[] values) {}
