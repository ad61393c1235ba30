package org.talik.processing.filter;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Zero-phase frequency filters. */
final class BandPass {
  static final String CORNERS = "Four frequencies: low cut, low pass, high pass and high cut.";
  static final Operation<Fixed> FIXED =
      Operation.onGathers(
          "band-pass",
          "Band-pass",
          "Keeps a band of frequencies, with raised-cosine flanks and no phase shift. Start with 0, 0 for a high cut alone.",
          Fixed.class,
          BandPass::fixed);
  static final Operation<Variant> TIME_VARIANT =
      Operation.onGathers(
          "time-variant-band-pass",
          "Time-variant band-pass",
          "Keeps a different band in each part of the trace, and blends from one to the next.",
          Variant.class,
          BandPass::variant);
  static final Operation<Notch> NOTCH =
      Operation.onGathers(
          "notch",
          "Notch",
          "Removes narrow bands, and the signal in them. For power-line noise, hum does less harm.",
          Notch.class,
          BandPass::notch);

  record Fixed(
      @Param(about = CORNERS, usual = "10, 20, 80, 120", unit = Unit.FREQUENCY, min = 0)
          List<Double> corners) {}

  record Variant(
      @Param(
              about = "Four corners for each band, from the top down.",
              usual = "40, 60, 250, 300, 30, 45, 180, 220",
              unit = Unit.FREQUENCY,
              min = 0)
          List<Double> corners,
      @Param(about = "Where each band gives way to the next.", usual = "230", unit = Unit.VERTICAL)
          List<Double> changes,
      @Param(about = "The length of each change.", usual = "60", unit = Unit.VERTICAL, min = 0)
          double blend) {}

  record Notch(
      @Param(about = "The centre of each notch.", usual = "60", unit = Unit.FREQUENCY, min = 0)
          List<Double> frequencies,
      @Param(
              about = "Between the points where half the amplitude is left.",
              usual = "4",
              unit = Unit.FREQUENCY,
              min = 0)
          double width) {}

  private BandPass() {}

  /** The gain at a frequency in cycles per sample, for corners that are checked here. */
  static DoubleUnaryOperator band(GatherInput in, List<Double> corners) {
    in.require(
        corners.size() == 4
            && corners.equals(corners.stream().sorted().toList())
            && corners.get(0) < corners.get(3),
        "four corners in rising order, such as 10, 20, 80, 120");
    in.require(
        corners.get(1) < in.nyquist(),
        "a band below the Nyquist frequency, which is " + nyquist(in));
    if (corners.get(3) * in.interval() * in.sampling().count() < 1000) {
      in.warn(
          "the traces are shorter than one period of the highest corner, so almost nothing is kept");
    }
    double[] at = corners.stream().mapToDouble(in::cycles).toArray();
    return f -> ZeroPhaseFilter.band(f, at[0], at[1], at[2], at[3]);
  }

  static String nyquist(GatherInput in) {
    return Filters.brief(in.nyquist()) + " " + Unit.FREQUENCY.symbol(in.axis().domain());
  }

  private static GatherWork fixed(GatherInput in, Fixed given) {
    ZeroPhaseFilter filter = new ZeroPhaseFilter(in.sampling().count(), band(in, given.corners()));
    return GatherWork.eachTrace((trace, index) -> filter.apply(trace));
  }

  private static GatherWork variant(GatherInput in, Variant given) {
    List<Double> changes = given.changes();
    int bands = changes.size() + 1;
    in.require(
        given.corners().size() == 4 * bands,
        "%s corners, four for each of the %s bands that the changes make"
            .formatted(4 * bands, bands));
    in.require(changes.equals(changes.stream().sorted().toList()), "changes in rising order");
    int count = in.sampling().count();
    List<ZeroPhaseFilter> filters =
        IntStream.range(0, bands)
            .mapToObj(
                b ->
                    new ZeroPhaseFilter(count, band(in, given.corners().subList(4 * b, 4 * b + 4))))
            .toList();
    float[][] begun = new float[bands][count];
    for (int b = 1; b < bands; b++) {
      for (int k = 0; k < count; k++) {
        begun[b][k] =
            (float)
                ZeroPhaseFilter.ramp(
                    in.axis().flowValueAt(k) - changes.get(b - 1),
                    -given.blend() / 2,
                    given.blend() / 2);
      }
    }
    return GatherWork.eachTrace(
        (trace, index) -> {
          float[] out = filters.get(0).apply(trace);
          for (int b = 1; b < bands; b++) {
            float[] next = filters.get(b).apply(trace);
            for (int k = 0; k < count; k++) {
              out[k] += begun[b][k] * (next[k] - out[k]);
            }
          }
          return out;
        });
  }

  private static GatherWork notch(GatherInput in, Notch given) {
    in.require(given.width() > 0, "a width above zero");
    in.require(
        given.frequencies().stream().allMatch(f -> f <= in.nyquist()),
        "frequencies below the Nyquist frequency, which is " + nyquist(in));
    double width = in.cycles(given.width());
    ZeroPhaseFilter filter =
        new ZeroPhaseFilter(
            in.sampling().count(),
            f ->
                given.frequencies().stream()
                    .mapToDouble(
                        centre -> ZeroPhaseFilter.ramp(Math.abs(f - in.cycles(centre)), 0, width))
                    .min()
                    .orElse(1));
    return GatherWork.eachTrace((trace, index) -> filter.apply(trace));
  }
}
