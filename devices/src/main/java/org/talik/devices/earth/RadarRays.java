package org.talik.devices.earth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.talik.devices.earth.Arrival.Wave;
import org.talik.devices.earth.Routes.Turning;
import org.talik.model.space.Point3;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Material;

/**
 * The waves between two radar antennas on the ground. Contacts reflect as at normal incidence,
 * conduction absorbs as in a good dielectric, and the antennas radiate alike in all directions.
 */
public final class RadarRays {
  private static final double LIGHT = 299_792_458;

  /** Half the impedance of free space, in ohms. */
  private static final double HALF_IMPEDANCE = 188.4;

  /** Antennas on the ground send most of their energy into it. */
  private static final double AIR_SHARE = 0.4;

  private RadarRays() {}

  /** A wave whose field is 1 at a metre from the transmitter, at a time in seconds. */
  public record Echo(Wave wave, String name, double time, double amplitude, List<Point3> path) {}

  /** Every wave, earliest first. */
  public static List<Echo> between(Earth earth, Point3 transmitter, Point3 receiver) {
    Routes routes = new Routes(earth, transmitter, receiver);
    double apart = transmitter.distanceTo(receiver);
    List<Echo> echoes = new ArrayList<>();
    echoes.add(
        new Echo(
            Wave.AIR,
            "Air wave",
            apart / LIGHT,
            AIR_SHARE / apart,
            List.of(transmitter, receiver)));
    echoes.add(
        echo(
            earth,
            Wave.DIRECT,
            "Ground wave",
            routes.direct(Mode.RADIO, Integer.MAX_VALUE),
            -AIR_SHARE));
    for (Routes.Contact contact : routes.contacts()) {
      EarthModel.Bed lower = earth.model().layers().get(contact.lower());
      Turning found = routes.reflected(contact, Mode.RADIO, Mode.RADIO);
      echoes.add(
          echo(
              earth,
              Wave.REFLECTED,
              "Top of " + lower.name(),
              found.ray(),
              reflection(material(earth, found.layer()), lower.material())));
    }
    for (EarthModel.Mirror plane : earth.model().planes()) {
      routes
          .mirrored(plane, Mode.RADIO, Mode.RADIO)
          .ifPresent(
              found ->
                  echoes.add(
                      echo(
                          earth,
                          Wave.REFLECTED,
                          plane.name(),
                          found.ray(),
                          reflection(material(earth, found.layer()), plane.material()))));
    }
    for (EarthModel.Scatterer body : earth.model().scatterers()) {
      Turning found = routes.scattered(body, Mode.RADIO, Mode.RADIO);
      // A convex mirror spreads the wave one way if it is a bar, and both ways if it is a ball.
      double spread = body.radius() / (body.radius() + found.corner().distance(receiver.vector()));
      echoes.add(
          echo(
              earth,
              Wave.DIFFRACTED,
              body.name(),
              found.ray(),
              reflection(material(earth, found.layer()), body.material())
                  * (body.end() == null ? spread : Math.sqrt(spread))));
    }
    echoes.sort(Comparator.comparingDouble(Echo::time));
    return echoes;
  }

  /** The field that a contact reflects at normal incidence. */
  public static double reflection(Material near, Material far) {
    double first = Math.sqrt(near.permittivity());
    double second = Math.sqrt(far.permittivity());
    return (first - second) / (first + second);
  }

  private static Echo echo(Earth earth, Wave wave, String name, Ray ray, double strength) {
    double amplitude = strength;
    double spreading = 0;
    for (int leg = 0; leg < ray.legs().size(); leg++) {
      Material here = material(earth, ray.legs().get(leg).layer());
      spreading += ray.length(leg) * ray.slowness()[0] / ray.slowness()[leg];
      if (here.resistivity() > 0) {
        amplitude *=
            Math.exp(
                -HALF_IMPEDANCE
                    * ray.length(leg)
                    / (here.resistivity() * Math.sqrt(here.permittivity())));
      }
      if (leg > 0) {
        amplitude *= 1 + reflection(material(earth, ray.legs().get(leg - 1).layer()), here);
      }
    }
    return new Echo(wave, name, ray.time(), amplitude / spreading, ray.points());
  }

  private static Material material(Earth earth, int layer) {
    return earth.model().layers().get(layer).material();
  }
}
