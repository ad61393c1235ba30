package org.talik.processing.radar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.processing.signal.Correlation;

class RadarOperationsTest {
  @Test
  void timeZeroPutsTheAirWaveAtItsTravelTimeInEveryTrace() throws BadFileException {
    Traces line =
        Lines.run(
            "- {operation: time-zero, each: trace}",
            Lines.line(10, 0.1, 0.6, x -> 0, (x, t) -> 3 + Lines.pulse(t - 7 - x)));
    assertEquals(20, Lines.peak(Pulse.centred(line.samples().trace(0)), 0));
    assertEquals(20, Lines.peak(Pulse.centred(line.samples().trace(9)), 0));
  }

  @Test
  void dewowTakesTheSwellAndKeepsThePulse() throws BadFileException {
    float[] trace =
        Lines.run(
                "- dc-removal\n- dewow",
                Lines.line(
                    4, 0.1, 0, x -> 0, (x, t) -> 5 + 0.5 * Math.sin(t / 8) + Lines.pulse(t - 10)))
            .samples()
            .trace(1);
    assertEquals(1, trace[100], 0.05);
    assertEquals(0, trace[200], 0.02);
  }

  @Test
  void backgroundRemovalCanSpareLevelReflectors() throws BadFileException {
    Traces line =
        Lines.line(9, 0.1, 0.2, x -> 0, (x, t) -> Lines.pulse(t - 2) + Lines.pulse(t - 20));
    float[] spared =
        Lines.run("- {operation: background-removal, part: direct-waves}", line).samples().trace(4);
    assertEquals(0, spared[20], 1e-4);
    assertEquals(1, spared[200], 1e-4);
    assertEquals(0, Lines.run("- background-removal", line).samples().trace(4)[200], 1e-4);
  }

  @Test
  void aPointUnderASlopeCollapsesToItsTrueElevation() throws BadFileException {
    // The ground falls from 10 m at 1 in 5; the point is 2 m along at 8.8 m.
    Traces line =
        Lines.line(
            161,
            0.025,
            0.3,
            x -> 10 - 0.2 * x,
            (x, t) -> Lines.pulse(t - Lines.echo(x - 2, 1.2 - 0.2 * x, 0.3, 0.1)));
    Traces image = Lines.run("- radar-migration\n- topography", line);
    ToDoubleFunction<Integer> energy =
        i -> Correlation.dot(image.samples().trace(i), image.samples().trace(i), 0);
    assertEquals(
        80, IntStream.range(0, 161).boxed().max(Comparator.comparingDouble(energy)).orElseThrow());
    assertTrue(energy.applyAsDouble(100) < 0.01 * energy.applyAsDouble(80));
    float[] trace = image.samples().trace(80);
    double centre =
        IntStream.range(0, trace.length).mapToDouble(k -> k * trace[k] * trace[k]).sum()
            / energy.applyAsDouble(80);
    assertEquals(24, image.axis().displayValueAt(centre), 0.1);
  }

  @Test
  void migrationKeepsALevelReflectorsPulseAndRestoresADip() throws BadFileException {
    float[] level =
        Lines.run(
                "- radar-migration",
                Lines.line(201, 0.02, 0, x -> 0, (x, t) -> Lines.pulse(t - 15)))
            .samples()
            .trace(100);
    assertEquals(150, Lines.peak(level, 0));
    assertEquals(1, level[150], 0.1);
    Traces dip =
        Lines.run(
            "- radar-migration",
            Lines.line(
                201,
                0.02,
                0,
                x -> 0,
                (x, t) -> Lines.pulse(t - 2 * x * Math.sin(Math.PI / 6) / 0.1)));
    double drop =
        0.005 * (Lines.peak(dip.samples().trace(100), 0) - Lines.peak(dip.samples().trace(50), 0));
    assertEquals(30, Math.toDegrees(Math.atan(drop)), 1);
  }

  @Test
  void migrationAfterTheTopographicCorrectionIsRefused() {
    Traces line = Lines.line(4, 0.1, 0, x -> x, (x, t) -> 0);
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> Lines.run("- topography\n- radar-migration", line))
            .toString()
            .contains("migrate before"));
  }
}
