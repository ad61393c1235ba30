package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.survey.SurveyFile;
import org.talik.model.task.Progress;

class GeometryCommandTest {
  @TempDir Path folder;

  private static int talik(String... arguments) {
    return TalikCommand.run(
        arguments, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
  }

  @Test
  void aTypedSpreadIsDrapedAndWrittenWithItsSurvey() throws IOException {
    Path raw = folder.resolve("raw.sgy");
    TraceFiles.write(
        raw,
        Traces.of(
            List.of(
                new Gather(
                    "1",
                    new Sampling(8, 0, 0.001),
                    TraceTable.empty(3)
                        .with(TraceField.SHOT, trace -> 1)
                        .with(TraceField.CHANNEL, trace -> trace + 1),
                    new float[3][8]))),
        WriteOptions.NONE,
        Progress.NONE);
    Path terrain =
        Files.writeString(
            folder.resolve("dem.asc"),
            "ncols 2\nnrows 2\nxllcenter 500000\nyllcenter 6000000\ncellsize 100\n10 20\n10 20\n");
    Path out = folder.resolve("line.sgy");
    Path survey = folder.resolve("line.yaml");
    assertEquals(
        0,
        talik(
            "geometry",
            raw.toString(),
            "--spread",
            "0,5,-2.5,5",
            "--along",
            "500020,6000050,90",
            "--terrain",
            terrain.toString(),
            "--out",
            out.toString(),
            "--survey-file",
            survey.toString()));
    TraceTable headers = TraceFiles.read(List.of(out)).headers();
    assertEquals(
        0, headers.receiver(2).orElseThrow().distanceTo(new Point3(500030, 6000050, 13)), 0.01);
    assertEquals(12.5, headers.offset(2), 0.01);
    assertEquals(11.75, SurveyFile.read(survey).shots().get(0).source().z(), 1e-4);
    assertEquals(
        2, talik("geometry", raw.toString(), "--spread", "0,5,0,5", "--out", raw.toString()));
  }
}
