package org.talik.model.format.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class DsiFormatTest {
  @TempDir Path folder;

  @Test
  void aRecordForEachComponentBecomesOneGatherOfSensors() throws IOException {
    Cell header = Mat5.newCell(1, 13).set(7, Mat5.newScalar(0.002)).set(8, Mat5.newScalar(0.1));
    Cell words = Mat5.newCell(1, 3);
    Cell data = Mat5.newCell(1, 3);
    for (int record = 0; record < 3; record++) {
      Matrix th = Mat5.newMatrix(64, 1);
      Map.of(4, record + 1.0, 15, 0.125, 56, 40.0, 35, 2000.0, 37, 1000.0, 39, -15.0)
          .forEach((word, value) -> th.setDouble(word - 1, 0, value));
      Matrix samples = Mat5.newMatrix(2, 1);
      samples.setDouble(1, 0, record);
      words.set(record, th);
      data.set(record, samples);
    }
    Struct set = Mat5.newStruct().set("th", words).set("dat", data).set("fh", header);
    Path file = folder.resolve("vsp.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("any", set), file.toFile());
    Gather gather = TraceFiles.read(List.of(file)).gather(0);
    assertEquals(new Sampling(2, 0.1, 0.002), gather.sampling());
    assertEquals(List.of(Component.H1, Component.H2, Component.VERTICAL), gather.components());
    assertEquals(Optional.of(new Point3(1000, 2000, -15)), gather.headers().receiver(2));
    assertArrayEquals(new float[] {0, 2}, gather.traces()[2]);
  }

  @Test
  void anotherMatlabFileSaysWhatIsWanted() throws IOException {
    Path file = folder.resolve("other.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("x", Mat5.newScalar(1)), file.toFile());
    assertTrue(
        assertThrows(BadFileException.class, () -> Formats.propose(file, Progress.NONE))
            .getMessage()
            .contains("fh, th and dat"));
  }

  @Test
  void normetalHasItsLevelsPicksAndDeadTraces() throws IOException {
    TraceTable headers =
        TraceFiles.read(List.of(SharedData.file("vsp/normetal/testdata.mat"))).headers();
    List<SensorGroups.Triple> levels = SensorGroups.of(headers);
    assertEquals(95, levels.size());
    assertEquals(
        List.of(64, 77, 87),
        IntStream.rangeClosed(1, 95)
            .filter(level -> headers.isDead(levels.get(level - 1).third()))
            .boxed()
            .toList());
    assertEquals(576.8, headers.get(TraceField.MEASURED_DEPTH, 0), 0.05);
    assertEquals(0.184, headers.get(TraceField.FIRST_BREAK, 0), 1e-6);
  }
}
