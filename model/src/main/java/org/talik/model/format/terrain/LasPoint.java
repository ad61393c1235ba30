package org.talik.model.format.terrain;

/** One point of a LAS file in the file's units. A reader fills the same one again and again. */
final class LasPoint {
  private static final int LOW_NOISE = 7;
  private static final int HIGH_NOISE = 18;

  double x;
  double y;
  double z;
  int classification;
  boolean withheld;
  int intensity;
  int red;
  int green;
  int blue;

  void moveTo(LasHeader header, int storedX, int storedY, int storedZ) {
    x = storedX * header.scale().x() + header.offset().x();
    y = storedY * header.scale().y() + header.offset().y();
    z = storedZ * header.scale().z() + header.offset().z();
  }

  /** Whether it is neither withheld nor classed as noise. */
  boolean isSound() {
    return !withheld && classification != LOW_NOISE && classification != HIGH_NOISE;
  }
}
