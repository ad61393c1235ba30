package org.talik.processing.ert;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.EarthSketch;
import org.talik.model.ert.ErtFit;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtOptions;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.ErtTrial;
import org.talik.model.ert.Reading;
import org.talik.model.ert.UnusableRow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.CellStyle;
import org.talik.model.style.DefaultStyles;
import org.talik.model.task.Progress;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.GuideLookup;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;

/** Runs the inversions and simulations that a project describes. */
public final class ErtJobs {
  /** The noise is the same at every run, so that only a change of the model changes the result. */
  private static final long SEED = 1;

  /** An inversion as it stands. */
  public record Step(ErtReadings survey, CellSection section, ErtFit fit, List<String> notes) {}

  private ErtJobs() {}

  /**
   * The inversion's settings.
   *
   * @throws IllegalArgumentException if an option is out of range
   */
  public static ErtSettings settings(ErtOptions options) {
    return new ErtSettings(
        options.error(),
        options.ownErrors(),
        ErtSettings.CellWidth.AUTOMATIC,
        options.depth(),
        options.byDepthOfInvestigation()
            ? ErtSettings.Fade.DEPTH_OF_INVESTIGATION
            : ErtSettings.Fade.SENSITIVITY,
        new InversionSettings(
            options.robustData()
                ? InversionSettings.DataNorm.ROBUST
                : InversionSettings.DataNorm.GUARDED,
            options.robustModel()
                ? InversionSettings.ModelNorm.ROBUST
                : InversionSettings.ModelNorm.SMOOTH,
            options.verticalRatio(),
            options.damping(),
            options.iterations()));
  }

  /** Inverts readings, handing over the start and each iteration on the calling thread. */
  public static Step invert(
      ErtReadings survey,
      ErtOptions options,
      Constraints constraints,
      Consumer<Step> each,
      Progress progress) {
    ErtSettings settings = settings(options);
    NavigableMap<Integer, Double> chi2 = new TreeMap<>();
    Function<ErtResult, Step> step =
        result -> {
          chi2.put(result.iterations(), result.chi2());
          List<UnusableRow> leftOut =
              result.leftOut().stream()
                  .map(
                      out ->
                          new UnusableRow(
                              survey.readings().get(out.reading()).quadrupole().label(),
                              out.cause()))
                  .toList();
          return new Step(
              survey,
              result.section(),
              new ErtFit(
                  List.copyOf(chi2.headMap(result.iterations(), true).values()),
                  result.observed(),
                  result.predicted(),
                  result.rmsPercent(),
                  result.state() == Iteration.State.FITTED,
                  result.message(),
                  leftOut),
              result.notes(settings));
        };
    return step.apply(
        ErtInversion.invert(
            survey, settings, constraints, now -> each.accept(step.apply(now)), progress));
  }

  /**
   * Runs the job in a layer.
   *
   * @return the change that puts its section into the project, in place of that of its last run
   * @throws IllegalArgumentException with the reason, if it cannot be run
   */
  public static UnaryOperator<Project> run(
      Project project, String jobId, Consumer<Step> each, Progress progress) {
    ErtJob job = (ErtJob) project.layer(jobId).orElseThrow().data();
    Layer readings =
        project
            .layer(job.readingsId())
            .orElseThrow(() -> new IllegalArgumentException("Its readings have left the project."));
    ErtReadings survey = (ErtReadings) readings.data();
    Constraints constraints = constraints(job, survey, project);
    Step last = invert(survey, job.options(), constraints, each, progress);
    Layer made =
        Layer.stored(freeName(project, readings.name() + " resistivity"), last.section())
            .withPositioned(readings.positioned())
            .withSynthetic(readings.synthetic())
            .withAssumptions(
                Stream.of(
                        last.notes(),
                        GuideLookup.notes(job.guides(), project, Quantity.RESISTIVITY),
                        readings.assumptions())
                    .flatMap(List::stream)
                    .toList());
    long inputs = digest(survey, job.options(), constraints);
    return now ->
        now.layer(jobId)
            .map(layer -> withSection(now, layer, made, last.fit(), inputs))
            .orElse(now);
  }

  private static Project withSection(
      Project project, Layer jobLayer, Layer made, ErtFit fit, long inputs) {
    ErtJob job = (ErtJob) jobLayer.data();
    boolean replaces = project.layer(job.sectionId()).isPresent();
    Project changed =
        replaces
            ? project.changing(job.sectionId(), old -> replaced(old, made))
            : project.adding(made);
    return changed.changing(
        jobLayer.id(),
        layer ->
            layer.withData(
                job.withFit(fit, inputs).withSectionId(replaces ? job.sectionId() : made.id())));
  }

  /** A colour range that was set by hand is kept, so that runs can be compared. */
  private static Layer replaced(Layer old, Layer made) {
    CellStyle style = (CellStyle) old.style();
    boolean untouched = DefaultStyles.fitted(old.data(), style).equals(style);
    return old.withData(made.data())
        .withStyle(untouched ? DefaultStyles.fitted(made.data(), style) : style)
        .withPositioned(made.positioned())
        .withSynthetic(made.synthetic())
        .withAssumptions(made.assumptions());
  }

  private static String freeName(Project project, String wanted) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? wanted : wanted + " " + number)
        .filter(name -> project.layers().stream().noneMatch(layer -> layer.name().equals(name)))
        .findFirst()
        .orElseThrow();
  }

  public static Constraints constraints(ErtJob job, ErtReadings survey, Project project) {
    return GuideLookup.constraints(
        job.guides(), project, survey.line().path(), Quantity.RESISTIVITY);
  }

  /** Changes with anything that would change an inversion's outcome or its place. */
  public static long digest(ErtReadings survey, ErtOptions options, Constraints constraints) {
    CRC32 sum = new CRC32();
    Stream.of(
            survey.electrodes().stream()
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z())),
            Arrays.stream(survey.distance()),
            survey.readings().stream()
                .flatMapToDouble(
                    each -> DoubleStream.of(each.inUse() ? each.resistance() : 0, each.error())),
            constraints.boundaries().stream()
                .flatMapToDouble(line -> Arrays.stream(line.elevation())),
            constraints.knownValues().stream()
                .flatMapToDouble(
                    known ->
                        DoubleStream.of(
                            known.distance(), known.elevation(), known.value(), known.error())))
        .flatMapToDouble(values -> values)
        .forEach(
            value ->
                sum.update(
                    ByteBuffer.allocate(Long.BYTES)
                        .putLong(Double.doubleToLongBits(value))
                        .array()));
    sum.update(options.toString().getBytes(StandardCharsets.UTF_8));
    return sum.getValue();
  }

  /** The survey that a trial simulates: a line of the project, or else its own even spread. */
  public static ErtReadings surveyOf(ErtTrial trial, Project project) {
    return project
        .layer(trial.readingsId())
        .map(layer -> (ErtReadings) layer.data())
        .filter(ErtReadings::isLine)
        .map(
            real ->
                new ErtReadings(
                    real.electrodes(),
                    real.distance(),
                    real.readings().stream()
                        .filter(Reading::inUse)
                        .map(each -> Reading.of(each.quadrupole(), Double.NaN))
                        .toList(),
                    List.of()))
        .orElseGet(
            () -> trial.array().onLevelGround(trial.electrodes(), trial.spacing(), trial.levels()));
  }

  public static DrawnModel modelOf(EarthSketch earth) {
    List<EarthSketch.Band> layers = earth.layers();
    return new DrawnModel(
        IntStream.range(0, layers.size())
            .mapToObj(
                i ->
                    new DrawnModel.Stratum(
                        layers.get(i).resistivity(),
                        i + 1 < layers.size() ? layers.get(i + 1).top() - layers.get(i).top() : 0))
            .toList(),
        earth.bodies().stream()
            .map(body -> new DrawnModel.Body(body.corners(), body.resistivity()))
            .toList());
  }

  /**
   * Simulates a survey over a trial's earth, and inverts that. The errors are the noise, but at
   * least 1 %.
   */
  public static Step simulate(
      ErtTrial trial, ErtReadings survey, Consumer<Step> each, Progress progress) {
    ErtReadings simulated =
        ErtForward.simulate(
            survey, modelOf(trial.earth()), trial.noise(), SEED, progress.stage(0, 0.15));
    return invert(
        simulated,
        trial.options().withOwnErrors(true).withError(0.01),
        Constraints.NONE,
        each,
        progress.stage(0.15, 1));
  }
}
