package org.talik.processing.migration;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.Prestack;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.Outline;

/** What a migration after stack needs to know of its input. */
final class Sections {
  static final String SEPARATION =
      "From source to receiver, as between radar antennas; auto reads it from the headers, and is 0 for a stack.";

  private Sections() {}

  /**
   * Refuses anything but stacked or common-offset lines and volumes, in time and with positions.
   */
  static void require(GatherInput in) {
    in.requireTime();
    in.require(
        in.sampling().indexOf(0) > -20.0 * in.sampling().count()
            && in.sampling().indexOf(0) < in.sampling().count() - 1,
        "traces that end after time zero, and do not start long after it");
    for (int g = 0; in.grid().isEmpty() && g < in.gatherCount(); g++) {
      in.require(
          Prestack.of(in.geometry(), in.headers(), g) == Prestack.NONE,
          "a stacked or common-offset section, and these are unstacked records; put the step 'stack' before this one");
      double[] along = distances(in, g);
      in.require(
          along.length > 1 && along[along.length - 1] > 0,
          "traces that stand along a line, and those of '"
              + in.geometry().gatherNames().get(g)
              + "' are all in one place; assign the geometry or stack first");
    }
  }

  static Point2 place(GatherInput in, int trace) {
    return new Point2(in.geometry().x()[trace], in.geometry().y()[trace]);
  }

  /** Metres along a line from its first trace. */
  static double[] distances(GatherInput in, int gather) {
    int[] traces = in.tracesOf(gather);
    double[] along = new double[traces.length];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + place(in, traces[i]).distanceTo(place(in, traces[i - 1]));
    }
    return along;
  }

  /**
   * The separation that was given, or else the median offset of traces that still have their
   * moveout.
   */
  static double separation(GatherInput in, OptionalDouble given) {
    TraceTable headers = in.headers();
    if (given.isPresent() || headers.has(TraceField.MOVEOUT_CORRECTED)) {
      return given.orElse(0);
    }
    double[] offsets =
        IntStream.range(0, headers.count())
            .mapToDouble(headers::offset)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (offsets.length == 0 || offsets[offsets.length / 2] == 0) {
      return 0;
    }
    double median = offsets[offsets.length / 2];
    // A stack from elsewhere often keeps some offset in its headers, and numbers its midpoints.
    boolean radar = in.sampling().step() < 1e-7;
    if (!radar && (headers.has(TraceField.CMP) || headers.has(TraceField.FOLD))) {
      in.note("the traces are taken to be stacked, and the offsets in their headers are ignored");
      return 0;
    }
    in.note(
        String.format(Locale.ROOT, "source and receiver are %.2f m apart, by the headers", median));
    return median;
  }

  /** The input's own gathers, for a result that has the same. */
  static List<Outline> outlines(GatherInput in) {
    return IntStream.range(0, in.gatherCount())
        .mapToObj(g -> new Outline(in.geometry().gatherNames().get(g), in.headers(g)))
        .toList();
  }
}
