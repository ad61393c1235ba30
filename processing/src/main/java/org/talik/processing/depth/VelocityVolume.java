package org.talik.processing.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.style.ColouredValues;

/**
 * A volume of velocities, in time or in depth and on any grid. Each of its traces is integrated
 * into a curve, and the four curves around a position are blended bilinearly.
 */
public final class VelocityVolume implements VelocityField {
  private static final int REMEMBERED_CURVES = 4096;
  private static final double SLOWEST = 50;

  /** What the volume's velocities are. */
  public enum Kind {
    INTERVAL,
    /** From the datum down. */
    AVERAGE
  }

  private final Layer layer;
  private final Volume volume;
  private final Kind kind;
  private final double metresPerSecond;
  private final boolean extended;
  private final Map<Node, Optional<VelocityModel>> curves = new ConcurrentHashMap<>();

  private record Node(int inline, int crossline, double datum) {}

  /**
   * Reads a sample of the volume, to see that it holds velocities.
   *
   * @param metresPerSecond one unit of its values
   * @param extended whether its edge traces stand for everything beyond them
   */
  public VelocityVolume(Layer layer, Kind kind, double metresPerSecond, boolean extended) {
    this.layer = layer;
    this.kind = kind;
    this.metresPerSecond = metresPerSecond;
    this.extended = extended;
    volume = (Volume) layer.data();
    double[] values =
        new ColouredValues(volume.quantity(), volume.samples().typicalValues()).sorted();
    if (values.length == 0
        || values[values.length / 20] < 0
        || values[values.length * 9 / 10] * metresPerSecond < SLOWEST) {
      throw new IllegalArgumentException(
          layer.name()
              + " does not hold velocities in that unit: its values are too small, or negative.");
    }
  }

  @Override
  public String description() {
    return "the "
        + kind.name().toLowerCase(Locale.ROOT)
        + " velocities of "
        + layer.name()
        + (extended ? ", carried outward from its edges" : "");
  }

  @Override
  public DoubleUnaryOperator curveAt(Carrier carrier, int station, Point2 position) {
    BinGrid grid = volume.grid();
    if (!extended && new GridStations(grid).nearest(position).isEmpty()) {
      return time -> Double.NaN;
    }
    if (curves.size() > REMEMBERED_CURVES) {
      curves.clear();
    }
    Point2 index = grid.lattice().toIndices(position.x(), position.y());
    double i = Math.max(0, Math.min(grid.inlines().count() - 1, index.x()));
    double j = Math.max(0, Math.min(grid.crosslines().count() - 1, index.y()));
    List<VelocityModel> around = new ArrayList<>();
    double[] weights = new double[4];
    for (int corner = 0; corner < 4; corner++) {
      Node node =
          new Node((int) i + corner % 2, (int) j + corner / 2, carrier.hanging().datumElevation());
      weights[around.size()] = (1 - Math.abs(i - node.inline)) * (1 - Math.abs(j - node.crossline));
      if (weights[around.size()] > 0) {
        curves.computeIfAbsent(node, this::curveOf).ifPresent(around::add);
      }
    }
    return new BlendedCurve(around, weights);
  }

  @Override
  public List<Layer> layers() {
    return List.of(layer);
  }

  /** Dead samples are bridged, and the first velocity holds up to the datum. */
  private Optional<VelocityModel> curveOf(Node node) {
    float[] trace = volume.samples().trace(node.inline, node.crossline);
    boolean inTime = volume.axis().domain() == Domain.TIME;
    double[] given = new double[trace.length + 1];
    double[] found = new double[trace.length + 1];
    double previous = Double.NaN;
    int knots = 1;
    for (int k = 0; k < trace.length; k++) {
      double velocity = trace[k] * metresPerSecond;
      if (velocity >= SLOWEST && Double.isFinite(velocity)) {
        double rate = inTime ? velocity / 2 : 2 / velocity;
        given[knots] = volume.axis().sampling().valueAt(k);
        found[knots] =
            kind == Kind.AVERAGE
                ? rate * given[knots]
                : found[knots - 1]
                    + (given[knots] - given[knots - 1])
                        * (Double.isNaN(previous) ? rate : (previous + rate) / 2);
        previous = rate;
        if (given[knots] > given[knots - 1] && found[knots] > found[knots - 1]) {
          knots++;
        }
      }
    }
    if (knots < 2) {
      return Optional.empty();
    }
    VelocityModel own =
        new VelocityModel(
            layer.name(),
            Arrays.copyOf(inTime ? given : found, knots),
            Arrays.copyOf(inTime ? found : given, knots));
    double below = layer.hanging().datumElevation() - node.datum;
    double delay = own.twoWayTimeAt(below);
    return Optional.of(
        new VelocityModel(
            own.name(),
            Arrays.stream(own.twoWaySeconds()).map(time -> time - delay).toArray(),
            Arrays.stream(own.depths()).map(depth -> depth - below).toArray()));
  }
}
