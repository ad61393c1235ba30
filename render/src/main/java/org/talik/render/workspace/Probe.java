package org.talik.render.workspace;

import org.talik.model.space.Point3;

/**
 * What lies under the cursor.
 *
 * @param position in project coordinates, without exaggeration
 * @param reading such as "Inline 120, crossline 880, 152 ms · Amplitude -2130"
 */
public record Probe(Point3 position, String layerId, String reading) {}
