package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.talik.model.task.Progress;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.inversion.ForwardProblem;
import org.talik.processing.inversion.Jacobian;

/** First-arrival times as a function of the logarithm of each cell's velocity. */
final class FirstArrivalProblem implements ForwardProblem {
  private final Mesh mesh;
  private final List<Arrival> arrivals;
  private final Shots shots;

  /** Of the responses that the inversion may still hold, by their data. */
  private final Map<double[], RayCoverage> coverages = new WeakHashMap<>();

  FirstArrivalProblem(Mesh mesh, List<Arrival> arrivals) {
    this.mesh = mesh;
    this.arrivals = arrivals;
    shots = new Shots(arrivals);
  }

  static double[] slowness(double[] model) {
    return Arrays.stream(model).map(value -> Math.exp(-value)).toArray();
  }

  @Override
  public Response at(double[] model, Progress progress) {
    double[] slowness = slowness(model);

    int[][] cells = new int[arrivals.size()][];
    float[][] derivatives = new float[arrivals.size()][];
    RayCoverage coverage = new RayCoverage(model.length, arrivals.size());
    double[] times =
        shots.trace(
            mesh,
            slowness,
            (i, ray) -> {
              // Legs in one cell follow each other: a first arrival does not come back to a cell.
              int[] crossed = new int[ray.cells().length];
              float[] values = new float[crossed.length];
              int count = 0;
              for (int leg = 0; leg < crossed.length; leg++) {
                int cell = ray.cells()[leg];
                if (count == 0 || crossed[count - 1] != cell) {
                  crossed[count++] = cell;
                }
                values[count - 1] -= (float) (ray.length(leg) * slowness[cell]);
              }
              cells[i] = Arrays.copyOf(crossed, count);
              derivatives[i] = Arrays.copyOf(values, count);

              coverage.add(i, ray);
            },
            progress);
    coverages.put(times, coverage);
    return new Response(times, Jacobian.sparse(model.length, cells, derivatives));
  }

  RayCoverage coverageOf(Response response) {
    return Objects.requireNonNull(coverages.get(response.data()));
  }
}
