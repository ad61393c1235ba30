package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.seismic.SensorGroups;

class ReplayCommandTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int replay(String... arguments) {
    return TalikCommand.run(
        Stream.concat(Stream.of("replay", "--instruments", folder.toString()), Stream.of(arguments))
            .toArray(String[]::new),
        out,
        err);
  }

  @Test
  void aSiteGivesOneFileAShotWithEveryChannel() throws IOException {
    Path records = folder.resolve("records");
    assertEquals(0, replay("river-flats", "--out", records.toString(), "--json"), err::toString);
    JsonNode result = new ObjectMapper().readTree(out.toByteArray());
    assertEquals(
        List.of(10, 160), List.of(result.get("shots").asInt(), result.get("traces").asInt()));
    assertEquals(10, records.toFile().list().length);
    Traces shot = TraceFiles.read(List.of(records.resolve("shot-0001.sgy")));
    assertEquals(2048, shot.axis().sampling().count());
    assertEquals(68, shot.headers().offset(15), 0.01);
  }

  @Test
  void theSurfaceGeophoneIsLeftOut() throws IOException {
    assertEquals(0, replay("hard-rock", "--shots", "2", "--out", folder.toString()), err::toString);
    assertEquals(
        8,
        SensorGroups.of(TraceFiles.read(List.of(folder.resolve("shot-0002.sgy"))).headers())
            .size());
    assertTrue(out.toString(StandardCharsets.UTF_8).contains("traces: 24"));
  }

  @Test
  void anImpossibleSurveyLeavesNothing() throws IOException {
    Path file = folder.resolve("line.survey");
    assertEquals(0, replay("river-flats", "--survey-file", file.toString()));
    Files.writeString(file, Files.readString(file).replace("count: 16", "count: 48"));
    assertEquals(
        1, replay(file.toString(), "--out", folder.resolve("records").toString(), "--json"));
    assertTrue(
        err.toString(StandardCharsets.UTF_8).contains("line.survey: the spread needs 48 channels"),
        err::toString);
    assertEquals(0, out.size());
    assertFalse(Files.exists(folder.resolve("records")));
  }
}
