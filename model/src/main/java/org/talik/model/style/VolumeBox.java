package org.talik.model.style;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box within a volume that is drawn as a translucent body, as an iso-surface, or both.
 *
 * @param opacities from 0 to 1, at even steps along the layer's colour scale
 * @param isoValue null for no iso-surface
 */
public record VolumeBox(
    IndexRange inlines,
    IndexRange crosslines,
    IndexRange samples,
    boolean translucent,
    List<Double> opacities,
    @Nullable Double isoValue) {}
