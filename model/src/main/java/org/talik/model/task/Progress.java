package org.talik.model.task;

/** How long work reports on itself and learns that it should stop. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /**
   * Reports the fraction done, from 0 to 1. Cheap enough to call thousands of times.
   *
   * @throws CancellationException if the work was cancelled
   */
  void report(double fraction);

  /** The progress of a stage that takes up {@code from} to {@code to} of this work. */
  default Progress stage(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}
