package org.talik.devices.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Arrival;
import org.talik.devices.earth.Earth;
import org.talik.devices.earth.HoleWaves;
import org.talik.devices.earth.Radiation;
import org.talik.devices.earth.SeismicRays;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Sensor;
import org.talik.devices.instrument.Source;
import org.talik.devices.instrument.Vibrator;
import org.talik.devices.layout.Rig;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.RecorderSettings.Sweep;
import org.talik.model.survey.Require;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep.Shot;
import org.talik.model.survey.VspLayout;

/**
 * The synthetic records of a seismic survey, made one shot at a time and the same every time.
 * Samples are counts, summed over the stack; traces are in channel order. Safe to share between
 * threads.
 */
public final class SeismicRecording {
  /** No real charge is perfectly round, so it also pushes down and makes some S. */
  private static final double LOPSIDED = 0.2;

  private final Survey survey;
  private final Rig rig;
  private final Earth earth;
  private final List<Shot> shots;
  private final Truth truth;
  private final Sensor surfaceGeophone = Catalogue.standard().get(Sensor.class, "14 Hz geophone");

  /**
   * Throws an {@link IllegalArgumentException} with the reason if the survey cannot be recorded.
   */
  public SeismicRecording(Survey survey, Catalogue catalogue) {
    Require.that(
        survey.layout() instanceof SeismicLayout, "'{}' is not a seismic survey", survey.name());
    SurveyCheck.require(survey, catalogue);
    this.survey = survey;
    rig = Rig.of(survey, catalogue);
    earth = Earth.of(survey);
    shots = survey.shots().stream().filter(shot -> !shot.voided()).toList();
    truth = new Truth(rig, shots, survey.seed());
  }

  /** The shots that give a record, in order. */
  public List<Shot> shots() {
    return shots;
  }

  public Rig rig() {
    return rig;
  }

  public Truth truth() {
    return truth;
  }

  /** The waves at one receiver with their rays, earliest first. The surface wave has no ray. */
  public List<Arrival> arrivals(Shot shot, Receiver receiver) {
    return tracer(shot).apply(receiver);
  }

  /**
   * The record as the observer sees it: stacked, correlated, and with every kind of recorder
   * brought to the survey's sampling. A VSP's surface geophone comes last, as {@link
   * Component#REFERENCE}.
   */
  public Gather record(Shot shot) {
    return make(shot, channels(shot), rig.settings().sampling(), false);
  }

  /** The headers of {@link #record}, which cost next to nothing. */
  public TraceTable headers(Shot shot) {
    return headers(shot, channels(shot));
  }

  /** A record for each kind of recorder, at its own sample rate. */
  public List<Gather> fieldRecords(Shot shot) {
    List<Gather> records = new ArrayList<>();
    for (Rig.Bank bank : rig.banks()) {
      List<Channel> own =
          channels(shot).stream()
              .filter(channel -> rig.bankOf(channel.receiver()).equals(bank))
              .toList();
      if (!own.isEmpty()) {
        Gather made =
            make(
                shot,
                own,
                new Sampling(
                    (int) Math.max(2, Math.round(rig.settings().length() / bank.interval())),
                    rig.settings().delay(),
                    bank.interval()),
                false);
        records.add(
            new Gather(
                made.name() + ", " + bank.recorder().name(),
                made.sampling(),
                made.headers(),
                made.traces()));
      }
    }
    return records;
  }

  /** A vibrator's record before correlation, longer by the sweep, with the recorded pilot last. */
  public Gather uncorrelated(Shot shot) {
    Sweep sweep =
        rig.sweep()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "only a vibrator's records are correlated, and the source is '"
                            + rig.source().name()
                            + "'"));
    Sampling listening = rig.settings().sampling();
    Sampling sampling =
        new Sampling(
            listening.count() + (int) Math.round(sweep.length() / listening.step()),
            listening.first(),
            listening.step());
    List<Channel> channels = new ArrayList<>(channels(shot));
    float[][] traces =
        Arrays.copyOf(make(shot, channels, sampling, true).traces(), channels.size() + 1);
    float[] pilot = Vibrator.pilot(sweep, sampling.step());
    double clip = rig.source().pilotClip() == 0 ? 1 : rig.source().pilotClip();
    float[] recorded = new float[sampling.count()];
    int lead = (int) Math.round(sampling.first() / sampling.step());
    for (int i = Math.max(0, -lead); i < recorded.length && i + lead < pilot.length; i++) {
      recorded[i] = (float) Math.max(-clip, Math.min(clip, pilot[i + lead]));
    }
    traces[channels.size()] = recorded;
    channels.add(
        new Channel(
            channels.get(channels.size() - 1).number() + 1,
            new Receiver(0, 0, shot.source(), 0, null),
            surfaceGeophone,
            Component.PILOT));
    return new Gather(name(shot), sampling, headers(shot, channels), traces);
  }

  /** Some shots' records as one dataset. Each is made when it is read, so read them in order. */
  public Traces traces(List<Shot> chosen) {
    List<TraceTable> tables = chosen.stream().map(this::headers).toList();
    int[] starts = new int[chosen.size()];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + tables.get(i - 1).count();
    }
    TraceTable headers = TraceTable.joined(tables);
    AtomicReference<Map.Entry<Integer, Gather>> latest = new AtomicReference<>();
    IntFunction<float[]> fetch =
        trace -> {
          int found = Arrays.binarySearch(starts, trace);
          int index = found >= 0 ? found : -found - 2;
          Map.Entry<Integer, Gather> known = latest.get();
          if (known == null || known.getKey() != index) {
            known = Map.entry(index, record(chosen.get(index)));
            latest.set(known);
          }
          return known.getValue().traces()[trace - starts[index]].clone();
        };
    TraceSamples first = SpreadSample.samples(tables.get(0).count(), fetch);
    TraceSamples samples =
        new TraceSamples() {
          @Override
          public float[] trace(int index) {
            return fetch.apply(index);
          }

          @Override
          public float[] typicalValues() {
            return first.typicalValues();
          }
        };
    return new Traces(
        TraceGeometry.atReceivers(
            headers, starts, chosen.stream().map(SeismicRecording::name).toList()),
        new VerticalAxis(Domain.TIME, rig.settings().sampling()),
        Quantity.AMPLITUDE,
        samples,
        headers);
  }

  private static String name(Shot shot) {
    return "Shot " + shot.record();
  }

  private TraceTable headers(Shot shot, List<Channel> channels) {
    return Channel.headers(channels, shot, survey.startSeconds(), rig.settings().stacks());
  }

  private List<Channel> channels(Shot shot) {
    Require.that(!shot.voided(), "shot {} is void and has no record", shot.record());
    List<Channel> channels = new ArrayList<>();
    for (Receiver receiver : shot.spread()) {
      Sensor sensor = rig.bankOf(receiver).sensor();
      sensor
          .components()
          .forEach(
              component ->
                  channels.add(
                      new Channel(rig.channel(receiver, component), receiver, sensor, component)));
    }
    channels.sort(Comparator.comparingInt(Channel::number));
    if (survey.layout() instanceof VspLayout vsp && vsp.reference() != null) {
      channels.add(
          new Channel(
              channels.get(channels.size() - 1).number() + 1,
              new Receiver(0, 0, survey.ground().on(vsp.reference()), 0, null),
              surfaceGeophone,
              Component.REFERENCE));
    }
    return channels;
  }

  private Gather make(Shot shot, List<Channel> channels, Sampling sampling, boolean raw) {
    Sweep sweep = rig.sweep().orElse(null);
    Radiation radiation = radiation(shot);
    double slowest =
        Math.min(
            radiation.dominantHz() / 4,
            channels.stream()
                .mapToDouble(channel -> channel.sensor().naturalHz())
                .min()
                .orElseThrow());
    Grid grid =
        Grid.of(
            sampling,
            Math.max(sampling.count() * sampling.step() / 24, 2 / slowest)
                + (sweep == null ? 0 : raw ? sweep.length() : 0.25));
    Signature signature =
        sweep == null
            ? Signature.pulse(rig.source(), shot.charge(), grid)
            : raw
                ? Signature.uncorrelated(rig.source(), sweep, grid)
                : Signature.correlated(rig.source(), sweep, grid);
    EarthModel.Ambience noise = earth.model().noise();
    Background background =
        noise == null ? null : new Background(noise, grid, signature, survey.seed());
    Wavefield field = new Wavefield(grid, signature, earth, shot.source(), radiation);
    Function<Receiver, List<Arrival>> tracer = tracer(shot);
    Map<Rig.Bank, Channels> banks =
        rig.banks().stream()
            .collect(
                Collectors.toMap(
                    bank -> bank,
                    bank ->
                        new Channels(rig, bank, grid, signature, background, shot, survey.seed())));
    float[][] traces = new float[channels.size()][];
    IntStream.range(0, traces.length)
        .boxed()
        .collect(Collectors.groupingBy(trace -> channels.get(trace).receiver().number()))
        .values()
        .parallelStream()
        .forEach(
            own -> {
              Channel first = channels.get(own.get(0));
              Planted planted =
                  first.component() == Component.REFERENCE
                      ? new Planted(
                          first.receiver(),
                          surfaceGeophone,
                          List.of(Component.REFERENCE),
                          List.of(Vector3D.MINUS_K),
                          truth.lateness(shot, shot.spread().get(0)))
                      : truth.plant(shot, first.receiver());
              float[][] made =
                  Objects.requireNonNull(banks.get(rig.bankOf(first.receiver())))
                      .record(planted, tracer.apply(first.receiver()), field);
              own.forEach(
                  trace ->
                      traces[trace] =
                          made[planted.components().indexOf(channels.get(trace).component())]);
            });
    return new Gather(name(shot), sampling, headers(shot, channels), traces);
  }

  private Function<Receiver, List<Arrival>> tracer(Shot shot) {
    SeismicRays rays = new SeismicRays(earth, shot.source(), radiation(shot));
    HoleWaves guided =
        survey.layout() instanceof VspLayout vsp
            ? new HoleWaves(vsp.hole(), survey.ground(), rays)
            : null;
    return receiver -> {
      List<Arrival> arrivals =
          new ArrayList<>(rays.arrivals(receiver.position(), receiver.inHole() == null));
      if (guided != null && receiver.inHole() != null) {
        arrivals.addAll(guided.arrivals(receiver.inHole().measuredDepth()));
        arrivals.sort(Comparator.comparingDouble(Arrival::time));
      }
      return arrivals;
    };
  }

  private Radiation radiation(Shot shot) {
    Source source = rig.source();
    double hz =
        rig.sweep()
            .map(sweep -> Math.sqrt(sweep.fromHz() * sweep.toHz()))
            .orElse(source.dominantHzOf(shot.charge()));
    return switch (source.action()) {
      case EXPLOSION ->
          new Radiation(1, Vector3D.MINUS_K.scalarMultiply(LOPSIDED), source.air(), hz);
      case VERTICAL_FORCE -> new Radiation(0, Vector3D.MINUS_K, source.air(), hz);
      case HORIZONTAL_FORCE -> new Radiation(0, ToolFrame.level(shot.azimuth()), source.air(), hz);
    };
  }
}
