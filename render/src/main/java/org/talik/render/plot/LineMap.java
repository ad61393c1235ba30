package org.talik.render.plot;

import java.util.Arrays;
import java.util.List;
import org.talik.model.seismic.TraceGeometry;
import org.talik.render.ink.Align;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;

/** A map of lines of traces, with a dot where each starts. */
public final class LineMap {
  private static final int MOST_NAMES = 12;

  private LineMap() {}

  public static Plot of(List<TraceGeometry> lines) {
    return Plot.of(
            Scale.around(
                    "Easting (m)",
                    lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())),
                    false)
                .part(-0.05, 1.05),
            Scale.around(
                    "Northing (m)",
                    lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())),
                    false)
                .part(-0.05, 1.05),
            (ink, frame, theme) -> {
              boolean named =
                  lines.stream().mapToInt(TraceGeometry::gatherCount).sum() <= MOST_NAMES;
              for (TraceGeometry line : lines) {
                for (int gather = 0; gather < line.gatherCount(); gather++) {
                  double[] x =
                      Arrays.copyOfRange(
                          line.x(), line.gatherStarts()[gather], line.gatherEnd(gather));
                  double[] y =
                      Arrays.copyOfRange(
                          line.y(), line.gatherStarts()[gather], line.gatherEnd(gather));
                  frame.curve(ink, x, y, Nib.solid(theme.accent(), 1.5));
                  ink.disc(frame.pixelX(x[0]), frame.pixelY(y[0]), 3, theme.accent());
                  if (named) {
                    ink.text(
                        line.gatherNames().get(gather),
                        frame.pixelX(x[x.length / 2]) + 4,
                        frame.pixelY(y[x.length / 2]) - 9,
                        Align.LEFT,
                        Lettering.SMALL,
                        theme.text());
                  }
                }
              }
            })
        .atTrueScale();
  }
}
