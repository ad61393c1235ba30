package org.talik.processing.operation;

/** What the points of a parameter mean, and so where they are drawn. */
public enum Drawn {
  /** A function y(x) on axes of its own. */
  GRAPH,
  /** x is the step's {@link Abscissa} parameter, or else offset; y is in {@link Unit#VERTICAL}. */
  LINE_ON_GATHER,
  /** A closed outline on the same axes as {@link #LINE_ON_GATHER}. */
  POLYGON_ON_GATHER,
  /** x is wavenumber in cycles per km along the step's {@link Abscissa}; y is frequency. */
  POLYGON_ON_FK;

  public boolean isClosed() {
    return this == POLYGON_ON_GATHER || this == POLYGON_ON_FK;
  }
}
