package org.talik.devices.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;
import org.talik.processing.diffractor.DiffractorScan;
import org.talik.processing.diffractor.EventPicker;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.diffractor.GroundMotions;
import org.talik.processing.diffractor.Locator;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.operation.Step;
import org.talik.processing.polarization.Polarization;
import org.talik.processing.ray.Leg;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.SincInterpolation;

/**
 * The vsp preset on the lower part of one synthetic hole, with its deviation, ringing, noise and
 * drift.
 */
class HardRockFlowTest {
  private static final Point3 ORE = new Point3(503000, 5178000, -1342);
  private static final WaveSpeeds ROCK = WaveSpeeds.constant(6300, 3600);

  private static SeismicRecording recording;
  private static Traces raw;
  private static Traces before;
  private static Traces separated;
  private static List<GroundMotion> finished;

  private static SeismicRecording over(int bodies) {
    Survey whole = PublishedSurveys.named("hard-rock/n-43").orElseThrow();
    VspLayout hole = (VspLayout) whole.layout();
    EarthModel earth = Objects.requireNonNull(whole.earth());
    return new SeismicRecording(
        whole
            .withEarth(
                new EarthModel(
                    earth.layers(),
                    List.of(),
                    earth.scatterers().subList(0, bodies),
                    earth.noise()))
            .withLayout(
                new VspLayout(
                    hole.hole(),
                    1230,
                    1705,
                    5,
                    8,
                    hole.shots().subList(2, 5),
                    null,
                    hole.reference()))
            .withSettings(RecorderSettings.of(0.001, 0.9)),
        Catalogue.standard());
  }

  @BeforeAll
  static void process() {
    recording = over(1);
    raw = Traces.of(recording.shots().stream().map(recording::record).toList());
    List<Step> steps = Presets.named("vsp").orElseThrow().with("hum.frequency", "60").steps();
    int first =
        steps.stream().map(step -> step.operation().name()).toList().indexOf("median-separation");
    int gain = steps.size() - 1;
    before = run(steps.subList(0, first), raw);
    separated = run(steps.subList(first, gain), before);
    finished =
        GroundMotions.of(
                List.of(run(steps.subList(gain, gain + 1), separated)), ROCK, Progress.NONE)
            .gathers();
  }

  private static Traces run(List<Step> steps, Traces input) {
    Traces result = (Traces) new Flow(steps).apply(input, Progress.NONE);
    return Traces.of(
        IntStream.range(0, result.geometry().gatherCount()).mapToObj(result::gather).toList());
  }

  @Test
  void firstBreaksComeAtDistanceOverVelocityWhateverTheClocksDid() {
    TraceTable headers = before.headers();
    for (int trace = 0; trace < headers.count(); trace++) {
      assertEquals(
          6300,
          headers.source(trace).orElseThrow().distanceTo(headers.receiver(trace).orElseThrow())
              / headers.get(TraceField.FIRST_BREAK, trace),
          63);
    }
  }

  @Test
  void downgoingPFallsByTwentyDecibelsOnEveryGather() {
    for (int gather = 0; gather < 3; gather++) {
      double fall =
          10
              * Math.log10(
                  directEnergy(before.gather(gather)) / directEnergy(separated.gather(gather)));
      assertTrue(fall > 20, fall + " dB");
    }
  }

  private static double directEnergy(Gather gather) {
    return IntStream.range(0, gather.count())
        .mapToDouble(
            trace -> {
              float[] pulse =
                  SincInterpolation.window(
                      gather.traces()[trace],
                      gather
                          .sampling()
                          .indexOf(gather.headers().get(TraceField.FIRST_BREAK, trace) - 0.012),
                      25);
              return Correlation.dot(pulse, pulse, 0);
            })
        .sum();
  }

  /**
   * Each move's eight levels are averaged, since the noise alone turns a single one by several
   * degrees.
   */
  @Test
  void theOresShearWaveTurnsByUnderThreeDegrees() throws IOException {
    SeismicRecording barren = over(0);
    List<Double> turns = new ArrayList<>();
    for (int index = 0; index < recording.shots().size(); index += 2) {
      SurveyStep.Shot shot = recording.shots().get(index);
      GroundMotion recorded = oreAlone(shot, raw.gather(index), barren.record(shot));
      GroundMotion processed =
          finished.stream()
              .filter(gather -> gather.source().equals(shot.source()))
              .findFirst()
              .orElseThrow();
      Vector3D then = Vector3D.ZERO;
      Vector3D now = Vector3D.ZERO;
      for (Point3 receiver : recorded.receivers()) {
        Vector3D axis = shearAxis(recorded, receiver, recording.truth().boxError(shot) + 0.035);
        Vector3D turned = shearAxis(processed, receiver, 0);
        axis = axis.scalarMultiply(axis.dotProduct(then) < 0 ? -1 : 1);
        then = then.add(axis);
        now = now.add(Math.signum(turned.dotProduct(axis)), turned);
      }
      turns.add(Math.toDegrees(Vector3D.angle(then, now)));
    }
    Collections.sort(turns);
    assertTrue(turns.get(turns.size() / 2) < 3, turns + " degrees");
  }

  /**
   * A record less the same one without the ore, turned by the tools' true azimuths, in the flow's
   * band.
   */
  private static GroundMotion oreAlone(SurveyStep.Shot shot, Gather with, Gather without)
      throws IOException {
    float[][] wave = new float[with.count()][with.sampling().count()];
    for (int trace = 0; trace < wave.length; trace++) {
      for (int k = 0; k < wave[trace].length; k++) {
        wave[trace][k] = with.traces()[trace][k] - without.traces()[trace][k];
      }
    }
    TraceTable oriented =
        with.headers()
            .with(
                TraceField.H1_AZIMUTH,
                trace ->
                    shot.spread().stream()
                        .filter(
                            receiver ->
                                with.headers()
                                    .receiver(trace)
                                    .equals(Optional.of(receiver.position())))
                        .mapToDouble(receiver -> recording.truth().h1Azimuth(shot, receiver))
                        .findFirst()
                        .orElse(0));
    return GroundMotions.of(
            List.of(
                run(
                    Flow.parse("[{operation: band-pass, corners: [40, 70, 160, 190]}]", "test")
                        .steps(),
                    Traces.of(List.of(with.withTraces(wave).withHeaders(oriented))))),
            ROCK,
            Progress.NONE)
        .gathers()
        .get(0);
  }

  /** The window is wide, since the delay of a raw record is only roughly known. */
  private static Vector3D shearAxis(GroundMotion gather, Point3 receiver, double late) {
    double time = Leg.scatteredTime(ROCK, WaveMode.PS, gather.source(), ORE, receiver) + late;
    return Polarization.of(
            gather.traces()[gather.receivers().indexOf(receiver)],
            gather.sampling().nearestIndex(time - 0.035),
            gather.sampling().nearestIndex(time + 0.035))
        .orElseThrow()
        .axis();
  }

  @Test
  void theOreIsFoundAndLocated() {
    Point3 best =
        DiffractorScan.scan(
                finished,
                ROCK,
                Extent.EMPTY.including(502800, 5177840, -1500).including(503160, 5178200, -1210),
                Progress.NONE)
            .candidates()
            .get(0)
            .position();
    Location found =
        Locator.locate(
            finished.stream()
                .flatMap(
                    gather ->
                        Stream.of(WaveMode.PP, WaveMode.PS)
                            .flatMap(
                                mode ->
                                    new EventPicker(gather, ROCK).following(best, mode).stream()))
                .toList(),
            Locator.Settings.of(ROCK));
    assertFalse(found.ambiguous());
    assertEquals(0, found.position().distanceTo(ORE), 70, "within the body");
  }
}
