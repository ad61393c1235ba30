package org.talik.model.project;

/**
 * The part of the section that it is zoomed to: columns across, and down either its levels (seconds
 * or metres) or the rows of a horizontal slice.
 *
 * @param shape the width over the height of the plot that showed it
 */
public record SectionWindow(double left, double right, double top, double bottom, double shape) {
  public SectionWindow {
    if (!(left < right
        && top < bottom
        && shape > 0
        && Double.isFinite(right - left + bottom - top + shape))) {
      throw new IllegalArgumentException("A zoomed section needs a width and a height.");
    }
  }
}
