package org.talik.processing.headwave;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.Gathers;

/** A direction of ground motion, relative to the line from the source to a sensor. */
enum Motion {
  VERTICAL(Component.VERTICAL),
  RADIAL(Component.RADIAL),
  TRANSVERSE(Component.TRANSVERSE);

  private final Component component;

  Motion(Component component) {
    this.component = component;
  }

  Component component() {
    return component;
  }

  /**
   * The share of each of a sensor's traces in this motion; empty if the sensor does not give it.
   */
  Optional<double[]> weights(TraceTable headers, int[] sensor) {
    double offset = headers.offset(sensor[0]);
    if (!(offset > 0)) {
      return Optional.empty();
    }
    double east =
        (headers.get(TraceField.RECEIVER_X, sensor[0])
                - headers.get(TraceField.SOURCE_X, sensor[0]))
            / offset;
    double north =
        (headers.get(TraceField.RECEIVER_Y, sensor[0])
                - headers.get(TraceField.SOURCE_Y, sensor[0]))
            / offset;
    Vector3D way =
        this == VERTICAL
            ? Vector3D.MINUS_K
            : this == RADIAL ? new Vector3D(east, north, 0) : new Vector3D(north, -east, 0);
    double[] weights = new double[sensor.length];
    for (int n = 0; n < sensor.length; n++) {
      Component own = headers.component(sensor[n]);
      boolean named =
          own == component
              || (this != RADIAL && own == Component.SINGLE)
              || (this == VERTICAL && own == Component.PRESSURE);
      weights[n] =
          headers.isDead(sensor[n]) || own.isAuxiliary()
              ? 0
              : named ? 1 : headers.axis(sensor[n]).map(way::dotProduct).orElse(0.0);
    }
    return Arrays.stream(weights).map(weight -> weight * weight).sum() > 0.9
        ? Optional.of(weights)
        : Optional.empty();
  }

  /** Whether any sensor of some records gives this motion. */
  boolean isIn(TraceTable headers) {
    return Gathers.sensors(headers, true).stream()
        .anyMatch(sensor -> weights(headers, sensor).isPresent());
  }

  /** The first samples of a sensor's motion. */
  Optional<float[]> of(Gather gather, int[] sensor, int count) {
    return weights(gather.headers(), sensor)
        .map(
            weights -> {
              float[] sum = new float[count];
              for (int n = 0; n < sensor.length; n++) {
                float[] trace = gather.traces()[sensor[n]];
                for (int k = 0; weights[n] != 0 && k < count; k++) {
                  sum[k] += (float) (weights[n] * trace[k]);
                }
              }
              return sum;
            });
  }
}
