package org.talik.devices.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.Rig;
import org.talik.devices.recording.ErtRecording;
import org.talik.devices.recording.LidarRecording;
import org.talik.devices.recording.LogRecording;
import org.talik.devices.recording.RadarRecording;
import org.talik.devices.recording.SeismicRecording;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.merge.MergePlan;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** Records a survey as ordinary layers, each marked as synthetic. */
public final class SurveyLayers {
  /** The velocity in m/s at which long profiles are usually shown. */
  public static final double CRUSTAL_REDUCTION = 6000;

  private static final double LIGHT = 299_792_458;

  private final Layer layer;
  private final Survey survey;
  private final Catalogue catalogue;
  private final Path folder;

  /** For a layer that holds a survey. Traces are written into files in the folder. */
  public SurveyLayers(Layer layer, Catalogue catalogue, Path folder) {
    this.layer = layer;
    this.survey = (Survey) layer.data();
    this.catalogue = catalogue;
    this.folder = folder;
  }

  /** A survey's hole as a well. */
  public static Well well(Borehole hole, Relief ground, List<LogCurve> curves) {
    return new Well(
        hole.name(),
        hole.course(ground).apply(0),
        true,
        hole.deviation().isEmpty()
            ? Trajectory.VERTICAL
            : MinimumCurvature.through(hole.deviation()),
        hole.depth(),
        curves,
        List.of(),
        List.of(),
        null);
  }

  /**
   * Records gathers, resistivity readings, radar lines, logs or points over the earth model.
   *
   * @param chosen which shots of a seismic survey; any other is recorded whole
   * @throws IllegalArgumentException with the reason if the survey cannot be recorded
   */
  public Layer record(Predicate<SurveyStep.Shot> chosen, Progress progress) throws IOException {
    if (survey.layout() instanceof ErtLayout) {
      return labelled(
          Layer.stored(named("readings"), ErtRecording.readings(survey, catalogue, progress)));
    }
    if (survey.layout() instanceof LoggingLayout logging) {
      Well well =
          well(logging.hole(), survey.ground(), new LogRecording(survey, catalogue).curves());
      return labelled(Layer.stored(named("logs"), new WellSet(List.of(well))));
    }
    if (survey.layout() instanceof FlightLayout) {
      return labelled(
          Layer.stored(named("points"), new LidarRecording(survey, catalogue).cloud(progress)));
    }
    return labelled(
        GatherFile.layer(
            named(survey.layout() instanceof RadarLayout ? "traces" : "records"),
            traces(chosen, progress.stage(0, 0.02)),
            folder,
            progress.stage(0.02, 1)));
  }

  /** How a survey's traces hang from the ground at a place: radar at its speed in the top layer. */
  public static Hanging hanging(Survey survey, Point2 place) {
    EarthModel earth = survey.earth();
    return new Hanging(
        survey.ground().on(place).z(),
        earth != null && survey.layout() instanceof RadarLayout
            ? VelocityModel.constant(
                LIGHT / Math.sqrt(earth.layers().get(0).material().permittivity()))
            : Hanging.DEFAULT.velocity());
  }

  /** A layer of {@link #traces} that has no file: it is for export, not for a project. */
  public Layer unsaved(Predicate<SurveyStep.Shot> chosen, Progress progress) {
    return labelled(Layer.stored(layer.name(), traces(chosen, progress)));
  }

  /** The traces of a seismic or radar survey. A shot's are made when they are read. */
  public Traces traces(Predicate<SurveyStep.Shot> chosen, Progress progress) {
    if (survey.layout() instanceof RadarLayout grid) {
      RadarRecording radar = new RadarRecording(survey, catalogue);
      int count = grid.lines() + grid.crossLines();
      List<Gather> lines = new ArrayList<>();
      for (int line = 0; line < count; line++) {
        progress.report((double) line / count);
        lines.add(radar.line(line));
      }
      return atMidpoints(Traces.of(lines));
    }
    SeismicRecording recording = new SeismicRecording(survey, catalogue);
    return recording.traces(among(recording, chosen));
  }

  /**
   * A hidden layer for each kind of recorder at its own sample rate, and last a plan that merges
   * them into reduced-time sections. The records are held in memory until they are written.
   */
  public List<Layer> byRecorder(Predicate<SurveyStep.Shot> chosen, Progress progress)
      throws IOException {
    SeismicRecording recording = new SeismicRecording(survey, catalogue);
    Rig rig = recording.rig();
    List<SurveyStep.Shot> shots = among(recording, chosen);
    Map<Rig.Bank, List<Gather>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < shots.size(); i++) {
      progress.report(0.9 * i / shots.size());
      List<Rig.Bank> live =
          shots.get(i).spread().stream()
              .map(rig::bankOf)
              .distinct()
              .sorted(Comparator.comparingInt(Rig.Bank::before))
              .toList();
      List<Gather> records = recording.fieldRecords(shots.get(i));
      for (int k = 0; k < live.size(); k++) {
        kinds.computeIfAbsent(live.get(k), bank -> new ArrayList<>()).add(records.get(k));
      }
    }
    progress.report(0.9);
    String which = shots.size() == 1 ? "Shot " + shots.get(0).record() : survey.name();
    List<Layer> layers = new ArrayList<>();
    List<MergePlan.Input> inputs = new ArrayList<>();
    for (Map.Entry<Rig.Bank, List<Gather>> kind : kinds.entrySet()) {
      Rig.Bank bank = kind.getKey();
      Layer own =
          labelled(
                  GatherFile.layer(
                      which + ", " + bank.recorder().name(),
                      Traces.of(kind.getValue()),
                      folder,
                      Progress.NONE))
              .withVisible(false);
      layers.add(own);
      inputs.add(new MergePlan.Input(own.id(), bank.sensor().name(), bank.recorder().name()));
    }
    MergePlan plan =
        MergePlan.of(List.of(), MergePlan.ShotKey.NUMBER)
            .withInputs(inputs)
            .withOutput(
                new MergePlan.Output(
                    MergePlan.ShotKey.NUMBER, rig.settings().interval(), CRUSTAL_REDUCTION))
            .withAmplitudes(new MergePlan.Amplitudes(MergePlan.Responses.MATCH, true));
    layers.add(labelled(Layer.stored(which + ", merged", plan)));
    return layers;
  }

  private static List<SurveyStep.Shot> among(
      SeismicRecording recording, Predicate<SurveyStep.Shot> chosen) {
    List<SurveyStep.Shot> shots = recording.shots().stream().filter(chosen).toList();
    Require.that(!shots.isEmpty(), "there is no shot to record; a void shot gives no record");
    return shots;
  }

  private String named(String what) {
    return layer.name() + ": " + what;
  }

  private Layer labelled(Layer made) {
    String how =
        "Synthetic: recorded over the earth model of the survey '"
            + layer.name()
            + "', with seed "
            + survey.seed()
            + ".";
    Layer marked =
        made.withSynthetic(true)
            .withPositioned(layer.positioned())
            .withAssumptions(Stream.concat(Stream.of(how), survey.notes().stream()).toList());
    if (made.data() instanceof Traces traces) {
      Point2 first = new Point2(traces.geometry().x()[0], traces.geometry().y()[0]);
      return marked.withHanging(hanging(survey, first));
    }
    return marked;
  }

  /** A radar trace images the ground between its antennas. */
  private static Traces atMidpoints(Traces traces) {
    TraceTable headers = traces.headers();
    BiFunction<TraceField, TraceField, double[]> between =
        (source, receiver) ->
            IntStream.range(0, headers.count())
                .mapToDouble(k -> (headers.get(source, k) + headers.get(receiver, k)) / 2)
                .toArray();
    return new Traces(
        new TraceGeometry(
            between.apply(TraceField.SOURCE_X, TraceField.RECEIVER_X),
            between.apply(TraceField.SOURCE_Y, TraceField.RECEIVER_Y),
            traces.geometry().gatherStarts(),
            traces.geometry().gatherNames()),
        traces.axis(),
        traces.quantity(),
        traces.samples(),
        headers);
  }
}
