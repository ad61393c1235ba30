package org.talik.devices.recording;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Arrival;
import org.talik.devices.instrument.Sensor;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.survey.Receiver;

/**
 * A sensor as it really stands during one shot.
 *
 * @param axes the way that each component is positive; zero for a hydrophone
 * @param lateness how many seconds late every wave is recorded
 */
record Planted(
    Receiver receiver,
    Sensor sensor,
    List<Component> components,
    List<Vector3D> axes,
    double lateness) {
  /** How much of a motion a component records. */
  double sensed(int component, Vector3D motion, Arrival arrival) {
    if (components.get(component) != Component.PRESSURE) {
      return motion.dotProduct(axes.get(component));
    }
    double slowness = arrival.slowness().getNorm();
    return slowness == 0
        ? 0
        : arrival.impedance() * motion.dotProduct(arrival.slowness()) / slowness;
  }

  /** The way its string runs. */
  Vector3D along() {
    return ToolFrame.level(receiver.azimuth());
  }
}
