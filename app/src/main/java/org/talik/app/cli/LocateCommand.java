package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.catalogue.Formats;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.PickFile;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.processing.diffractor.Locator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "locate",
    description = "Finds the diffractor that explains some picks, and how well they place it.",
    footer = {"", "Example:", "  talik locate picks.csv --vp 6300 --vs 3600 --json"})
final class LocateCommand extends Subcommand {
  @Parameters(
      paramLabel = "PICKS",
      description =
          "A table of source_x, source_y, source_z, receiver_x, receiver_y, receiver_z, mode (PP, PS, SP or SS) and time_ms. z is elevation.")
  private Path file = Path.of("");

  @Mixin private SpeedOptions speeds = new SpeedOptions();

  @Option(
      names = "--solve-velocity",
      description = "Solve for the velocities too, starting from those given.")
  private boolean solveVelocity;

  @Option(
      names = "--error-ms",
      paramLabel = "E",
      description =
          "The error of a pick, where there are too few to show it (default: ${DEFAULT-VALUE}).")
  private double errorMs = 2;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private record Answer(
      double x,
      double y,
      double z,
      double rmsMs,
      double[] sigmaM,
      boolean ambiguous,
      String region,
      int picksUsed,
      List<Integer> rejectedPicks,
      int gathers,
      double vp,
      double vs) {}

  @Override
  void execute() throws IOException {
    Locator.Settings settings =
        option(() -> new Locator.Settings(speeds.speeds(), errorMs / 1000, solveVelocity));
    List<EventPick> picks = PickFile.read(file);
    Location found = Formats.explained(file, () -> Locator.locate(picks, settings));
    List<Integer> rejected = found.rejected().stream().map(index -> index + 1).toList();
    if (!rejected.isEmpty()) {
      warn("these picks, counted from 1, do not fit the rest and were set aside: " + rejected);
    }
    found.doubts(settings.pickError()).forEach(this::warn);
    Point3 at = found.position();
    WaveSpeeds.Stratum rock = found.speeds().at(at.z());
    Report report =
        new Report(
            "diffractor",
            new Answer(
                at.x(),
                at.y(),
                at.z(),
                1000 * found.rms(),
                found.sigma().vector().toArray(),
                found.ambiguous(),
                found.shape().words(),
                picks.size() - rejected.size(),
                rejected,
                found.supportingGathers(),
                rock.vp(),
                rock.vs()));
    print(json ? report.json() : report.text());
  }
}
