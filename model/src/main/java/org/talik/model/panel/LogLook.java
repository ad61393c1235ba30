package org.talik.model.panel;

/** How a log is drawn in its track. */
public enum LogLook {
  LINE("Line"),
  FILL_LEFT("Filled to the left"),
  FILL_RIGHT("Filled to the right"),
  SHADED("Shaded by value"),
  /** Filled where it lies right of the log before it in the track, as for a neutron crossover. */
  CROSSOVER("Crossover fill"),
  WIGGLE("Wiggle"),
  POINTS("Points"),
  BARS("Bars"),
  PATTERNS("Lithology patterns"),
  MARKS("Defect marks");

  private final String label;

  LogLook(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
