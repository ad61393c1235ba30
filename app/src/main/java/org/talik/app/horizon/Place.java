package org.talik.app.horizon;

import java.util.Arrays;
import java.util.Optional;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Spot;

/** A spot on a volume, a line or a cell section. */
record Place(Layer carrier, Spot.OnSection section, Point3 position) {
  static Optional<Place> of(Picking picking, Spot spot) {
    Spot.OnSection section = spot.onSection();
    return section == null
        ? Optional.empty()
        : picking.carrierAt(spot).map(carrier -> new Place(carrier, section, spot.position()));
  }

  /** The place clicked, with a message if the click is off the data. */
  static Optional<Place> clicked(Picking picking, Optional<Spot> spot, String what) {
    Optional<Place> place = spot.flatMap(at -> of(picking, at));
    if (place.isEmpty()) {
      picking.warn(what + " is off the data. Click on a slice, a line or a section.");
    }
    return place;
  }

  int station() {
    return section.station();
  }

  double level() {
    return section.level();
  }

  /** False on a horizontal slice. */
  boolean isUpright() {
    return section.traverse().length > 1;
  }

  boolean sharesSectionWith(Place other) {
    return carrier.id().equals(other.carrier.id())
        && (isUpright()
            ? Arrays.equals(section.traverse(), other.section.traverse())
            : !other.isUpright() && Math.abs(level() - other.level()) < 1e-9);
  }
}
