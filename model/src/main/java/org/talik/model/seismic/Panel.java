package org.talik.model.seismic;

/** A rectangle of samples, stored column after column. An empty bin is NaN. */
public record Panel(int columns, int rows, float[] values) {
  public float at(int column, int row) {
    return values[column * rows + row];
  }
}
