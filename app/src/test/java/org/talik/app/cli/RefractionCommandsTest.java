package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class RefractionCommandsTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private int run(Object... words) {
    out.reset();
    return TalikCommand.run(
        Stream.of(words).map(String::valueOf).toArray(String[]::new),
        out,
        new ByteArrayOutputStream());
  }

  @Test
  void picksGoOnToLayers() throws IOException {
    float[][] traces = new float[12][240];
    for (int i = 0; i < traces.length; i++) {
      double offset = 3 * i + 3;
      for (int k = 0; k < 240; k++) {
        double t = 0.0005 * k - 0.02 - Math.min(offset / 400, 0.0196 + offset / 2000);
        traces[i][k] = t < 0 ? 0 : (float) (Math.sin(377 * t) * Math.exp(-70 * t));
      }
    }
    Path record = folder.resolve("shot.sgy");
    TraceFiles.write(
        record,
        Traces.of(
            List.of(
                new Gather(
                    "",
                    new Sampling(240, 0, 0.0005),
                    TraceTable.empty(12)
                        .withSources(i -> new Point3(10, 0, 0))
                        .withReceivers(i -> new Point3(3 * i + 13, 0, 0)),
                    traces))),
        WriteOptions.NONE,
        Progress.NONE);
    Path table = folder.resolve("x.csv");
    assertEquals(0, run("pick", record, "--delay", "-0.02", "--out", table));
    assertEquals("file,trace,time_ms,error_ms", Files.readAllLines(table).get(0));
    assertTrue(Files.readAllLines(table).get(1).startsWith("shot.sgy,1,7."));
    Path times = folder.resolve("x.sgt");
    assertEquals(0, run("pick", record, "--delay", "-0.02", "--out", times));
    assertEquals(0, run("time-term", times, "--layers", 2, "--json"));
    JsonNode result = new ObjectMapper().readTree(out.toByteArray());
    assertEquals(2000, result.path("velocities_m_s").path(1).asDouble(), 100);
    assertEquals(4, result.path("mean_thicknesses_m").path(0).asDouble(), 0.3);
    assertTrue(result.path("rms_ms").asDouble(9) < 0.3);
    assertEquals(2, run("time-term", times, "--layers", 4));
    assertEquals(1, run("time-term", record));
    assertEquals(2, run("pick", record, "--out", record));
  }
}
