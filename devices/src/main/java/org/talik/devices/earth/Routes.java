package org.talik.devices.earth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.talik.devices.earth.Earth.Slab;
import org.talik.devices.earth.Ray.Leg;
import org.talik.model.space.Point3;
import org.talik.model.survey.EarthModel;

/**
 * Finds the rays between one source and one receiver. Each starts as the exact ray of the flat
 * layers under its two ends, and is then bent to the true contacts.
 */
final class Routes {
  private static final double THIN = 1e-6;

  private final Earth earth;
  private final Vector3D source;
  private final Vector3D receiver;
  private final int sourceLayer;
  private final int receiverLayer;

  Routes(Earth earth, Point3 source, Point3 receiver) {
    this.earth = earth;
    this.source = source.vector();
    this.receiver = receiver.vector();
    sourceLayer = earth.layerAt(source);
    receiverLayer = earth.layerAt(receiver);
  }

  /** A contact between two layers. */
  record Contact(int upper, int lower) {}

  /** A ray that turns at the end of one of its legs. */
  record Turning(Ray ray, int leg) {
    Vector3D corner() {
      return ray.corners().get(leg + 1);
    }

    int layer() {
      return ray.legs().get(leg).layer();
    }
  }

  /** A leg and how far it rises or falls, before its corners are known. */
  private record Crossing(Leg leg, double height) {}

  /** The contacts under the midpoint that lie below both ends. */
  List<Contact> contacts() {
    List<Slab> column =
        earth.column((source.getX() + receiver.getX()) / 2, (source.getY() + receiver.getY()) / 2);
    return IntStream.range(1, column.size())
        .mapToObj(i -> new Contact(column.get(i - 1).layer(), column.get(i).layer()))
        .filter(contact -> contact.upper() >= Math.max(sourceLayer, receiverLayer))
        .toList();
  }

  /** The ray that crosses each contact between the ends once, as S from one of its legs on. */
  Ray direct(Mode mode, int firstShear) {
    List<Crossing> plan = between(source, sourceLayer, receiver, receiverLayer, mode, null);
    for (int i = firstShear; i < plan.size(); i++) {
      Leg leg = plan.get(i).leg();
      plan.set(i, new Crossing(new Leg(leg.layer(), Mode.S, leg.end()), plan.get(i).height()));
    }
    return Bending.quickest(earth, guess(source, receiver, plan));
  }

  Turning reflected(Contact contact, Mode down, Mode up) {
    Wall wall = new Wall.Base(earth, contact.upper());
    List<Crossing> plan =
        between(source, sourceLayer, wall.onto(source), contact.upper(), down, wall);
    int turn = plan.size() - 1;
    plan.addAll(between(wall.onto(receiver), contact.upper(), receiver, receiverLayer, up, null));
    return new Turning(Bending.quickest(earth, guess(source, receiver, plan)), turn);
  }

  /**
   * The head wave, whose leg after the turn runs along the contact; empty inside the critical
   * distance.
   */
  Optional<Turning> head(Contact contact, Mode mode) {
    Wall wall = new Wall.Base(earth, contact.upper());
    List<Crossing> plan =
        between(source, sourceLayer, wall.onto(source), contact.upper(), mode, wall);
    int turn = plan.size() - 1;
    plan.add(new Crossing(new Leg(contact.lower(), mode, wall), 0));
    plan.addAll(between(wall.onto(receiver), contact.upper(), receiver, receiverLayer, mode, null));
    double along = earth.slowness(contact.lower(), mode, source, receiver);
    double offset = offset(source, receiver);
    double[] reach = new double[plan.size()];
    for (int i = 0; i < reach.length; i++) {
      double sine = along / earth.slowness(plan.get(i).leg().layer(), mode, source, receiver);
      if (i != turn + 1 && sine > 0.999) {
        return Optional.empty();
      }
      reach[i] = i == turn + 1 ? 0 : plan.get(i).height() * sine / Math.sqrt(1 - sine * sine);
    }
    double critical = Arrays.stream(reach).sum();
    // Dip moves the critical distance, so only the bent ray can tell near it.
    if (offset < 0.5 * critical || offset < THIN) {
      return Optional.empty();
    }
    reach[turn + 1] = Math.max(offset - critical, 0.1 * offset);
    Ray ray = Bending.quickest(earth, laid(source, receiver, plan, reach));
    // A leg that has shrunk to nothing, or nearly, is still being pulled shut.
    double pull =
        Bending.dot(ray.direction(turn), ray.direction(turn + 1))
            * ray.slowness()[turn]
            / ray.slowness()[turn + 1];
    boolean shut =
        ray.length(turn + 1) < 1e-3 * offset
            || (ray.length(turn + 1) < 0.05 * offset && pull < 0.98);
    return shut ? Optional.empty() : Optional.of(new Turning(ray, turn));
  }

  /**
   * Empty unless both ends see the same face of the plane, at a point underground and within its
   * radius.
   */
  Optional<Turning> mirrored(EarthModel.Mirror plane, Mode down, Mode up) {
    Wall.Flat wall = Wall.Flat.of(plane);
    double near = wall.heightOf(source);
    double far = wall.heightOf(receiver);
    if (near * far <= 0) {
      return Optional.empty();
    }
    Turning found =
        via(
            new Vector3D(
                far / (near + far), wall.onto(source), near / (near + far), wall.onto(receiver)),
            wall,
            down,
            up);
    if (earth.layerAt(Point3.of(found.corner())) != found.layer()) {
      found = via(found.corner(), wall, down, up);
    }
    Vector3D at = found.corner();
    return at.getZ() < earth.ground(at.getX(), at.getY())
            && earth.layerAt(Point3.of(at)) == found.layer()
            && (plane.radius() == 0 || at.distance(wall.origin()) <= plane.radius())
        ? Optional.of(found)
        : Optional.empty();
  }

  Turning scattered(EarthModel.Scatterer body, Mode down, Mode up) {
    return via(Earth.nearest(body, source, receiver), null, down, up);
  }

  private Turning via(Vector3D point, @Nullable Wall wall, Mode down, Mode up) {
    int layer = earth.layerAt(Point3.of(point));
    Ray in = guess(source, point, between(source, sourceLayer, point, layer, down, wall));
    Ray out = guess(point, receiver, between(point, layer, receiver, receiverLayer, up, null));
    Ray whole =
        Ray.through(
            earth,
            Stream.concat(in.corners().stream(), out.corners().stream().skip(1)).toList(),
            Stream.concat(in.legs().stream(), out.legs().stream()).toList());
    return new Turning(Bending.quickest(earth, whole), in.legs().size() - 1);
  }

  /** The legs through the layers that are present under the upper of two points. */
  private List<Crossing> between(
      Vector3D from, int first, Vector3D to, int last, Mode mode, @Nullable Wall end) {
    boolean descending = first <= last;
    Vector3D upper = descending ? from : to;
    List<Integer> layers = new ArrayList<>(List.of(first));
    if (first != last) {
      for (Slab slab : earth.column(upper.getX(), upper.getY())) {
        if (slab.layer() > Math.min(first, last) && slab.layer() < Math.max(first, last)) {
          layers.add(descending ? layers.size() : 1, slab.layer());
        }
      }
      layers.add(last);
    }
    List<Crossing> plan = new ArrayList<>();
    double z = from.getZ();
    for (int i = 0; i < layers.size() - 1; i++) {
      Wall wall = new Wall.Base(earth, Math.min(layers.get(i), layers.get(i + 1)));
      double next = wall.onto(upper).getZ();
      plan.add(
          new Crossing(new Leg(layers.get(i), mode, wall), Math.max(THIN, Math.abs(next - z))));
      z = next;
    }
    plan.add(new Crossing(new Leg(last, mode, end), Math.max(THIN, Math.abs(to.getZ() - z))));
    return plan;
  }

  /**
   * Snell's law in flat layers. The offset is concave in the fastest leg's tangent, so Newton is
   * safe.
   */
  private Ray guess(Vector3D from, Vector3D to, List<Crossing> plan) {
    double[] slowness = new double[plan.size()];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < slowness.length; i++) {
      slowness[i] = earth.slowness(plan.get(i).leg().layer(), plan.get(i).leg().mode(), from, to);
      least = Math.min(least, slowness[i]);
    }
    double offset = offset(from, to);
    double[] reach = new double[plan.size()];
    double tangent = 0;
    for (int step = 0; step < 60; step++) {
      double missing = offset;
      double slope = 0;
      for (int i = 0; i < reach.length; i++) {
        double ratio = least / slowness[i];
        double root = Math.sqrt(1 + tangent * tangent * (1 - ratio * ratio));
        reach[i] = plan.get(i).height() * ratio * tangent / root;
        missing -= reach[i];
        slope += plan.get(i).height() * ratio / (root * root * root);
      }
      if (missing <= 1e-9 * offset) {
        break;
      }
      tangent += missing / slope;
    }
    return laid(from, to, plan, reach);
  }

  private Ray laid(Vector3D from, Vector3D to, List<Crossing> plan, double[] reach) {
    double total = Math.max(THIN, Arrays.stream(reach).sum());
    List<Vector3D> corners = new ArrayList<>(List.of(from));
    List<Leg> legs = new ArrayList<>();
    double done = 0;
    for (int i = 0; i < reach.length; i++) {
      done += reach[i];
      Leg leg = plan.get(i).leg();
      legs.add(leg);
      corners.add(
          leg.end() == null || i == reach.length - 1
              ? to
              : leg.end().onto(from.add(done / total, to.subtract(from))));
    }
    return Ray.through(earth, corners, legs);
  }

  private static double offset(Vector3D from, Vector3D to) {
    return Point3.of(from).onMap().distanceTo(Point3.of(to).onMap());
  }
}
