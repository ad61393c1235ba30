package org.talik.processing.operation;

/** How far to each side of a sample a {@link TraceKernel} looks. */
public record Reach(int lines, int traces, int samples) {
  private static final int ALL = 1 << 28;

  /** One whole trace. */
  public static final Reach TRACE = new Reach(0, 0, ALL);

  /**
   * One whole gather, 2D line or inline, which is then also what the kernel is asked to compute.
   */
  public static final Reach GATHER = new Reach(0, ALL, ALL);

  /** A window down one trace. */
  public static Reach window(int samples) {
    return new Reach(0, 0, samples);
  }
}
