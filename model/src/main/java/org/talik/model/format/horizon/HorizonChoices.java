package org.talik.model.format.horizon;

import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Domain;

/**
 * What a person can decide about a horizon file. A null leaves the matter to Talik.
 *
 * @param domain narrows the guess at a kind that is not given
 * @param negativeDown whether times or depths are written with a minus sign
 * @param volumeId the volume whose inline and crossline numbers place the picks
 * @param datum the elevation of zero time or depth
 * @param velocity in m/s, for times in a project without other time data
 */
public record HorizonChoices(
    @Nullable LevelKind kind,
    @Nullable Domain domain,
    @Nullable Boolean negativeDown,
    @Nullable String volumeId,
    @Nullable Double datum,
    @Nullable Double velocity) {
  public static final HorizonChoices NONE = new HorizonChoices(null, null, null, null, null, null);
}
