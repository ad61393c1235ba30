package org.talik.app.hodogram;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.model.style.ColourScale;
import org.talik.processing.polarization.AngleHistogram;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** What the pictures of particle motion share, and the histogram of its angles. */
final class MotionPlots {
  /** Without the dark ends of the map, which would vanish in the dark theme. */
  private static final ColourBar TIMES =
      new ColourBar("", new ColourScale("turbo", -0.14, 1.14, false, false));

  private static final int MOST_HUES = 48;

  private MotionPlots() {}

  /** A line whose colour runs from blue at its start to red at its end. */
  static void stroke(Ink ink, List<Point2D> points) {
    int last = points.size() - 1;
    int run = 1 + last / MOST_HUES;
    for (int k = 0; k < last; k += run) {
      List<Point2D> piece = points.subList(k, Math.min(last, k + run) + 1);
      line(ink, piece, Nib.solid(colourAt((k + 0.5) / last), 1.8));
    }
  }

  static Color colourAt(double fraction) {
    return TIMES.colourOf(fraction).deriveColor(0, 1, 0.92, 1);
  }

  static void line(Ink ink, List<Point2D> points, Nib nib) {
    ink.line(
        points.stream().mapToDouble(Point2D::getX).toArray(),
        points.stream().mapToDouble(Point2D::getY).toArray(),
        nib);
  }

  static void fill(Ink ink, List<Point2D> points, Color colour) {
    ink.fill(
        points.stream().mapToDouble(Point2D::getX).toArray(),
        points.stream().mapToDouble(Point2D::getY).toArray(),
        colour);
  }

  static Plot histogram(Reading reading, boolean byEnergy, double dial) {
    Station station = reading.station();
    float[][] samples = station.shown().samples();
    AngleHistogram angles =
        AngleHistogram.of(samples[0], samples[1], reading.from(), reading.to(), byEnergy);
    double[] shares = angles.shares();
    double half = AngleHistogram.BIN / 2.0;
    return Plot.of(
            Scale.linear(
                "From " + station.axis(0) + " towards " + station.axis(1) + " (°)",
                -half,
                180 - half),
            Scale.linear(
                byEnergy ? "Energy (%)" : "Samples (%)",
                0,
                110 * Arrays.stream(shares).max().orElse(1)),
            (ink, frame, theme) -> {
              for (int bin = 0; bin < shares.length; bin++) {
                double left = AngleHistogram.BIN * bin - 0.85 * half;
                double right = left + 1.7 * half;
                frame.fill(
                    ink,
                    new double[] {left, right, right, left},
                    new double[] {0, 0, 100 * shares[bin], 100 * shares[bin]},
                    theme.accent());
              }
              reading
                  .motion()
                  .ifPresent(
                      motion ->
                          frame.ruleAtX(
                              ink,
                              (motion.azimuth().value() + half) % 180 - half,
                              Nib.dashed(theme.text(), 1)));
              frame.ruleAtX(ink, (dial + half) % 180 - half, Nib.solid(theme.warning(), 1.5));
            })
        .titled("Instantaneous angles: peak at " + angles.peak() + "°");
  }
}
