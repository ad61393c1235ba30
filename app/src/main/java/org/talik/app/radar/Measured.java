package org.talik.app.radar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.file.CsvFile;
import org.talik.model.radar.Curve;
import org.talik.model.radar.CurveStudy;
import org.talik.model.seismic.TimeScale;
import org.talik.processing.radar.CurveFit;
import org.talik.render.text.Figures;

/**
 * A curve in words and figures.
 *
 * @param fit empty if it was set by eye, or its picks do not settle it
 */
record Measured(int index, Curve curve, Optional<CurveFit> fit, TimeScale scale) {
  static final List<String> HEADINGS =
      List.of(
          "curve",
          "line",
          "position_m",
          "time_%t",
          "depth_m",
          "depth_error_m",
          "velocity_%v",
          "velocity_error_%v",
          "picks",
          "misfit_%t");
  private static final double LIGHT = 299_792_458;
  private static final double FASTEST_GROUND = 0.22e9;

  /**
   * Curves with picks are fitted afresh, so that they follow a change of time zero or separation.
   */
  static List<Measured> of(CurveStudy study, double interval) {
    return IntStream.range(0, study.curves().size())
        .mapToObj(
            index -> {
              Curve curve = study.curves().get(index);
              Optional<CurveFit> fit;
              try {
                fit = Optional.of(CurveFit.of(curve, study.setup(), interval));
              } catch (IllegalArgumentException unsettled) {
                fit = Optional.empty();
              }
              return new Measured(
                  index,
                  fit.map(CurveFit::curve).orElse(curve),
                  fit,
                  TimeScale.ofInterval(interval));
            })
        .toList();
  }

  boolean inAir() {
    return curve.velocity() > FASTEST_GROUND;
  }

  String name() {
    return (index + 1)
        + " "
        + switch (curve.kind()) {
          case DIFFRACTION -> "Diffraction";
          case REFLECTION -> "Reflection";
          case DIRECT ->
              scale != TimeScale.RADAR ? "Direct wave" : inAir() ? "Air wave" : "Ground wave";
        };
  }

  String velocity() {
    int decimals = scale == TimeScale.RADAR ? 4 : 0;
    return Figures.fixed(curve.velocity() / scale.metresPerSecond(), decimals)
        + fit.map(
                known ->
                    " ± "
                        + Figures.fixed(
                            Math.max(
                                Math.pow(10, -decimals),
                                known.velocityError() / scale.metresPerSecond()),
                            decimals))
            .orElse("")
        + " "
        + scale.velocityUnit();
  }

  String details() {
    List<String> lines = new ArrayList<>();
    int decimals = scale == TimeScale.RADAR ? 2 : 1;
    lines.add(
        curve.kind() == Curve.Kind.DIRECT
            ? "Meets zero offset at " + time(curve.time()) + "."
            : Figures.fixed(curve.depth(), decimals)
                + fit.map(known -> " ± " + Figures.fixed(known.depthError(), decimals)).orElse("")
                + " m deep"
                + (curve.kind() == Curve.Kind.DIFFRACTION
                    ? ", " + Figures.fixed(curve.position(), decimals) + " m along"
                    : "")
                + ", "
                + time(curve.time())
                + " vertically.");
    lines.add(
        fit.map(
                known ->
                    curve.picks().size()
                        + " picks, off by "
                        + time(known.misfit())
                        + " RMS. ± is at 95 %.")
            .orElse(
                curve.picks().isEmpty()
                    ? "Set by eye, so its error is not known."
                    : curve.picks().size()
                        + " picks do not settle it; pick at least four, well down its limbs."));
    if (scale == TimeScale.RADAR && !inAir()) {
      lines.add(
          "Relative permittivity " + Figures.fixed(Math.pow(LIGHT / curve.velocity(), 2), 1) + ".");
    } else if (scale == TimeScale.RADAR && curve.kind() != Curve.Kind.DIRECT) {
      lines.add("Too fast for ground: it is probably an echo through the air.");
    } else if (scale == TimeScale.RADAR && Math.abs(curve.velocity() / LIGHT - 1) > 0.04) {
      lines.add("Air is 0.2998 m/ns: check the step between traces.");
    }
    return String.join("\n", lines);
  }

  private String time(double seconds) {
    return Figures.fixed(seconds * scale.perSecond(), 2) + " " + scale.timeUnit();
  }

  List<String> row() {
    return List.of(
        name(),
        String.valueOf(curve.gather() + 1),
        curve.kind() == Curve.Kind.DIFFRACTION ? cell(curve.position()) : "",
        cell(curve.time() * scale.perSecond()),
        cell(curve.depth()),
        fit.map(known -> cell(known.depthError())).orElse(""),
        cell(curve.velocity() / scale.metresPerSecond()),
        fit.map(known -> cell(known.velocityError() / scale.metresPerSecond())).orElse(""),
        String.valueOf(curve.picks().size()),
        fit.map(known -> cell(known.misfit() * scale.perSecond())).orElse(""));
  }

  static String cell(double value) {
    return CsvFile.significant(value, 5);
  }
}
