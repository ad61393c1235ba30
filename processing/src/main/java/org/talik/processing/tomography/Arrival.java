package org.talik.processing.tomography;

import org.talik.model.space.Point2;

/**
 * A pick in the plane of a section.
 *
 * @param source its distance along the line as x, and its elevation as y
 * @param time in s
 * @param error in s
 * @param reflector the layer from whose base it was reflected, from 1; 0 for a first arrival
 */
public record Arrival(Point2 source, Point2 receiver, double time, double error, int reflector) {
  /** The straight distance from source to receiver. */
  public double offset() {
    return source.distanceTo(receiver);
  }
}
