package org.talik.app.horizon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.talik.model.data.MapLine;
import org.talik.model.horizon.PickSet;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.processing.horizon.PickEdits;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/** Erases the picks inside a polygon, drawn on the map or within one section. */
final class PolygonTool implements PickingTool {
  private final Picking picking;
  private final List<Spot> corners = new ArrayList<>();

  PolygonTool(Picking picking) {
    this.picking = picking;
  }

  @Override
  public String hint() {
    return "Click corners around the picks to erase · double-click or Enter to finish · Esc to give up";
  }

  @Override
  public void click(Optional<Spot> spot) {
    spot.ifPresent(corners::add);
    List<Point3> points =
        corners.stream()
            .map(Spot::position)
            .map(point -> Double.isNaN(point.z()) ? point.onMap().at(0) : point)
            .toList();
    picking.workspace().sketchProperty().set(new Sketch(points, true));
  }

  @Override
  public void finish() {
    if (corners.size() < 3) {
      picking.inform("Click at least three corners.");
      return;
    }
    List<Place> places =
        corners.stream().flatMap(spot -> Place.of(picking, spot).stream()).toList();
    boolean onOneSection =
        places.size() == corners.size()
            && places.stream()
                .allMatch(place -> place.isUpright() && place.sharesSectionWith(places.get(0)));
    UnaryOperator<PickSet> erase =
        onOneSection ? picks -> erasedOnSection(picks, places) : this::erasedOnMap;
    if (picking.horizon().filter(layer -> picking.editPicks("Erase", layer, erase)).isEmpty()) {
      picking.inform("The polygon holds no unlocked picks of the horizon in hand.");
    }
    cancel();
  }

  @Override
  public boolean cancel() {
    boolean begun = !corners.isEmpty();
    corners.clear();
    picking.workspace().sketchProperty().set(Sketch.NONE);
    return begun;
  }

  private PickSet erasedOnMap(PickSet picks) {
    MapLine outline =
        new MapLine(corners.stream().map(spot -> spot.position().onMap()).toList(), true, 0);
    return PickEdits.erase(
        picks, station -> outline.encloses(picks.stations().positionOf(station)));
  }

  private static PickSet erasedOnSection(PickSet picks, List<Place> places) {
    Spot.OnSection section = places.get(0).section();
    if (!picks.carrier().layerId().equals(section.carrierId())) {
      return picks;
    }
    MapLine outline =
        new MapLine(
            places.stream()
                .map(place -> new Point2(place.section().column(), place.level()))
                .toList(),
            true,
            0);
    BitSet inside = new BitSet();
    for (int column = 0; column < section.traverse().length; column++) {
      int station = section.traverse()[column];
      if (station >= 0 && outline.encloses(new Point2(column, picks.levels()[station]))) {
        inside.set(station);
      }
    }
    return PickEdits.erase(picks, inside::get);
  }
}
