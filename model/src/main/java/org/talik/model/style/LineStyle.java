package org.talik.model.style;

/** A fault or a map line is drawn in one colour, 0xRRGGBB. */
public record LineStyle(int colour) implements LayerStyle {}
