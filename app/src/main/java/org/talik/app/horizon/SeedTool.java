package org.talik.app.horizon;

import java.util.Optional;
import org.talik.model.horizon.PickSet;
import org.talik.processing.horizon.PickEdits;
import org.talik.processing.horizon.Tracker;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/**
 * Puts seeds on the horizon's event.
 *
 * @param joining whether to track from each new seed to its neighbours on the section
 */
record SeedTool(Picking picking, PickJobs jobs, boolean joining) implements PickingTool {
  @Override
  public String hint() {
    return joining
        ? "Click along the event: it is tracked from each seed to the next on the section"
        : "Click on the event, once in each fault block, then Grow";
  }

  @Override
  public void click(Optional<Spot> spot) {
    Place.clicked(picking, spot, "The seed").ifPresent(this::seed);
  }

  private void seed(Place place) {
    if (!Tracker.canTrack(place.carrier().data())) {
      picking.warn(
          place.carrier().name() + " has no traces to track. Draw on it, or follow a value.");
      return;
    }
    jobs.submit(
        joining ? "Track between seeds" : "Seed",
        place.carrier(),
        (picks, trackers, progress) -> {
          if (picks.has(place.station(), PickSet.LOCKED)) {
            throw new IllegalArgumentException(
                "The pick on this trace is locked. Unlock it first.");
          }
          Tracker tracker = trackers.get();
          PickSet seeded =
              PickEdits.seed(
                  picks, place.station(), tracker.seedLevel(place.station(), place.level()));
          return joining
              ? tracker.betweenSeeds(
                  seeded, place.section().traverse(), place.section().column(), progress)
              : seeded;
        });
  }
}
