package org.talik.app.hodogram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.ShotEstimate;

class GuideTest {
  private static final Point3 SHOT = new Point3(0, 300, 0);
  private static final Point3 ORE = new Point3(400, 0, -700);
  private static final WaveSpeeds ROCK = WaveSpeeds.constant(6000, 3400);
  private static final double CLOCK_ERROR = 0.02;

  private static Point3 level(int index) {
    return new Point3(0, 0, -300 - 20.0 * index);
  }

  private static double scattered(int index) {
    return (SHOT.distanceTo(ORE) + ORE.distanceTo(level(index))) / 6000;
  }

  /** Raw records with a late clock, from tools that are each turned another way. */
  private static Spread spread(boolean oriented) {
    Sampling time = new Sampling(800, 0, 0.0005);
    float[][] traces = new float[15][time.count()];
    for (int trace = 0; trace < 15; trace++) {
      int index = trace / 3;
      Vector3D axis =
          trace % 3 == 2
              ? Vector3D.MINUS_K
              : new Vector3D(Math.toRadians(90 - 70 * index - 90 * (trace % 3)), 0);
      Vector3D at = level(index).vector();
      for (int k = 0; k < time.count(); k++) {
        double now = time.valueAt(k) - CLOCK_ERROR;
        traces[trace][k] =
            (float)
                axis.dotProduct(
                    new Vector3D(
                        ricker(now - SHOT.distanceTo(level(index)) / 6000),
                        at.subtract(SHOT.vector()).normalize(),
                        0.1 * ricker(now - scattered(index)),
                        at.subtract(ORE.vector()).normalize()));
      }
    }
    Gather gather =
        new Gather(
            "Shot",
            time,
            TraceTable.empty(15)
                .withSources(trace -> SHOT)
                .withReceivers(trace -> level(trace / 3))
                .with(TraceField.COMPONENT, trace -> new int[] {14, 13, 12}[trace % 3]),
            traces);
    return Spread.of(
        gather,
        Station.Frame.MAP,
        LevelOrientation.of(oriented ? ShotEstimate.of(gather) : List.of()).stream()
            .collect(Collectors.toMap(LevelOrientation::place, level -> level)));
  }

  private static double ricker(double seconds) {
    double a = Math.pow(Math.PI * 90 * seconds, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  private static Guide guide(boolean picked) {
    List<EventPick> picks =
        IntStream.of(1, 3)
            .mapToObj(k -> new EventPick("Shot", SHOT, level(k), WaveMode.PP, scattered(k), null))
            .toList();
    return new ScatteredWave(new Diffractor("D1", "", ORE, picks, null), WaveMode.PP, ROCK, picked);
  }

  @Test
  void aWindowOnADiffractorsCurveAllowsForTheClockAndPointsAlongItsRayBothWays() {
    Spread spread = spread(true);
    for (Station station : spread.stations()) {
      Reading reading = Reading.of(station, new TimeWindow(guide(false), -0.006, 0.012));
      Vector3D ray =
          station.recorded().receiver().orElseThrow().vector().subtract(ORE.vector()).normalize();
      assertEquals(1, Math.abs(reading.line().orElseThrow().dotProduct(ray)), 1e-4);
      assertEquals(2, arrows(Scenery.of(spread, reading)));
    }
  }

  @Test
  void picksAreFollowedBetweenThemAndNotBeyond() {
    List<Station> upward = spread(true).stations();
    assertEquals(scattered(2) + CLOCK_ERROR, guide(true).timeAt(upward.get(2)), 0.0005);
    assertEquals(scattered(3) + CLOCK_ERROR, guide(true).timeAt(upward.get(1)), 0.0005);
    assertEquals(Double.NaN, guide(true).timeAt(upward.get(0)));
  }

  @Test
  void aToolThatIsNotOrientedGetsConesAboutItsHoleAndNoArrow() {
    Spread spread = spread(false);
    List<Symbol> symbols =
        Scenery.of(
            spread,
            Reading.of(spread.stations().get(4), new TimeWindow(Guide.DIRECT_WAVE, -0.006, 0.012)));
    assertEquals(0, arrows(symbols));
    List<Point3> rim =
        symbols.stream()
            .filter(Symbol.Hull.class::isInstance)
            .flatMap(cone -> cone.points().stream().skip(1))
            .toList();
    assertFalse(rim.isEmpty());
    rim.forEach(
        point -> assertEquals(Math.abs(point.z() + 300), Math.hypot(point.x(), point.y()), 0.01));
  }

  private static long arrows(List<Symbol> symbols) {
    return symbols.stream()
        .filter(symbol -> symbol instanceof Symbol.Track track && track.arrow())
        .count();
  }

  @Test
  void theMovesOfAChainAreOneGatherButARepeatedShotIsAnother() {
    List<Gather> records =
        IntStream.of(0, 2, 2)
            .mapToObj(
                top ->
                    new Gather(
                        "Record",
                        new Sampling(4, 0, 0.001),
                        TraceTable.empty(2)
                            .withSources(trace -> SHOT)
                            .withReceivers(trace -> level(top + trace))
                            .with(TraceField.MEASURED_DEPTH, trace -> -level(top + trace).z()),
                        new float[2][4]))
            .toList();
    List<Shot> shots = Shot.allOf(List.of(Layer.stored("Raw", Traces.of(records))));
    assertEquals(List.of(List.of(0, 1), List.of(2)), shots.stream().map(Shot::gathers).toList());
    assertEquals(360, shots.get(0).read(Progress.NONE).headers().get(TraceField.MEASURED_DEPTH, 3));
  }
}
