package org.talik.model.panel;

/** What runs down a well panel. */
public enum VerticalMeasure {
  MEASURED_DEPTH("Measured depth", "MD", "m"),
  VERTICAL_DEPTH("Vertical depth", "TVD", "m"),
  ELEVATION("Elevation", "Elev.", "m"),
  TIME("Two-way time", "TWT", "ms");

  private final String label;
  private final String abbreviation;
  private final String unit;

  VerticalMeasure(String label, String abbreviation, String unit) {
    this.label = label;
    this.abbreviation = abbreviation;
    this.unit = unit;
  }

  public String label() {
    return label;
  }

  public String abbreviation() {
    return abbreviation;
  }

  public String unit() {
    return unit;
  }
}
