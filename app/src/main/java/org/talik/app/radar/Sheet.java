package org.talik.app.radar;

import java.util.Optional;
import org.talik.model.data.Traces;
import org.talik.model.radar.Curve;
import org.talik.model.radar.Setup;
import org.talik.model.seismic.TimeScale;
import org.talik.model.task.Progress;
import org.talik.processing.radar.EventSearch;
import org.talik.processing.radar.Profile;
import org.talik.render.gather.AxisUnit;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;

/**
 * A line as the tool shows it, with all that is slow to compute.
 *
 * @param spectrum present for a gather
 */
record Sheet(
    Profile profile,
    Setup setup,
    EventSearch search,
    GatherPicture picture,
    Optional<EventSearch.Spectrum> spectrum) {
  static Sheet of(
      Traces traces,
      int gather,
      Setup setup,
      boolean withoutBackground,
      Curve.Kind scanned,
      Progress progress) {
    Profile profile = new Profile(traces, gather, progress);
    EventSearch search = new EventSearch(profile, setup, withoutBackground && !setup.spreading());
    GatherPicture picture =
        new GatherPicture(
                search.balanced(),
                profile.positions(setup),
                new TraceLook(TraceLook.Mode.GREY, 0.8, false))
            .in(AxisUnit.of(traces.axis()));
    return new Sheet(
        profile,
        setup,
        search,
        picture,
        setup.spreading() ? Optional.of(search.spectrum(scanned, progress)) : Optional.empty());
  }

  TimeScale scale() {
    return profile.scale();
  }

  double interval() {
    return profile.gather().sampling().step();
  }

  boolean shows(Curve curve) {
    return curve.gather() == profile.index()
        && (curve.kind() != Curve.Kind.DIFFRACTION) == setup.spreading();
  }

  /** Where a curve is drawn at a distance, in the unit shown. */
  double shownTime(Curve curve, double at) {
    return scale().perSecond() * (setup.timeZero() + curve.timeAt(at, setup.separation()));
  }

  /** A shown time as seconds from time zero. */
  double travelTime(double shown) {
    return shown / scale().perSecond() - setup.timeZero();
  }
}
