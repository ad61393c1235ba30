package org.talik.model.velocity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Point2;

class StackingVelocitiesTest {
  /** 150 m at 1500 m/s on 300 m at 3000 m/s. */
  private static final List<VelocityPick> LAYERS =
      List.of(
          new VelocityPick(0.2, 1500),
          new VelocityPick(0.4, Math.sqrt((1500.0 * 1500 + 3000.0 * 3000) / 2)));

  private static VelocityFunction constant(double x, double y, double velocity) {
    return new VelocityFunction(
        new Point2(x, y), 100, List.of(new VelocityPick(0.3, velocity)), false);
  }

  @Test
  void dixGivesTheLayersBack() {
    VelocityFunction function = VelocityFunction.of(LAYERS);
    assertArrayEquals(new double[] {1500, 3000}, function.intervals(), 1e-9);
    assertEquals(450, function.model("").depthAt(0.4), 1e-9);
    assertEquals(Math.sqrt(3e6 + 1.5e6), function.at(0.3), 1e-9);
    assertFalse(
        VelocityFunction.of(List.of(new VelocityPick(0.2, 2000), new VelocityPick(0.3, 1500)))
            .isPhysical());
  }

  @Test
  void aHigherDatumAddsALayer() {
    VelocityFunction raised =
        new VelocityFunction(new Point2(0, 0), 100, LAYERS, false).fromDatum(160, 1200);
    assertEquals(1200, raised.intervalAt(0.05), 1e-9);
    assertEquals(510, raised.model("").depthAt(0.5), 1e-9);
  }

  @Test
  void aLineIsInterpolatedBetweenItsNeighboursAndHeldBeyond() {
    StackingVelocities field =
        new StackingVelocities(
            List.of(constant(0, 0, 1000), constant(100, 0, 2000), constant(110, 0, 5000)),
            false,
            Analysis.NONE);
    assertEquals(Math.sqrt(0.25e6 + 3e6), field.at(new Point2(75, 8)).at(0.3), 1e-6);
    assertEquals(1000, field.at(new Point2(-50, 0)).at(0.3));
  }

  @Test
  void aTableKeepsAnAreaOfFunctions(@TempDir Path folder) throws IOException {
    StackingVelocities field =
        new StackingVelocities(
            List.of(
                constant(0, 0, 1000),
                constant(100, 0, 1000),
                constant(0, 100, 3000),
                constant(100, 100, 3000)),
            true,
            Analysis.NONE);
    Path file = folder.resolve("velocities.csv");
    VelocityTable.write(file, field);
    assertEquals(field, VelocityTable.read(file));
    assertEquals(Math.sqrt(5e6), field.at(new Point2(50, 50)).at(0.3), 1e-6);

    Files.writeString(file, "TIME_MS;Velocity_m_s\n100,5;1500\n200;-3\n");
    assertTrue(
        assertThrows(BadFileException.class, () -> VelocityTable.read(file))
            .getMessage()
            .contains("line 3"));
  }
}
