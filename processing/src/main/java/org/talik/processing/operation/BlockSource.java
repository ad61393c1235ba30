package org.talik.processing.operation;

/** Stored or computed samples, a region at a time and from any thread. */
interface BlockSource {
  /** The region must lie within the limits of its own first trace. */
  Block read(Region region);

  /** The whole volume, or the gather that holds a trace. */
  Region limits(int trace);

  /** Whether this many levels of a whole volume are better read as levels than trace by trace. */
  boolean readsByLevel(long levels);

  /** Whether asking for part of a gather costs as much as asking for all of it. */
  default boolean worksByGather() {
    return false;
  }
}
