package org.talik.model.horizon;

/** The part of a waveform that a horizon follows. */
public enum EventType {
  PEAK,
  TROUGH,
  /** From negative to positive, going down the trace. */
  RISING_ZERO,
  /** From positive to negative, going down the trace. */
  FALLING_ZERO,
  /** Picks stay where they are put. */
  NONE
}
