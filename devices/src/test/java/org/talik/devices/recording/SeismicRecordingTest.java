package org.talik.devices.recording;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.EarthModel.Bed;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.Material;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep.Shot;
import org.talik.model.survey.VspLayout;
import org.talik.model.well.Station;
import org.talik.processing.signal.Correlation;

class SeismicRecordingTest {
  private static final EarthModel ROCK =
      EarthModel.of(Bed.halfSpace("Rock", Material.elastic(5000, 2500, 2.7)));

  private static SeismicRecording of(Survey survey) {
    return new SeismicRecording(survey, Catalogue.standard());
  }

  private static Survey published(String name) {
    return PublishedSurveys.named(name).orElseThrow();
  }

  private static Survey vsp(String source, String sensor, int levels, Borehole hole) {
    return Survey.of(
            "VSP",
            new VspLayout(
                hole,
                500,
                535,
                5,
                levels,
                List.of(new VspLayout.ShotPoint("A", 300, 400, 0, 0, 0)),
                null,
                null))
        .withEquipment(Equipment.seismic(source, sensor, "Geode", 1))
        .withSettings(RecorderSettings.of(0.0005, 0.4))
        .withEarth(ROCK);
  }

  private static Survey vsp(String source, String sensor) {
    return vsp(source, sensor, 8, Borehole.vertical("H", new Point2(0, 0), 600));
  }

  private static int peak(float[] trace) {
    return IntStream.range(0, trace.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(trace[i])))
        .orElseThrow();
  }

  @Test
  void recordedWavesMoveOutToAHundredthOfASampleAndStartOnTime() {
    SeismicRecording recording =
        of(
            vsp("Explosive", "Hydrophone")
                .withSettings(new RecorderSettings(0.0005, 0.4, 0, 0, 1, 0, 0, 0, null)));
    Gather record = recording.record(recording.shots().get(0));
    for (int level = 0; level < 8; level++) {
      float[] trace = record.traces()[level];
      double time = Math.hypot(500, 500 + 5 * level) / 5000;
      assertEquals(
          (time - Math.hypot(500, 500) / 5000) / 0.0005,
          Correlation.best(record.traces()[0], trace, 30).lag(),
          0.01);
      int onset = (int) (time / 0.0005);
      float most = Math.abs(trace[peak(trace)]);
      assertTrue(IntStream.range(0, onset).allMatch(i -> Math.abs(trace[i]) < 0.005 * most));
      assertTrue(trace[onset + 3] > 0.1 * most, "a compression follows at once");
    }
  }

  @Test
  void aGeophonesTraceIsTheSolutionOfItsEquationOfMotion() {
    Survey survey =
        vsp("Explosive", "14 Hz geophone", 1, Borehole.vertical("H", new Point2(300, 400), 600))
            .withSettings(new RecorderSettings(0.000125, 0.18, 0, 0, 1, 0, 0, 0, null));
    SeismicRecording recording = of(survey);
    float[] counts = recording.record(recording.shots().get(0)).traces()[0];
    // The pulse in closed form drives x'' + 2 h w x' + w^2 x = -ground'', and then the Geode's low
    // cut.
    double pole = 2 * Math.PI * 85 / 0.8993;
    double damped = Math.sqrt(1 - 0.45 * 0.45);
    DoubleUnaryOperator pulse =
        t ->
            Math.exp(-0.45 * pole * t)
                * (damped * damped * pole * t * Math.sin(damped * pole * t)
                    - 0.45
                        * (Math.sin(damped * pole * t)
                            - damped * pole * t * Math.cos(damped * pole * t)));
    double top =
        IntStream.range(0, 2000)
            .mapToDouble(i -> pulse.applyAsDouble(i * 1e-5))
            .max()
            .orElseThrow();
    double size = 0.5 * 1.2 / 535 * 28 * (1 << 23) / 2.8;
    double w = 2 * Math.PI * 14;
    double step = 0.000125 / 50;
    double position = 0;
    double speed = 0;
    double leak = 0;
    for (int i = 0; i < 500 * 50; i++) {
      double coil = size * pulse.applyAsDouble(i * step) / top - 1.4 * w * speed - w * w * position;
      if (i % 50 == 0) {
        assertEquals(coil - leak, counts[856 + i / 50], 0.003 * size);
      }
      speed += coil * step;
      position += speed * step;
      leak += (coil - leak) * 2 * Math.PI * 1.75 * step;
    }
  }

  @Test
  void aSpinningChainInADeviatedHolePointsAtTheShotOnlyWithTheTruth() {
    SeismicRecording recording =
        of(
            vsp(
                "Explosive",
                "Four-level chain",
                4,
                new Borehole(
                    "H",
                    new Point2(0, 0),
                    null,
                    600,
                    List.of(new Station(0, 20, 250)),
                    0,
                    List.of(),
                    0)));
    Set<Double> azimuths = new HashSet<>();
    for (Shot shot : recording.shots()) {
      Gather record = recording.record(shot);
      assertFalse(
          record.headers().has(TraceField.H1_AZIMUTH) || record.headers().has(TraceField.AXIS_X));
      for (int level = 0; level < 4; level++) {
        Receiver receiver = shot.spread().get(level);
        double azimuth = recording.truth().h1Azimuth(shot, receiver);
        azimuths.add(azimuth);
        assertEquals(20, record.headers().get(TraceField.HOLE_INCLINATION, 3 * level), 1e-6);
        ToolFrame frame = record.headers().frame(3 * level, azimuth);
        Vector3D ray = receiver.position().vector().subtract(shot.source().vector());
        int sample = (int) (ray.getNorm() / 5000 / 0.0005) + 6;
        assertEquals(
            Math.atan2(ray.dotProduct(frame.h2()), ray.dotProduct(frame.h1())),
            Math.atan2(
                record.traces()[3 * level + 2][sample], record.traces()[3 * level + 1][sample]),
            1e-3);
      }
    }
    assertEquals(8, azimuths.size());
  }

  @Test
  void theSurfaceGeophoneRecoversTheBoxesDriftToWellWithinAMillisecond() {
    SeismicRecording recording =
        of(published("hard-rock").withSettings(RecorderSettings.of(0.0005, 0.5)));
    double largest = 0;
    for (int point = 0; point < 5; point += 2) {
      Shot first = recording.shots().get(point);
      float[] pilot = reference(recording.record(first));
      for (int move : new int[] {11, 22, 33}) {
        Shot later = recording.shots().get(5 * move + point);
        double drift = recording.truth().boxError(later) - recording.truth().boxError(first);
        assertEquals(
            drift,
            0.0005 * Correlation.best(pilot, reference(recording.record(later)), 60).lag(),
            1e-4);
        assertTrue(Math.abs(drift) <= 0.020 * (later.time() - first.time()) / 86_400);
        largest = Math.max(largest, Math.abs(drift));
      }
    }
    assertTrue(largest > 0.004);
  }

  private static float[] reference(Gather record) {
    return record.traces()[record.tracesOf(Component.REFERENCE)[0]];
  }

  @Test
  void correlatingTheRawRecordWithItsPilotGivesTheCorrelatedRecord() {
    SeismicRecording recording =
        of(
            vsp("P vibrator", "14 Hz geophone", 1, Borehole.vertical("H", new Point2(0, 0), 600))
                .withSettings(
                    new RecorderSettings(
                        0.001,
                        0.4,
                        0,
                        5,
                        64,
                        0,
                        0,
                        0,
                        new RecorderSettings.Sweep(20, 150, 2, 0.2))));
    Shot shot = recording.shots().get(0);
    Gather raw = recording.uncorrelated(shot);
    assertEquals(2400, raw.sampling().count());
    float[] pilot = raw.traces()[raw.tracesOf(Component.PILOT)[0]];
    float[] correlated = Correlation.of(pilot, raw.traces()[0], 0, 399);
    float[] quick = recording.record(shot).traces()[0];
    double energy = Correlation.dot(pilot, pilot, 0);
    for (int i = 0; i < quick.length; i++) {
      assertEquals(correlated[i] / energy, quick[i], 0.01 * Math.abs(quick[peak(quick)]));
    }
  }

  @Test
  void noiseHasItsStatedLevelGrowsWithTheRootOfTheStackAndFollowsTheSeed() {
    Survey quiet =
        Survey.of(
                "Noise",
                new LineLayout(
                    Baseline.EASTWARD, new Series(9000, 1, 24), new Series(0, 1, 1), 0, 0, null))
            .withEquipment(Equipment.seismic("Hammer", "2 Hz geophone", "Geode", 1))
            .withEarth(
                new EarthModel(
                    ROCK.layers(),
                    List.of(),
                    List.of(),
                    new EarthModel.Ambience(1e-5, 20, 100, 0, 0, 0)));
    Function<Survey, float[][]> record =
        survey -> of(survey).record(survey.shots().get(0)).traces();
    for (int stacks : new int[] {1, 16}) {
      Survey survey =
          quiet.withSettings(new RecorderSettings(0.001, 1, 0, stacks, 1, 0, 0, 0, null));
      float[][] traces = record.apply(survey);
      double rms =
          Arrays.stream(traces)
              .mapToDouble(trace -> Math.sqrt(Correlation.dot(trace, trace, 0) / trace.length))
              .average()
              .orElseThrow();
      assertEquals(
          Math.sqrt(stacks), rms / (1e-5 * 100 * (1 << 23) / 2.8), 0.12 * Math.sqrt(stacks));
      assertArrayEquals(traces, record.apply(survey));
      assertFalse(Arrays.deepEquals(traces, record.apply(survey.withSeed(1))));
    }
  }

  @Test
  void theDevonIslandChannelsAreWiredInBlocksAndTheirHeadersUndoTheReversal() {
    SeismicRecording recording = of(published("permafrost"));
    Gather record = recording.record(recording.shots().get(0));
    TraceTable headers = record.headers();
    int[] channels = {1, 10, 11, 20, 21, 31, 41, 60};
    assertArrayEquals(
        new double[] {2204, 404, 404, 2204, 2204, 406, 2206, 2206},
        Arrays.stream(channels)
            .mapToDouble(n -> headers.get(TraceField.RECEIVER_STATION, n - 1))
            .toArray());
    assertEquals(
        "H2 H2 Z Z H1 H1 Z H2",
        Arrays.stream(channels)
            .mapToObj(n -> headers.component(n - 1).label())
            .collect(Collectors.joining(" ")));
    assertEquals(20, SensorGroups.of(headers).size());
    // Station 0404 is north-east of shot 0101, so the direct wave moves it east, north and up.
    int sample = (int) (Math.hypot(0.75, 0.75) / 260 / 0.000125) + 7;
    assertTrue(
        record.traces()[29][sample] < 0
            && record.traces()[9][sample] > 0
            && record.traces()[10][sample] < 0);
    assertEquals(0, headers.axis(29).orElseThrow().distance(Vector3D.MINUS_I), 1e-9);
    assertEquals(0, headers.axis(9).orElseThrow().distance(Vector3D.PLUS_J), 1e-9);
  }

  @Test
  void thePelletGunFiresFifteenMillisecondsLate() {
    Survey line = published("permafrost/2d");
    SeismicRecording recording =
        of(line.withEarth(EarthModel.of(Bed.halfSpace("Silt", Material.elastic(400, 168, 2.21)))));
    float[] trace = recording.record(recording.shots().get(0)).traces()[3 * 19];
    float most = Math.abs(trace[peak(trace)]);
    assertEquals(
        0.015 + 3.9 / 400,
        0.000125
            * IntStream.range(0, trace.length)
                .filter(i -> Math.abs(trace[i]) > 0.004 * most)
                .findFirst()
                .orElseThrow(),
        0.00025);
  }

  @Test
  void mixedRecordersKeepTheirOwnRatesAndClocks() {
    Survey line = published("crustal").withSettings(RecorderSettings.of(0.004, 0.2));
    SeismicRecording recording = of(line);
    Shot shot = recording.shots().get(0);
    assertEquals(
        List.of("120 x 40", "190 x 100", "180 x 24", "210 x 50"),
        recording.fieldRecords(withFew(shot)).stream()
            .map(
                gather ->
                    recording
                            .rig()
                            .bankOf(
                                shot.spread()
                                    .get((int) gather.headers().get(TraceField.CHANNEL, 0) - 1))
                            .channels()
                        + " x "
                        + gather.sampling().count())
            .toList());
    DoubleSummaryStatistics errors =
        shot.spread().stream()
            .mapToDouble(receiver -> recording.truth().clockError(shot, receiver))
            .summaryStatistics();
    assertEquals(0.010, errors.getMax(), 0.0005);
    assertEquals(-0.010, errors.getMin(), 0.0005);
  }

  private static Shot withFew(Shot shot) {
    return new Shot(
        shot.time(),
        shot.record(),
        shot.point(),
        shot.source(),
        0,
        shot.charge(),
        shot.move(),
        shot.spread().stream().filter(receiver -> receiver.number() % 100 == 1).toList(),
        false);
  }

  @Test
  void aLazyDatasetHoldsTheSameRecords() {
    SeismicRecording recording = of(published("river-flats/north-south"));
    Traces traces = recording.traces(recording.shots());
    assertEquals(54, traces.headers().count());
    assertArrayEquals(
        recording.record(recording.shots().get(4)).traces(), traces.gather(4).traces());
  }
}
