package org.talik.render.gather;

/**
 * How traces are drawn.
 *
 * @param gain 1 fills the room between two traces, or the colour map, with the stronger samples
 * @param eachTraceAlike whether every trace is scaled by itself, rather than all by one figure
 */
public record TraceLook(Mode mode, double gain, boolean eachTraceAlike) {
  public static final TraceLook DEFAULT = new TraceLook(Mode.AUTOMATIC, 1, true);

  /** Automatic is wiggles while there is room for them, and otherwise grey. */
  public enum Mode {
    AUTOMATIC,
    WIGGLE,
    POSITIVE_LOBES,
    GREY,
    COLOUR
  }
}
