package org.talik.processing.ert;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.talik.model.ert.ErtReadings;

/**
 * The standard error of a resistance as a constant and a share of it (Slater and others 2000).
 *
 * @param ohms the constant
 * @param fraction the share
 */
public record ErrorModel(double ohms, double fraction) {
  private static final int FEWEST_PAIRS = 10;
  private static final int MOST_BINS = 12;

  /** Turns the median size of the differences of pairs into the deviation of one reading. */
  private static final double DEVIATION_PER_MEDIAN = 1.4826 / Math.sqrt(2);

  public ErrorModel {
    if (!(ohms >= 0 && fraction >= 0 && ohms + fraction > 0 && Double.isFinite(ohms + fraction))) {
      throw new IllegalArgumentException(
          "An error model needs a constant or a share above zero, and neither below.");
    }
  }

  /**
   * Fits the median differences of reciprocals in bins of resistance, so that bad pairs do not
   * count. Pairs with a reading that is off are left out.
   *
   * @throws IllegalArgumentException if there are too few pairs
   */
  public static ErrorModel fitted(ErtReadings survey) {
    List<Reciprocals.Pair> pairs =
        Reciprocals.of(survey).stream()
            .filter(
                pair ->
                    survey.readings().get(pair.normal()).inUse()
                        && survey.readings().get(pair.reciprocal()).inUse()
                        && pair.resistance() != 0)
            .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.resistance())))
            .toList();
    if (pairs.size() < FEWEST_PAIRS) {
      throw new IllegalArgumentException(
          "There are "
              + pairs.size()
              + " reciprocal pairs switched on, and an error model needs "
              + FEWEST_PAIRS
              + "; give a percentage instead.");
    }
    int bins = Math.max(2, Math.min(MOST_BINS, pairs.size() / 20));
    double[] sizes = new double[bins];
    double[] errors = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      List<Reciprocals.Pair> members =
          pairs.subList(pairs.size() * bin / bins, pairs.size() * (bin + 1) / bins);
      sizes[bin] = Math.abs(members.get(members.size() / 2).resistance());
      double median =
          members.stream()
              .mapToDouble(Reciprocals.Pair::error)
              .sorted()
              .toArray()[members.size() / 2];
      errors[bin] = Math.max(1e-5, DEVIATION_PER_MEDIAN * median);
    }
    // In relative errors the model is a straight line in 1 / R, and every bin counts alike.
    SimpleRegression line = new SimpleRegression();
    SimpleRegression throughZero = new SimpleRegression(false);
    for (int bin = 0; bin < bins; bin++) {
      line.addData(1 / sizes[bin], errors[bin]);
      throughZero.addData(1 / sizes[bin], errors[bin]);
    }
    if (!(line.getSlope() > 0)) {
      return new ErrorModel(0, Arrays.stream(errors).average().orElseThrow());
    }
    return line.getIntercept() < 0
        ? new ErrorModel(throughZero.getSlope(), 0)
        : new ErrorModel(line.getSlope(), line.getIntercept());
  }

  /** As a fraction of the resistance. */
  public double errorAt(double resistance) {
    return fraction + ohms / Math.abs(resistance);
  }

  /** Gives every reading its error. */
  public ErtReadings applyTo(ErtReadings survey) {
    return survey.mapped(
        i -> survey.readings().get(i).withError(errorAt(survey.readings().get(i).resistance())));
  }
}
