package org.talik.model.format.terrain;

import java.util.stream.DoubleStream;

/** Maps stored values from {@code dark} to {@code bright} onto 0 to 255. */
record Stretch(double dark, double bright) {
  static final String NOTE = "Brightness is stretched between the 2nd and 98th percentiles.";

  /** Cameras seldom fill their 16 bits, and would look black unstretched. */
  static Stretch fitting(DoubleStream sample) {
    double[] sorted = sample.sorted().toArray();
    if (sorted.length == 0) {
      return new Stretch(0, 1);
    }
    double dark = sorted[sorted.length / 50];
    double bright = sorted[sorted.length - 1 - sorted.length / 50];
    return dark < bright ? new Stretch(dark, bright) : new Stretch(dark - 1, dark + 1);
  }

  static int toByte(double value) {
    return Math.max(0, Math.min(255, (int) (value + 0.5)));
  }

  Stretch inverted() {
    return new Stretch(/* dark= */ bright, /* bright= */ dark);
  }

  int level(double value) {
    return toByte(255 * (value - dark) / (bright - dark));
  }
}
