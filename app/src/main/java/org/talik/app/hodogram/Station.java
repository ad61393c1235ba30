package org.talik.app.hodogram;

import java.util.Optional;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Sampling;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.polarization.DirectArrival;
import org.talik.processing.polarization.Sensor;

/**
 * One level of the gather in hand.
 *
 * @param recorded on its own axes, oriented where that is known
 * @param shown on the axes that were asked for, or else as recorded
 * @param position along the plots' common axis
 * @param raw whether its gather has yet to be oriented by a flow
 * @param estimate what the shots say of its orientation
 */
record Station(
    Sensor recorded,
    Sensor shown,
    Sampling time,
    double position,
    boolean raw,
    Optional<DirectArrival> direct,
    Optional<LevelOrientation> estimate) {
  /** The axes to show motion on. */
  enum Frame {
    MAP("North, east, down"),
    RADIAL("Radial, transverse, down"),
    RECORDED("As recorded");

    private final String label;

    Frame(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }

    Sensor turned(Sensor sensor) {
      if (this == RECORDED || !sensor.isOriented()) {
        return sensor;
      }
      return sensor
          .ray()
          .filter(ray -> this == RADIAL && Math.hypot(ray.getX(), ray.getY()) > 1e-6)
          .map(
              ray ->
                  sensor.levelled(
                      Math.toDegrees(Math.atan2(ray.getX(), ray.getY())),
                      Component.RADIAL,
                      Component.TRANSVERSE))
          .orElseGet(() -> sensor.levelled(0, Component.NORTH, Component.EAST));
    }
  }

  boolean live() {
    return recorded.live();
  }

  String axis(int part) {
    return shown.components().get(part).label();
  }

  boolean isSetByHand() {
    return recorded.headers().get(TraceField.H1_AZIMUTH_ERROR, 0) == 0;
  }

  /** NaN while it is not known. */
  double h1Azimuth() {
    return recorded.isOriented() ? recorded.headers().get(TraceField.H1_AZIMUTH, 0) : Double.NaN;
  }

  /** How far the shown axes may be turned from what they are called, in degrees. */
  double azimuthDoubt() {
    return shown.isOriented() && shown.components().get(0) != Component.H1
        ? recorded.headers().get(TraceField.H1_AZIMUTH_ERROR, 0, 0)
        : 0;
  }
}
