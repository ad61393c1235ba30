package org.talik.processing.ert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.catalogue.Formats;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.format.ert.ErtDraft;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.SharedData;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.ForwardProblem;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;

class ErtInversionTest {
  private static final ErtSettings SETTINGS = ErtSettings.DEFAULT.withError(0.03);

  /** 20 on 400 ohm m at 5 m, from the image series and so without the solver. */
  private static ErtReadings twoLayers(double noise) {
    ErtReadings planned = ElectrodeArray.WENNER.onLevelGround(17, 3, 5);
    Random random = new Random(3);
    return planned.mapped(
        i -> {
          Reading reading = planned.readings().get(i);
          double exact =
              reading
                  .quadrupole()
                  .superpose(
                      (a, m) -> ErtForwardTest.twoLayers(20, 400, 5, planned.separation(a, m)));
          return reading.withResistance(exact * Math.exp(noise * random.nextGaussian()));
        });
  }

  private static ErtResult invert(
      ErtReadings survey, ErtSettings settings, Constraints constraints) {
    return ErtInversion.invert(survey, settings, constraints, now -> {}, Progress.NONE);
  }

  private static double at(ErtResult result, double distance, double elevation) {
    return ResistivityModel.of(result.section()).at(distance, elevation, 0);
  }

  private static ErtReadings shared(String name) throws IOException {
    return ((ErtDraft) Formats.propose(SharedData.file(name), Progress.NONE)).readings();
  }

  @Test
  void theJacobianAgreesWithFiniteDifferencesOnRoughGround() {
    List<Point3> electrodes =
        IntStream.range(0, 8).mapToObj(i -> new Point3(2 * i, 0, Math.sin(i))).toList();
    ErtReadings planned =
        ErtReadings.planned(
            electrodes,
            List.of(
                new Quadrupole(0, 6, 2, 4),
                new Quadrupole(2, 1, 5, 6),
                new Quadrupole(3, Quadrupole.REMOTE, 4, 5)));
    ErtGrid grid = ErtGrid.of(planned, SETTINGS);
    ErtProblem.Uniform uniform = ErtProblem.Uniform.of(grid, planned, Progress.NONE);
    ErtProblem problem =
        new ErtProblem(
            grid,
            planned.mapped(i -> planned.readings().get(i).withResistance(uniform.exact()[i])),
            uniform);
    double[] model = new Random(1).doubles(grid.cells().cellCount(), 2, 4).toArray();
    ForwardProblem.Response response = problem.at(model, Progress.NONE);
    for (double[] place : new double[][] {{4.5, 0.7}, {7.5, -1.5}, {11.5, -3}}) {
      double[] change = new double[model.length];
      int cell = grid.cells().cellAt(place[0], place[1]);
      change[cell] = 1;
      double[] moved = model.clone();
      moved[cell] += 1e-4;
      double[] after = problem.at(moved, Progress.NONE).data();
      double[] derivative = response.jacobian().times(change);
      for (int i = 0; i < after.length; i++) {
        assertEquals(
            (after[i] - response.data()[i]) / 1e-4,
            derivative[i],
            1e-3 * Math.abs(derivative[i]) + 1e-7);
      }
    }
  }

  @Test
  void aRefractorLetsTwoLayersBeRecovered() {
    Constraints refractor =
        Constraints.NONE.with(
            new Constraints.Boundary(new double[] {-500, 500}, new double[] {-5, -5}));
    ErtResult result = invert(twoLayers(0.005), SETTINGS.withError(0.01), refractor);
    assertEquals(Iteration.State.FITTED, result.state());
    assertEquals(20, at(result, 24, -3.5), 3);
    assertTrue(at(result, 24, -6.5) > 150);
    double[] confidence = result.section().property("Confidence").values();
    assertTrue(confidence[0] > 0.3 && confidence[confidence.length - 1] < 0.3);
  }

  @Test
  void badReadingsAreListedOrForgivenAndDepthIsDistrusted() {
    ErtReadings clean = twoLayers(0.02);
    ErtReadings survey =
        clean.mapped(
            i ->
                clean
                    .readings()
                    .get(i)
                    .withResistance(
                        clean.readings().get(i).resistance() * (i == 2 ? -1 : i == 30 ? 8 : 1)));
    ErtResult result =
        invert(
            survey,
            new ErtSettings(
                0.03,
                false,
                ErtSettings.CellWidth.WHOLE_SPACING,
                30,
                ErtSettings.Fade.DEPTH_OF_INVESTIGATION,
                InversionSettings.DEFAULT),
            Constraints.NONE);
    assertEquals(
        List.of(new ErtResult.LeftOut(2, "negative apparent resistivity")), result.leftOut());
    assertEquals(20, at(result, 24, -1), 4);
    assertEquals(1, result.predicted()[30] / clean.apparentResistivity(30), 0.15);
    assertEquals(
        "misfit above 50 %",
        new RemovalRule.Misfitted(result, 50).applyTo(survey).readings().get(30).off());
    double[] confidence = result.section().property("Confidence").values();
    assertTrue(confidence[confidence.length / 2] > 0.5 && confidence[confidence.length - 1] < 0.3);
  }

  @Test
  void theBedrockLineFitsItsErrors() throws IOException {
    ErtResult result =
        invert(shared("sites/bedrock-refractor/bedrock.dat"), SETTINGS, Constraints.NONE);
    assertTrue(result.chi2() <= 1.5 && result.iterations() <= 8, result.message());
  }

  @Test
  void guapotaFitsAsWellAsRes2DInvAndSaysThatItStalls() throws IOException {
    InversionSettings robust =
        InversionSettings.DEFAULT.withNorms(
            InversionSettings.DataNorm.ROBUST, InversionSettings.ModelNorm.ROBUST);
    ErtResult result =
        invert(
            shared("ert/guapota/Guapota_Res.dat"),
            SETTINGS.withInversion(robust),
            Constraints.NONE);
    assertTrue(result.meanAbsolutePercent() <= 7.0, "" + result.meanAbsolutePercent());
    assertTrue(result.message().contains("stalled"));
  }
}
