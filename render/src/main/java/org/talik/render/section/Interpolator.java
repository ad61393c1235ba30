package org.talik.render.section;

import org.talik.model.data.Quantity;
import org.talik.render.cut.LineCut;

/** How values between samples are found. */
enum Interpolator {
  /** For angles that wrap, where any mean of neighbours could be far from both. */
  NEAREST,
  LINEAR,
  /** Catmull-Rom, which puts a waveform's peaks between samples, where picks snap to them. */
  CUBIC;

  static Interpolator of(Quantity quantity, boolean waveform) {
    if (LineCut.wraps(quantity)) {
      return NEAREST;
    }
    return waveform ? CUBIC : LINEAR;
  }

  /** The value at a fractional index; NaN where the nearest sample is missing. */
  float at(float[] trace, double index) {
    int last = trace.length - 1;
    if (!(index >= -0.5 && index <= last + 0.5)) {
      return Float.NaN;
    }
    double held = index < 0 ? 0 : index > last ? last : index;
    int k = (int) held;
    float t = (float) (held - k);
    float b = trace[k];
    float c = trace[Math.min(last, k + 1)];
    if (this == NEAREST || Float.isNaN(b + c)) {
      return t < 0.5f ? b : c;
    }
    if (this == CUBIC && k > 0 && k + 2 <= last && !Float.isNaN(trace[k - 1] + trace[k + 2])) {
      float a = trace[k - 1];
      float d = trace[k + 2];
      return b + 0.5f * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
    return b + (c - b) * t;
  }

  /** The value for a pixel that spans some samples: their mean under a triangle, if over one. */
  float over(float[] trace, double index, double span) {
    if (span <= 1 || this == NEAREST || index < -0.5 || index > trace.length - 0.5) {
      return at(trace, index);
    }
    float sum = 0;
    float total = 0;
    int last = Math.min(trace.length - 1, (int) (index + span));
    for (int k = Math.max(0, (int) (index - span + 1)); k <= last; k++) {
      if (!Float.isNaN(trace[k])) {
        float weight = (float) (span - Math.abs(k - index));
        sum += weight * trace[k];
        total += weight;
      }
    }
    return sum / total;
  }
}
