package org.talik.processing.horizon;

import org.talik.model.horizon.PickSet;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.processing.fault.FaultBarrier;

/** The steps between neighbouring picks that no fault of the project cuts. */
record PickLinks(PickSet picks, Neighbours neighbours, FaultBarrier faults) {
  static PickLinks of(Project project, PickSet picks) {
    String carrierId = picks.carrier().layerId();
    return new PickLinks(
        picks,
        project
            .layer(carrierId)
            .map(layer -> Neighbours.of(picks.stations(), layer.data()))
            .orElseGet(() -> Neighbours.of(picks.stations())),
        FaultBarrier.of(project, carrierId, picks.stations()));
  }

  boolean isCut(int one, double oneLevel, int other, double otherLevel) {
    return !faults.isEmpty()
        && (one < other
            ? faults.blocks(pointAt(one, oneLevel), pointAt(other, otherLevel))
            : faults.blocks(pointAt(other, otherLevel), pointAt(one, oneLevel)));
  }

  private Point3 pointAt(int station, double level) {
    return picks.stations().positionOf(station).at(picks.carrier().elevationOf(level));
  }
}
