package org.talik.app.attribute;

import org.talik.model.data.Dataset;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.Blend;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ColouredValues;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.ScaledStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.processing.attribute.Attributes;
import org.talik.processing.operation.TraceInput;

/** How a computed layer and its source share their place, which two sets of slices cannot. */
enum Showing {
  INSTEAD("Show instead of the source"),
  BLENDED("Blend over the source");

  private static final double MIX_WEIGHT = 0.5;
  private static final double MULTIPLY_WEIGHT = 0.8;

  final String label;

  Showing(String label) {
    this.label = label;
  }

  /** Adds a computed layer, with the slices or the gather that its source shows by then. */
  Project add(Project project, String sourceId, Layer made) {
    Layer source = project.layer(sourceId).orElse(null);
    if (source == null) {
      return project.adding(made);
    }
    Layer placed =
        made.withHanging(source.hanging())
            .withStyle(styled(source, ((ScaledStyle) made.style()).scale()));
    if (this == BLENDED && source.style() instanceof VolumeStyle style) {
      boolean multiply = Attributes.darkens(TraceInput.of(made.data()).quantity());
      Blend blend = new Blend(made.id(), multiply ? MULTIPLY_WEIGHT : MIX_WEIGHT, multiply);
      return project
          .changing(sourceId, old -> old.withStyle(style.withBlend(blend)).withVisible(true))
          .adding(placed.withVisible(false));
    }
    return project.changing(sourceId, old -> old.withVisible(false)).adding(placed);
  }

  /** The source's slices or gather in other colours, without its blend or its box. */
  static LayerStyle styled(Layer source, ColourScale scale) {
    return source.style() instanceof VolumeStyle style
        ? new VolumeStyle(scale, style.slices())
        : ((ScaledStyle) source.style()).withScale(scale);
  }

  /** A scale that suits computed data. It reads or computes samples. */
  static ColourScale scaleOf(Dataset data, LayerStyle style) {
    return Attributes.scaleFor(ColouredValues.of(data, style).orElseThrow());
  }
}
