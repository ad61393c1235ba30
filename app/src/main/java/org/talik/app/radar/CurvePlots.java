package org.talik.app.radar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.radar.Curve;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.processing.radar.EventSearch;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.Lettering;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The traces with their curves, and the velocity spectrum of a gather. */
final class CurvePlots {
  private static final Color CHOSEN = Color.web("#ffb224");
  private static final Color OTHER = Color.web("#3fd0ff");
  private static final Color SHADE = Color.rgb(0, 0, 0, 0.75);

  private CurvePlots() {}

  static Plot traces(Sheet sheet, List<Measured> curves, int selected) {
    double perSecond = sheet.scale().perSecond();
    return sheet
        .picture()
        .plot(sheet.setup().spreading() ? "Offset (m)" : "Distance (m)")
        .adding(
            (ink, frame, theme) -> {
              frame.ruleAtY(ink, perSecond * sheet.setup().timeZero(), Nib.dashed(OTHER, 1));
              for (Measured one : curves) {
                Curve curve = one.curve();
                Color colour = one.index() == selected ? CHOSEN : OTHER;
                double[] x = CurveHand.extentOf(curve, sheet, frame);
                frame.curve(
                    ink,
                    x,
                    Arrays.stream(x).map(at -> sheet.shownTime(curve, at)).toArray(),
                    new Nib(colour, 1.5, one.fit().isEmpty()));
                curve
                    .picks()
                    .forEach(
                        pick ->
                            ink.disc(
                                frame.pixelX(pick.x()),
                                frame.pixelY(perSecond * pick.y()),
                                2,
                                colour));
                double handle = CurveHand.handleOf(curve, sheet);
                Point2D at = frame.pixel(handle, sheet.shownTime(curve, handle));
                ink.disc(at.getX(), at.getY(), 5.5, SHADE);
                ink.disc(at.getX(), at.getY(), 4, colour);
                double middle = x[x.length / 2];
                label(
                    ink,
                    frame.pixel(middle, sheet.shownTime(curve, middle)).add(0, -17),
                    (one.index() + 1) + ": " + sheet.scale().velocityText(curve.velocity()),
                    colour);
              }
            });
  }

  private static void label(Ink ink, Point2D at, String text, Color colour) {
    double width = ink.width(text, Lettering.SMALL) + 8;
    ink.fill(new Rectangle2D(at.getX() - width / 2, at.getY() - 8, width, 16), SHADE);
    ink.text(text, at.getX(), at.getY(), Align.CENTRE, Lettering.SMALL, colour);
  }

  /** It shares the traces' time axis, on which it shows each curve's time at zero offset. */
  static Plot spectrum(Sheet sheet, EventSearch.Spectrum spectrum) {
    TimeScale scale = sheet.scale();
    Sampling velocities = spectrum.velocities();
    Sampling times = spectrum.times();
    double most =
        Arrays.stream(spectrum.values())
            .flatMapToDouble(
                column -> IntStream.range(0, column.length).mapToDouble(k -> column[k]))
            .max()
            .orElse(1);
    ColourBar bar =
        new ColourBar(
            "Semblance", new ColourScale("viridis", 0, Math.max(0.01, most), false, false));
    ColourMap colours = ColourMaps.byName(bar.scale().map());
    int[] pixels = new int[velocities.count() * times.count()];
    for (int k = 0; k < pixels.length; k++) {
      pixels[k] =
          colours.argb(
              bar.scale(), spectrum.values()[k % velocities.count()][k / velocities.count()]);
    }
    Raster raster = new Raster(velocities.count(), pixels);
    return Plot.of(
            Scale.linear(
                "Velocity (" + scale.velocityUnit() + ")",
                velocities.first() / scale.metresPerSecond(),
                velocities.last() / scale.metresPerSecond()),
            sheet.picture().plot("").y(),
            (ink, frame, theme) -> {
              Point2D from = pixel(frame, sheet, velocities.valueAt(-0.5), times.valueAt(-0.5));
              Point2D to =
                  pixel(
                      frame,
                      sheet,
                      velocities.valueAt(velocities.count() - 0.5),
                      times.valueAt(times.count() - 0.5));
              ink.image(
                  raster,
                  new Rectangle2D(
                      from.getX(), from.getY(), to.getX() - from.getX(), to.getY() - from.getY()));
            })
        .withXOnTop()
        .withBar(bar);
  }

  static Plot.Content marks(Sheet sheet, List<Measured> curves, int selected) {
    return (ink, frame, theme) -> {
      for (Measured one : curves) {
        Point2D at = pixel(frame, sheet, one.curve().velocity(), one.curve().time());
        ink.disc(at.getX(), at.getY(), 4.5, SHADE);
        ink.disc(at.getX(), at.getY(), 3, one.index() == selected ? CHOSEN : OTHER);
      }
    };
  }

  private static Point2D pixel(Frame frame, Sheet sheet, double velocity, double time) {
    return frame.pixel(
        velocity / sheet.scale().metresPerSecond(),
        (time + sheet.setup().timeZero()) * sheet.scale().perSecond());
  }
}
