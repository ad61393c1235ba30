package org.talik.model.seismic;

/**
 * Something known about each trace of a record. Lengths are metres in project coordinates, times
 * are seconds and angles are degrees. Projects hold these names, so none can be renamed.
 */
public enum TraceField {
  SOURCE_X,
  SOURCE_Y,
  /** The elevation of the source itself, which may be down a hole. */
  SOURCE_Z,
  RECEIVER_X,
  RECEIVER_Y,
  /** The elevation of the sensor itself, which may be down a hole. */
  RECEIVER_Z,
  /** The field record number. */
  SHOT,
  /** The recorder's channel, from 1. */
  CHANNEL,
  SOURCE_STATION,
  RECEIVER_STATION,
  /** The distance from source to receiver as a file states it; see {@link TraceTable#offset}. */
  OFFSET,
  /** The number of the midpoint bin. */
  CMP,
  /** The {@link Component#code} of the sensor. */
  COMPONENT,
  /** The sensor's depth along its hole. Missing for a sensor at the surface. */
  MEASURED_DEPTH,
  /** The direction in which the hole goes on at the sensor, clockwise from north. */
  HOLE_AZIMUTH,
  /** The hole's angle from straight down at the sensor. */
  HOLE_INCLINATION,
  /** The sensor's place in a borehole chain, from 1 at the top. */
  CHAIN_LEVEL,
  /** How the tool is turned; see {@link ToolFrame}. */
  H1_AZIMUTH,
  /** How far {@link #H1_AZIMUTH} may be off, as a standard deviation. Zero if set by hand. */
  H1_AZIMUTH_ERROR,
  /** East part of the unit vector along which a rotated trace measures. */
  AXIS_X,
  AXIS_Y,
  AXIS_Z,
  /** The time of the first arrival, on the traces' own axis. */
  FIRST_BREAK,
  /** The standard deviation of the first break. */
  FIRST_BREAK_ERROR,
  /** 1 where a person set the first break, which an automatic picker then leaves alone. */
  FIRST_BREAK_BY_HAND,
  /** All the time that has been added to the samples' times, so that it can be taken off again. */
  STATIC,
  /** When the shot was fired, since 1970 UTC. */
  SHOT_TIME,
  /** 1 on a trace that is not to be used. */
  DEAD,
  /** How many records were summed into the trace. */
  FOLD
}
