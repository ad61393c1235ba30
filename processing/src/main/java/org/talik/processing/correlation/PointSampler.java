package org.talik.processing.correlation;

import org.talik.model.data.CellModel;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.model.well.Well;

/**
 * Reads a volume, a line of traces or a cell model at points, from one thread. It may read the
 * disk.
 */
public sealed interface PointSampler permits CellReader, TraceReader {
  /**
   * What a layer holds at a point.
   *
   * @param value NaN outside the layer
   * @param offset the distance in metres on the map from the point to where the value lies
   */
  record Reading(double value, double offset, boolean constrained) {}

  /** For one of a layer's {@link LayerSampler#quantities}, by name. */
  static PointSampler of(Layer layer, String property) {
    Quantity quantity =
        LayerSampler.quantities(layer).stream()
            .filter(found -> found.name().equals(property))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        layer.name() + " has no " + property + " to sample."));
    return layer.data() instanceof CellModel model
        ? new CellReader(layer, model, quantity)
        : new TraceReader(layer, quantity);
  }

  Quantity quantity();

  Reading at(Point3 point);

  /** Reads down a well, whose own times are used in time data if it has any. */
  default Reading at(Well well, double measuredDepth) {
    return at(well.pointAt(measuredDepth));
  }

  /**
   * How a well's depths become the layer's levels, as a clause with its comma; empty if plainly.
   */
  default String method(Well well) {
    return "";
  }
}
