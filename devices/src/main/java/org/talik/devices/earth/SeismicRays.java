package org.talik.devices.earth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Arrival.Wave;
import org.talik.devices.earth.Routes.Contact;
import org.talik.devices.earth.Routes.Turning;
import org.talik.model.space.Point3;
import org.talik.model.survey.EarthModel;

/**
 * The primary waves of one shot. Times are exact for plane contacts of any dip; on a curved one
 * only one branch of each reflection is found. There are no multiples. Safe to share between
 * threads.
 */
public final class SeismicRays {
  /** The speed of sound in air at about 15 degrees Celsius, in m/s. */
  public static final double AIR_VELOCITY = 340;

  private static final int NEVER = Integer.MAX_VALUE;

  private final Earth earth;
  private final Point3 source;
  private final Radiation radiation;

  public SeismicRays(Earth earth, Point3 source, Radiation radiation) {
    this.earth = earth;
    this.source = source;
    this.radiation = radiation;
  }

  /** The P wave that goes straight to a point underground. */
  public Arrival direct(Point3 point) {
    return front(new Routes(earth, source, point).direct(Mode.P, NEVER))
        .arrive(Wave.DIRECT, "Direct P", false);
  }

  /** Every wave at a sensor, earliest first. */
  public List<Arrival> arrivals(Point3 receiver, boolean atSurface) {
    Routes routes = new Routes(earth, source, receiver);
    List<Arrival> arrivals = new ArrayList<>();
    Ray direct = routes.direct(Mode.P, NEVER);
    arrivals.add(front(direct).arrive(Wave.DIRECT, "Direct P", atSurface));
    arrivals.add(front(routes.direct(Mode.P, 0)).arrive(Wave.DIRECT, "Direct S", atSurface));
    for (int leg = 1; leg < direct.legs().size(); leg++) {
      arrivals.add(
          front(routes.direct(Mode.P, leg))
              .arrive(
                  Wave.CONVERTED,
                  "P to S, entering " + name(direct.legs().get(leg).layer()),
                  atSurface));
    }
    for (Contact contact : routes.contacts()) {
      String top = ", top of " + name(contact.lower());
      for (Mode mode : List.of(Mode.P, Mode.S)) {
        arrivals.add(
            reflection(routes.reflected(contact, mode, mode), contact)
                .arrive(Wave.REFLECTED, mode.name() + mode + " reflection" + top, atSurface));
        routes
            .head(contact, mode)
            .ifPresent(
                head ->
                    arrivals.add(
                        upTo(head)
                            .refract()
                            .arrive(Wave.HEAD, mode + " head wave" + top, atSurface)));
      }
      arrivals.add(
          reflection(routes.reflected(contact, Mode.P, Mode.S), contact)
              .arrive(Wave.CONVERTED, "PS reflection" + top, atSurface));
    }
    for (Mode up : List.of(Mode.P, Mode.S)) {
      for (EarthModel.Mirror plane : earth.model().planes()) {
        routes
            .mirrored(plane, Mode.P, up)
            .ifPresent(
                found ->
                    arrivals.add(
                        upTo(found)
                            .reflectFrom(plane.material())
                            .arrive(
                                up == Mode.P ? Wave.REFLECTED : Wave.CONVERTED,
                                "P" + up + " reflection, " + plane.name(),
                                atSurface)));
      }
      for (EarthModel.Scatterer body : earth.model().scatterers()) {
        arrivals.add(
            upTo(routes.scattered(body, Mode.P, up))
                .scatterFrom(body)
                .arrive(Wave.DIFFRACTED, "P" + up + " diffraction, " + body.name(), atSurface));
      }
    }
    if (atSurface && radiation.air() > 0) {
      arrivals.add(air(receiver));
    }
    arrivals.sort(Comparator.comparingDouble(Arrival::time));
    return arrivals;
  }

  /**
   * Sound presses the ground down. It leaves a shot hole at its mouth, and fades with its depth.
   */
  private Arrival air(Point3 receiver) {
    double depth = Math.max(0, earth.ground(source.x(), source.y()) - source.z());
    Point3 mouth = source.onMap().at(source.z() + depth);
    double distance = mouth.distanceTo(receiver);
    Vector3D slowness =
        receiver
            .vector()
            .subtract(mouth.vector())
            .scalarMultiply(1 / (AIR_VELOCITY * Math.max(1e-9, distance)));
    return new Arrival(
        Wave.AIR,
        "Air wave",
        distance / AIR_VELOCITY,
        Vector3D.MINUS_K.scalarMultiply(radiation.air() / ((1 + depth) * Math.max(1, distance))),
        Vector3D.ZERO,
        0,
        0,
        slowness,
        List.of(mouth, receiver));
  }

  private Wavefront reflection(Turning found, Contact contact) {
    return upTo(found)
        .reflectFrom(earth.material(contact.lower(), found.corner().getX(), found.corner().getY()));
  }

  private Wavefront upTo(Turning found) {
    return front(found.ray()).passTo(found.leg());
  }

  private Wavefront front(Ray ray) {
    return new Wavefront(earth, ray, radiation);
  }

  private String name(int layer) {
    return earth.model().layers().get(layer).name();
  }
}
