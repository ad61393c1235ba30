package org.talik.model.format.radar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

class RadarFormatsTest {
  @TempDir Path folder;

  /** Five traces of four samples, 2 ft apart; sample k of trace t is 10 t + k. */
  private Path dt1(String name) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(5 * 136);
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    for (int trace = 0; trace < 5; trace++) {
      bytes.putFloat(trace * 136 + 4, 2 * trace).putFloat(trace * 136 + 8, 4);
      for (int k = 0; k < 4; k++) {
        bytes.putShort(trace * 136 + 128 + 2 * k, (short) (10 * trace + k));
      }
    }
    Files.writeString(
        folder.resolve(name.toLowerCase(Locale.ROOT) + ".hd"),
        "1234\r\r\nNUMBER OF TRACES = 5\nNUMBER OF PTS/TRC  = 4\nTIMEZERO AT POINT = 1\nTOTAL TIME WINDOW = 1,6\nPOSITION UNITS = ft\nANTENNA SEPARATION = 1\n");
    return Files.write(folder.resolve(name + ".DT1"), bytes.array());
  }

  private static Imported imported(RadarChoices choices, Path... files) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path file : files) {
      drafts.add(Formats.propose(file, Progress.NONE));
    }
    List<Draft> joined = RadarDraft.together(drafts);
    assertEquals(1, joined.size());
    return ((RadarDraft) joined.get(0))
        .withChoices(choices)
        .addTo(Project.empty(""), Progress.NONE);
  }

  private static Traces traces(Imported imported, int layer) {
    return (Traces) imported.project().layers().get(layer).data();
  }

  @Test
  void readsDt1InFeetAndNanosecondsAndHangsItAtARadarVelocity() throws IOException {
    Imported imported = imported(RadarChoices.NONE, dt1("A"), folder.resolve("a.hd"));
    Traces line = traces(imported, 0);
    assertArrayEquals(new float[] {20, 21, 22, 23}, line.samples().trace(2));
    assertEquals(-0.4, line.axis().displayValueAt(0), 1e-9);
    assertEquals("ns", line.axis().displayUnit());
    assertEquals(8 * 0.3048, line.geometry().x()[4] - line.geometry().x()[0], 1e-6);
    assertEquals(0.3048, line.headers().offset(1), 1e-6);
    Layer layer = imported.project().layers().get(0);
    assertEquals("constant 0.1 m/ns", layer.hanging().velocity().name());
    assertFalse(layer.positioned());
  }

  @Test
  void aTableBesideALinePlacesItAndSurvivesSaving() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.CSV"),
            "Trace;Northing;Easting;Elevation\n1;200,0;100,0;10,0\n5;202,4;100,0;12,0\n");
    ProjectFolder saved = new ProjectFolder(folder.resolve("project"));
    saved.save(imported(RadarChoices.NONE, dt1("A"), table).project());
    Traces line = (Traces) saved.open(Progress.NONE).project().layers().get(0).data();
    assertEquals(201.2, line.geometry().y()[2], 1e-9);
    assertEquals(11, line.headers().get(TraceField.RECEIVER_Z, 2), 1e-9);
  }

  @Test
  void gpsSentencesAreProjectedAndThoseWithoutAFixAreCounted() throws IOException {
    Files.writeString(
        folder.resolve("A.gps"),
        """
        Trace #1 at position 0.0
        $GPGGA,120000,4500.0000,N,07500.0000,W,4,10,1.0,80.0,M,,M,,
        Trace #3 at position 4.0
        $GPGGA,120001,0000.0000,N,00000.0000,W,0,00,,,M,,M,,
        Trace #5 at position 8.0
        $GPGGA,120002,4500.0013,N,07500.0000,W,4,10,1.0,81.0,M,,M,,
        """);
    Imported imported = imported(RadarChoices.NONE, dt1("A"));
    // 45 degrees north on the central meridian of UTM zone 18.
    assertEquals(500_000, traces(imported, 0).geometry().x()[0], 0.01);
    assertEquals(4_982_950.4, traces(imported, 0).geometry().y()[0], 0.1);
    assertTrue(imported.warnings().get(0).contains("no usable fix"));
  }

  @Test
  void xAndYLinesCrossFromOneCorner() throws IOException {
    Imported imported =
        imported(
            new RadarChoices(
                null,
                null,
                null,
                null,
                new RadarChoices.Layout(new Point3(10, 20, 5), 90, 0.5, false)),
            dt1("X10"),
            dt1("X2"),
            dt1("Y0"),
            dt1("Y1"));
    assertEquals("X10", imported.project().layers().get(1).name());
    assertEquals(20.5, traces(imported, 1).geometry().y()[4], 1e-6);
    assertEquals(10.5, traces(imported, 3).geometry().x()[4], 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32})
  void dztChannelsInterleaveAboutTheirZeroLevelWithoutMarkers(int bits) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2048 + 24 * bits / 8);
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .putShort(2, (short) 1024)
        .putShort(4, (short) 4)
        .putShort(6, (short) bits)
        .putFloat(26, 8)
        .putShort(52, (short) 2)
        .position(2048);
    for (int value = -12; value < 12; value++) {
      switch (bits) {
        case 8 -> bytes.put((byte) (128 + value));
        case 16 -> bytes.putShort((short) (32768 + value));
        default -> bytes.putInt(value);
      }
    }
    Imported imported =
        imported(RadarChoices.NONE, Files.write(folder.resolve("f.dzt"), bytes.array()));
    assertArrayEquals(new float[] {-6, -6, -6, -5}, traces(imported, 1).samples().trace(0));
    assertEquals(2e-9, traces(imported, 1).axis().sampling().step(), 1e-15);
    assertTrue(
        imported.warnings().stream().anyMatch(warning -> warning.contains("without distances")));
  }

  @Test
  void rd3GoesByItsFrequencyAndReadsBackFromSegy() throws IOException {
    Files.writeString(
        folder.resolve("m.RAD"),
        "SAMPLES:2\nFREQUENCY:2500\nTIMEWINDOW:1.6\nDISTANCE FLAG:1\nDISTANCE INTERVAL: 0.05\n");
    Records records =
        TraceFiles.read(
            List.of(Files.write(folder.resolve("m.rd3"), new byte[] {1, 0, 2, 0, -1, -1, 4, 0, 9})),
            ReadOptions.NONE,
            Progress.NONE);
    assertTrue(records.warnings().toString().matches(".*TIMEWINDOW.*cut short.*"));
    TraceFiles.write(
        folder.resolve("m.sgy"), records.traces(), records.writeOptions(), Progress.NONE);
    Layer back =
        Formats.propose(folder.resolve("m.sgy"), Progress.NONE)
            .addTo(Project.empty(""), Progress.NONE)
            .project()
            .layers()
            .get(0);
    assertArrayEquals(new float[] {-1, 4}, ((Traces) back.data()).samples().trace(1));
    assertEquals(0.4e-9, ((Traces) back.data()).axis().sampling().step(), 1e-15);
    assertEquals(TimeScale.RADAR, TimeScale.of(back.hanging()));
  }

  @Test
  void aMissingOrForeignHeaderIsNamed() throws IOException {
    Path line = dt1("A");
    Files.writeString(folder.resolve("a.hd"), "NUMBER OF PTS/TRC = 6\nTOTAL TIME WINDOW = 2\n");
    assertTrue(
        assertThrows(BadFileException.class, () -> Formats.propose(line, Progress.NONE))
            .toString()
            .contains("another line's"));
    Files.delete(folder.resolve("a.hd"));
    assertTrue(
        assertThrows(BadFileException.class, () -> Formats.propose(line, Progress.NONE))
            .toString()
            .contains("A.HD is missing"));
  }

  @Test
  void theRealFrenkeLinesLieOnTheirSurveyedPoints() throws IOException {
    Imported imported =
        imported(
            RadarChoices.NONE,
            SharedData.file("gpr/frenke/CMP.DT1"),
            SharedData.file("gpr/frenke/LINE02.DT1"));
    double[][] surveyed =
        Table.read(SharedData.file("gpr/frenke/topo/LINE02.txt")).numbers(Progress.NONE, 0, 1);
    assertArrayEquals(surveyed[0], traces(imported, 0).geometry().x(), 1e-6);
    assertArrayEquals(surveyed[1], traces(imported, 0).geometry().y(), 1e-6);
    assertTrue(traces(imported, 1).prestack());
    assertTrue(
        imported.project().layers().get(1).extent().mapGapTo(imported.project().positionedExtent())
            < 200);
  }
}
