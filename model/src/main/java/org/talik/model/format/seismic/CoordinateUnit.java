package org.talik.model.format.seismic;

/** What the coordinates in a trace header count. */
public enum CoordinateUnit {
  LENGTH("Metres or feet"),
  ARC_SECONDS("Arc seconds"),
  DEGREES("Degrees"),
  DEGREES_MINUTES_SECONDS("DDDMMSS.ss");

  private final String label;

  CoordinateUnit(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  static CoordinateUnit ofCode(int code) {
    return switch (code) {
      case 2 -> ARC_SECONDS;
      case 3 -> DEGREES;
      case 4 -> DEGREES_MINUTES_SECONDS;
      default -> LENGTH;
    };
  }

  /** A length as it is, or an angle in degrees. */
  double plain(double value) {
    double size = Math.abs(value);
    return switch (this) {
      case LENGTH, DEGREES -> value;
      case ARC_SECONDS -> value / 3600;
      case DEGREES_MINUTES_SECONDS ->
          Math.copySign(
              Math.floor(size / 10_000) + Math.floor(size % 10_000 / 100) / 60 + size % 100 / 3600,
              value);
    };
  }
}
