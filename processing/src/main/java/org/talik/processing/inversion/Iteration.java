package org.talik.processing.inversion;

import java.util.Arrays;
import java.util.Locale;

/**
 * An inversion as it stands. Number 0 is the starting model.
 *
 * @param model the natural logarithm of the property in each cell
 * @param chi2 the mean squared error-weighted residual of all the data
 * @param outliers how many data are too far off to count fully under the chosen norm
 * @param damping that led here; NaN at the start
 */
public record Iteration(
    int number,
    double[] model,
    ForwardProblem.Response response,
    double chi2,
    int outliers,
    double damping,
    State state) {

  /** Whether the inversion goes on, and if not, why. */
  public enum State {
    RUNNING,
    FITTED,
    /** The misfit stopped falling above the level of the errors. */
    STALLED,
    OUT_OF_ITERATIONS
  }

  /** The state in a sentence or two for the user, with what to do about it. */
  public String message() {
    String fit =
        String.format(
            Locale.ROOT,
            "chi-squared %.2f after %d iteration%s",
            chi2,
            number,
            number == 1 ? "" : "s");
    String far = outliers == 0 ? "" : " Outliers (" + outliers + ") were given less weight.";
    return switch (state) {
      case RUNNING -> "At " + fit + ".";
      case FITTED ->
          outliers == 0
              ? "The data are fitted to their errors: " + fit + "."
              : "Apart from outliers, which were given less weight ("
                  + outliers
                  + "), the data are fitted to their errors. With them, "
                  + fit
                  + ".";
      case STALLED ->
          "The inversion stalled at "
              + fit
              + "."
              + far
              + " The errors may be larger than stated, some data or positions wrong, or the ground not 2D.";
      case OUT_OF_ITERATIONS ->
          "The inversion was stopped at "
              + fit
              + ", short of fitting the data."
              + far
              + " Allow more iterations.";
    };
  }

  /** The property itself in each cell. */
  public double[] values() {
    return Arrays.stream(model).map(Math::exp).toArray();
  }
}
