package org.talik.processing.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.panel.TopEdits;
import org.talik.model.space.Point3;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

class TopMatcherTest {
  private static final List<String> GAMMA = List.of("GR");

  /**
   * Eighty beds from one seed, with thicknesses changed by -25 to +30 % and with 8 API of
   * correlated noise from another. The top T is that of the middle bed.
   */
  private static Well layered(long geology, long hole) {
    Random beds = new Random(geology * 7919);
    Random own = new Random(hole * 104_729);
    DoubleStream.Builder depths = DoubleStream.builder();
    DoubleStream.Builder readings = DoubleStream.builder();
    List<Top> tops = new ArrayList<>();
    double depth = 50 * own.nextDouble();
    double base = depth;
    double stretch = 1;
    double noise = 0;
    for (int bed = 0; bed < 80; bed++) {
      stretch = bed % 10 == 0 ? 0.75 + 0.55 * own.nextDouble() : stretch;
      if (bed == 40) {
        tops.add(new Top("T", base));
      }
      base += (0.8 - 4 * Math.log(beds.nextDouble())) * stretch;
      for (double value = 30 + 90 * beds.nextDouble(); depth < base; depth += 0.15) {
        noise = 0.8 * noise + 0.6 * own.nextGaussian();
        depths.add(depth);
        readings.add(value + 8 * noise);
      }
    }
    double[] values = readings.build().toArray();
    return new Well(
        "W" + hole,
        new Point3(0, 0, 0),
        true,
        Trajectory.VERTICAL,
        depth,
        List.of(curve("GR", "API", depths.build().toArray(), i -> values[i])),
        tops,
        List.of(),
        null);
  }

  private static LogCurve curve(
      String name, String unit, double[] depths, IntToDoubleFunction value) {
    float[] values = new float[depths.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) value.applyAsDouble(i);
    }
    return new LogCurve(name, unit, depths, values);
  }

  private static TopProposal propose(Well from, Well to, List<String> curves) {
    return TopMatcher.propose(from, from.top("T").orElseThrow(), to, curves);
  }

  private static double errorOf(TopProposal proposal, Well well) {
    return Math.abs(proposal.top().measuredDepth() - well.top("T").orElseThrow().measuredDepth());
  }

  @Test
  void aTopIsFoundThroughChangesOfThicknessAndUnrelatedLogsAreNotTrusted() {
    double[] errors = new double[20];
    int found = 0;
    int fooled = 0;
    for (int seed = 1; seed <= errors.length; seed++) {
      Well source = layered(seed, 100 + seed);
      Well target = layered(seed, 200 + seed);
      TopProposal proposal = propose(source, target, GAMMA);
      errors[seed - 1] = errorOf(proposal, target);
      found += proposal.isConvincing() ? 1 : 0;
      fooled += propose(source, layered(50 + seed, 300 + seed), GAMMA).isConvincing() ? 1 : 0;
    }
    Arrays.sort(errors);
    assertTrue(errors[10] < 0.5 && errors[19] < 5, Arrays.toString(errors));
    assertTrue(found >= 18 && fooled <= 1, found + " found, " + fooled + " fooled");
  }

  @Test
  void aLogUnderAnotherNameAndInAnUnknownUnitIsMatchedByShapeAndSaysSo() {
    Well target = layered(3, 2);
    LogCurve gamma = target.curves().get(0);
    TopProposal proposal =
        propose(
            layered(3, 1),
            target
                .withoutCurve("GR")
                .withCurve(
                    curve("SGR", "cps", gamma.measuredDepth(), i -> 7 * gamma.values()[i] + 300)),
            GAMMA);
    assertEquals(0, errorOf(proposal, target), 1.5);
    assertTrue(proposal.remarks().get(0).startsWith("GR is in 'API' and 'cps'"));
  }

  @Test
  void assaysAreMatchedLikeCurves() {
    UnaryOperator<Well> assayed =
        well ->
            well.withIntervalLog(
                new IntervalLog(
                    "CU",
                    "%",
                    true,
                    IntStream.range(50, (int) well.totalDepth() - 1)
                        .mapToObj(
                            top ->
                                new Interval(
                                    top,
                                    top + 1,
                                    "",
                                    well.curves().get(0).valueAt(top + 0.5) / 100))
                        .toList()));
    Well target = assayed.apply(layered(3, 2));
    assertEquals(
        0, errorOf(propose(assayed.apply(layered(3, 1)), target, List.of("CU")), target), 2);
  }

  @Test
  void aProposalKeepsTheOrderOfSharedTops() {
    Well source = layered(3, 1);
    Well target = layered(3, 2);
    double floor = target.tops().get(0).measuredDepth() + 60;
    TopProposal proposal =
        propose(
            TopEdits.placed(source, "Above", 60), TopEdits.placed(target, "Above", floor), GAMMA);
    assertTrue(proposal.top().measuredDepth() >= floor);
    assertFalse(proposal.isConvincing());
  }

  @Test
  void logsThatCannotBeComparedAreNamed() {
    Well source = layered(3, 1);
    Well target = layered(3, 2);
    LogCurve gamma = source.curves().get(0);
    double[] depths = gamma.measuredDepth();
    double top = source.tops().get(0).measuredDepth();
    BiFunction<Well, Well, String> refusal =
        (from, to) ->
            assertThrows(IllegalArgumentException.class, () -> propose(from, to, GAMMA))
                .getMessage();
    assertEquals("W2 has no GR.", refusal.apply(source, target.withoutCurve("GR")));
    assertEquals(
        "GR of W2 is constant.",
        refusal.apply(source, target.withCurve(curve("GR", "API", depths, i -> 50))));
    assertEquals(
        "GR of W1 is not logged at T.",
        refusal.apply(
            source.withCurve(
                curve(
                    "GR",
                    "API",
                    depths,
                    i -> Math.abs(depths[i] - top) < 3 ? Double.NaN : gamma.values()[i])),
            target));
  }
}
