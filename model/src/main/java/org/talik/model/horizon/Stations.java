package org.talik.model.horizon;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.OptionalInt;
import org.talik.model.space.Point2;

/** The map positions at which a horizon can have a pick, each known by its index. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = GridStations.class, name = "grid"),
  @JsonSubTypes.Type(value = LineStations.class, name = "line")
})
public sealed interface Stations permits GridStations, LineStations {
  int count();

  Point2 positionOf(int station);

  /** The station nearest to a map position; on a grid, none if the position is off it. */
  OptionalInt nearest(Point2 position);
}
