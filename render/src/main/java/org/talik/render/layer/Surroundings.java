package org.talik.render.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.section.Composite;
import org.talik.model.seismic.Hanging;
import org.talik.model.style.Blend;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;

/**
 * What a layer's drawing takes from the rest of the project. It holds no more than that, so that
 * other edits do not draw the layer again.
 *
 * @param blended the volume that is blended onto this one's slices
 * @param slices the visible slices, which a horizon leaves its line on
 * @param lines the visible 2D lines, likewise; for a composite section, the layers it is made of
 * @param cut the arbitrary line that the section view shows
 */
public record Surroundings(
    @Nullable Layer blended, List<SlicePlane> slices, List<Layer> lines, @Nullable Cut cut) {
  static final Surroundings NONE = new Surroundings(null, List.of(), List.of(), null);

  /** A volume cut along a map line. */
  public record Cut(String layerId, Volume volume, Hanging hanging, MapLine line) {}

  public static Surroundings of(Layer layer, Project project, ViewLayout layout) {
    if (layer.data() instanceof Horizon) {
      List<Layer> seen = project.layers().stream().filter(Layer::visible).toList();
      return new Surroundings(
          null,
          seen.stream().flatMap(Surroundings::planes).toList(),
          seen.stream()
              .filter(other -> other.data() instanceof Traces traces && !traces.prestack())
              .toList(),
          cut(project, layout).orElse(null));
    }
    if (layer.data() instanceof Composite composite) {
      return new Surroundings(
          null,
          List.of(),
          composite.sourceIds().stream().flatMap(id -> project.layer(id).stream()).toList(),
          null);
    }
    if (layer.style() instanceof VolumeStyle style) {
      return new Surroundings(
          Optional.ofNullable(style.blend())
              .map(Blend::layerId)
              .flatMap(project::layer)
              .orElse(null),
          List.of(),
          List.of(),
          cut(project, layout).filter(cut -> cut.layerId().equals(layer.id())).orElse(null));
    }
    return NONE;
  }

  private static Stream<SlicePlane> planes(Layer layer) {
    return layer.data() instanceof Volume volume && layer.style() instanceof VolumeStyle style
        ? style.slices().stream()
            .filter(Slice::visible)
            .map(slice -> SlicePlane.of(volume, layer.hanging(), slice))
        : Stream.empty();
  }

  private static Optional<Cut> cut(Project project, ViewLayout layout) {
    Layer layer = project.layer(layout.sectionSettings().layerId()).orElse(null);
    Layer course = project.layer(layout.sectionSettings().lineId()).orElse(null);
    return layout.section()
            && layer != null
            && course != null
            && layer.visible()
            && layer.data() instanceof Volume volume
            && course.data() instanceof MapLine line
        ? Optional.of(new Cut(layer.id(), volume, layer.hanging(), line))
        : Optional.empty();
  }
}
