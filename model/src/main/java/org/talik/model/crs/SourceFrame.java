package org.talik.model.crs;

import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;

/**
 * What a file's coordinates mean. A null is something the file does not say.
 *
 * @param horizontalUnit overrides the unit of a projected {@code crs}
 * @param verticalUnit of elevations and depths; the horizontal unit if null
 */
public record SourceFrame(
    @Nullable Crs crs, @Nullable LengthUnit horizontalUnit, @Nullable LengthUnit verticalUnit) {
  public static final SourceFrame UNSTATED = new SourceFrame(null, null, null);

  public SourceFrame withCrs(@Nullable Crs changed) {
    return new SourceFrame(changed, horizontalUnit, verticalUnit);
  }

  public SourceFrame withUnits(@Nullable LengthUnit horizontal, @Nullable LengthUnit vertical) {
    return new SourceFrame(crs, horizontal, vertical);
  }
}
