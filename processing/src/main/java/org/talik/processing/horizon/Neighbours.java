package org.talik.processing.horizon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.Stations;

/** Which stations lie next to each other. Directions come in opposite pairs: 0 and 1, 2 and 3. */
record Neighbours(int directions, IntBinaryOperator step) {
  static final int NONE = -1;

  static Neighbours of(Stations stations) {
    return stations instanceof GridStations grid
        ? onGrid(grid.grid().inlines().count(), grid.grid().crosslines().count())
        : onLines(stations.count(), new int[0]);
  }

  /** The last trace of one line or gather is no neighbour of the first of the next. */
  static Neighbours of(Stations stations, Dataset carrier) {
    return carrier instanceof Traces traces
        ? onLines(stations.count(), traces.geometry().gatherStarts())
        : of(stations);
  }

  /** Only these stations, each next to the one before. */
  static Neighbours along(int[] path) {
    int[] stations = Arrays.stream(path).filter(station -> station >= 0).distinct().toArray();
    Map<Integer, Integer> places = new HashMap<>();
    for (int place = 0; place < stations.length; place++) {
      places.put(stations[place], place);
    }
    return new Neighbours(
        2,
        (station, direction) -> {
          int place = places.getOrDefault(station, -2) + (direction == 0 ? -1 : 1);
          return place >= 0 && place < stations.length ? stations[place] : NONE;
        });
  }

  private static Neighbours onGrid(int inlines, int crosslines) {
    if (inlines == 1 || crosslines == 1) {
      return onLines(inlines * crosslines, new int[0]);
    }
    return new Neighbours(
        4,
        (station, direction) ->
            switch (direction) {
              case 0 -> station % crosslines > 0 ? station - 1 : NONE;
              case 1 -> station % crosslines < crosslines - 1 ? station + 1 : NONE;
              case 2 -> station >= crosslines ? station - crosslines : NONE;
              default -> station / crosslines < inlines - 1 ? station + crosslines : NONE;
            });
  }

  private static Neighbours onLines(int count, int[] starts) {
    BitSet ends = new BitSet();
    Arrays.stream(starts).forEach(ends::set);
    ends.set(0);
    ends.set(count);
    return new Neighbours(
        2,
        (station, direction) ->
            ends.get(station + direction) ? NONE : station + (direction == 0 ? -1 : 1));
  }

  static int opposite(int direction) {
    return direction ^ 1;
  }

  int next(int station, int direction) {
    return station == NONE ? NONE : step.applyAsInt(station, direction);
  }

  boolean isLine() {
    return directions == 2;
  }
}
