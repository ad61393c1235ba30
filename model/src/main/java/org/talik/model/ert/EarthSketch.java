package org.talik.model.ert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.talik.model.space.Point2;

/**
 * Layers that follow the ground, with bodies drawn over them, in ohm metres and metres.
 *
 * @param layers from the top; the last goes down for ever
 */
public record EarthSketch(List<Band> layers, List<Body> bodies) {
  /** The layers of the landslide study, whose thin shale a Wenner survey cannot resolve. */
  public static final EarthSketch FIVE_LAYERS =
      new EarthSketch(
          List.of(
              new Band(0, 15),
              new Band(20, 500),
              new Band(30, 20),
              new Band(40, 80),
              new Band(75, 15)),
          List.of());

  public static final EarthSketch UNIFORM = new EarthSketch(List.of(new Band(0, 100)), List.of());

  /** A layer, from the depth of its top. */
  public record Band(double top, double resistivity) {
    public Band {
      requireResistivity(resistivity);
    }
  }

  /** A polygon whose corners have distance as x and elevation as y. */
  public record Body(List<Point2> corners, double resistivity) {
    public Body {
      corners = List.copyOf(corners);
      requireResistivity(resistivity);
      if (corners.size() < 3) {
        throw new IllegalArgumentException("A body needs three or more corners.");
      }
    }
  }

  public EarthSketch {
    layers = List.copyOf(layers);
    bodies = List.copyOf(bodies);
    if (layers.isEmpty() || layers.get(0).top() != 0) {
      throw new IllegalArgumentException("The first layer must start at the ground.");
    }
    for (int i = 1; i < layers.size(); i++) {
      if (!(layers.get(i).top() > layers.get(i - 1).top())) {
        throw new IllegalArgumentException(
            "A layer's top must lie between those of its neighbours.");
      }
    }
  }

  private static void requireResistivity(double resistivity) {
    if (!(resistivity >= 1e-3 && resistivity <= 1e7)) {
      throw new IllegalArgumentException("A resistivity must be from 0.001 to 10 000 000 Ω·m.");
    }
  }

  public EarthSketch withLayer(int index, Band changed) {
    return withLayers(list -> list.set(index, changed));
  }

  /** Splits the layer at a depth, and gives the lower part a resistivity. */
  public EarthSketch addingLayer(Band added) {
    return withLayers(
        list -> {
          list.add(added);
          list.sort(Comparator.comparingDouble(Band::top));
        });
  }

  /** The layer above takes its place. The first cannot be removed. */
  public EarthSketch withoutLayer(int index) {
    return withLayers(list -> list.remove(index));
  }

  public EarthSketch withBody(int index, Body changed) {
    return withBodies(list -> list.set(index, changed));
  }

  public EarthSketch addingBody(Body added) {
    return withBodies(list -> list.add(added));
  }

  public EarthSketch withoutBody(int index) {
    return withBodies(list -> list.remove(index));
  }

  private EarthSketch withLayers(Consumer<List<Band>> change) {
    List<Band> changed = new ArrayList<>(layers);
    change.accept(changed);
    return new EarthSketch(changed, bodies);
  }

  private EarthSketch withBodies(Consumer<List<Body>> change) {
    List<Body> changed = new ArrayList<>(bodies);
    change.accept(changed);
    return new EarthSketch(layers, changed);
  }
}
