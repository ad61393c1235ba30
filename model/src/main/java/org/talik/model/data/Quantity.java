package org.talik.model.data;

/** What values measure. The unit is empty where there is none. */
public record Quantity(String name, String unit) {
  public static final Quantity AMPLITUDE = new Quantity("Amplitude", "");

  /** How well the data constrain a cell of a model, from 0 (not at all) to 1. */
  public static final Quantity CONFIDENCE = new Quantity("Confidence", "");

  public static final Quantity ELEVATION = new Quantity("Elevation", "m");
  public static final Quantity RESISTIVITY = new Quantity("Resistivity", "Ω·m");
  public static final Quantity VELOCITY = new Quantity("Velocity", "m/s");

  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
