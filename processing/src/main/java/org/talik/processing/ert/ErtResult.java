package org.talik.processing.ert;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.talik.model.data.CellSection;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;

/**
 * An inversion of a line as it stands.
 *
 * @param section with Resistivity and Confidence
 * @param observed the apparent resistivity of each reading, allowing for the topography; NaN where
 *     it was not used
 * @param predicted the same, from the section
 * @param rmsPercent of the differences of their natural logarithms, which is the relative error
 *     where that is small
 * @param meanAbsolutePercent of the same differences
 * @param leftOut the readings that are switched on but cannot be inverted
 */
public record ErtResult(
    CellSection section,
    double[] observed,
    double[] predicted,
    int iterations,
    double chi2,
    double rmsPercent,
    double meanAbsolutePercent,
    double damping,
    Iteration.State state,
    String message,
    List<LeftOut> leftOut) {

  /** A reading, by its index, and why. */
  public record LeftOut(int reading, String cause) {}

  public int readingsUsed() {
    return (int) Arrays.stream(observed).filter(Double::isFinite).count();
  }

  /** How the section was made, as sentences for its layer. */
  public List<String> notes(ErtSettings settings) {
    InversionSettings inversion = settings.inversion();
    return List.of(
        String.format(
            Locale.ROOT,
            "Inverted in 2.5D from %d of %d readings, with errors of %.3g %%%s.",
            readingsUsed(),
            observed.length,
            100 * settings.error(),
            settings.ownErrors() ? " where they have none of their own" : ""),
        String.format(
            Locale.ROOT,
            "Data norm %s, model norm %s, vertical-to-horizontal ratio %.2g, damping %.3g; RMS misfit %.1f %%.",
            words(inversion.dataNorm()),
            words(inversion.modelNorm()),
            inversion.verticalRatio(),
            damping,
            rmsPercent),
        message,
        "Confidence is from the " + words(settings.fade()) + ".");
  }

  private static String words(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
