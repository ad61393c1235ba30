package org.talik.model.tie;

import java.util.List;

/**
 * The seismic that a well is tied to.
 *
 * @param place empty to follow the hole; else a line's trace, from 1, or an inline and a crossline
 * @param reach how many traces on each side are averaged in
 */
public record SeismicChoice(String layerId, List<Integer> place, int reach) {
  public SeismicChoice {
    place = List.copyOf(place);
    Limits.require("The reach of the average", reach, 0, 5, "traces");
  }

  public SeismicChoice withPlace(List<Integer> changed) {
    return new SeismicChoice(layerId, changed, reach);
  }

  public SeismicChoice withReach(int changed) {
    return new SeismicChoice(layerId, place, changed);
  }
}
