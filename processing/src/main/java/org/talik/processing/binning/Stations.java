package org.talik.processing.binning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * The distinct places of the sources, or of the receivers, of some traces.
 *
 * @param places their elevation is NaN where the headers give none
 * @param ofTrace the index of each trace's place; -1 if it has none
 */
public record Stations(List<Point3> places, int[] ofTrace) {
  private static final double PER_METRE = 100;

  public static Stations sources(TraceTable headers) {
    return of(headers, TraceField.SOURCE_X, TraceField.SOURCE_Y, TraceField.SOURCE_Z);
  }

  public static Stations receivers(TraceTable headers) {
    return of(headers, TraceField.RECEIVER_X, TraceField.RECEIVER_Y, TraceField.RECEIVER_Z);
  }

  private static Stations of(TraceTable headers, TraceField x, TraceField y, TraceField z) {
    Map<Point2, Integer> known = new HashMap<>();
    List<Point3> places = new ArrayList<>();
    int[] ofTrace = new int[headers.count()];
    for (int i = 0; i < ofTrace.length; i++) {
      Point3 at = new Point3(headers.get(x, i), headers.get(y, i), headers.get(z, i));
      ofTrace[i] =
          !Double.isFinite(at.x() + at.y()) || headers.component(i).isAuxiliary()
              ? -1
              : known.computeIfAbsent(
                  new Point2(
                      Math.rint(at.x() * PER_METRE) + 0.0, Math.rint(at.y() * PER_METRE) + 0.0),
                  key -> {
                    places.add(at);
                    return places.size() - 1;
                  });
    }
    return new Stations(List.copyOf(places), ofTrace);
  }

  public int count() {
    return places.size();
  }

  /** The indices of the traces of each place. */
  public List<int[]> members() {
    List<IntStream.Builder> members = Stream.generate(IntStream::builder).limit(count()).toList();
    IntStream.range(0, ofTrace.length)
        .filter(i -> ofTrace[i] >= 0)
        .forEach(i -> members.get(ofTrace[i]).add(i));
    return members.stream().map(builder -> builder.build().toArray()).toList();
  }
}
