package org.talik.model.merge;

/**
 * An error found in a clock or in a shot's time.
 *
 * @param number the recorder's or the shot's; zero for the master clock
 * @param type the recorder's type; zero for any
 * @param time of the check, in seconds since 1970 UTC; zero for a shot
 * @param late in seconds: how far the clock is ahead, or how late the shot was fired. Either makes
 *     arrivals look late by so much.
 */
public record TimingCheck(Subject subject, int number, int type, double time, double late) {
  /** What was checked. */
  public enum Subject {
    RECORDER,
    MASTER,
    SHOT
  }
}
