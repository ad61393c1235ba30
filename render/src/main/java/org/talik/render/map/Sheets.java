package org.talik.render.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.Blend;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.HorizonValues;
import org.talik.model.style.Slice;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;

/** Finds a project's sheets, from the bottom of the map to its top. It reads slices from disk. */
final class Sheets {
  private static final int PLAIN_GROUND = 0xffbdb8ab;

  private record SliceKey(VolumeSamples samples, int index) {}

  private Map<SliceKey, Field> earlier = Map.of();
  private Map<SliceKey, Field> slices = new HashMap<>();

  /** Terrain lies lowest, then slices, then horizons; the selected layer comes to the top. */
  List<Sheet> of(Project project, String selectedId) {
    earlier = slices;
    slices = new HashMap<>();
    List<Sheet> terrain = new ArrayList<>();
    List<Sheet> cuts = new ArrayList<>();
    List<Sheet> horizons = new ArrayList<>();
    for (Layer layer : project.layers().stream().filter(Layer::visible).toList()) {
      if (layer.data() instanceof Surface surface && layer.style() instanceof TerrainStyle style) {
        terrain.add(terrain(project, layer, surface, style));
      } else if (layer.data() instanceof Volume volume
          && layer.style() instanceof VolumeStyle style) {
        style.slices().stream()
            .filter(slice -> slice.visible() && slice.direction() == SliceDirection.HORIZONTAL)
            .min(Comparator.comparing(Slice::index))
            .ifPresent(slice -> cuts.add(slice(project, layer, volume, style, slice)));
      } else if (layer.data() instanceof Horizon horizon
          && layer.style() instanceof HorizonStyle style) {
        horizon
            .pickSets()
            .forEach(picks -> horizon(layer, horizon, picks, style).ifPresent(horizons::add));
      }
    }
    return Stream.of(terrain, cuts, horizons)
        .flatMap(List::stream)
        .sorted(Comparator.comparing(sheet -> sheet.layer().id().equals(selectedId)))
        .toList();
  }

  private static Sheet terrain(Project project, Layer layer, Surface surface, TerrainStyle style) {
    Orthophoto photo =
        Optional.ofNullable(style.imageLayerId())
                    .flatMap(project::layer)
                    .filter(Layer::visible)
                    .map(Layer::data)
                    .orElse(null)
                instanceof Orthophoto found
            ? found
            : null;
    ColourMap map = ColourMaps.byName(style.scale().map());
    Sheet.Tint tint =
        switch (style.colouring()) {
          case ELEVATION -> Sheet.Tint.NONE;
          case PLAIN -> (colour, place) -> PLAIN_GROUND;
          case SLOPE -> (colour, place) -> map.argb(style.scale(), slopeAt(surface, place));
          case IMAGE ->
              (colour, place) -> {
                int pixel = photo == null ? 0 : photo.pixelAt(place.x(), place.y());
                return Argb.alpha(pixel) == 0 ? PLAIN_GROUND : pixel;
              };
        };
    return new Sheet(
        layer,
        Field.of(surface),
        Quantity.ELEVATION,
        style.scale(),
        tint,
        style.colouring() == TerrainColouring.ELEVATION,
        style.hillshade() && photo == null,
        style.contourInterval(),
        place -> surface.elevationAt(place.x(), place.y()),
        null,
        style.colouring() == TerrainColouring.SLOPE
            ? Map.of(new Legend.Bar("Slope (°)", style.scale()), layer.name())
            : Map.of());
  }

  private static double slopeAt(Surface surface, Point2 place) {
    Point2 index = surface.lattice().toIndices(place.x(), place.y());
    return surface.slopeAt(
        new Sampling(surface.columns(), 0, 1).nearestIndex(index.x()),
        new Sampling(surface.rows(), 0, 1).nearestIndex(index.y()));
  }

  private Sheet slice(Project project, Layer layer, Volume volume, VolumeStyle style, Slice slice) {
    Sheet.Tint tint = Sheet.Tint.NONE;
    Map<Legend, String> legends = Map.of();
    Blend blend = style.blend();
    Layer other = blend == null ? null : project.layer(blend.layerId()).orElse(null);
    if (blend != null
        && other != null
        && other.data() instanceof Volume second
        && other.style() instanceof VolumeStyle look
        && second.axis().equals(volume.axis())) {
      Field over = read(second, slice.index());
      ColourMap map = ColourMaps.byName(look.scale().map());
      tint = (colour, place) -> blend.apply(colour, map.argb(look.scale(), over.nearest(place)));
      legends = Map.of(new Legend.Bar(second.quantity().label(), look.scale()), other.name());
    }
    double elevation = layer.hanging().elevationAt(volume.axis(), slice.index());
    return new Sheet(
        layer,
        read(volume, slice.index()),
        volume.quantity(),
        style.scale(),
        tint,
        true,
        false,
        0,
        place -> elevation,
        slice,
        legends);
  }

  private Field read(Volume volume, int index) {
    return slices.computeIfAbsent(
        new SliceKey(volume.samples(), index),
        key ->
            earlier.containsKey(key)
                ? earlier.get(key)
                : Field.of(
                    volume.grid(),
                    volume.samples().slice(SliceDirection.HORIZONTAL, index).values()));
  }

  private static Optional<Sheet> horizon(
      Layer layer, Horizon horizon, PickSet picks, HorizonStyle style) {
    if (!(picks.stations() instanceof GridStations stations)) {
      return Optional.empty();
    }
    HorizonValues values = HorizonValues.of(horizon, picks, style.property());
    Field levels = Field.of(stations.grid(), picks.levels());
    return Optional.of(
        new Sheet(
            layer,
            Field.of(stations.grid(), values.values()),
            values.quantity(),
            style.scale(),
            Sheet.Tint.NONE,
            true,
            false,
            style.contourInterval(),
            place -> picks.carrier().elevationOf(levels.nearest(place)),
            null,
            Map.of()));
  }
}
