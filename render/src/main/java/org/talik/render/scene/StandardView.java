package org.talik.render.scene;

/** Directions to look in. {@link #NORTH} looks northward, from the south. */
public enum StandardView {
  TOP(0, 90),
  NORTH(0, 0),
  SOUTH(180, 0),
  EAST(90, 0),
  WEST(270, 0),
  OBLIQUE(330, 26);

  private final double azimuth;
  private final double plunge;

  StandardView(double azimuth, double plunge) {
    this.azimuth = azimuth;
    this.plunge = plunge;
  }

  double azimuth() {
    return azimuth;
  }

  double plunge() {
    return plunge;
  }
}
