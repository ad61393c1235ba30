package org.talik.model.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.style.CellStyle;
import org.talik.model.style.Fading;

/** Tells the cells of a model that its data constrain from those that only its smoothing fills. */
public record Constraint(CellProperty property, double threshold) {
  private static final double LEAST_CONFIDENCE = 0.3;
  private static final double DECADES_OF_SENSITIVITY = 2;
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?i)confidence|coverage|sensitiv|ray[ _]?(count|density|length)|hit[ _]?count");

  /** The properties that rise with how well a cell is known, the likeliest first. */
  public static List<CellProperty> measures(CellModel model) {
    return model.properties().stream()
        .filter(property -> MEASURE.matcher(property.quantity().name()).find())
        .filter(property -> Arrays.stream(property.values()).anyMatch(Double::isFinite))
        .sorted(Comparator.comparing(property -> !isConfidence(property)))
        .toList();
  }

  /** What some settings ask for, applied or not; empty if the model has no measure. */
  public static Optional<Constraint> chosen(CellModel model, Fading fading) {
    return measures(model).stream()
        .min(Comparator.comparing(found -> !found.quantity().name().equals(fading.property())))
        .map(
            found ->
                new Constraint(
                    found,
                    Objects.requireNonNullElseGet(
                        fading.threshold(), () -> usualThreshold(found))));
  }

  /** What fades a model in a style. A measure is not faded by itself. */
  public static Optional<Constraint> of(CellModel model, CellStyle style) {
    return chosen(model, style.fading())
        .filter(found -> style.fading().applied())
        .filter(found -> !found.property.equals(model.property(style.property())));
  }

  /** A cell whose measure is missing is not constrained. */
  public boolean holds(int cell) {
    return property.values()[cell] >= threshold;
  }

  private static boolean isConfidence(CellProperty property) {
    return property.quantity().name().equalsIgnoreCase(Quantity.CONFIDENCE.name());
  }

  private static double usualThreshold(CellProperty property) {
    if (isConfidence(property)) {
      return LEAST_CONFIDENCE;
    }
    double[] sorted = Arrays.stream(property.values()).filter(Double::isFinite).sorted().toArray();
    // The greatest values lie against the electrodes and say little of the rest.
    double high = sorted[(int) (0.95 * (sorted.length - 1))];
    if (sorted[0] < 0) {
      // Only a logarithm is negative.
      return high - DECADES_OF_SENSITIVITY;
    }
    // Exact zeros are cells that no ray crosses.
    return sorted[0] == 0
        ? Arrays.stream(sorted).filter(value -> value > 0).findFirst().orElse(1)
        : high / Math.pow(10, DECADES_OF_SENSITIVITY);
  }
}
