package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.eikonal.Ray;
import org.talik.processing.eikonal.TimeField;
import org.talik.processing.inversion.ForwardProblem;
import org.talik.processing.inversion.Jacobian;
import org.talik.processing.inversion.TerrainGrid;

/** First-arrival and reflection times as a function of the model of a {@link LayerStack}. */
final class LayeredProblem implements ForwardProblem {
  private static final int MOST_KNOTS = 80;

  /**
   * How hard each is to change along the line. Less lets picking errors dig pits in an interface.
   */
  private static final double VELOCITY_STIFFNESS = 400;

  private static final double THICKNESS_STIFFNESS = 12;

  private final List<Arrival> arrivals;
  private final Shots shots;
  private final TerrainGrid ground;
  private final int knots;
  private final FlatLayers start;
  private final int layers;

  LayeredProblem(List<Arrival> arrivals, TomographySettings settings, FlatLayers start) {
    this.arrivals = arrivals;
    this.start = start;
    layers = start.velocities().length;
    shots = new Shots(arrivals);
    VelocityGrid line = new VelocityGrid(arrivals);
    ground = line.fine(settings);
    knots = (int) Math.min(MOST_KNOTS, 1 + Math.round(line.length() / line.spacing()));
  }

  /**
   * The model as cells for the inversion to smooth: a column for each knot and a row for each
   * quantity, whose height is its stiffness along the line.
   */
  TerrainGrid parameters() {
    double[] stiffness = new double[2 * layers - 1];
    Arrays.setAll(stiffness, row -> row < layers ? VELOCITY_STIFFNESS : THICKNESS_STIFFNESS);
    Arrays.parallelPrefix(stiffness, Double::sum);
    return TerrainGrid.under(
        IntStream.rangeClosed(0, knots).asDoubleStream().toArray(),
        x -> 0,
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(stiffness)).toArray());
  }

  LayerStack stack(double[] model) {
    return new LayerStack(ground, knots, start, model);
  }

  @Override
  public Response at(double[] model, Progress progress) {
    LayerStack stack = stack(model);
    double[] slowness = stack.slowness(layers);
    double[] times = new double[arrivals.size()];
    float[][] rows = new float[times.length][];
    trace(
        stack,
        (i, ray) -> {
          times[i] = ray.time(slowness);
          rows[i] = stack.derivatives(ray, slowness);
        },
        progress);
    return new Response(times, Jacobian.dense(model.length, new int[times.length], rows));
  }

  void trace(LayerStack stack, Shots.RayTaker taker, Progress progress) {
    shots.trace(stack.mesh(layers), stack.slowness(layers), taker, progress);
    for (int reflector = 1; reflector < layers; reflector++) {
      int kept = reflector;
      Mesh mesh = stack.mesh(kept);
      double[] slowness = stack.slowness(kept);
      Map<Point2, TimeField> fields = new HashMap<>();
      Function<Point2, TimeField> from =
          sensor ->
              fields.computeIfAbsent(sensor, at -> new TimeField(mesh, slowness, at.x(), at.y()));
      for (int i = 0; i < arrivals.size(); i++) {
        Arrival pick = arrivals.get(i);
        if (pick.reflector() == kept) {
          progress.report(1);
          Ray ray = from.apply(pick.source()).reflectedTo(from.apply(pick.receiver()));
          taker.take(i, stack.inWholeMesh(ray, kept));
        }
      }
    }
  }
}
