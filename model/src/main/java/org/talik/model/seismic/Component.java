package org.talik.model.seismic;

/** What a trace measures. The codes are SEG-Y's trace identification codes, where it has one. */
public enum Component {
  /** One sensor a station, or nothing stated. */
  SINGLE(1, "Seismic"),
  PILOT(6, "Pilot sweep"),
  PRESSURE(11, "Pressure"),
  /** Positive down, or along the hole in a hole. */
  VERTICAL(12, "Z"),
  /** 90 degrees clockwise from H1, seen from above. */
  H2(13, "H2"),
  H1(14, "H1"),
  /** Level, 90 degrees clockwise from radial. */
  TRANSVERSE(16, "Transverse"),
  /** Level and away from the source. */
  RADIAL(17, "Radial"),
  EAST(101, "East"),
  NORTH(102, "North"),
  /** Straight down, whatever the hole does. */
  DOWN(15, "Down"),
  /** Along the direct ray. */
  P(104, "P"),
  /** Across the direct ray, in its vertical plane. */
  SV(105, "SV"),
  /** A sensor that stays put to time the shots, and is no part of the spread. */
  REFERENCE(106, "Reference");

  private final int code;
  private final String label;

  Component(int code, String label) {
    this.code = code;
    this.label = label;
  }

  public int code() {
    return code;
  }

  public String label() {
    return label;
  }

  /** Whether it records something other than the survey's wavefield. */
  public boolean isAuxiliary() {
    return this == PILOT || this == REFERENCE;
  }

  /** The component with this code; {@link #SINGLE} for any other value. */
  public static Component of(double code) {
    for (Component component : values()) {
      if (component.code == code) {
        return component;
      }
    }
    return SINGLE;
  }
}
