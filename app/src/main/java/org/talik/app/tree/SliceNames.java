package org.talik.app.tree;

import org.talik.app.form.Numbers;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.style.Slice;

/** Slices by their survey numbers, as people know them. */
public final class SliceNames {
  private SliceNames() {}

  public static String of(Volume volume, Slice slice) {
    String number = Numbers.format(numbering(volume, slice.direction()).valueAt(slice.index()), 6);
    return direction(volume, slice.direction())
        + " "
        + number
        + (slice.direction() == SliceDirection.HORIZONTAL ? " " + volume.axis().displayUnit() : "");
  }

  public static String direction(Volume volume, SliceDirection direction) {
    return switch (direction) {
      case INLINE -> "Inline";
      case CROSSLINE -> "Crossline";
      case HORIZONTAL -> volume.axis().domain() == Domain.TIME ? "Time" : "Depth";
    };
  }

  /** The line number, milliseconds or metres at each slice index. */
  public static Sampling numbering(Volume volume, SliceDirection direction) {
    if (direction == SliceDirection.HORIZONTAL) {
      VerticalAxis axis = volume.axis();
      return new Sampling(
          axis.sampling().count(),
          axis.displayValueAt(0),
          axis.displayValueAt(1) - axis.displayValueAt(0));
    }
    LineRange lines =
        direction == SliceDirection.INLINE ? volume.grid().inlines() : volume.grid().crosslines();
    return new Sampling(lines.count(), lines.first(), lines.step());
  }
}
