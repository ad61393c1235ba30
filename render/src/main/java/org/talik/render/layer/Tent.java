package org.talik.render.layer;

/** Triangular weights: linear interpolation when enlarging, and a low-pass when reducing. */
record Tent(int first, float[] weights, int nearest, boolean enlarging) {
  /** For one of {@code count} places spread evenly from the first sample to the last. */
  static Tent at(int index, int count, int samples) {
    double step = (samples - 1.0) / Math.max(1, count - 1);
    return around(index * step, step, samples);
  }

  /** For a fractional sample, where places are a step of so many samples apart. */
  static Tent around(double centre, double step, int samples) {
    double reach = Math.max(1, step);
    int first = Math.max(0, (int) Math.floor(centre - reach) + 1);
    int last = Math.min(samples - 1, (int) Math.ceil(centre + reach) - 1);
    float[] weights = new float[last - first + 1];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (float) (1 - Math.abs(first + k - centre) / reach);
    }
    return new Tent(first, weights, (int) Math.round(centre), step < 1);
  }

  float mean(float[] values, int start, int stride) {
    if (enlarging && Float.isNaN(values[start + nearest * stride])) {
      return Float.NaN;
    }
    float sum = 0;
    float total = 0;
    for (int k = 0; k < weights.length; k++) {
      float value = values[start + (first + k) * stride];
      if (!Float.isNaN(value)) {
        sum += weights[k] * value;
        total += weights[k];
      }
    }
    return sum / total;
  }
}
