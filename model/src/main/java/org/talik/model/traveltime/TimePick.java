package org.talik.model.traveltime;

/**
 * One arrival time. Times are seconds from the shot.
 *
 * @param shot its source among the sensors, from 0
 * @param receiver its geophone among the sensors, from 0
 * @param error a standard deviation; NaN if it is not known
 * @param off why it is switched off; empty if it is in use
 * @param layer from 1 at the top, or 0 if nobody has said: the layer that a first break travelled
 *     along, or the one whose base gave a reflection
 */
public record TimePick(
    int shot, int receiver, double time, double error, String off, int layer, Wave wave) {
  /** Which arrival was timed. */
  public enum Wave {
    FIRST_BREAK,
    REFLECTION
  }

  public TimePick {
    if (!Double.isFinite(time) || layer < 0) {
      throw new IllegalArgumentException("A pick needs a time, and its layer counts from 1.");
    }
  }

  /** A first break that is in use. */
  public static TimePick of(int shot, int receiver, double time, double error) {
    return new TimePick(shot, receiver, time, error, "", 0, Wave.FIRST_BREAK);
  }

  public boolean inUse() {
    return off.isEmpty();
  }

  public boolean reflected() {
    return wave == Wave.REFLECTION;
  }

  /** Whether it is a first break that is in use. */
  public boolean usableBreak() {
    return inUse() && !reflected();
  }

  public TimePick withSensors(int newShot, int newReceiver) {
    return new TimePick(newShot, newReceiver, time, error, off, layer, wave);
  }

  public TimePick withTime(double changed) {
    return new TimePick(shot, receiver, changed, error, off, layer, wave);
  }

  public TimePick withError(double changed) {
    return new TimePick(shot, receiver, time, changed, off, layer, wave);
  }

  public TimePick withOff(String reason) {
    return new TimePick(shot, receiver, time, error, reason, layer, wave);
  }

  public TimePick withLayer(int changed) {
    return new TimePick(shot, receiver, time, error, off, changed, wave);
  }

  public TimePick withWave(Wave changed) {
    return new TimePick(shot, receiver, time, error, off, layer, changed);
  }
}
