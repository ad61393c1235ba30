package org.talik.app.cli;

import java.io.IOException;
import org.talik.processing.elastic.Medium;
import org.talik.processing.elastic.Zoeppritz;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "zoeppritz",
    description = "Gives the exact coefficients of a P wave at a contact between two media.",
    footer = {
      "",
      "Example:",
      "  talik zoeppritz --upper 260,168,2.21 --lower 3100,2030,2.0 --angle 3 --json"
    })
final class ZoeppritzCommand extends Subcommand {
  @Option(
      names = "--upper",
      required = true,
      paramLabel = "VP,VS,RHO",
      description = "The medium that the wave comes from. Vs is 0 in a fluid.")
  private String upper = "";

  @Option(
      names = "--lower",
      required = true,
      paramLabel = "VP,VS,RHO",
      description = "The other medium, in the same units.")
  private String lower = "";

  @Option(
      names = "--angle",
      required = true,
      paramLabel = "DEG",
      description = "The angle of incidence from the normal, 0 to 90.")
  private double angle;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private record Outcome(
      double rpp,
      double rps,
      double tpp,
      double tps,
      double criticalDeg,
      double shearCriticalDeg,
      double rppImaginary,
      double rpsImaginary,
      double tppImaginary,
      double tpsImaginary) {}

  @Override
  void execute() throws IOException {
    Medium above = medium("--upper", upper);
    Medium below = medium("--lower", lower);
    Zoeppritz found = option(() -> Zoeppritz.at(above, below, angle));
    double ratio = above.density() / below.density();
    if (ratio > 100 || ratio < 0.01) {
      warn("The densities differ over a hundredfold. Are they in the same unit?");
    }
    // Adding zero turns -0.0 into 0.0.
    Report report =
        new Report(
            "zoeppritz",
            new Outcome(
                found.rpp().getReal() + 0.0,
                found.rps().getReal() + 0.0,
                found.tpp().getReal() + 0.0,
                found.tps().getReal() + 0.0,
                Zoeppritz.criticalDegrees(above, below),
                Zoeppritz.shearCriticalDegrees(above, below),
                found.rpp().getImaginary() + 0.0,
                found.rps().getImaginary() + 0.0,
                found.tpp().getImaginary() + 0.0,
                found.tps().getImaginary() + 0.0));
    print(json ? report.json() : report.text());
  }

  private Medium medium(String name, String text) {
    double[] parts =
        option(() -> ImportOptions.numbers(name, text, count -> count == 3, "VP,VS,RHO"));
    try {
      return new Medium(parts[0], parts[1], parts[2]);
    } catch (IllegalArgumentException e) {
      throw usageError(name + " " + text + ": " + e.getMessage());
    }
  }
}
