package org.talik.model.data;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.symbol.Symbol;

/**
 * Data or work that has a view of its own, such as a survey, a set of readings or a well panel.
 * Each is a record that is saved under its {@code @JsonTypeName}, so its components are part of the
 * project format. It refers to other layers by id and must bear their removal.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public non-sealed interface Study extends Dataset {
  /** Where the data tree lists it. */
  enum Shelf {
    SURVEYS,
    FIELD_DATA,
    CORRELATION,
    INTERPRETATION
  }

  Shelf shelf();

  /** What it holds in a few words, such as "389 readings on 80 electrodes". */
  String summary();

  /** What the scene and the map show of it. It is called on the drawing thread. */
  default List<Symbol> symbols() {
    return List.of();
  }

  @Override
  default Extent extent(Hanging hanging) {
    return symbols().stream()
        .flatMap(symbol -> symbol.points().stream())
        .reduce(Extent.EMPTY, Extent::including, Extent::union);
  }
}
