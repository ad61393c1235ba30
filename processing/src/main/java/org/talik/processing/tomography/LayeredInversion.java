package org.talik.processing.tomography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.task.Progress;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.GaussNewton;
import org.talik.processing.inversion.InverseProblem;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.inversion.TerrainGrid;

/**
 * Inverts first arrivals, and reflection times if there are any, for layers whose thicknesses
 * change along the line and whose velocities change slowly.
 *
 * @param layers how many, with the half-space
 */
record LayeredInversion(int layers) {
  /** How many times a value may differ from that of the flat start. */
  private static final double RANGE = 20;

  /** The least that the core allows: neighbouring rows are different quantities here. */
  private static final double UNCOUPLED = 0.01;

  LayeredInversion {
    if (layers < 2 || layers > 6) {
      throw new IllegalArgumentException("The number of layers must be from 2 to 6.");
    }
  }

  TomographyResult invert(
      Picks picks,
      TomographySettings settings,
      Consumer<TomographyResult> each,
      Progress progress) {
    FlatLayers start = FlatLayers.fitting(picks, layers);
    LayeredProblem forward = new LayeredProblem(picks.arrivals(), settings, start);
    TerrainGrid parameters = forward.parameters();
    InversionSettings asked = settings.inversion();
    AtomicReference<TomographyResult> last = new AtomicReference<>();
    GaussNewton.invert(
        new InverseProblem(
            parameters,
            forward,
            picks.times(),
            picks.errors(),
            new double[parameters.cellCount()],
            1 / RANGE,
            RANGE,
            Constraints.NONE),
        new InversionSettings(
            asked.dataNorm(),
            InversionSettings.ModelNorm.SMOOTH,
            UNCOUPLED,
            asked.damping(),
            asked.mostIterations()),
        now -> {
          last.set(result(picks, forward, now));
          each.accept(last.get());
        },
        progress);
    return Objects.requireNonNull(last.get());
  }

  private TomographyResult result(Picks picks, LayeredProblem forward, Iteration now) {
    LayerStack stack = forward.stack(now.model());
    double[] slowness = stack.slowness(layers);
    RayCoverage coverage = new RayCoverage(slowness.length, picks.arrivals().size());
    forward.trace(stack, coverage::add, Progress.NONE);
    List<CellProperty> properties = coverage.properties(slowness);
    double[] confidence = properties.get(2).values();
    // A layer has one velocity from top to base, so a ray also measures what is above it.
    for (int top = 0; top < confidence.length; top += LayerStack.ROWS) {
      int base = top + LayerStack.ROWS;
      for (int cell = base - 2; cell >= top; cell--) {
        confidence[cell] = Math.max(confidence[cell], confidence[cell + 1]);
      }
    }
    long reflections = picks.arrivals().stream().filter(pick -> pick.reflector() > 0).count();
    List<String> method = new ArrayList<>();
    method.add(
        "Layered inversion of "
            + (picks.arrivals().size() - reflections)
            + " first arrivals and "
            + reflections
            + " reflection times.");
    IntStream.range(0, layers).forEach(layer -> method.add(described(stack, layer, confidence)));
    method.add(picks.errorNote());
    return new TomographyResult(
        stack.mesh(layers).section(picks.path(), properties),
        picks.arrivals(),
        now.response().data(),
        coverage.rays(),
        stack.interfaces(),
        now.number(),
        now.state(),
        now.message(),
        method,
        picks.leftOut());
  }

  /** A layer's means over the columns in which rays cross it. */
  private String described(LayerStack stack, int layer, double[] confidence) {
    double[] edges = stack.interfaces().get(0).distance();
    double[] seen =
        IntStream.range(0, edges.length - 1)
            .filter(column -> confidence[(column * layers + layer) * LayerStack.ROWS] > 0)
            .mapToDouble(column -> (edges[column] + edges[column + 1]) / 2)
            .toArray();
    if (seen.length == 0) {
      return "No ray enters layer " + (layer + 1) + ", so its velocity is not known.";
    }
    double velocity =
        Arrays.stream(seen).map(x -> stack.velocity(layer, x)).average().orElseThrow();
    return String.format(Locale.ROOT, "Layer %d: %.0f m/s", layer + 1, velocity)
        + (layer == layers - 1
            ? "."
            : String.format(
                Locale.ROOT,
                ", %.1f m thick on average.",
                Arrays.stream(seen).map(x -> stack.thickness(layer, x)).average().orElseThrow()));
  }
}
