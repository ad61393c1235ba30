package org.talik.model.survey;

import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;

/**
 * One sensor of a live spread.
 *
 * @param number its place in the spread from 1, which is its channel if it has one component
 * @param azimuth the way its H1 and its string were laid; meaningless in a hole
 * @param inHole null at the surface
 */
public record Receiver(
    int number, int station, Point3 position, double azimuth, @Nullable InHole inHole) {
  /**
   * A sensor's place in a hole, and the hole's direction there in degrees.
   *
   * @param level in the chain, from 1 at the top
   */
  public record InHole(double measuredDepth, double azimuth, double inclination, int level) {}
}
