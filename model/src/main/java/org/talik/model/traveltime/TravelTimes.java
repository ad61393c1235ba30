package org.talik.model.traveltime;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Study;
import org.talik.model.ert.UnusableRow;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * Arrival times, and the shot points and geophones that they were measured between.
 *
 * @param sensors shot points and geophones alike, in any order; several may share a place
 * @param distance of each sensor along the line, horizontally; empty for a 3D layout
 * @param unusable the rows of its files that gave no pick
 */
@JsonTypeName("travel-times")
public record TravelTimes(
    List<Point3> sensors,
    double[] distance,
    List<TimePick> picks,
    List<UnusableRow> unusable,
    LayerSettings settings)
    implements Study {
  private static final int GEOPHONE_COLOUR = 0xFF38BDF8;
  private static final int SHOT_COLOUR = 0xFFF43F5E;

  public TravelTimes {
    sensors = List.copyOf(sensors);
    picks = List.copyOf(picks);
    unusable = List.copyOf(unusable);
    if (distance.length != 0 && distance.length != sensors.size()) {
      throw new IllegalArgumentException("A line needs one distance for each sensor.");
    }
    for (TimePick pick : picks) {
      if (Math.min(pick.shot(), pick.receiver()) < 0
          || Math.max(pick.shot(), pick.receiver()) >= sensors.size()) {
        throw new IllegalArgumentException("A pick names a sensor that is missing.");
      }
    }
  }

  public TravelTimes(
      List<Point3> sensors, double[] distance, List<TimePick> picks, List<UnusableRow> unusable) {
    this(sensors, distance, picks, unusable, LayerSettings.DEFAULT);
  }

  /** Finds whether the sensors form a line, and their distances along it. */
  public static TravelTimes of(List<Point3> sensors, List<TimePick> picks) {
    return new TravelTimes(sensors, SensorLine.distances(sensors, picks), picks, List.of());
  }

  /** Whether the sensors lie along one line, as every refraction method needs. */
  public boolean isLine() {
    return distance.length > 0;
  }

  /**
   * The line on the map and the ground along it.
   *
   * @throws IllegalArgumentException for a 3D layout
   */
  public SensorLine line() {
    if (!isLine()) {
      throw new IllegalArgumentException(
          "The shots and geophones do not lie along one line; only a line can be interpreted.");
    }
    return SensorLine.of(sensors, distance);
  }

  /** The horizontal distance from a pick's shot to its geophone. */
  public double offset(TimePick pick) {
    return isLine()
        ? Math.abs(distance[pick.receiver()] - distance[pick.shot()])
        : sensors.get(pick.shot()).onMap().distanceTo(sensors.get(pick.receiver()).onMap());
  }

  /** The straight distance from a pick's shot to its geophone. */
  public double separation(TimePick pick) {
    return Math.hypot(
        offset(pick), sensors.get(pick.shot()).z() - sensors.get(pick.receiver()).z());
  }

  /** The sensors that were shot at, in order along a line. */
  public int[] shots() {
    return ordered(TimePick::shot);
  }

  /** The sensors that recorded, in order along a line. */
  public int[] receivers() {
    return ordered(TimePick::receiver);
  }

  private int[] ordered(ToIntFunction<TimePick> role) {
    return picks.stream()
        .mapToInt(role)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingDouble(this::along))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** A sensor's distance along the line, or its number from 1 in a 3D layout. */
  public double along(int sensor) {
    return isLine() ? distance[sensor] : sensor + 1;
  }

  /** Such as "12.5 m", or "point 7" in a 3D layout. */
  public String label(int sensor) {
    return isLine()
        ? BigDecimal.valueOf(Math.round(distance[sensor] * 100), 2)
                .stripTrailingZeros()
                .toPlainString()
            + " m"
        : "point " + (sensor + 1);
  }

  public int countInUse() {
    return (int) picks.stream().filter(TimePick::inUse).count();
  }

  public TravelTimes withPicks(List<TimePick> changed) {
    return new TravelTimes(sensors, distance, changed, unusable, settings);
  }

  public TravelTimes withSettings(LayerSettings changed) {
    return new TravelTimes(sensors, distance, picks, unusable, changed);
  }

  /** Changes each pick by its index. */
  public TravelTimes mapped(IntFunction<TimePick> change) {
    return withPicks(IntStream.range(0, picks.size()).mapToObj(change).toList());
  }

  /** Changes the picks of one shot. */
  public TravelTimes changingShot(int shot, UnaryOperator<TimePick> change) {
    return mapped(i -> picks.get(i).shot() == shot ? change.apply(picks.get(i)) : picks.get(i));
  }

  @Override
  public String kind() {
    return "travel-times";
  }

  @Override
  public Shelf shelf() {
    return Shelf.FIELD_DATA;
  }

  @Override
  public String summary() {
    int off = picks.size() - countInUse();
    int shots = shots().length;
    return picks.size()
        + (picks.size() == 1 ? " pick from " : " picks from ")
        + shots
        + (shots == 1 ? " shot" : " shots")
        + (isLine() ? "" : " in 3D")
        + (off > 0 ? ", " + off + " switched off" : "")
        + (unusable.isEmpty() ? "" : ", " + unusable.size() + " more unusable");
  }

  @Override
  public List<Symbol> symbols() {
    List<Point3> geophones = Arrays.stream(receivers()).mapToObj(sensors::get).toList();
    List<Symbol> symbols = new ArrayList<>();
    if (isLine()) {
      symbols.add(new Symbol.Track(geophones, 1.5, GEOPHONE_COLOUR, false));
    }
    symbols.add(new Symbol.Markers(geophones, Symbol.Glyph.TRIANGLE, 6, GEOPHONE_COLOUR));
    symbols.add(
        new Symbol.Markers(
            Arrays.stream(shots()).mapToObj(sensors::get).toList(),
            Symbol.Glyph.STAR,
            9,
            SHOT_COLOUR));
    return symbols;
  }
}
