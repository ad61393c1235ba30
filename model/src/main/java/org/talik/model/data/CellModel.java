package org.talik.model.data;

import java.util.List;

/** Cells that each carry values, in two dimensions or three. */
public sealed interface CellModel permits CellSection, CellBlock {
  /** At least one; the main one comes first. */
  List<CellProperty> properties();

  /** The property of this name, or else the main one. */
  default CellProperty property(String name) {
    return properties().stream()
        .filter(property -> property.quantity().name().equals(name))
        .findFirst()
        .orElse(properties().get(0));
  }
}
