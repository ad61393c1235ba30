package org.talik.processing.correlation;

import java.util.List;
import org.talik.model.well.DepthRange;
import org.talik.model.well.Top;

/**
 * Where the logs suggest that a top lies in another well.
 *
 * @param confidence from 0 to 1: how far the match stands out from the best elsewhere in the well,
 *     and from the best with the logs upside down. It is a score, not a probability
 * @param plausible the measured depths that fit nearly as well
 * @param curves the logs that were compared
 * @param remarks on logs that were left out, have gaps or are in unrelated units
 */
public record TopProposal(
    Top top, double confidence, DepthRange plausible, List<String> curves, List<String> remarks) {
  /** Below this the match is little better than unrelated logs give. */
  public static final double LEAST_CONFIDENCE = 0.3;

  public boolean isConvincing() {
    return confidence >= LEAST_CONFIDENCE;
  }
}
