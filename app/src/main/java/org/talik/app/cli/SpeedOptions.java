package org.talik.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talik.app.form.Numbers;
import org.talik.model.diffractor.WaveSpeeds;
import picocli.CommandLine.Option;

/** The velocities of the rock, for the commands that place diffractors. */
final class SpeedOptions {
  @Option(
      names = "--vp",
      required = true,
      paramLabel = "V",
      description = "The P velocity in m/s; with --layer, of the top layer.")
  private double vp;

  @Option(names = "--vs", required = true, paramLabel = "V", description = "The S velocity in m/s.")
  private double vs;

  @Option(
      names = "--layer",
      paramLabel = "Z,VP,VS",
      description = "A deeper level layer, by the elevation of its top. Repeat from the top down.")
  private List<String> layers = new ArrayList<>();

  WaveSpeeds speeds() {
    List<WaveSpeeds.Stratum> strata = new ArrayList<>(List.of(new WaveSpeeds.Stratum(0, vp, vs)));
    for (String layer : layers) {
      double[] figures = numbers(layer, "--layer", "Z,VP,VS");
      strata.add(new WaveSpeeds.Stratum(figures[0], figures[1], figures[2]));
    }
    return new WaveSpeeds(strata);
  }

  /** As many numbers between commas as the pattern has names. */
  static double[] numbers(String text, String option, String pattern) {
    double[] figures =
        Arrays.stream(text.split(",", -1))
            .mapToDouble(part -> Numbers.parse(part).orElse(Double.NaN))
            .toArray();
    if (figures.length != pattern.split(",", -1).length
        || !Arrays.stream(figures).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(option + " takes " + pattern + ", not '" + text + "'");
    }
    return figures;
  }
}
