package org.talik.model.ert;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talik.model.data.Study;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * Resistivity readings and the electrodes that they were taken on. Resistance is what is kept;
 * apparent resistivity follows from it and the electrodes, and so follows any change to them.
 *
 * @param distance of each electrode along the line, horizontally, in any order; empty for a 3D
 *     layout. A line's geometry is these and the elevations, since a tape is truer than a GPS.
 * @param unusable the rows of its files that gave no reading
 */
@JsonTypeName("ert-readings")
public record ErtReadings(
    List<Point3> electrodes, double[] distance, List<Reading> readings, List<UnusableRow> unusable)
    implements Study {
  private static final int COLOUR = 0xFFF59E0B;

  public ErtReadings {
    electrodes = List.copyOf(electrodes);
    readings = List.copyOf(readings);
    unusable = List.copyOf(unusable);
    int count = electrodes.size();
    if (distance.length != 0 && distance.length != count) {
      throw new IllegalArgumentException("A line needs one distance for each electrode.");
    }
    for (Reading reading : readings) {
      if (reading.quadrupole().electrodes().anyMatch(number -> number < 0 || number >= count)) {
        throw new IllegalArgumentException(
            "The reading " + reading.quadrupole().label() + " names an electrode that is missing.");
      }
    }
  }

  /** Finds whether the electrodes form a line, and their distances along it. */
  public static ErtReadings of(List<Point3> electrodes, List<Reading> readings) {
    return new ErtReadings(electrodes, ElectrodeLine.distances(electrodes), readings, List.of());
  }

  /** A survey that is yet to be measured or simulated: every resistance is NaN. */
  public static ErtReadings planned(List<Point3> electrodes, List<Quadrupole> quadrupoles) {
    return of(electrodes, quadrupoles.stream().map(each -> Reading.of(each, Double.NaN)).toList());
  }

  /** Whether the electrodes lie along one line on the ground, as inversion needs. */
  public boolean isLine() {
    return distance.length > 0;
  }

  /**
   * The electrodes in order along the line.
   *
   * @throws IllegalArgumentException for a 3D layout
   */
  public ElectrodeLine line() {
    if (!isLine()) {
      throw new IllegalArgumentException(
          "The electrodes form a 3D layout or go down a borehole; only a line along the ground can be modelled or inverted.");
    }
    return ElectrodeLine.of(electrodes, distance);
  }

  /** The straight distance between two electrodes. */
  public double separation(int one, int other) {
    Point3 from = electrodes.get(one);
    Point3 to = electrodes.get(other);
    return isLine()
        ? Math.hypot(distance[one] - distance[other], from.z() - to.z())
        : from.distanceTo(to);
  }

  /** Of a half-space, in metres, with its sign. */
  public double geometricFactor(int reading) {
    return readings.get(reading).quadrupole().geometricFactor(this::separation);
  }

  /** In ohm metres, by the half-space geometric factor. */
  public double apparentResistivity(int reading) {
    return readings.get(reading).resistance() * geometricFactor(reading);
  }

  public List<Quadrupole> quadrupoles() {
    return readings.stream().map(Reading::quadrupole).toList();
  }

  public int countInUse() {
    return (int) readings.stream().filter(Reading::inUse).count();
  }

  public ErtReadings withReadings(List<Reading> changed) {
    return new ErtReadings(electrodes, distance, changed, unusable);
  }

  /** Changes each reading by its index. */
  public ErtReadings mapped(IntFunction<Reading> change) {
    return withReadings(IntStream.range(0, readings.size()).mapToObj(change).toList());
  }

  /** Switches off the chosen readings; those that are off already keep their reason. */
  public ErtReadings switchedOff(IntPredicate chosen, String reason) {
    return mapped(
        i ->
            readings.get(i).inUse() && chosen.test(i)
                ? readings.get(i).withOff(reason)
                : readings.get(i));
  }

  public ErtReadings switchedOn(IntPredicate chosen) {
    return mapped(i -> chosen.test(i) ? readings.get(i).withOff("") : readings.get(i));
  }

  @Override
  public String kind() {
    return "ert-data";
  }

  @Override
  public Shelf shelf() {
    return Shelf.FIELD_DATA;
  }

  @Override
  public String summary() {
    int off = readings.size() - countInUse();
    return readings.size()
        + (readings.size() == 1 ? " reading on " : " readings on ")
        + electrodes.size()
        + " electrodes"
        + (isLine() ? "" : " in 3D")
        + (off > 0 ? ", " + off + " switched off" : "")
        + (unusable.isEmpty() ? "" : ", " + unusable.size() + " more unusable");
  }

  @Override
  public List<Symbol> symbols() {
    Symbol markers = new Symbol.Markers(electrodes, Symbol.Glyph.DOT, 5, COLOUR);
    if (!isLine()) {
      return List.of(markers);
    }
    List<Point3> ordered = Arrays.stream(line().order()).mapToObj(electrodes::get).toList();
    return List.of(new Symbol.Track(ordered, 1.5, COLOUR, false), markers);
  }
}
