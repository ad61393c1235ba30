package org.talik.devices.demo;

/** Smooth seeded noise of about -1 to 1 with features one unit across (Perlin 2002). */
final class Noise {
  private static final double[] EAST = new double[16];
  private static final double[] NORTH = new double[16];

  static {
    for (int i = 0; i < EAST.length; i++) {
      EAST[i] = 1.6 * StrictMath.cos((i + 0.5) * Math.PI / 8);
      NORTH[i] = 1.6 * StrictMath.sin((i + 0.5) * Math.PI / 8);
    }
  }

  private final long seed;

  Noise(long seed) {
    this.seed = seed;
  }

  /** Each {@code field} number gives an unrelated pattern. */
  double at(int field, double x, double y) {
    // The shift keeps the fields' zeros, which lie on whole numbers, apart.
    double east = x + 0.37 * field;
    double north = y + 0.61 * field;
    int i = (int) Math.floor(east);
    int j = (int) Math.floor(north);
    double u = east - i;
    double v = north - j;
    double near = blend(ramp(field, i, j, u, v), ramp(field, i + 1, j, u - 1, v), u);
    double far = blend(ramp(field, i, j + 1, u, v - 1), ramp(field, i + 1, j + 1, u - 1, v - 1), u);
    return blend(near, far, v);
  }

  /** Three octaves, for shapes that are rough at more than one scale. */
  double rough(int field, double x, double y) {
    return at(field, x, y) + 0.45 * at(field, 2.3 * x, 2.3 * y) + 0.2 * at(field, 5.1 * x, 5.1 * y);
  }

  /** Rises smoothly from 0 at {@code from} to 1 at {@code to}. */
  static double step(double value, double from, double to) {
    double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return t * t * (3 - 2 * t);
  }

  private double ramp(int field, int i, int j, double u, double v) {
    long hash =
        (seed + field) * 0x9E3779B97F4A7C15L + i * 0xC2B2AE3D27D4EB4FL + j * 0x165667B19E3779F9L;
    hash = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L;
    hash = (hash ^ (hash >>> 29)) * 0x94D049BB133111EBL;
    int direction = (int) (hash >>> 60);
    return EAST[direction] * u + NORTH[direction] * v;
  }

  private static double blend(double a, double b, double t) {
    return a + (b - a) * t * t * t * (t * (6 * t - 15) + 10);
  }
}
