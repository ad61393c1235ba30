package org.talik.processing.horizon;

import java.util.Arrays;
import org.talik.model.horizon.EventType;

/** Part of a trace, addressed by the whole trace's sample indices, and NaN outside. */
record Waveform(int first, float[] samples) {
  private static final int NEWTON_STEPS = 4;

  /** The samples from {@code first} on, which may reach past either end of the trace. */
  static Waveform cut(float[] trace, int first, int count) {
    float[] samples = new float[count];
    Waveform whole = new Waveform(0, trace);
    for (int i = 0; i < count; i++) {
      samples[i] = whole.at(first + i);
    }
    return new Waveform(first, samples);
  }

  float at(int index) {
    return index >= first && index < first + samples.length ? samples[index - first] : Float.NaN;
  }

  boolean covers(int from, int to) {
    return from >= first && to < first + samples.length;
  }

  /** Whether it is missing or constant. */
  boolean isDead() {
    float seen = Float.NaN;
    for (float sample : samples) {
      if (sample < seen || sample > seen) {
        return false;
      }
      seen = Float.isNaN(sample) ? seen : sample;
    }
    return true;
  }

  /** The samples around an index less their mean, with zero for those missing. */
  float[] centredOn(int index, int reach) {
    float[] values = new float[2 * reach + 1];
    double sum = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = at(index - reach + i);
      if (!Float.isNaN(values[i])) {
        sum += values[i];
        count++;
      }
    }
    float mean = (float) (sum / count);
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.isNaN(values[i]) ? 0 : values[i] - mean;
    }
    return values;
  }

  /** The dominant period in samples, from the correlation of each sample with the next. */
  double periodAround(int index, int reach) {
    float[] values = centredOn(index, reach);
    double product = 0;
    double energy = 0;
    for (int i = 1; i < values.length; i++) {
      product += 2.0 * values[i] * values[i - 1];
      energy += (double) values[i] * values[i] + (double) values[i - 1] * values[i - 1];
    }
    return 2 * Math.PI / Math.acos(product / energy);
  }

  /**
   * The fractional index of the nearest event within reach, or NaN. On a 30 Hz Ricker wavelet
   * sampled at 4 ms it is good to 0.1 ms.
   *
   * @param signed whether a peak must be positive and a trough negative
   */
  double nearest(EventType event, double index, double reach, boolean signed) {
    double best = Double.NaN;
    for (int i = (int) Math.floor(index - reach) - 1; i <= index + reach + 1; i++) {
      double found = eventAt(event, i, signed);
      if (Math.abs(found - index) <= (Double.isNaN(best) ? reach : Math.abs(best - index))) {
        best = found;
      }
    }
    return best;
  }

  private double eventAt(EventType event, int i, boolean signed) {
    int sign = event == EventType.PEAK || event == EventType.RISING_ZERO ? 1 : -1;
    double here = sign * at(i);
    double next = sign * at(i + 1);
    if (event == EventType.PEAK || event == EventType.TROUGH) {
      boolean crest = here > sign * at(i - 1) && here >= next && (here > 0 || !signed);
      return crest ? crestFrom(i) : Double.NaN;
    }
    return here < 0 && next >= 0 ? zeroNear(i + here / (here - next)) : Double.NaN;
  }

  private double crestFrom(int i) {
    int last = i;
    while (at(last + 1) == at(i)) {
      last++;
    }
    if (last > i + 1) {
      // A clipped crest has its middle; a step down to a mute has none.
      return (at(last + 1) - at(i)) * (at(i - 1) - at(i)) > 0 ? (i + last) / 2.0 : Double.NaN;
    }

    double start = (at(i - 1) - at(i + 1)) / (2.0 * (at(i - 1) - 2.0 * at(i) + at(i + 1)));
    return i + rootOf(derivativeOf(polynomialAt(i)), start);
  }

  private double zeroNear(double index) {
    int i = (int) Math.round(index);
    return i + rootOf(polynomialAt(i), index - i);
  }

  /** The coefficients of the polynomial through seven samples, from its odd and even parts. */
  private double[] polynomialAt(int i) {
    double[] c = new double[7];
    c[0] = at(i);
    for (int power = 1; power <= 2; power++) {
      double[] part = new double[4];
      for (int k = 1; k <= 3; k++) {
        part[k] =
            power == 1
                ? (at(i + k) - (double) at(i - k)) / (2 * k)
                : (at(i + k) - 2 * c[0] + at(i - k)) / (2 * k * k);
      }
      double slope = (part[2] - part[1]) / 3;
      c[power + 4] = ((part[3] - part[2]) / 5 - slope) / 8;
      c[power + 2] = slope - 5 * c[power + 4];
      c[power] = part[1] - c[power + 2] - c[power + 4];
    }
    return c;
  }

  private static double[] derivativeOf(double[] c) {
    double[] derivative = new double[c.length - 1];
    Arrays.setAll(derivative, power -> (power + 1) * c[power + 1]);
    return derivative;
  }

  /** Improves on a first estimate, which stands where samples are missing or too rough. */
  private static double rootOf(double[] c, double start) {
    double x = start;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double value = 0;
      double slope = 0;
      for (int power = c.length - 1; power >= 0; power--) {
        slope = slope * x + value;
        value = value * x + c[power];
      }
      x -= value / slope;
    }
    return Math.abs(x - start) < 0.3 ? x : start;
  }
}
