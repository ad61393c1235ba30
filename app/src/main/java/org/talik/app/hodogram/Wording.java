package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.processing.polarization.Hodogram;
import org.talik.render.text.Figures;

/** Says in words what was measured, and how far to trust it. */
final class Wording {
  /** Under this many times the noise, the errors themselves are unsure. */
  private static final double WEAK = 2;

  private static final double NO_LINE = 0.5;

  private Wording() {}

  static String measure(Hodogram.Measure measure, int decimals, String unit) {
    double least = Math.pow(10, -decimals);
    return Figures.fixed(measure.value(), decimals)
        + (Double.isNaN(measure.error())
            ? ""
            : " ± " + Figures.fixed(Math.max(least, measure.error()), decimals))
        + unit;
  }

  static String orientation(Station station) {
    if (Double.isNaN(station.h1Azimuth())) {
      return station
          .estimate()
          .map(
              level ->
                  "H1 at "
                      + Figures.fixed(level.azimuth(), 0)
                      + "° or "
                      + Figures.fixed((level.azimuth() + 180) % 360, 0)
                      + "°: the shots cannot tell")
          .orElse("The direction of H1 is not known");
    }
    return station.isSetByHand()
        ? "H1 at " + Figures.fixed(station.h1Azimuth(), 1) + "°, set by hand"
        : "H1 at "
            + measure(
                new Hodogram.Measure(
                    station.h1Azimuth(),
                    station.recorded().headers().get(TraceField.H1_AZIMUTH_ERROR, 0)),
                1,
                "°");
  }

  /** Which way the wave went, as far as that is known. */
  static String sense(Reading reading) {
    return reading
        .travel()
        .map(
            to ->
                "Taken as a P wave, it comes from a bearing of "
                    + Figures.fixed(
                        (Math.toDegrees(Math.atan2(to.getX(), to.getY())) + 180) % 360, 0)
                    + "°, "
                    + Figures.fixed(Math.abs(Math.toDegrees(to.getDelta())), 0)
                    + (to.getZ() < 0 ? "° above level." : "° below level."))
        .orElse(
            reading.motion().isEmpty()
                ? ""
                : "The angles are those of the line's "
                    + (reading.station().shown().components().get(2) == Component.P
                        ? "positive"
                        : "lower")
                    + " end. The wave may have gone either way.");
  }

  static String doubts(Reading reading) {
    if (reading.motion().isEmpty()) {
      return reading.lack();
    }
    Hodogram motion = reading.motion().get();
    List<String> doubts = new ArrayList<>();
    if (motion.overNoise() < WEAK) {
      doubts.add("The window is hardly stronger than what comes before it.");
    }
    if (motion.rectilinearity().value() < NO_LINE) {
      doubts.add("The motion is far from a line, so its angles mean little.");
    }
    if (!reading.station().shown().isOriented()) {
      doubts.add(
          "The tool's orientation is not known: the angles are on its own axes, not on the map.");
    }
    return String.join(" ", doubts);
  }
}
