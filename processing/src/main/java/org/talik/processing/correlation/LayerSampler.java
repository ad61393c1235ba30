package org.talik.processing.correlation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.task.Progress;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;

/**
 * Reads a volume, a line of traces or a cell model along a hole, as a log. It may read the disk.
 */
public final class LayerSampler {
  private static final int MOST_SAMPLES = 4000;
  private static final double FINEST_STEP = 0.1;

  private LayerSampler() {}

  /** What can be sampled from a layer; nothing for gathers and for other kinds of data. */
  public static List<Quantity> quantities(Layer layer) {
    if (layer.data() instanceof Volume volume) {
      return List.of(volume.quantity());
    }
    if (layer.data() instanceof Traces traces && traces.geometry().gatherCount() == 1) {
      return List.of(traces.quantity());
    }
    return layer.data() instanceof CellModel model
        ? model.properties().stream().map(CellProperty::quantity).toList()
        : List.of();
  }

  /** Whether it lies in a plane, so that a hole has to pass within some distance of it. */
  public static boolean isSection(Layer layer) {
    return layer.data() instanceof Traces || layer.data() instanceof CellSection;
  }

  /**
   * The layer's values down a well, with how they were taken as the curve's derivation. Cells that
   * the data do not constrain are marked as unmeasured.
   *
   * @param reach how far in metres, on the map, the hole may lie from a section
   * @throws IllegalArgumentException saying why, if the hole meets none of the layer
   */
  public static LogCurve along(
      Well well, Layer layer, String property, double reach, Progress progress) {
    PointSampler reader = PointSampler.of(layer, property);
    Quantity quantity = reader.quantity();
    String what = property + " from '" + layer.name() + "'";
    if (!well.positioned() || !layer.positioned()) {
      throw new IllegalArgumentException(
          "%s cannot be sampled until %s has a position."
              .formatted(what, well.positioned() ? layer.name() : well.name()));
    }
    int count = 2 + (int) Math.min(MOST_SAMPLES, well.totalDepth() / FINEST_STEP);
    double[] depths =
        IntStream.range(0, count).mapToDouble(i -> well.totalDepth() * i / (count - 1)).toArray();

    float[] values = new float[count];
    float[] loose = new float[count];
    DoubleSummaryStatistics offsets = new DoubleSummaryStatistics();
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      progress.report(i / (double) count);
      PointSampler.Reading reading = reader.at(well, depths[i]);
      nearest = Math.min(nearest, reading.offset());
      values[i] = reading.offset() <= reach ? (float) reading.value() : Float.NaN;
      loose[i] = reading.constrained() ? Float.NaN : values[i];
      if (Float.isFinite(values[i])) {
        offsets.accept(reading.offset());
      }
    }
    if (offsets.getCount() == 0) {
      throw new IllegalArgumentException(
          nearest > reach
              ? String.format(
                  Locale.ROOT,
                  "%s lies %.0f m from the hole, beyond the reach of %.0f m.",
                  what,
                  nearest,
                  reach)
              : what + " does not overlap the hole.");
    }
    List<DepthRange> unconstrained = new LogCurve("", "", depths, loose).runs();
    List<String> notes =
        new ArrayList<>(
            List.of(
                what
                    + " is sampled "
                    + (offsets.getMax() >= 0.5
                        ? String.format(Locale.ROOT, "up to %.0f m from the hole", offsets.getMax())
                        : "along the hole")
                    + reader.method(well)
                    + "."));
    if (!unconstrained.isEmpty()) {
      notes.add("It is dashed where the data do not constrain it.");
    }
    if (well.evidence().elevation() == Standing.UNKNOWN) {
      notes.add("The head's elevation is a stand-in.");
    }
    if (layer.synthetic()) {
      notes.add("It is synthetic.");
    }
    return new LogCurve(
        quantity.name(), quantity.unit(), depths, values, String.join(" ", notes), unconstrained);
  }
}
