package org.talik.processing.inversion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

class GaussNewtonTest {
  private static final TerrainGrid GRID =
      TerrainGrid.under(
          IntStream.rangeClosed(0, 10).asDoubleStream().toArray(),
          x -> 0,
          TerrainGrid.depths(1, 1, 6));

  /** Each datum is the value of one cell of the top four rows, twice over. */
  private static final int[] SEEN =
      IntStream.range(0, 120).map(i -> i / 2).filter(cell -> cell % 6 < 4).toArray();

  private static InverseProblem problem(IntToDoubleFunction datum, Constraints constraints) {
    ForwardProblem forward =
        (model, progress) ->
            new ForwardProblem.Response(
                Arrays.stream(SEEN).mapToDouble(cell -> Math.exp(model[cell])).toArray(),
                Jacobian.sparse(
                    model.length,
                    Arrays.stream(SEEN).mapToObj(cell -> new int[] {cell}).toArray(int[][]::new),
                    Arrays.stream(SEEN)
                        .mapToObj(cell -> new float[] {(float) Math.exp(model[cell])})
                        .toArray(float[][]::new)));
    double[] errors = new double[SEEN.length];
    Arrays.fill(errors, 0.05);
    return new InverseProblem(
        GRID,
        forward,
        IntStream.range(0, SEEN.length).mapToDouble(datum).toArray(),
        errors,
        new double[60],
        0.01,
        100,
        constraints);
  }

  private static double step(int datum) {
    return SEEN[datum] < 30 ? 1 : 3;
  }

  private static Iteration invert(InverseProblem problem, InversionSettings settings) {
    return GaussNewton.invert(problem, settings, now -> {}, Progress.NONE);
  }

  @Test
  void automaticDampingStopsAtTheErrorsAndReportsEachIteration() {
    List<Integer> numbers = new ArrayList<>();
    Iteration result =
        GaussNewton.invert(
            problem(GaussNewtonTest::step, Constraints.NONE),
            InversionSettings.DEFAULT,
            now -> numbers.add(now.number()),
            Progress.NONE);
    assertEquals(Iteration.State.FITTED, result.state());
    assertEquals(IntStream.rangeClosed(0, result.number()).boxed().toList(), numbers);
    assertEquals(3, result.values()[GRID.cell(8, 1)], 0.1);
  }

  @Test
  void theRobustModelNormKeepsAStepSharpWhereNoDataReach() {
    InverseProblem problem = problem(GaussNewtonTest::step, Constraints.NONE);
    InversionSettings smooth =
        new InversionSettings(
            InversionSettings.DataNorm.LEAST_SQUARES,
            InversionSettings.ModelNorm.SMOOTH,
            1,
            InversionSettings.AUTOMATIC,
            12);
    InversionSettings robust =
        smooth.withNorms(
            InversionSettings.DataNorm.LEAST_SQUARES, InversionSettings.ModelNorm.ROBUST);
    ToDoubleFunction<Iteration> jump =
        result -> result.model()[GRID.cell(5, 5)] - result.model()[GRID.cell(4, 5)];
    assertTrue(
        jump.applyAsDouble(invert(problem, robust))
            > 1.5 * jump.applyAsDouble(invert(problem, smooth)));
  }

  @Test
  void dataThatContradictEachOtherStall() {
    Iteration result =
        invert(problem(i -> i % 2 == 0 ? 1.8 : 2.2, Constraints.NONE), InversionSettings.DEFAULT);
    assertEquals(Iteration.State.STALLED, result.state());
    assertEquals(16, result.chi2(), 0.1);
  }

  @Test
  void aKnownValueHoldsACellThatNoDataReach() {
    Constraints log =
        Constraints.NONE.with(List.of(new Constraints.KnownValue(2.5, -5.5, 9, 0.005)));
    assertEquals(
        9,
        invert(problem(GaussNewtonTest::step, log), InversionSettings.DEFAULT)
            .values()[GRID.cell(2, 5)],
        0.5);
  }

  @Test
  void aHorizonIsTakenOnlyWhereItRunsAlongTheLine() {
    MapPath line = MapPath.through(List.of(new Point2(100, 0), new Point2(100, 50)), 10);
    List<Point3> points =
        List.of(new Point3(101, 30, -4), new Point3(99, 5, -2), new Point3(140, 20, -9));
    Constraints.Boundary boundary =
        Constraints.NONE.withHorizon(line, points, 2).boundaries().get(0);
    assertArrayEquals(new double[] {15, 40}, boundary.distance(), 1e-9);
    assertArrayEquals(new double[] {-2, -4}, boundary.elevation());
    assertThrows(
        IllegalArgumentException.class, () -> Constraints.NONE.withHorizon(line, points, 0.5));
  }

  @Test
  void aCancelStopsIt() {
    Progress cancelled =
        fraction -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class,
        () ->
            GaussNewton.invert(
                problem(GaussNewtonTest::step, Constraints.NONE),
                InversionSettings.DEFAULT,
                now -> {},
                cancelled));
  }
}
