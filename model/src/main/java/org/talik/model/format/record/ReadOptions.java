package org.talik.model.format.record;

import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.space.LengthUnit;

/**
 * What may be said about record files before they are read. A null goes by the files.
 *
 * @param start the time of the first sample, in seconds from the shot; overrides the headers
 * @param interval in seconds; overrides the headers
 * @param layout of SEG-Y and SU trace headers
 * @param unit of the lengths in the headers; overrides theirs
 * @param heightUnit of elevations and depths, where it is not {@code unit}
 * @param crs of files that name none
 */
public record ReadOptions(
    @Nullable Double start,
    @Nullable Double interval,
    @Nullable HeaderLayout layout,
    @Nullable LengthUnit unit,
    @Nullable LengthUnit heightUnit,
    @Nullable Crs crs) {
  public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null);

  public ReadOptions {
    if (start != null && !Double.isFinite(start)) {
      throw new IllegalArgumentException("The first sample needs a finite time");
    }
    if (interval != null && !(interval > 0 && Double.isFinite(interval))) {
      throw new IllegalArgumentException("The sample interval must be above zero");
    }
  }

  public ReadOptions withStart(@Nullable Double seconds) {
    return new ReadOptions(seconds, interval, layout, unit, heightUnit, crs);
  }

  public ReadOptions withInterval(@Nullable Double seconds) {
    return new ReadOptions(start, seconds, layout, unit, heightUnit, crs);
  }

  public ReadOptions withLayout(@Nullable HeaderLayout changed) {
    return new ReadOptions(start, interval, changed, unit, heightUnit, crs);
  }

  public ReadOptions withUnit(@Nullable LengthUnit changed) {
    return new ReadOptions(start, interval, layout, changed, heightUnit, crs);
  }

  public ReadOptions withCrs(@Nullable Crs changed) {
    return new ReadOptions(start, interval, layout, unit, heightUnit, changed);
  }

  @Nullable LengthUnit heights() {
    return heightUnit == null ? unit : heightUnit;
  }
}
