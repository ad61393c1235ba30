package org.talik.model.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

/** An interpreted boundary, with its picks on each volume, line and section that shows it. */
public record Horizon(EventType event, List<PickSet> pickSets) implements Dataset {
  public Horizon {
    pickSets = List.copyOf(pickSets);
  }

  @Override
  public String kind() {
    return "horizon";
  }

  @Override
  public Extent extent(Hanging hanging) {
    Extent extent = Extent.EMPTY;
    for (PickSet picks : pickSets) {
      for (int station = 0; station < picks.levels().length; station++) {
        if (picks.isPicked(station)) {
          extent = extent.including(picks.pointAt(station));
        }
      }
    }
    return extent;
  }

  public Optional<PickSet> picksOn(String layerId) {
    return pickSets.stream().filter(picks -> picks.carrier().layerId().equals(layerId)).findFirst();
  }

  /** Puts these picks in place of any on the same layer. */
  public Horizon with(PickSet changed) {
    List<PickSet> sets = new ArrayList<>(pickSets);
    picksOn(changed.carrier().layerId())
        .ifPresentOrElse(old -> sets.set(sets.indexOf(old), changed), () -> sets.add(changed));
    return new Horizon(event, sets);
  }
}
