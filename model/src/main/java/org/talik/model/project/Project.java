package org.talik.model.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.WellSet;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.well.Well;

/**
 * Everything a person has put together. It is immutable: an edit makes a new project that shares
 * all it did not change.
 *
 * @param crs a projected system in metres; null for a local grid
 */
public record Project(
    String name,
    @Nullable Crs crs,
    List<Layer> layers,
    SceneSettings scene,
    List<SavedView> views,
    ViewLayout layout) {
  public Project {
    layers = List.copyOf(layers);
    views = List.copyOf(views);
  }

  public static Project empty(String name) {
    return new Project(name, null, List.of(), SceneSettings.DEFAULT, List.of(), ViewLayout.DEFAULT);
  }

  public Optional<Layer> layer(String id) {
    return layers.stream().filter(layer -> layer.id().equals(id)).findFirst();
  }

  /** Adds a layer, numbering its name if that is taken. */
  public Project adding(Layer layer) {
    Set<String> taken = layers.stream().map(Layer::name).collect(Collectors.toSet());
    String free = layer.name();
    for (int number = 2; taken.contains(free); number++) {
      free = layer.name() + " (" + number + ")";
    }
    return withLayers(Stream.concat(layers.stream(), Stream.of(layer.withName(free))).toList());
  }

  /** Changes the layer with this id, if it is still there. */
  public Project changing(String id, UnaryOperator<Layer> change) {
    return withLayers(
        layers.stream().map(layer -> layer.id().equals(id) ? change.apply(layer) : layer).toList());
  }

  public Project removing(String id) {
    return withLayers(layers.stream().filter(layer -> !layer.id().equals(id)).toList());
  }

  /** The box around all data whose position is known. */
  public Extent positionedExtent() {
    Extent extent = Extent.EMPTY;
    for (Layer layer : layers) {
      if (layer.data() instanceof WellSet set) {
        extent =
            set.wells().stream()
                .filter(Well::positioned)
                .map(Well::extent)
                .reduce(extent, Extent::union);
      } else if (layer.positioned()) {
        extent = extent.union(layer.extent());
      }
    }
    return extent;
  }

  /**
   * Where data without a position goes: (0, 0) in a project with nothing placed, and otherwise just
   * off the south-west corner of the rest, where it is in sight but not taken to belong.
   */
  public Point2 localOrigin() {
    Extent extent = positionedExtent();
    if (extent.isEmpty()) {
      return new Point2(0, 0);
    }
    double margin = Math.max(10, 0.15 * extent.mapDiagonal());
    return new Point2(Math.floor(extent.minX() - margin), Math.floor(extent.minY() - margin));
  }

  public Project withName(String changed) {
    return new Project(changed, crs, layers, scene, views, layout);
  }

  public Project withCrs(@Nullable Crs changed) {
    return new Project(name, changed, layers, scene, views, layout);
  }

  public Project withLayers(List<Layer> changed) {
    return new Project(name, crs, changed, scene, views, layout);
  }

  public Project withScene(SceneSettings changed) {
    return new Project(name, crs, layers, changed, views, layout);
  }

  public Project withViews(List<SavedView> changed) {
    return new Project(name, crs, layers, scene, changed, layout);
  }

  public Project withLayout(ViewLayout changed) {
    return new Project(name, crs, layers, scene, views, changed);
  }
}
