package org.talik.processing.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.tie.Registration;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;

/**
 * Vp/Vs down a hole: from a shear log, held beyond its ends and bridged over its gaps, or else one
 * value.
 */
record ShearRatio(double[] depths, double[] ratios, List<String> notes) {
  static ShearRatio of(Well well, ElasticLogs logs, String shear, double otherwise) {
    Optional<LogCurve> curve = ElasticLogs.named(well, shear).map(LogUnits::slowness);
    if (curve.isEmpty()) {
      return new ShearRatio(
          new double[] {0},
          new double[] {otherwise},
          List.of(
              String.format(
                  Locale.ROOT, "With no shear curve, Vs is Vp / %.2f throughout.", otherwise)));
    }
    double[] all = logs.depths();
    DoubleUnaryOperator slowness = Patchwork.averaged(curve.get(), all[1] - all[0]);
    double[] ratio =
        IntStream.range(0, all.length)
            .mapToDouble(i -> slowness.applyAsDouble(all[i]) * logs.velocity().values()[i])
            .toArray();
    int[] usable =
        IntStream.range(0, all.length).filter(i -> ratio[i] >= Registration.LEAST_VP_VS).toArray();
    long shared = Arrays.stream(ratio).filter(Double::isFinite).count();
    if (shared == 0) {
      throw new IllegalArgumentException(
          shear
              + " does not overlap "
              + logs.velocity().derivation()
              + ". Choose another shear curve, or none.");
    }
    if (2L * usable.length < shared) {
      throw new IllegalArgumentException(
          shear
              + " is mostly too fast to be a shear log: Vp/Vs is under 1.2. Check the curve and its unit.");
    }
    List<String> notes = new ArrayList<>();
    if (usable.length < all.length) {
      notes.add(
          "%s gives Vp/Vs for %s %% of the logs, within %s; elsewhere the nearest ratios stand in."
              .formatted(
                  shear,
                  100 * usable.length / all.length,
                  Patchwork.wordsFor(
                      new DepthRange(all[usable[0]], all[usable[usable.length - 1]]))));
    }
    return new ShearRatio(
        Arrays.stream(usable).mapToDouble(i -> all[i]).toArray(),
        Arrays.stream(usable).mapToDouble(i -> ratio[i]).toArray(),
        notes);
  }

  double at(double depth) {
    return Interpolation.clamped(depths, ratios, depth);
  }
}
