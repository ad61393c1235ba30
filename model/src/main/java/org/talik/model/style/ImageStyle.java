package org.talik.model.style;

/** An orthophoto is drawn as it is: on the terrain that names it, and otherwise flat. */
public record ImageStyle() implements LayerStyle {}
