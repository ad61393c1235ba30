package org.talik.processing.ert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.space.Point3;

class ReadingEditsTest {
  private static ErtReadings uniform(ElectrodeArray array, int electrodes) {
    ErtReadings planned = array.onLevelGround(electrodes, 5, 6);
    return planned.mapped(
        i -> planned.readings().get(i).withResistance(100 / planned.geometricFactor(i)));
  }

  @Test
  void pseudoDepthsAreEdwardsMedianDepths() {
    assertEquals(
        0.519 * 5, PseudoPosition.of(uniform(ElectrodeArray.WENNER, 4)).get(0).depth(), 0.005);
    assertEquals(
        0.416 * 5,
        PseudoPosition.of(uniform(ElectrodeArray.DIPOLE_DIPOLE, 4)).get(0).depth(),
        0.005);
    assertEquals(
        7.5, PseudoPosition.of(uniform(ElectrodeArray.DIPOLE_DIPOLE, 4)).get(0).distance());
  }

  @Test
  void aRollAlongSharesElectrodesAndKeepsItsValues() {
    ErtReadings spread = uniform(ElectrodeArray.WENNER, 12);
    ErtReadings merged =
        RollAlong.merged(spread, spread, RollAlong.offsetSharing(spread, 4), false);
    assertEquals(20, merged.electrodes().size());
    assertEquals(new Point3(95, 0, 0), merged.electrodes().get(19));
    assertEquals(
        new Quadrupole(8, 11, 9, 10), merged.readings().get(spread.readings().size()).quadrupole());
    Arrays.stream(ReadingMeasure.APPARENT_RESISTIVITY.of(merged))
        .forEach(value -> assertEquals(100, value, 1e-9));
  }

  @Test
  void reciprocalsGiveBackTheNoiseWhicheverWayTheyAreWired() {
    ErtReadings exact = uniform(ElectrodeArray.DIPOLE_DIPOLE, 200);
    ErrorModel truth = new ErrorModel(0.002, 0.01);
    Random random = new Random(5);
    List<Reading> readings = new ArrayList<>();
    for (Reading reading : exact.readings()) {
      Quadrupole each = reading.quadrupole();
      DoubleSupplier noisy =
          () ->
              reading.resistance()
                  * (1 + truth.errorAt(reading.resistance()) * random.nextGaussian());
      readings.add(reading.withResistance(noisy.getAsDouble()));
      readings.add(
          Reading.of(new Quadrupole(each.n(), each.m(), each.a(), each.b()), -noisy.getAsDouble()));
    }
    ErtReadings survey = exact.withReadings(readings);
    ErrorModel fitted = ErrorModel.fitted(survey);
    assertEquals(0.01, fitted.fraction(), 0.003);
    assertEquals(0.002, fitted.ohms(), 0.0004);
    assertEquals(exact.readings().size(), Reciprocals.averaged(survey).countInUse());
    assertThrows(IllegalArgumentException.class, () -> ErrorModel.fitted(exact));
  }

  @Test
  void rulesSwitchOffWhatTheyCatchAndSayWhy() {
    ErtReadings clean = uniform(ElectrodeArray.WENNER, 12);
    ErtReadings survey =
        clean.mapped(
            i -> i == 4 ? clean.readings().get(i).withResistance(30) : clean.readings().get(i));
    ErtReadings despiked =
        new RemovalRule.Outside(ReadingMeasure.SPIKE, Double.NEGATIVE_INFINITY, 2).applyTo(survey);
    assertEquals("spike factor above 2", despiked.readings().get(4).off());
    assertEquals(survey.readings().size() - 1, despiked.countInUse());
    assertEquals(
        survey.readings().size() - 3, new RemovalRule.Electrode(0).applyTo(survey).countInUse());
    Arrays.stream(Pseudosection.of(despiked).properties().get(0).values())
        .filter(Double::isFinite)
        .forEach(value -> assertEquals(100, value, 1e-6));
  }
}
