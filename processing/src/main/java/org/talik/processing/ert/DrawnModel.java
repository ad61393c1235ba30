package org.talik.processing.ert;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;

/**
 * Layers that follow the ground, with bodies drawn over them.
 *
 * @param layers from the top; the last goes down for ever
 * @param bodies of which later ones cover earlier ones
 */
public record DrawnModel(List<Stratum> layers, List<Body> bodies) implements ResistivityModel {
  /** A layer, in ohm metres and metres. The last one's thickness is not used. */
  public record Stratum(double resistivity, double thickness) {}

  /** A polygon whose corners have distance as x and elevation as y. */
  public record Body(List<Point2> corners, double resistivity) {
    public Body {
      corners = List.copyOf(corners);
      requireResistivity(resistivity);
      if (corners.size() < 3) {
        throw new IllegalArgumentException("A body needs three or more corners.");
      }
    }

    public boolean contains(double distance, double elevation) {
      boolean inside = false;
      Point2 from = corners.get(corners.size() - 1);
      for (Point2 to : corners) {
        if ((from.y() > elevation) != (to.y() > elevation)) {
          double share = (elevation - from.y()) / (to.y() - from.y());
          inside ^= distance < from.x() + share * (to.x() - from.x());
        }
        from = to;
      }
      return inside;
    }
  }

  public DrawnModel {
    layers = List.copyOf(layers);
    bodies = List.copyOf(bodies);
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("A model needs at least one layer.");
    }
    layers.forEach(layer -> requireResistivity(layer.resistivity()));
    for (Stratum layer : layers.subList(0, layers.size() - 1)) {
      if (!(layer.thickness() > 0 && Double.isFinite(layer.thickness()))) {
        throw new IllegalArgumentException("A layer's thickness must be above zero.");
      }
    }
  }

  /** Layers alone, with one thickness fewer than resistivities. */
  public static DrawnModel layered(double[] resistivities, double... thicknesses) {
    if (thicknesses.length != resistivities.length - 1) {
      throw new IllegalArgumentException("Every layer but the last needs a thickness.");
    }
    return new DrawnModel(
        IntStream.range(0, resistivities.length)
            .mapToObj(
                i -> new Stratum(resistivities[i], i < thicknesses.length ? thicknesses[i] : 0))
            .toList(),
        List.of());
  }

  private static void requireResistivity(double resistivity) {
    if (!(resistivity > 0 && Double.isFinite(resistivity))) {
      throw new IllegalArgumentException("A resistivity must be above zero.");
    }
  }

  @Override
  public double at(double distance, double elevation, double depth) {
    for (int i = bodies.size() - 1; i >= 0; i--) {
      if (bodies.get(i).contains(distance, elevation)) {
        return bodies.get(i).resistivity();
      }
    }
    int layer = 0;
    for (double left = depth; layer < layers.size() - 1; layer++) {
      left -= layers.get(layer).thickness();
      if (left < 0) {
        break;
      }
    }
    return layers.get(layer).resistivity();
  }

  @Override
  public double[] boundaryDepths() {
    double[] depths =
        layers.stream().limit(layers.size() - 1L).mapToDouble(Stratum::thickness).toArray();
    Arrays.parallelPrefix(depths, Double::sum);
    return depths;
  }

  @Override
  public double[] boundaryDistances() {
    DoubleStream.Builder upright = DoubleStream.builder();
    for (Body body : bodies) {
      List<Point2> corners = body.corners();
      for (int i = 0; i < corners.size(); i++) {
        if (corners.get(i).x() == corners.get((i + 1) % corners.size()).x()) {
          upright.add(corners.get(i).x());
        }
      }
    }
    return upright.build().toArray();
  }
}
