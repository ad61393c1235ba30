package org.talik.app.survey;

import org.talik.devices.coverage.FoldMap;

/** What a map of bins can show. */
enum BinMeasure {
  FOLD("Fold"),
  NEAREST("Nearest offset (m)"),
  FARTHEST("Farthest offset (m)"),
  AZIMUTHS("Azimuths covered (°)");

  private final String label;

  BinMeasure(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** NaN in an empty bin. */
  double of(FoldMap map, int column, int row) {
    return switch (this) {
      case FOLD -> map.fold(column, row) == 0 ? Double.NaN : map.fold(column, row);
      case NEAREST -> map.nearestOffset(column, row);
      case FARTHEST -> map.farthestOffset(column, row);
      case AZIMUTHS -> map.azimuthCover(column, row);
    };
  }
}
