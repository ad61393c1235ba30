package org.talik.processing.tomography;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.UnusableRow;
import org.talik.processing.eikonal.Ray;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.Iteration;

/**
 * An inversion of travel times as it stands.
 *
 * @param section with Velocity, Coverage and Confidence, and after annealing Uncertainty
 * @param predicted the time of each arrival through the section, in s
 * @param rays those of all arrivals, or of an even sample of very many
 * @param interfaces the base of each layer but the last; empty unless the model is layered
 * @param method how the section was made, in sentences
 * @param leftOut the picks that were not used
 */
public record TomographyResult(
    CellSection section,
    List<Arrival> arrivals,
    double[] predicted,
    List<Ray> rays,
    List<Constraints.Boundary> interfaces,
    int iterations,
    Iteration.State state,
    String message,
    List<String> method,
    List<UnusableRow> leftOut) {
  /** The length of all rays in a cell. */
  public static final Quantity COVERAGE = new Quantity("Coverage", "m");

  /** The standard deviation of the logarithm of velocity over an ensemble of models. */
  public static final Quantity UNCERTAINTY = new Quantity("Uncertainty", "%");

  /** The mean squared error-weighted residual. */
  public double chi2() {
    return meanSquare(i -> residual(i) / arrivals.get(i).error());
  }

  /** Of the residuals, in s. */
  public double rms() {
    return Math.sqrt(meanSquare(this::residual));
  }

  /** Observed less predicted, in s. */
  public double residual(int arrival) {
    return arrivals.get(arrival).time() - predicted[arrival];
  }

  private double meanSquare(IntToDoubleFunction value) {
    return IntStream.range(0, predicted.length)
        .mapToDouble(i -> Math.pow(value.applyAsDouble(i), 2))
        .average()
        .orElseThrow();
  }

  /** How many picks were used, and how many were not for each cause. */
  public String pickCount() {
    Map<String, Long> causes =
        leftOut.stream()
            .collect(
                Collectors.groupingBy(UnusableRow::cause, TreeMap::new, Collectors.counting()));
    return leftOut.isEmpty()
        ? "All " + arrivals.size() + " picks were used."
        : causes.entrySet().stream()
            .map(cause -> cause.getKey() + " (" + cause.getValue() + ")")
            .collect(
                Collectors.joining(
                    "; ",
                    arrivals.size() + " picks were used and " + leftOut.size() + " not: ",
                    "."));
  }

  /** How the section was made and how well it fits, as sentences for its layer. */
  public List<String> notes() {
    return Stream.concat(
            Stream.concat(method.stream(), suspectShots().stream()),
            Stream.of(
                pickCount(),
                message,
                String.format(Locale.ROOT, "The RMS misfit is %.3g ms.", 1000 * rms())))
        .toList();
  }

  /**
   * A sentence that names the shots whose picks are nearly all early or all late; none if there are
   * none.
   */
  public Optional<String> suspectShots() {
    double usual =
        median(IntStream.range(0, predicted.length).mapToDouble(i -> Math.abs(residual(i))));
    Map<Double, List<Integer>> shots =
        IntStream.range(0, predicted.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> arrivals.get(i).source().x(), TreeMap::new, Collectors.toList()));
    List<String> suspects = new ArrayList<>();
    shots.forEach(
        (distance, picks) -> {
          double shift = median(picks.stream().mapToDouble(this::residual));
          double error = median(picks.stream().mapToDouble(i -> arrivals.get(i).error()));
          if (picks.size() >= 5 && Math.abs(shift) > Math.max(3 * usual, 2 * error)) {
            suspects.add(String.format(Locale.ROOT, "%.1f m (%+.1f ms)", distance, 1000 * shift));
          }
        });
    return suspects.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Check the trigger and the position of the shots at "
                + String.join(", ", suspects)
                + ": their picks miss the model together.");
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
