package org.talik.devices.recording;

import java.util.List;
import java.util.stream.IntStream;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.ResistivityMeter;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;
import org.talik.processing.ert.ErtForward;
import org.talik.processing.ert.ResistivityModel;

/** The synthetic readings of a resistivity survey, by the solver that the inversion uses. */
public final class ErtRecording {
  /** A stake's resistance to the ground over the soil's resistivity, in 1/m, for two of them. */
  private static final double STAKES = 5;

  private ErtRecording() {}

  /**
   * One reading for each of the survey's steps, in their order. The earth under the line is taken
   * to go on unchanged to either side. The meter adds its noise only if the earth model has any.
   *
   * @throws IllegalArgumentException with the reason if the survey cannot be recorded
   */
  public static ErtReadings readings(Survey survey, Catalogue catalogue, Progress progress) {
    if (!(survey.layout() instanceof ErtLayout layout)) {
      throw new IllegalArgumentException("'" + survey.name() + "' is not a resistivity survey");
    }
    SurveyCheck.require(survey, catalogue);
    ResistivityMeter meter = catalogue.get(ResistivityMeter.class, survey.equipment().recorder());
    Earth earth = Earth.of(survey);
    ErtReadings plan = planned(layout, survey.ground());
    double[] exact =
        ErtForward.resistances(
            plan, new Section(earth, layout.line(), survey.ground().uniform()), progress);
    return plan.mapped(
        index -> {
          Quadrupole four = plan.readings().get(index).quadrupole();
          double current =
              meter.current(
                  STAKES * earth.materialAt(plan.electrodes().get(four.a())).resistivity());
          double volts = exact[index] * current;
          double deviation = earth.model().noise() == null ? 0 : meter.deviation(volts);
          double step = meter.resolutionMicrovolts() * 1e-6;
          double read =
              step
                  * Math.rint(
                      (volts + deviation * Chance.NOISE.of(survey.seed(), index).nextGaussian())
                          / step);
          double error = Math.hypot(deviation, step / 2) / Math.abs(volts);
          return new Reading(
              four,
              read / current,
              deviation == 0 ? Double.NaN : error,
              Double.NaN,
              current,
              Double.NaN,
              "");
        });
  }

  /** The electrodes and their sequence, with nothing measured. */
  public static ErtReadings planned(ErtLayout layout, Relief ground) {
    return new ErtReadings(
        layout.positions(ground),
        IntStream.range(0, layout.electrodes()).mapToDouble(i -> i * layout.spacing()).toArray(),
        layout.steps(ground).stream()
            .map(
                step ->
                    Reading.of(new Quadrupole(step.a(), step.b(), step.m(), step.n()), Double.NaN))
            .toList(),
        List.of());
  }

  private record Section(Earth earth, Baseline line, boolean level) implements ResistivityModel {
    @Override
    public double at(double distance, double elevation, double depth) {
      return earth.materialAt(line.at(distance, 0).at(elevation)).resistivity();
    }

    /** The contacts that keep one depth all along, which the mesh can then follow. */
    @Override
    public double[] boundaryDepths() {
      List<EarthModel.Bed> beds = earth.model().layers();
      return IntStream.range(0, beds.size() - 1)
          .takeWhile(i -> parallel(beds.get(i)))
          .mapToDouble(i -> earth.ground(line.x(), line.y()) - earth.base(i, line.x(), line.y()))
          .toArray();
    }

    private boolean parallel(EarthModel.Bed bed) {
      return bed.thickness() != null
          ? bed.thickness().uniform()
          : level && bed.base() != null && bed.base().uniform();
    }
  }
}
