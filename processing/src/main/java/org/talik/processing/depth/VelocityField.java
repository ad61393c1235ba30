package org.talik.processing.depth;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;

/** A velocity model that may change from place to place. */
public interface VelocityField {
  /** The model in a few words, to be kept with what it converts. */
  String description();

  /**
   * Metres below the carrier's datum against seconds of two-way time, at one of its stations. The
   * curve rises, and is NaN from where the model is not known.
   */
  DoubleUnaryOperator curveAt(Carrier carrier, int station, Point2 position);

  /** The layers that the model is made from. */
  List<Layer> layers();
}
