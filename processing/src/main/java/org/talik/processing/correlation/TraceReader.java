package org.talik.processing.correlation;

import java.util.HashMap;
import java.util.Map;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.ert.Reading;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;

/** Reads a volume between its four nearest traces, or a line at its nearest. */
final class TraceReader implements PointSampler {
  private static final int MOST_KEPT_TRACES = 4096;

  private final Quantity quantity;
  private final Layer layer;
  private final VerticalAxis axis;
  private final boolean oscillates;
  private final Map<Long, float[]> read = new HashMap<>();
  private Point2 lastPlace = new Point2(Double.NaN, Double.NaN);
  private int lastTrace;

  TraceReader(Layer layer, Quantity quantity) {
    this.quantity = quantity;
    this.layer = layer;
    axis = layer.data() instanceof Volume volume ? volume.axis() : ((Traces) layer.data()).axis();
    oscillates = quantity.equals(Quantity.AMPLITUDE);
  }

  @Override
  public Quantity quantity() {
    return quantity;
  }

  @Override
  public Reading at(Point3 point) {
    return at(point, layer.hanging().indexAt(axis, point.z()));
  }

  @Override
  public Reading at(Well well, double measuredDepth) {
    Point3 point = well.pointAt(measuredDepth);
    TimeDepth times = well.timeDepth();
    return axis.domain() == Domain.TIME && times != null
        ? at(point, axis.sampling().indexOf(times.timeAt(measuredDepth)))
        : at(point);
  }

  private Reading at(Point3 point, double index) {
    if (read.size() > MOST_KEPT_TRACES) {
      read.clear();
    }
    return layer.data() instanceof Volume volume
        ? new Reading(inVolume(volume, point, index), 0, true)
        : onLine((Traces) layer.data(), point.onMap(), index);
  }

  @Override
  public String method(Well well) {
    if (axis.domain() != Domain.TIME) {
      return "";
    }
    return well.timeDepth() == null
        ? ", in time by the layer's velocity (" + layer.hanging().velocity().name() + ")"
        : ", in time by the well's " + (well.isTied() ? "tie" : "checkshots");
  }

  private double inVolume(Volume volume, Point3 point, double index) {
    BinGrid grid = volume.grid();
    Point2 bin = grid.lattice().toIndices(point.x(), point.y());
    int inlines = grid.inlines().count();
    int crosslines = grid.crosslines().count();
    if (!(bin.x() >= -0.5
        && bin.x() <= inlines - 0.5
        && bin.y() >= -0.5
        && bin.y() <= crosslines - 0.5)) {
      return Double.NaN;
    }
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = (int) Math.floor(bin.x()) + corner / 2;
      int j = (int) Math.floor(bin.y()) + corner % 2;
      double weight = (1 - Math.abs(bin.x() - i)) * (1 - Math.abs(bin.y() - j));
      if (i >= 0 && i < inlines && j >= 0 && j < crosslines) {
        double value =
            between(
                read.computeIfAbsent(
                    (long) i * crosslines + j, key -> volume.samples().trace(i, j)),
                index);
        sum += Double.isNaN(value) ? 0 : weight * value;
        weights += Double.isNaN(value) ? 0 : weight;
      }
    }
    // The nearest bin alone weighs a quarter or more.
    return weights >= 0.25 ? sum / weights : Double.NaN;
  }

  private Reading onLine(Traces traces, Point2 place, double index) {
    double[] x = traces.geometry().x();
    double[] y = traces.geometry().y();
    if (!place.equals(lastPlace)) {
      double least = Double.POSITIVE_INFINITY;
      for (int trace = 0; trace < x.length; trace++) {
        double east = x[trace] - place.x();
        double north = y[trace] - place.y();
        if (east * east + north * north < least) {
          least = east * east + north * north;
          lastTrace = trace;
        }
      }
      lastPlace = place;
    }
    float[] trace =
        read.computeIfAbsent((long) lastTrace, key -> traces.samples().trace(lastTrace));
    return new Reading(
        between(trace, index), place.distanceTo(new Point2(x[lastTrace], y[lastTrace])), true);
  }

  /** Amplitudes follow a Catmull-Rom cubic. Other values are linear, so as not to overshoot. */
  private double between(float[] trace, double index) {
    int last = trace.length - 1;
    if (!(index >= 0 && index <= last)) {
      return Double.NaN;
    }
    int k = (int) index;
    double t = index - k;
    double here = trace[k];
    double next = trace[Math.min(last, k + 1)];
    double linear = here + t * (next - here);
    if (!oscillates || k == 0 || k + 2 > last) {
      return linear;
    }
    double bend = (1 - t) * (trace[k - 1] - 2 * here + next) + t * (here - 2 * next + trace[k + 2]);
    return Double.isNaN(bend) ? linear : linear - t * (1 - t) * bend / 2;
  }
}
