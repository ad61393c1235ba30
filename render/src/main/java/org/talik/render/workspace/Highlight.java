package org.talik.render.workspace;

import java.util.List;
import org.talik.model.space.Point3;

/** Samples that were singled out in one view, and that every view marks. */
public record Highlight(List<Sample> samples) {
  public static final Highlight NONE = new Highlight(List.of());

  /** The colour of the marks, 0xAARRGGBB. */
  public static final int COLOUR = 0xFFFF2E9A;

  /**
   * One sample.
   *
   * @param well empty, and the measured depth NaN, for a sample that is not in a well
   */
  public record Sample(Point3 position, String layerId, String well, double measuredDepth) {}
}
