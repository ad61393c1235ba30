package org.talik.devices.replay;

import org.talik.model.survey.Require;

/**
 * A place in a replay. It runs from 0 to the number of steps, and a whole number is the moment at
 * which that many steps are done.
 */
public record Playhead(double position, int count) {
  public Playhead {
    Require.that(count > 0, "the survey has no step to replay");
    position = Math.max(0, Math.min(count, position));
  }

  /** The step that is under way or was just done, from 0. */
  public int step() {
    return Math.max(0, (int) Math.ceil(position) - 1);
  }

  /** How much of that step is done, from 0 to 1. */
  public double phase() {
    return position - step();
  }

  /** How many steps are done. */
  public int done() {
    return (int) position;
  }

  public boolean atEnd() {
    return position == count;
  }

  public Playhead at(double changed) {
    return new Playhead(changed, count);
  }

  /** At the end of the step under way, or else of the next. */
  public Playhead next() {
    return at(done() + 1);
  }

  /** At the end of the step before. */
  public Playhead previous() {
    return at(step());
  }
}
