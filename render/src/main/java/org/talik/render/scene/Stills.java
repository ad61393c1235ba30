package org.talik.render.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Unavailable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.task.Progress;
import org.talik.render.camera.Framing;
import org.talik.render.camera.Projection;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Viewing;
import org.talik.render.layer.LayerDrawer;
import org.talik.render.overlay.Overlays;

/**
 * Draws layers as the scene view does, but at once and on the calling thread. Views drawn by one
 * instance share the meshes and textures that they have in common.
 */
public final class Stills {
  private static final double WIDTH = 1400;
  private static final double HEIGHT = 900;
  private static final int MOST_FRAMINGS = 4;

  /** The visible layers, the box around them, and the camera that they were drawn for. */
  public record Still(List<DrawnLayer> layers, Extent extent, Viewpoint viewpoint) {}

  private record Part(String layerId, int index, Dataset data) {}

  private final Map<Part, LayerDrawer> drawers = new HashMap<>();

  /** Fails with an {@link IllegalStateException} that names a layer which cannot be drawn. */
  public Still of(Project project, Progress progress) {
    List<Layer> shown = LayerBuilds.shownIn(project);
    Extent extent = union(shown.stream().map(Layer::extent));
    List<DrawnLayer> layers =
        shown.stream().map(layer -> new DrawnLayer(layer, Drawing.NOTHING)).toList();
    Viewing drawnFor = null;
    // Symbols are sized by the camera, which is framed on what was drawn.
    for (int pass = 0; pass < MOST_FRAMINGS; pass++) {
      Viewing viewing =
          Viewing.of(
              new Projection(viewpoint(project, layers, extent), project.scene(), WIDTH, HEIGHT),
              true);
      if (viewing.equals(drawnFor)) {
        break;
      }
      drawnFor = viewing;
      layers = new ArrayList<>();
      for (Layer layer : shown) {
        progress.report(pass > 0 ? 1 : (double) layers.size() / shown.size());
        layers.add(new DrawnLayer(layer, draw(project, layer, viewing)));
      }
      extent = union(layers.stream().map(drawn -> drawn.drawing().extent()));
    }
    return new Still(layers, extent, viewpoint(project, layers, extent));
  }

  private Drawing draw(Project project, Layer layer, Viewing viewing) {
    if (layer.data() instanceof Unavailable missing) {
      throw new IllegalStateException(
          "'" + layer.name() + "' cannot be drawn. " + missing.reason());
    }
    LayerDrawer.Request request = LayerBuilds.requestFor(project, project.layout(), layer, viewing);
    Drawing whole = Drawing.NOTHING;
    for (int index = 0; index < LayerDrawer.partsOf(layer); index++) {
      LayerDrawer drawer =
          drawers.computeIfAbsent(
              new Part(layer.id(), index, layer.data()),
              part -> LayerBuilds.drawerOf(part.data(), part.index()));
      try {
        Drawing drawing = drawer.draw(request);
        while (drawer.hasMoreToDraw()) {
          drawing = drawer.draw(request);
        }
        whole = whole.joining(drawing);
      } catch (RuntimeException | OutOfMemoryError failure) {
        throw new IllegalStateException(
            "'" + layer.name() + "' could not be drawn: " + LayerBuilds.reason(failure), failure);
      }
    }
    return whole;
  }

  private static Extent union(Stream<Extent> boxes) {
    Extent all = boxes.filter(box -> box.minZ() <= box.maxZ()).reduce(Extent.EMPTY, Extent::union);
    return all.isEmpty() ? SceneView.EMPTY_SITE : all;
  }

  private static Viewpoint viewpoint(Project project, List<DrawnLayer> layers, Extent extent) {
    Viewpoint chosen = project.scene().viewpoint();
    if (chosen != null) {
      return chosen;
    }
    Viewpoint oblique =
        new Viewpoint(extent.centre(), FirstLook.azimuth(layers), StandardView.OBLIQUE.plunge(), 1);
    return Framing.fit(
        new Projection(oblique, project.scene(), WIDTH, HEIGHT),
        extent,
        Overlays.room(WIDTH, HEIGHT, project.scene().withLegends(false), layers));
  }
}
