package org.talik.devices.recording;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.instrument.Sensor;
import org.talik.devices.instrument.ShootingBox;
import org.talik.devices.layout.Rig;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.SurveyStep.Shot;

/**
 * What the crew of a synthetic survey cannot know, and processing has to find. No record holds it.
 */
public final class Truth {
  private static final double DAY = 86_400;

  /** Recorders that run on their own are set this long before their deployment's first shot. */
  private static final double LEAD = DAY / 2;

  private final Rig rig;
  private final long seed;
  private final Map<Integer, Double> deployed = new HashMap<>();

  Truth(Rig rig, List<Shot> shots, long seed) {
    this.rig = rig;
    this.seed = seed;
    shots.forEach(shot -> deployed.merge(shot.move(), shot.time(), Math::min));
  }

  /** The way that a sensor's H1 is marked, in degrees, as {@link ToolFrame} takes it. */
  public double h1Azimuth(Shot shot, Receiver receiver) {
    return rig.bankOf(receiver).sensor().spins() && receiver.inHole() != null
        ? Chance.SPIN.of(seed, shot.move(), receiver.number()).nextDouble(360)
        : receiver.azimuth();
  }

  /** How many seconds late the shot point's box fired. Every box is set as the survey begins. */
  public double boxError(Shot shot) {
    ShootingBox box = rig.box();
    return box == null ? 0 : box.error(Chance.BOX.of(seed, shot.point()).nextLong(), shot.time());
  }

  /**
   * How many seconds ahead a recorder's clock was, which makes its arrivals late. It drifts
   * linearly.
   */
  public double clockError(Shot shot, Receiver receiver) {
    Rig.Bank bank = rig.bankOf(receiver);
    int unit =
        (rig.channel(receiver, bank.sensor().components().get(0)) - bank.before() - 1)
            / bank.recorder().channels();
    double rate =
        bank.recorder().dailyDriftMs()
            / 1000
            * Chance.CLOCK.of(seed, bank.before(), unit, shot.move()).nextDouble(-1, 1);
    return rate * (shot.time() - deployed.getOrDefault(shot.move(), 0.0) + LEAD) / DAY;
  }

  /**
   * How many seconds after its ray's time a wave is recorded: both clocks, and the delays of source
   * and recorder.
   */
  public double lateness(Shot shot, Receiver receiver) {
    return boxError(shot)
        + clockError(shot, receiver)
        + (rig.source().delayMs() + rig.bankOf(receiver).recorder().delayMs()) / 1000;
  }

  Planted plant(Shot shot, Receiver receiver) {
    Sensor sensor = rig.bankOf(receiver).sensor();
    Receiver.InHole hole = receiver.inHole();
    ToolFrame frame =
        ToolFrame.of(
            hole == null ? 0 : hole.azimuth(),
            hole == null ? 0 : hole.inclination(),
            h1Azimuth(shot, receiver));
    List<Vector3D> axes =
        sensor.components().stream()
            .map(
                component ->
                    axis(frame, component).scalarMultiply(sensor.isReversed(component) ? -1 : 1))
            .toList();
    return new Planted(receiver, sensor, sensor.components(), axes, lateness(shot, receiver));
  }

  static Vector3D axis(ToolFrame frame, Component component) {
    return switch (component) {
      case H1 -> frame.h1();
      case H2 -> frame.h2();
      case PRESSURE -> Vector3D.ZERO;
      default -> frame.axial();
    };
  }
}
