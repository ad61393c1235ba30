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
  /** How far the source is below the ground. */
  SOURCE_DEPTH,
  /** The size of the charge, in the survey's own unit. */
  CHARGE,
  /** The survey's code for the make of recorder. */
  RECORDER_TYPE,
  /** The number of the recorder itself, which has one clock. */
  RECORDER,
  /** The recorder's gain setting, as its file states it. */
  GAIN,
  /** Other than zero where several recorders stood at one station. */
  COLLOCATED,
  /** The factor that the samples have been multiplied by to match other recorders. */
  SCALE,
  /** The part of {@link #STATIC} that corrects the recorder's clock. */
  CLOCK_DRIFT,
  /** The part of {@link #STATIC} that corrects the time of the shot. */
  SHOT_TIME_ERROR,
  /** The part of {@link #STATIC} that corrects the clock by which the others were set. */
  MASTER_CLOCK_ERROR,
  /** The parts of {@link #STATIC} that correct timing, together. */
  CLOCK_SHIFT,
  /** The part of {@link #STATIC} that reduces time: minus the offset over a velocity. */
  REDUCTION,
  /** A timing correction that an archive states beside the others. */
  TIME_CORRECTION,
  /** A further shift that an archive states. */
  EXTRA_SHIFT,
  /** The part of {@link #STATIC} that puts a borehole trace in two-way time. */
  TWO_WAY_SHIFT,
  /** The centre of the midpoint bin. */
  BIN_X,
  BIN_Y,
  /** The midpoint bin's place on a 3D grid. */
  BIN_INLINE,
  BIN_CROSSLINE,
  /** The elevation of time zero, while traces are still to be moved to their {@link #DATUM}. */
  FLOATING_DATUM,
  /** The level that a stack's time zero has, or will have. */
  DATUM,
  /** The velocity that fills the gap between the ground and the {@link #DATUM}. */
  REPLACEMENT_VELOCITY,
  /** The part of {@link #STATIC} that stack power found for the source. */
  SOURCE_RESIDUAL,
  /** That for the receiver. */
  RECEIVER_RESIDUAL,
  /** 1 once normal moveout has been taken off. */
  MOVEOUT_CORRECTED,
  /** 1 on a trace that is not to be used. */
  DEAD,
  /** How many records were summed into the trace. */
  FOLD
}
