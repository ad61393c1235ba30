package org.talik.app.horizon;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.space.Point2;
import org.talik.render.workspace.Spot;

/** The stations that a sweep of the mouse passes over: on its section, or else all around it. */
record Reach(Spot from, Spot to, double pixels) {
  /** Of a horizon's sets of picks, a spot on a layer that has some means only those. */
  boolean means(PickSet picks, Horizon horizon) {
    Spot.OnSection section = to.onSection();
    return section == null
        || picks.carrier().layerId().equals(section.carrierId())
        || (picks.carrier().layerId().isEmpty() && horizon.picksOn(section.carrierId()).isEmpty());
  }

  /**
   * The picked stations in reach. The one right under the mouse always is, however far the zoom.
   */
  IntStream stationsIn(PickSet picks) {
    Spot.OnSection section = to.onSection();
    boolean own = section != null && section.carrierId().equals(picks.carrier().layerId());
    double radius = pixels * to.pixelSize();
    IntStream candidates =
        section != null && own && section.traverse().length > 1
            ? Arrays.stream(section.traverse())
            : IntStream.range(0, picks.levels().length);
    int under =
        section != null && own
            ? section.station()
            : picks.stations() instanceof GridStations grid
                ? grid.nearest(to.position().onMap()).orElse(-1)
                : -1;
    return candidates.filter(
        station ->
            station >= 0
                && picks.isPicked(station)
                && (station == under || distanceTo(picks, station) <= radius));
  }

  double distanceTo(PickSet picks, int station) {
    Point2 point = picks.stations().positionOf(station);
    double east = point.x() - from.position().x();
    double north = point.y() - from.position().y();
    double runEast = to.position().x() - from.position().x();
    double runNorth = to.position().y() - from.position().y();
    double length = Math.max(runEast * runEast + runNorth * runNorth, Double.MIN_NORMAL);
    double along = Math.max(0, Math.min(1, (east * runEast + north * runNorth) / length));
    east -= along * runEast;
    north -= along * runNorth;
    return Math.sqrt(east * east + north * north);
  }
}
