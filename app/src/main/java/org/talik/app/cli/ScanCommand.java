package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.talik.model.catalogue.Formats;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.space.Extent;
import org.talik.model.task.Progress;
import org.talik.processing.diffractor.DiffractorScan;
import org.talik.processing.diffractor.GroundMotions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scan",
    description = "Searches a box for diffractors, by stacking three-component borehole gathers.",
    footer = {
      "",
      "Example:",
      "  talik scan shots/*.sgy --vp 6300 --vs 3600 --box 503400,505000,5177400,5178900,-1750,-1050 --json"
    })
final class ScanCommand extends Subcommand {
  private static final String BOX = "X0,X1,Y0,Y1,Z0,Z1";

  @Parameters(
      paramLabel = "GATHER",
      arity = "1..*",
      description = "Raw or processed three-component gathers with source and receiver positions.")
  private List<Path> files = new ArrayList<>();

  @Mixin private SpeedOptions speedOptions = new SpeedOptions();

  @Option(
      names = "--box",
      required = true,
      paramLabel = BOX,
      description = "Where to look, in the gathers' coordinates. Z is elevation.")
  private String sides = "";

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private record Find(double x, double y, double z, double score, int supportingGathers) {}

  private record Answer(List<Find> diffractors, int gathers) {}

  @Override
  void execute() throws IOException {
    WaveSpeeds speeds = option(speedOptions::speeds);
    double[] ends = option(() -> SpeedOptions.numbers(sides, "--box", BOX));
    if (ends[0] == ends[1] || ends[2] == ends[3] || ends[4] == ends[5]) {
      throw usageError("--box has a side of no length");
    }
    Extent box =
        Extent.EMPTY.including(ends[0], ends[2], ends[4]).including(ends[1], ends[3], ends[5]);
    Records records = TraceFiles.read(files, ReadOptions.NONE, Progress.NONE);
    records.warnings().forEach(this::warn);
    GroundMotions motions =
        Formats.explained(
            files.get(0), () -> GroundMotions.of(List.of(records.traces()), speeds, Progress.NONE));
    motions.notes().forEach(this::tell);
    DiffractorScan.Result result =
        Formats.explained(
            files.get(0), () -> DiffractorScan.scan(motions.gathers(), speeds, box, Progress.NONE));
    result.warnings().forEach(this::warn);
    List<Find> finds =
        result.candidates().stream()
            .map(
                found ->
                    new Find(
                        found.position().x(),
                        found.position().y(),
                        found.position().z(),
                        found.score(),
                        found.supportingGathers()))
            .toList();
    Report report = new Report("scan", new Answer(finds, motions.gathers().size()));
    print(json ? report.json() : report.text());
  }
}
