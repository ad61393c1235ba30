package org.talik.app.refraction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.LayeredModel;
import org.talik.processing.refraction.Mistrigger;
import org.talik.processing.refraction.Reciprocity;
import org.talik.processing.refraction.ReversedPair;
import org.talik.processing.refraction.SlopeIntercept;
import org.talik.processing.refraction.TimeTerm;

/**
 * Travel times with all that is worked out from them. Make it off the JavaFX thread.
 *
 * @param model null if the method failed, for the reason in {@code failure}
 * @param pair null unless the method takes a reversed pair of shots
 */
record TimesResult(
    TravelTimes times,
    List<Reciprocity> reciprocity,
    List<Mistrigger> mistriggers,
    List<Branch> branches,
    @Nullable LayeredModel model,
    @Nullable ReversedPair pair,
    String failure) {
  static TimesResult of(TravelTimes times, Progress progress) {
    List<Branch> branches = List.of();
    LayeredModel model = null;
    ReversedPair pair = null;
    String failure = "";
    try {
      switch (times.settings().method()) {
        case TIME_TERM -> model = TimeTerm.invert(times, progress);
        case SLOPE_INTERCEPT -> {
          branches = SlopeIntercept.branches(times);
          model = SlopeIntercept.model(times, branches);
        }
        case PLUS_MINUS, GRM -> {
          pair = ReversedPair.of(times, progress);
          model = pair.model();
        }
      }
    } catch (IllegalArgumentException e) {
      failure = String.valueOf(e.getMessage());
    }
    return new TimesResult(
        times, Reciprocity.of(times), Mistrigger.find(times), branches, model, pair, failure);
  }

  /** From 1; 0 if it has none. */
  int layerOf(int pick) {
    return model == null ? times.picks().get(pick).layer() : model.layerOfPick()[pick];
  }
}
