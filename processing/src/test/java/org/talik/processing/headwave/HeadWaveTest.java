package org.talik.processing.headwave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.headwave.HeadWaveChoice;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.operation.FlowContext;

/** On records drawn from the travel-time formulas of one layer over a refractor. */
class HeadWaveTest {
  private static final Sampling TIME = new Sampling(200, 0, 0.00025);
  private static final double DELAY = 0.004;
  private static final double TURN = Math.toRadians(20);

  private static double depth(Point3 at) {
    return 0.6 + 0.03 * at.y();
  }

  private static double pulse(double since) {
    return since <= 0
        ? 0
        : Math.sin(2 * Math.PI * 250 * since) * Math.exp(-Math.pow(since / 0.004, 2));
  }

  private static double head(Point3 source, Point3 receiver, double top, double below) {
    return source.onMap().distanceTo(receiver.onMap()) / below
        + (depth(source) + depth(receiver)) * Math.sqrt(1 / (top * top) - 1 / (below * below));
  }

  private static Point3 turned(double along, double across) {
    return new Point3(
        along * Math.cos(TURN) - across * Math.sin(TURN),
        along * Math.sin(TURN) + across * Math.cos(TURN),
        10);
  }

  /** Each shot into a split spread of its own, of sensors that give down, east and north. */
  private static Traces records(int inlines, int crosslines) {
    Random random = new Random(5);
    List<Component> components = List.of(Component.VERTICAL, Component.H1, Component.H2);
    return Traces.of(
        IntStream.range(0, inlines * crosslines)
            .mapToObj(
                shot -> {
                  double along = 0.5 * (shot % crosslines);
                  double across = 0.75 * Math.floorDiv(shot, crosslines);
                  Point3 source = turned(along, across);
                  IntFunction<Point3> receiver =
                      i -> turned(along + 0.4 * (Math.floorDiv(i, 3) - 14.3), across);
                  float[][] traces = new float[90][TIME.count()];
                  for (int i = 0; i < traces.length; i++) {
                    Point3 at = receiver.apply(i);
                    double offset = source.onMap().distanceTo(at.onMap());
                    for (int k = 0; k < TIME.count(); k++) {
                      double t = TIME.valueAt(k) - DELAY;
                      double direct = 30 * pulse(t - offset / 260) / offset;
                      double p = pulse(t - head(source, at, 260, 3100));
                      double radial =
                          direct + 0.1 * p + 0.6 * pulse(t - head(source, at, 168, 2030));
                      traces[i][k] =
                          (float)
                              (0.02 * random.nextGaussian()
                                  + (i % 3 == 0
                                      ? -p - 0.5 * direct + 3 * pulse(t - offset / 340)
                                      : radial
                                          * (i % 3 == 1 ? at.y() - source.y() : at.x() - source.x())
                                          / offset));
                    }
                  }
                  return new Gather(
                      "Shot " + shot,
                      TIME,
                      TraceTable.empty(90)
                          .withSources(i -> source)
                          .withReceivers(receiver)
                          .with(TraceField.COMPONENT, i -> components.get(i % 3).code())
                          .with(TraceField.H1_AZIMUTH, i -> 0),
                      traces);
                })
            .toList());
  }

  private static Flow preset() {
    return Presets.named("head-wave").orElseThrow();
  }

  @Test
  void theScanFindsBothWavesAndTheShotsDelay() {
    ShotRecords records = ShotRecords.read(records(1, 6), Progress.NONE);
    HeadWaveChoice p = HeadWaveChoice.of(HeadWaveChoice.Wave.P);
    MoveoutScan scan = MoveoutScan.of(records, p, p);
    assertEquals(List.of(), scan.warnings());
    assertEquals(260, scan.refractor().topVelocity(), 5);
    assertEquals(3100, scan.refractor().velocity(), 150);
    assertEquals(DELAY, scan.refractor().delay(), 0.0001);
    Refractor shear =
        MoveoutScan.of(records, HeadWaveChoice.of(HeadWaveChoice.Wave.S), p).refractor();
    assertEquals(2030, shear.velocity(), 150);
    assertEquals(168, shear.topVelocity(), 8);
  }

  @Test
  void shotsOnATurnedGridMakeVolumesWithTheRefractorAtItsDepth() {
    for (String wave : List.of("p", "s")) {
      FlowContext context = FlowContext.none();
      Volume volume =
          assertInstanceOf(
              Volume.class,
              preset().with("wave", wave).apply(records(3, 4), context, Progress.NONE));
      assertEquals(
          List.of(3, 4),
          List.of(volume.grid().inlines().count(), volume.grid().crosslines().count()));
      Hanging hanging = context.findings().last(Hanging.class).orElseThrow();
      PickSet picks = RefractorMap.of(volume, hanging).orElseThrow();
      for (int bin = 0; bin < 12; bin++) {
        Point3 source = turned(0.5 * (bin % 4), 0.75 * Math.floorDiv(bin, 4));
        assertEquals(0, source.onMap().distanceTo(picks.pointAt(bin).onMap()), 1e-6);
        assertEquals(10 - depth(source), picks.pointAt(bin).z(), 0.03, wave);
        float[] trace = volume.samples().trace(bin / 4, bin % 4);
        int peak =
            IntStream.range(0, trace.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> trace[k]))
                .orElseThrow();
        assertEquals(10 - depth(source), hanging.elevationAt(volume.axis(), peak), 0.05, wave);
      }
    }
  }

  @Test
  void shotsAlongALineMakeALine() {
    Traces line = assertInstanceOf(Traces.class, preset().apply(records(1, 5), Progress.NONE));
    assertFalse(line.prestack());
    assertEquals(5, line.headers().count());
    assertEquals(
        2 * depth(turned(1, 0)) * Math.sqrt(1 - Math.pow(260.0 / 3100, 2)) / 260,
        line.headers().get(TraceField.FIRST_BREAK, 2),
        0.0002);
  }

  @Test
  void aPickBesideTheWaveIsDistrusted() {
    HeadWaveChoice wrong = HeadWaveChoice.of(HeadWaveChoice.Wave.P).withPick(900, 0.003);
    assertTrue(
        MoveoutScan.of(ShotRecords.read(records(1, 3), Progress.NONE), wrong, wrong)
            .warnings()
            .toString()
            .contains("not to be trusted"));
  }

  @Test
  void whatIsMissingIsSaidBeforeTheFlowStarts() throws Exception {
    Traces records = records(1, 1);
    assertRefused(preset(), records.withHeaders(TraceTable.empty(90)), "the coordinates");
    assertRefused(
        preset().with("wave", "s"),
        records.withHeaders(records.headers().with(TraceField.H1_AZIMUTH, i -> Double.NaN)),
        "horizontal traces of known direction");
    assertRefused(Flow.parse("- linear-moveout", "test"), records, "a velocity");
    assertRefused(Flow.parse("- head-wave-stack", "test"), records, "linear moveout");
  }

  private static void assertRefused(Flow flow, Traces input, String need) {
    String message =
        String.valueOf(
            assertThrows(
                    IllegalArgumentException.class, () -> flow.check(input, FlowContext.none()))
                .getMessage());
    assertTrue(message.contains("it needs " + need), message);
  }
}
