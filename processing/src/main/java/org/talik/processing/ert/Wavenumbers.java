package org.talik.processing.ert;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;

/**
 * A rule for integrating a potential over the wavenumber across the line. It is the trapezium rule
 * in the logarithm, whose error falls as exp(-pi^2 / step); below the first wavenumber the
 * potential is carried on as a straight line in the logarithm, as K0 is.
 *
 * @param values in 1/m, ascending
 * @param weights which include the 1/pi of the inverse transform
 * @param padding how far beyond the electrodes the mesh must reach, in metres
 */
record Wavenumbers(double[] values, double[] weights, double padding) {
  static Wavenumbers of(ErtReadings survey, double step) {
    List<Quadrupole> quadrupoles = survey.quadrupoles();
    DoubleSummaryStatistics apart =
        quadrupoles.stream()
            .flatMapToDouble(each -> each.distances(survey::separation))
            .filter(distance -> distance > 0)
            .summaryStatistics();
    if (apart.getCount() == 0) {
      throw new IllegalArgumentException("There are no readings to model.");
    }
    long fewest = quadrupoles.stream().mapToLong(each -> each.electrodes().count()).min().orElse(4);
    // A lone potential does not cancel the far field, as a difference does.
    double lowest = (fewest < 3 ? 0.0003 : 0.04) / apart.getMax();
    int count = (int) Math.ceil(Math.log(6 / apart.getMin() / lowest) / step) + 1;
    double[] values = new double[count];
    Arrays.setAll(values, i -> lowest * Math.exp(i * step));
    double[] weights = Arrays.stream(values).map(value -> value * step / Math.PI).toArray();
    double ratio = Math.exp(-step);
    double tail = weights[0] * ratio / (1 - ratio);
    weights[0] += tail + tail / (1 - ratio);
    weights[1] -= tail / (1 - ratio);
    return new Wavenumbers(values, weights, fewest < 4 ? 3 / lowest : 15 * apart.getMax());
  }
}
