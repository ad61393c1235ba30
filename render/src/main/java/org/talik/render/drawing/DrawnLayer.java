package org.talik.render.drawing;

import org.talik.model.project.Layer;

/** A visible layer and the latest drawing of it. */
public record DrawnLayer(Layer layer, Drawing drawing) {}
