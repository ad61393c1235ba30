package org.talik.processing.horizon;

/**
 * What a branch of a horizon remembers of its waveform, centred on the picks. Where an event splits
 * or fades, this keeps the branch in its place among the reflections around it.
 *
 * @param seed the long pattern around the pick that the branch started from
 * @param recent a running mean over the last few dozen picks
 * @param weakestStep the lowest confidence between the seed and here
 */
record Pilot(float[] seed, float[] recent, float weakestStep) {
  private static final float RENEWAL = 0.03f;

  static Pilot startingAt(Waveform trace, double index, int seedReach, int recentReach) {
    return new Pilot(shapeAt(trace, index, seedReach), shapeAt(trace, index, recentReach), 1);
  }

  Pilot after(Waveform trace, double index, float confidence) {
    float[] mean = shapeAt(trace, index, recent.length / 2);
    for (int i = 0; i < mean.length; i++) {
      mean[i] = RENEWAL * mean[i] + (1 - RENEWAL) * recent[i];
    }
    return new Pilot(seed, mean, Math.min(weakestStep, confidence));
  }

  /** Cubic interpolation around a fractional index, scaled to unit energy. */
  private static float[] shapeAt(Waveform trace, double index, int reach) {
    int centre = (int) Math.floor(index);
    float[] around = trace.centredOn(centre, reach + 2);
    double t = index - centre;
    float[] shape = new float[2 * reach + 1];
    double energy = Double.MIN_NORMAL;
    for (int i = 0; i < shape.length; i++) {
      double value =
          t * (t - 1) * ((t + 1) * around[i + 4] - (t - 2) * around[i + 1]) / 6
              + (t + 1) * (t - 2) * ((t - 1) * around[i + 2] - t * around[i + 3]) / 2;
      shape[i] = (float) value;
      energy += value * value;
    }
    double scale = 1 / Math.sqrt(energy);
    for (int i = 0; i < shape.length; i++) {
      shape[i] = (float) (shape[i] * scale);
    }
    return shape;
  }
}
