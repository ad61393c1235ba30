package org.talik.render.map;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.style.ColourScale;
import org.talik.model.style.Slice;
import org.talik.render.drawing.Legend;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Spot;

/**
 * A gridded layer as the map shows it: a terrain, a horizontal slice or a horizon.
 *
 * @param tint turns the colour of the value at a place into the colour shown
 * @param coloured whether the colours stand for the values, and so need a legend
 * @param shaded whether the values are heights to be hillshaded
 * @param contourInterval zero for none
 * @param elevation of the sheet at a place
 * @param slice set if the sheet is a slice of a volume
 */
record Sheet(
    Layer layer,
    Field field,
    Quantity quantity,
    ColourScale scale,
    Tint tint,
    boolean coloured,
    boolean shaded,
    double contourInterval,
    ToDoubleFunction<Point2> elevation,
    @Nullable Slice slice,
    Map<Legend, String> otherLegends) {

  /** A change of colour from place to place. */
  @FunctionalInterface
  interface Tint {
    Tint NONE = (colour, place) -> colour;

    int apply(int colour, Point2 place);
  }

  boolean covers(Point2 place) {
    return !Double.isNaN(field.nearest(place));
  }

  String reading(Point2 place) {
    return Figures.reading(quantity, field.nearest(place));
  }

  Spot spotAt(Point2 place, double pixelSize) {
    Spot.OnSection onSlice = null;
    if (slice != null && layer.data() instanceof Volume volume) {
      onSlice =
          new Spot.OnSection(
              layer.id(),
              new int[] {new GridStations(volume.grid()).nearest(place).orElse(-1)},
              0,
              volume.axis().sampling().valueAt(slice.index()));
    }
    return new Spot(place.at(elevation.applyAsDouble(place)), pixelSize, layer.id(), onSlice);
  }
}
