package org.talik.model.crossplot;

/**
 * What an axis or the colours of a crossplot stand for.
 *
 * @param layerId the layer of a {@link Source#FIELD}; empty otherwise
 * @param name of the log, the division into units or the cells' property
 */
public record Variable(Source source, String layerId, String name, boolean logarithmic) {
  public static final Variable NONE = new Variable(Source.NONE, "", "", false);
  public static final Variable WELL = new Variable(Source.WELL, "", "Well", false);
  public static final Variable DEPTH = new Variable(Source.DEPTH, "", "Measured depth", false);
  public static final Variable ELEVATION = new Variable(Source.ELEVATION, "", "Elevation", false);

  /** Where values come from. Projects hold these names. */
  public enum Source {
    NONE,
    /** A curve or numeric interval log, in every well that has one of the name. */
    LOG,
    /** A section, block of cells, volume or line of traces. */
    FIELD,
    DEPTH,
    ELEVATION,
    /** A log of classes, or the units between tops. */
    CLASSES,
    WELL
  }

  public static Variable log(String name) {
    return new Variable(Source.LOG, "", name, false);
  }

  public static Variable classes(String name) {
    return new Variable(Source.CLASSES, "", name, false);
  }

  public static Variable field(String layerId, String property) {
    return new Variable(Source.FIELD, layerId, property, false);
  }

  public Variable withLogarithmic(boolean changed) {
    return new Variable(source, layerId, name, changed);
  }

  /** Whether it has numbers, and so can be an axis. */
  public boolean hasNumbers() {
    return source != Source.NONE && source != Source.CLASSES && source != Source.WELL;
  }

  /** Whether it exists only along wells. */
  public boolean needsWell() {
    return source != Source.NONE && source != Source.FIELD && source != Source.ELEVATION;
  }
}
