package org.talik.model.well;

/**
 * A reading of a hole's direction.
 *
 * @param inclination degrees from straight down, so 90 is level and 180 straight up
 * @param azimuth degrees clockwise from north
 */
public record Station(double measuredDepth, double inclination, double azimuth) {}
