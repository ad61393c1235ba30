package org.talik.processing.tie;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Dataset;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.Contact;
import org.talik.model.tie.LogChoice;
import org.talik.model.tie.OffsetModel;
import org.talik.model.tie.Registration;
import org.talik.model.tie.Spread;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.tie.WellTie;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.processing.elastic.ElasticLogs;
import org.talik.processing.wavelet.Wavelet;

class TieTest {
  private final TieSite site = new TieSite(3);

  private Project project(DoubleUnaryOperator arrival) {
    return TieSite.project(site.well(), site.trace(arrival, TieSite::ricker));
  }

  @Test
  void theSyntheticIsTheSumOfAnalyticPulses() {
    Synthetic synthetic = Synthetic.of(TieSite.ground(project(time -> time)), Adjustment.NONE);
    assertEquals(1, synthetic.correlation(), 1e-4);
    assertArrayEquals(synthetic.ground().trace(), synthetic.trace(), 0.003);
  }

  @Test
  void checkshotsCorrectASonicThatReadsFast() {
    LogCurve sonic = site.sonic();
    IntStream.range(500, TieSite.SAMPLES).forEach(i -> sonic.values()[i] *= 0.94f);
    Well well = TieSite.well(site.checkshots(), sonic, site.densityLog());
    Calibration fit =
        Calibration.of(well, ElasticLogs.of(well, LogChoice.suiting(well)), 100, Hanging.DEFAULT);
    assertEquals(0.06 * (site.times[1000] - site.times[500]), fit.drift()[20], 1e-4);
    assertArrayEquals(site.times, fit.times(), 1e-4);
  }

  @Test
  void aSlantedHoleCountsVerticalTimeAndFollowsItsTraces() {
    Trajectory slant =
        new Trajectory(
            new double[] {0, 2000}, new double[] {0, 1200}, new double[2], new double[] {0, 1600});
    Well well =
        new Well(
            "W",
            new Point3(0, 0, 0),
            true,
            slant,
            1500,
            List.of(site.sonic(), site.densityLog()),
            List.of(),
            List.of(),
            null);
    float[][] traces = new float[40][400];
    IntStream.range(0, 40).forEach(trace -> Arrays.fill(traces[trace], trace));
    TieGround ground = TieSite.ground(TieSite.project(well, traces));
    assertEquals(0.4 + 0.8 * (site.times[1000] - 0.5), ground.timeAt(1500), 1e-6);
    assertEquals(24, ground.seismic().trace()[(int) Math.round(ground.timeAt(1000) / 0.004)]);
    assertEquals("traces 13–37", ground.seismic().place());
  }

  @Test
  void findsAShiftAndAPhase() {
    DoubleFunction<DoubleUnaryOperator> burst =
        phase -> t -> Math.exp(-1500 * t * t) * Math.cos(2 * Math.PI * 27 * t + phase);
    Project project =
        TieSite.project(
            site.well(), site.trace(time -> time + 0.014, burst.apply(Math.toRadians(60))));
    Adjustment found = AutoTie.shift(TieSite.ground(project), Adjustment.NONE);
    assertEquals(0.014, found.shift(), 0.0011);
    assertEquals(60, found.phase(), 10);
  }

  @Test
  void recoversAStretchThatBeatsChance() {
    DoubleUnaryOperator arrival = time -> time + 0.008 + 0.012 * Math.sin(6 * (time - 0.5));
    TieGround ground = TieSite.ground(project(arrival));
    Synthetic tied = Synthetic.of(ground, AutoTie.stretch(ground, Adjustment.NONE));
    assertArrayEquals(
        Arrays.stream(site.times).map(arrival).toArray(), tied.alongLogs().twoWaySeconds(), 0.003);
    assertTrue(tied.correlation() > 0.97);
    Chance chance = Chance.of(ground, AutoTie.intervals(ground), 1, Progress.NONE);
    assertTrue(
        chance.untouched() < chance.shifted() && chance.shifted() < chance.stretched(),
        "Each freedom fits more noise");
    assertTrue(tied.correlation() > chance.levelFor(tied.adjustment()) + 0.2, chance.toString());
  }

  @Test
  void otherWellsSeismicIsStretchedWithinTheLimitAndSeldomBeatsChance() {
    int beaten = 0;
    double chance = Double.NaN;
    for (int seed = 10; seed < 30; seed++) {
      TieGround ground =
          TieSite.ground(
              TieSite.project(site.well(), new TieSite(seed).trace(time -> time, TieSite::ricker)));
      Synthetic tied = Synthetic.of(ground, AutoTie.stretch(ground, Adjustment.NONE));
      chance =
          seed == 10
              ? Chance.of(ground, AutoTie.intervals(ground), 1, Progress.NONE).stretched()
              : chance;
      beaten += tied.correlation() > chance ? 1 : 0;
      assertTrue(tied.correlation() > 0.25, "A stretch fits noise");
      for (int i = 1; i < TieSite.SAMPLES; i++) {
        double taken = tied.timeAt(site.depths[i]) - tied.timeAt(site.depths[i - 1]);
        assertEquals(1, (site.times[i] - site.times[i - 1]) / taken, 0.1001);
      }
    }
    assertTrue(beaten <= 3, beaten + " of 20 passed");
  }

  @Test
  void extractsALopsidedWavelet() {
    DoubleUnaryOperator pulse = t -> TieSite.ricker(t) - 0.5 * TieSite.ricker(t - 0.012);
    Project project = TieSite.project(site.well(), site.trace(time -> time, pulse));
    WellTie tie = TieSite.tie(project);
    Wavelet found =
        Synthetic.of(
                TieGround.of(
                    project, tie.withWavelet(tie.wavelet().withKind(WaveletChoice.Kind.EXTRACTED))),
                Adjustment.NONE)
            .wavelet();
    double[] truth = Arrays.stream(found.times()).map(pulse).toArray();
    double peak = Arrays.stream(truth).map(Math::abs).max().orElseThrow();
    assertArrayEquals(
        Arrays.stream(truth).map(value -> value / peak).toArray(), found.samples(), 0.06);
  }

  @Test
  void aDraggedPinStopsAtTheVelocityLimit() {
    TieGround ground = TieSite.ground(project(time -> time));
    Adjustment pinned =
        Pins.added(
            Synthetic.of(ground, Pins.added(Synthetic.of(ground, Adjustment.NONE), 0.7)), 0.79);
    Synthetic pulled = Synthetic.of(ground, Pins.moved(ground, pinned, 1, 0.9));
    assertEquals(0.8, pulled.timeAt(pinned.pins().get(1).measuredDepth()), 1e-9);
    assertEquals(-0.1, pulled.warp().largestVelocityChange(), 1e-9);
  }

  @Test
  void aShiftThatNoOverburdenExplainsIsAStatic() {
    Synthetic moved =
        Synthetic.of(TieSite.ground(project(time -> time)), Adjustment.NONE.withShift(0.2));
    assertEquals(0.2 - (0.5 / 0.9 - 0.5), moved.warp().staticShift(), 1e-9);
    assertEquals(0.7, moved.timeDepth().timeAt(TieSite.TOP), 1e-9);
  }

  @Test
  void applyingChangesDepthConversionAndKeepsTheCheckshots() {
    Project project = project(time -> time + 0.02);
    WellTie tie = TieSite.tie(project);
    Project tied =
        Ties.apply(
            project,
            Synthetic.of(TieGround.of(project, tie), Adjustment.NONE.withShift(0.02)),
            true);
    Well well = Wells.find(tied, tie.well()).orElseThrow();
    assertEquals(1000, well.velocityBelow(0).orElseThrow().depthAt(site.times[500] + 0.02), 0.3);
    assertEquals(
        1000, tied.layers().get(1).hanging().velocity().depthAt(site.times[500] + 0.02), 0.3);
    assertArrayEquals(
        site.checkshots().twoWaySeconds(), well.checkshotTimes().orElseThrow().twoWaySeconds());
    assertEquals(
        1000,
        Ties.remove(tied, tie).layers().get(1).hanging().velocity().depthAt(site.times[500]),
        1e-6);
  }

  @Test
  void aWellWithoutCheckshotsStaysPutWhenItsTieHangsTheSeismic() {
    Project project =
        TieSite.project(
            TieSite.well(null, site.sonic(), site.densityLog()),
            site.trace(time -> time + 0.02, TieSite::ricker));
    WellTie tie = TieSite.tie(project);
    Adjustment shift = Adjustment.NONE.withShift(0.02);
    Project tied = Ties.apply(project, Synthetic.of(TieGround.of(project, tie), shift), true);
    assertEquals(1, Synthetic.of(TieGround.of(tied, tie), shift).correlation(), 1e-3);
    assertTrue(TieGround.of(tied, tie).notes().get(0).contains("not calibrated"));
  }

  @Test
  void filledLogsAreMarkedAndTheirEdgesDoNotReflect() {
    LogCurve sonic = site.sonic();
    Arrays.fill(sonic.values(), 100, 200, Float.NaN);
    Arrays.fill(site.density, 300, 400, Float.NaN);
    Well well = TieSite.well(site.checkshots(), sonic, site.densityLog());
    ElasticLogs logs =
        ElasticLogs.of(well, LogChoice.suiting(well).withFill(LogChoice.SonicFill.CHECKSHOTS, ""));
    assertEquals(100 / (site.times[150] - site.times[100]), logs.velocity().valueAt(620), 0.01);
    assertEquals(310 * Math.pow(site.velocity[350], 0.25), logs.density().valueAt(850), 0.01);
    assertEquals(
        List.of(new DepthRange(0, 499), new DepthRange(600, 699)), logs.velocity().unmeasured());
    assertEquals(
        List.of(new DepthRange(0, 499), new DepthRange(800, 899)), logs.density().unmeasured());
    assertEquals(0, logs.reflectivity()[800]);
    assertTrue(logs.notes().get(0).startsWith("DT has no values at 0.0–499.0 m and 600.0–699.0 m"));
    assertTrue(
        logs.notes().get(1).startsWith("RHOB has no values at 0.0–499.0 m and 800.0–899.0 m"));
  }

  @Test
  void aMissingSonicComesFromDensity() {
    Well well = TieSite.well(null, site.densityLog());
    ElasticLogs logs = ElasticLogs.of(well, LogChoice.suiting(well));
    assertEquals(Math.pow(site.density[10] / 0.31, 4), logs.velocity().valueAt(510), 0.05);
    assertEquals(List.of(new DepthRange(500, 1500)), logs.velocity().unmeasured());
  }

  @Test
  void refusalsNameTheCurve() {
    LogCurve upper = site.sonic();
    Arrays.fill(upper.values(), 400, TieSite.SAMPLES, Float.NaN);
    Arrays.fill(site.density, 0, 600, Float.NaN);
    Well apart = TieSite.well(null, upper, site.densityLog());
    assertRefused(
        "DT (500.0–899.0 m) and RHOB (1100.0–1500.0 m) do not overlap",
        () -> ElasticLogs.of(apart, LogChoice.suiting(apart).withGardner(false)));
    Well odd = TieSite.well(null, new LogCurve("DT", "ticks", site.depths, site.velocity));
    assertRefused(
        "DT is in the unknown unit 'ticks'", () -> ElasticLogs.of(odd, LogChoice.suiting(odd)));
    Well late = TieSite.well(new TimeDepth(new double[] {500}, new double[] {3}), site.sonic());
    assertRefused("DT lies at 3000", () -> TieSite.ground(TieSite.project(late, new float[400])));
    assertRefused("dead", () -> TieSite.ground(TieSite.project(site.well(), new float[400])));
  }

  @Test
  void theSettingsOfEveryToolSurviveSaving(@TempDir Path folder) throws IOException {
    WellTie tie =
        TieSite.tie(project(time -> time))
            .withWindow(new DepthRange(600, 900))
            .withAdjustment(new Adjustment(0.01, -30, List.of(new Adjustment.Pin(700, 0.002))));
    List<Study> others =
        List.of(
            new Contact(new Contact.Rock(1500, 0, 1000), new Contact.Rock(3000, 1500, 2400)),
            new OffsetModel(
                tie.well(), tie.logs(), "DTS", 1.9, tie.wavelet(), new Spread(1500, 100, 50, true)),
            new Registration("a", "b", 3, 1.9, 4, 0, 1, true));
    Project project = Project.empty("").adding(Layer.stored("Tie", tie));
    for (Study study : others) {
      project = project.adding(Layer.stored("Other", study));
    }
    new ProjectFolder(folder.resolve("p")).save(project);
    List<Dataset> opened =
        new ProjectFolder(folder.resolve("p"))
            .open(Progress.NONE).project().layers().stream().map(Layer::data).toList();
    assertEquals(others, opened.subList(1, 4));
    WellTie back = (WellTie) opened.get(0);
    assertEquals(
        tie,
        new WellTie(
            back.well(),
            back.seismic(),
            back.logs(),
            tie.overburden(),
            back.kneeSpacing(),
            back.window(),
            back.wavelet(),
            back.limits(),
            back.adjustment()));
    assertEquals(1000, back.overburden().depthAt(1));
  }

  private static void assertRefused(String words, Runnable action) {
    String message = assertThrows(IllegalArgumentException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
