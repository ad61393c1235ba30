package org.talik.model.format.terrain;

/** Takes the cells of a raster that hold a value. */
@FunctionalInterface
interface CellSink {
  void accept(int column, int row, double value);
}
