package org.talik.model.horizon;

/** A value at each station of a set of picks, such as an amplitude or a thickness. */
public record PickAttribute(String name, String unit, float[] values) {}
