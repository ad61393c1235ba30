package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.InversionSettings;

/** The inversion that a plan asks for. The workbench and the command both run this. */
public final class PlannedInversion {
  private final TomographyPlan plan;
  private final TomographySettings settings;
  private final Annealing annealing;
  private final LayeredInversion layered;

  /**
   * Checks a plan.
   *
   * @throws IllegalArgumentException naming a setting that is out of range
   */
  public PlannedInversion(TomographyPlan plan) {
    this.plan = plan;
    TomographyPlan.Smoothing smoothing = plan.smoothing();
    settings =
        new TomographySettings(
            plan.error(),
            plan.cells().width(),
            plan.cells().depth(),
            new InversionSettings(
                InversionSettings.DataNorm.GUARDED,
                smoothing.blocky()
                    ? InversionSettings.ModelNorm.ROBUST
                    : InversionSettings.ModelNorm.SMOOTH,
                smoothing.verticalRatio(),
                smoothing.damping(),
                smoothing.iterations()));
    annealing =
        new Annealing(plan.ensemble().runs(), plan.ensemble().steps(), plan.ensemble().seed());
    layered = new LayeredInversion(plan.layering().layers());
    if (plan.layering().reflector() < 1) {
      throw new IllegalArgumentException("The reflecting layer is counted from 1, at the top.");
    }
  }

  /**
   * Inverts the picks that are switched on.
   *
   * @param constraints used by tomography only
   * @param each is given the section as it changes, on the calling thread
   * @throws IllegalArgumentException if the picks are too few or do not lie along a line
   */
  public TomographyResult invert(
      TravelTimes times,
      Constraints constraints,
      Consumer<TomographyResult> each,
      Progress progress) {
    Picks picks =
        Picks.of(
            times,
            settings,
            plan.method() == TomographyPlan.Method.LAYERS ? layered.layers() - 1 : 0);
    return switch (plan.method()) {
      case TOMOGRAPHY -> Tomography.invert(picks, settings, constraints, each, progress);
      case ANNEALING -> annealing.invert(picks, settings, each, progress);
      case LAYERS -> layered.invert(picks, settings, each, progress);
    };
  }

  /**
   * Adds the picks of a second file as reflections from the base of the plan's reflecting layer,
   * unless they name their own. Its sensors are put on the ground of the first line.
   *
   * @throws IllegalArgumentException if the two are not of the same line
   */
  public TravelTimes withReflections(TravelTimes first, TravelTimes reflections) {
    SensorLine line = first.line();
    SensorLine other = reflections.line();
    double[] ends = line.distance();
    double length = ends[ends.length - 1] - ends[0];
    for (double along : other.distance()) {
      if (along < ends[0] - length
          || along > ends[ends.length - 1] + length
          || other.path().pointAt(along).distanceTo(line.path().pointAt(along)) > 0.02 * length) {
        throw new IllegalArgumentException(
            "The reflection times are not on the line of the first breaks; give both the same position.");
      }
    }
    int known = first.sensors().size();
    Stream<Point3> placed =
        Arrays.stream(reflections.distance())
            .mapToObj(along -> line.path().pointAt(along).at(line.groundAt(along)));
    Stream<TimePick> added =
        reflections.picks().stream()
            .map(
                pick ->
                    pick.withSensors(known + pick.shot(), known + pick.receiver())
                        .withLayer(
                            pick.reflected() && pick.layer() > 0
                                ? pick.layer()
                                : plan.layering().reflector())
                        .withWave(TimePick.Wave.REFLECTION));
    return new TravelTimes(
        Stream.concat(first.sensors().stream(), placed).toList(),
        DoubleStream.concat(Arrays.stream(first.distance()), Arrays.stream(reflections.distance()))
            .toArray(),
        Stream.concat(first.picks().stream(), added).toList(),
        Stream.concat(first.unusable().stream(), reflections.unusable().stream()).toList());
  }

  /** Refuses a plan with a setting out of range, by an {@link IllegalArgumentException}. */
  public static void check(TomographyPlan plan) {
    var unused = new PlannedInversion(plan);
  }
}
