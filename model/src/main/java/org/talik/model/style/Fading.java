package org.talik.model.style;

import org.jspecify.annotations.Nullable;

/**
 * Which cells of a model are faded, as not constrained by its data.
 *
 * @param property the name of the quantity that tells; empty for the likeliest
 * @param threshold cells below it are faded; null for one that suits the property
 */
public record Fading(boolean applied, String property, @Nullable Double threshold) {
  public static final Fading AUTOMATIC = new Fading(true, "", null);

  public Fading withApplied(boolean changed) {
    return new Fading(changed, property, threshold);
  }

  /** A threshold belongs to its property, so it is found anew. */
  public Fading withProperty(String changed) {
    return new Fading(applied, changed, null);
  }

  public Fading withThreshold(double changed) {
    return new Fading(applied, property, changed);
  }
}
