package org.talik.model.format.geometry;

import org.talik.model.space.Point3;

/**
 * A surveyed point.
 *
 * @param position on the ground; its elevation is NaN if it is not known
 * @param depth of a source below the ground in metres; NaN if it is not known
 */
public record Peg(PointId id, Point3 position, double depth) {}
