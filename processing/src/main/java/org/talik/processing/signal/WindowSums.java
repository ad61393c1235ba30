package org.talik.processing.signal;

/** Sums over a sliding window, in time that does not depend on its length. */
public final class WindowSums {
  private WindowSums() {}

  /**
   * The sum of each value and up to {@code half} to each side of it. Nothing is ever subtracted, so
   * a quiet stretch after a loud one keeps its precision, and zeros sum to exactly zero.
   */
  public static double[] centred(double[] values, int half) {
    int count = values.length;
    int width = 2 * half + 1;
    double[] sums = new double[count];
    // Every window holds just one pivot: it is a run back from that and a run on from it.
    for (int pivot = 0; pivot - half < count; pivot += width) {
      double back = 0;
      for (int k = pivot + half; k >= Math.max(0, pivot - half); k--) {
        int top = k - half;
        back += top >= 0 && top < count ? values[top] : 0;
        if (k < count) {
          sums[k] = back;
        }
      }
      double on = 0;
      for (int k = pivot - half + 1; k <= pivot + half && k < count; k++) {
        on += k + half < count ? values[k + half] : 0;
        if (k >= 0) {
          sums[k] += on;
        }
      }
    }
    return sums;
  }
}
