package org.talik.model.diffractor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;

/**
 * A point that scatters waves.
 *
 * @param location how the picks placed it; null while it stands where it was put
 */
public record Diffractor(
    String name,
    String notes,
    Point3 position,
    List<EventPick> picks,
    @Nullable Location location) {
  public Diffractor {
    picks = List.copyOf(picks);
  }

  public Diffractor movedTo(Point3 place) {
    return new Diffractor(name, notes, place, picks, null);
  }

  public Diffractor withPicks(List<EventPick> changed) {
    return new Diffractor(name, notes, position, changed, null);
  }

  public Diffractor located(Location solved) {
    return new Diffractor(name, notes, solved.position(), picks, solved);
  }

  public Diffractor described(String newName, String newNotes) {
    return new Diffractor(newName, newNotes, position, picks, location);
  }
}
