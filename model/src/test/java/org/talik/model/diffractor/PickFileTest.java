package org.talik.model.diffractor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Point3;

class PickFileTest {
  @TempDir Path folder;

  @Test
  void aEuropeanTableInAnyCaseAndOrderReadsAndNamesItsGathers() throws IOException {
    Path file = folder.resolve("picks.csv");
    Files.writeString(
        file,
        """
        Mode;Time (ms);Source X;Source Y;Source Z;Receiver X;Receiver Y;Receiver Z
        p-s;412,5;10;20;375;0;0;-100
        PP;300,25;10;20;375;30;0;-400
        ss;500;10;20;375;800;0;-100
        """,
        StandardCharsets.UTF_16);
    List<EventPick> picks = PickFile.read(file);
    assertEquals(
        new EventPick(
            "Hole 1, shot 1",
            new Point3(10, 20, 375),
            new Point3(0, 0, -100),
            WaveMode.PS,
            0.4125,
            null),
        picks.get(0));
    assertEquals(
        List.of("Hole 1, shot 1", "Hole 1, shot 1", "Hole 2, shot 1"),
        picks.stream().map(EventPick::gather).toList());
    PickFile.write(file, picks);
    assertEquals(picks, PickFile.read(file));

    Files.writeString(file, Files.readString(file).replace("SS", "PX"));
    String message =
        String.valueOf(
            assertThrows(BadFileException.class, () -> PickFile.read(file)).getMessage());
    assertTrue(
        message.contains("picks.csv") && message.contains("line 4") && message.contains("'PX'"),
        message);
  }

  @Test
  void namesAndNotesStayTextInTheTable() throws IOException {
    Path file = folder.resolve("table.csv");
    DiffractorTable.write(
        file,
        List.of(new Diffractor("=1+1", "Ψ, \"deep\"", new Point3(1, 2, -3), List.of(), null)),
        true);
    assertEquals(
        "'=1+1,1.0,2.0,-3.0,not solved,,,,,,,yes,\"Ψ, \"\"deep\"\"\"",
        Files.readAllLines(file).get(1));
  }
}
