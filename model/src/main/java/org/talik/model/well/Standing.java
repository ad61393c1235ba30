package org.talik.model.well;

/** How well a part of a head's position is known, from worst to best. */
public enum Standing {
  UNKNOWN,
  /** Worked out from something else, such as latitude and longitude or the checkshots' datum. */
  DERIVED,
  /** Noted in the header of a file that is about something else. */
  NOTED,
  /** From a collar table, a well track or a person. */
  SURVEYED
}
