package org.talik.processing.rotation;

import java.util.List;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** States how the sensors of a spread were planted, so that they can be rotated by geometry. */
public final class SensorAzimuth {
  public static final Operation<?> OPERATION =
      Operation.onGathers(
          "sensor-azimuth",
          "Set the sensors' azimuth",
          "Gives every three-component sensor the H1 azimuth at which it was planted, as on a surface spread laid out by compass. Azimuths set by hand stay, and 'orient' leaves these alone too.",
          Parameters.class,
          SensorAzimuth::work);

  record Parameters(
      @Param(
              about = "Where H1 points, clockwise from grid north. H2 is 90 degrees further.",
              usual = "0",
              unit = Unit.DEGREES,
              min = 0,
              max = 360)
          double azimuth) {}

  private SensorAzimuth() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    TraceTable headers = in.headers();
    double[] azimuths = headers.column(TraceField.H1_AZIMUTH);
    double[] errors = headers.column(TraceField.H1_AZIMUTH_ERROR);
    List<SensorGroups.Triple> sensors =
        SensorGroups.of(headers).stream()
            .filter(sensor -> headers.component(sensor.first()) == Component.H1)
            .toList();
    in.require(!sensors.isEmpty(), "unrotated Z, H1 and H2 traces at one position");
    for (SensorGroups.Triple sensor : sensors) {
      for (int trace : sensor.traces()) {
        azimuths[trace] = errors[trace] == 0 ? azimuths[trace] : given.azimuth() % 360;
        errors[trace] = 0;
      }
    }
    return GatherWork.unchanged()
        .withHeaders(
            headers
                .with(TraceField.H1_AZIMUTH, azimuths)
                .with(TraceField.H1_AZIMUTH_ERROR, errors));
  }
}
