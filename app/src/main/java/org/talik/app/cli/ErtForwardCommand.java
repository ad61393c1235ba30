package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.file.CsvFile;
import org.talik.model.format.ert.ErtWriter;
import org.talik.model.table.Numbers;
import org.talik.model.task.Progress;
import org.talik.processing.ert.DrawnModel;
import org.talik.processing.ert.ErtForward;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "ert-forward",
    description =
        "Simulates a resistivity survey over level layers, by the solver that the inversion uses.",
    footer = {
      "",
      "Example:",
      "  talik ert-forward --layers 100:5,10 --array wenner --electrodes 24 --spacing 2 --out x.csv"
    })
final class ErtForwardCommand extends Subcommand {
  private static final int MOST_ELECTRODES = 500;

  @Option(
      names = "--layers",
      required = true,
      paramLabel = "RHO:H,...,RHO",
      description = "Resistivities in ohm m and thicknesses in m, from the top.")
  private String layers = "";

  @Option(
      names = "--array",
      paramLabel = "ARRAY",
      description = "wenner (the default), schlumberger, dipole-dipole, pole-dipole or pole-pole.")
  private String array = "wenner";

  @Option(names = "--electrodes", required = true, paramLabel = "N", description = "How many.")
  private int electrodes;

  @Option(
      names = "--spacing",
      required = true,
      paramLabel = "A",
      description = "Between electrodes, in m.")
  private double spacing;

  @Option(
      names = "--levels",
      paramLabel = "N",
      description = "The most levels; by default, all that fit.")
  private int levels = MOST_ELECTRODES;

  @Option(
      names = "--noise-percent",
      paramLabel = "E",
      description = "Random noise to add (${DEFAULT-VALUE}).")
  private double noise;

  @Option(names = "--seed", paramLabel = "N", description = "Of the noise (${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.csv",
      description = "A table a,b,m,n,rhoa; or, named .ohm or .dat, readings that ert-invert takes.")
  private Path out = Path.of("");

  @Option(names = "--json", description = "Print the counts as one JSON object.")
  private boolean json;

  private record Outcome(int electrodes, int readings, boolean synthetic) {}

  @Override
  void execute() throws IOException {
    DrawnModel model = option(this::model);
    if (electrodes < 4 || electrodes > MOST_ELECTRODES) {
      throw usageError("--electrodes must be from 4 to " + MOST_ELECTRODES);
    }
    if (!(spacing >= 1e-3 && spacing <= 1e5)) {
      throw usageError("--spacing must be from 0.001 to 100000 m");
    }
    if (levels < 1) {
      throw usageError("--levels must be 1 or more");
    }
    ErtReadings planned = chosenArray().onLevelGround(electrodes, spacing, levels);
    ErtReadings survey =
        option(() -> ErtForward.simulate(planned, model, noise / 100, seed, Progress.NONE));
    if (out.toString().matches("(?i).*\\.(ohm|dat)")) {
      ErtWriter.unified(out, survey);
    } else {
      CsvFile.write(
          out,
          List.of("a", "b", "m", "n", "rhoa"),
          IntStream.range(0, survey.readings().size()).mapToObj(i -> row(survey, i)));
    }
    print(
        json
            ? new Report(survey.kind(), new Outcome(electrodes, survey.readings().size(), true))
                .json()
            : "Simulated " + survey.summary() + " into " + out);
  }

  private static List<String> row(ErtReadings survey, int reading) {
    return Stream.concat(
            Stream.of(survey.readings().get(reading).quadrupole().label().split(" ")),
            Stream.of(String.format(Locale.ROOT, "%.6g", survey.apparentResistivity(reading))))
        .toList();
  }

  private DrawnModel model() {
    if (!layers.matches("([^,:]+:[^,:]+,)*[^,:]+")) {
      throw new IllegalArgumentException(
          "--layers takes RHO:H,...,RHO, such as 100:5,10; the last layer has no thickness");
    }
    double[] numbers =
        Arrays.stream(layers.split("[,:]"))
            .mapToDouble(word -> Numbers.parse(word.strip(), false))
            .toArray();
    if (!Arrays.stream(numbers).allMatch(number -> number > 0)) {
      throw new IllegalArgumentException("--layers takes numbers above zero, not '" + layers + "'");
    }
    return DrawnModel.layered(
        IntStream.rangeClosed(0, numbers.length / 2).mapToDouble(i -> numbers[2 * i]).toArray(),
        IntStream.range(0, numbers.length / 2).mapToDouble(i -> numbers[2 * i + 1]).toArray());
  }

  private ElectrodeArray chosenArray() {
    return Arrays.stream(ElectrodeArray.values())
        .filter(
            each ->
                each.name().replace('_', '-').equalsIgnoreCase(array)
                    || each.label().equalsIgnoreCase(array))
        .findFirst()
        .orElseThrow(
            () ->
                usageError(
                    "--array takes wenner, schlumberger, dipole-dipole, pole-dipole or pole-pole, not '"
                        + array
                        + "'"));
  }
}
