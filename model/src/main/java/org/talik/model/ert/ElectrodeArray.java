package org.talik.model.ert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;

/** The usual ways to choose electrodes along an evenly spaced line. */
public enum ElectrodeArray {
  WENNER("Wenner"),
  SCHLUMBERGER("Wenner-Schlumberger"),
  DIPOLE_DIPOLE("Dipole-dipole"),
  POLE_DIPOLE("Pole-dipole"),
  POLE_POLE("Pole-pole");

  private final String label;

  ElectrodeArray(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /**
   * The reading that starts at an electrode. Its geometric factor is positive.
   *
   * @param level from 1: the spacing of Wenner and pole-pole, or else the separation factor n
   */
  public Quadrupole at(int first, int level) {
    int remote = Quadrupole.REMOTE;
    return switch (this) {
      case WENNER -> new Quadrupole(first, first + 3 * level, first + level, first + 2 * level);
      case SCHLUMBERGER ->
          new Quadrupole(first, first + 2 * level + 1, first + level, first + level + 1);
      case DIPOLE_DIPOLE -> new Quadrupole(first + 1, first, first + level + 1, first + level + 2);
      case POLE_DIPOLE -> new Quadrupole(first, remote, first + level, first + level + 1);
      case POLE_POLE -> new Quadrupole(first, remote, first + level, remote);
    };
  }

  /** Every reading that fits on the line, level by level. */
  public List<Quadrupole> sequence(int electrodes, int mostLevels) {
    List<Quadrupole> sequence = new ArrayList<>();
    for (int level = 1; level <= Math.min(mostLevels, electrodes); level++) {
      int span = at(0, level).electrodes().max().orElseThrow();
      for (int first = 0; first + span < electrodes; first++) {
        sequence.add(at(first, level));
      }
    }
    return sequence;
  }

  /** A survey yet to be measured, on level ground along the x axis from 0. */
  public ErtReadings onLevelGround(int electrodes, double spacing, int mostLevels) {
    return ErtReadings.planned(
        IntStream.range(0, electrodes).mapToObj(i -> new Point3(i * spacing, 0, 0)).toList(),
        sequence(electrodes, mostLevels));
  }
}
