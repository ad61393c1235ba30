package org.talik.model.format.well;

import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;

/**
 * What a person has said of a file about one well.
 *
 * @param well the exact name of the well to join or to make; null to go by the file
 * @param head in project coordinates, NaN where not given; it overrides every file
 * @param spareName for the well if the file states none
 * @param spareHead for the well if no file places it
 */
record WellChoices(
    @Nullable String well,
    @Nullable Point3 head,
    @Nullable String spareName,
    @Nullable Point3 spareHead) {
  static final WellChoices NONE = new WellChoices(null, null, null, null);
}
