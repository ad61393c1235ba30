package org.talik.processing.refraction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellSection;
import org.talik.model.data.Horizon;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.CellLookup;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.LayerSettings;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.SharedData;

class RefractionTest {
  /** Geophones every 2 m over 94 m, with a shot at every sixth and at the last. */
  private static TravelTimes survey(DoubleBinaryOperator time) {
    List<TimePick> picks = new ArrayList<>();
    for (int shot : new int[] {0, 6, 12, 18, 24, 30, 36, 42, 47}) {
      IntStream.range(0, 48)
          .filter(i -> i != shot)
          .forEach(
              i ->
                  picks.add(TimePick.of(shot, i, time.applyAsDouble(2 * shot, 2 * i), Double.NaN)));
    }
    return TravelTimes.of(
        IntStream.range(0, 48).mapToObj(i -> new Point3(2 * i, 0, 100)).toList(), picks);
  }

  /** 400, 1400 and 3500 m/s, 3 and 8 m thick, by the textbook's critical angles. */
  private static double level(double from, double to) {
    double x = Math.abs(to - from);
    return Math.min(
        x / 400,
        Math.min(
            x / 1400 + 6 * Math.cos(Math.asin(400 / 1400.0)) / 400,
            x / 3500
                + 6 * Math.cos(Math.asin(400 / 3500.0)) / 400
                + 16 * Math.cos(Math.asin(0.4)) / 1400));
  }

  /** 500 on 2000 m/s, dipping 3 degrees from 3 m at right angles to the refractor. */
  private static double dipping(double from, double to) {
    double dip = Math.toRadians(3);
    double critical = Math.asin(0.25);
    double x = Math.abs(to - from);
    return Math.min(
        x / 500,
        x * Math.sin(critical + Math.signum(to - from) * dip) / 500
            + 2 * (3 + from * Math.sin(dip)) * Math.cos(critical) / 500);
  }

  private static LayeredModel solve(TravelTimes times, LayerSettings.Method method, int layers) {
    return LayeredModel.of(
        times.withSettings(LayerSettings.DEFAULT.withMethod(method).withLayers(layers)),
        Progress.NONE);
  }

  @Test
  void everyMethodFindsThreeLevelLayers() {
    TravelTimes times = survey(RefractionTest::level);
    for (LayerSettings.Method method : LayerSettings.Method.values()) {
      LayeredModel model = solve(times, method, 3);
      assertArrayEquals(new double[] {400, 1400, 3500}, model.velocities(), 25, method.label());
      assertArrayEquals(new double[] {3, 8}, model.meanThicknesses(), 0.15, method.label());
      assertEquals(0, model.rms(times), 1e-4, method.label());
      assertEquals(
          -3 / 400.0 - 8 / 1400.0 + 11 / 3500.0,
          model.staticAt(47, 100, 3500),
          2e-4,
          method.label());
    }
  }

  @Test
  void everyMethodFollowsADippingRefractor() {
    for (LayerSettings.Method method : LayerSettings.Method.values()) {
      LayeredModel model = solve(survey(RefractionTest::dipping), method, 2);
      assertEquals(2000, model.velocities()[1], 50, method.label());
      for (double x : new double[] {30, 60}) {
        assertEquals(
            3 + x * Math.sin(Math.toRadians(3)), model.thicknessAt(0, x), 0.15, method.label());
      }
    }
  }

  @Test
  void aGivenLayerAndADrawnSegmentAreObeyed() {
    TravelTimes times = survey(RefractionTest::dipping);
    assertEquals(1, solve(times, LayerSettings.Method.TIME_TERM, 2).layerOfPick()[2]);
    assertEquals(
        2,
        solve(
                times.mapped(i -> times.picks().get(i).withLayer(i == 2 ? 2 : 0)),
                LayerSettings.Method.TIME_TERM,
                2)
            .layerOfPick()[2]);
    Branch drawn = new Branch(0, true, List.of(new Point2(10, 0.02), new Point2(90, 0.06)));
    assertEquals(
        drawn,
        SlopeIntercept.branches(times.withSettings(LayerSettings.DEFAULT.drawing(drawn))).get(0));
    assertEquals(5 * Math.sqrt(1500 / 2500.0), drawn.thicknesses()[0], 1e-9);
  }

  @Test
  void refractorsLieOnTheirSectionAndStaySynthetic() {
    TravelTimes times =
        survey(RefractionTest::level).withSettings(LayerSettings.DEFAULT.withLayers(3));
    List<Layer> made =
        LayerResults.of(
            Layer.stored("Line", times).withSynthetic(true),
            times,
            LayeredModel.of(times, Progress.NONE));
    assertTrue(made.stream().allMatch(Layer::synthetic));
    assertEquals(
        89,
        ((Horizon) made.get(2).data()).picksOn(made.get(0).id()).orElseThrow().pointAt(250).z(),
        0.1);
    CellSection section = (CellSection) made.get(0).data();
    assertEquals(
        1400, section.properties().get(0).values()[new CellLookup(section).cellAt(41, 93)], 20);
  }

  @Test
  void aBranchOfOnePickIsOneLayer() {
    TravelTimes times = survey(RefractionTest::dipping);
    assertEquals(
        500,
        1
            / SlopeIntercept.branches(times.withPicks(times.picks().subList(0, 1)))
                .get(0)
                .slowness(0),
        1e-6);
  }

  @Test
  void oneLayerOfGroundIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            solve(
                survey((from, to) -> Math.abs(to - from) / 800),
                LayerSettings.Method.TIME_TERM,
                2));
  }

  @Test
  void aMistriggeredShotIsFoundAndMended() {
    Random random = new Random(3);
    TravelTimes good = survey((from, to) -> dipping(from, to) + 3e-4 * random.nextGaussian());
    assertEquals(List.of(), Mistrigger.find(good));
    TravelTimes bad = good.changingShot(18, pick -> pick.withTime(pick.time() - 0.004));
    List<Mistrigger> found = Mistrigger.find(bad);
    assertEquals(List.of(18), found.stream().map(Mistrigger::shot).toList());
    double noise =
        Reciprocity.of(good).stream()
            .filter(pair -> pair.first() == 18 || pair.second() == 18)
            .mapToDouble(pair -> pair.first() == 18 ? pair.difference() : -pair.difference())
            .average()
            .orElseThrow();
    assertEquals(-0.004 + noise, found.get(0).late(), 1e-9);
    assertEquals(List.of(), Mistrigger.find(found.get(0).shifted(bad)));
    assertEquals(bad.picks().size() - 47, found.get(0).dropped(bad).countInUse());
  }

  @Test
  void materialsHoldTheVelocity() {
    assertEquals(
        List.of("Peridotite"), Materials.at(8000).stream().map(Materials.Range::name).toList());
    assertTrue(
        Materials.at(300).stream().anyMatch(range -> range.name().equals("Sand (dry, loose)")));
  }

  private static TravelTimes riverFlats() throws IOException {
    Path file = SharedData.file("../reference/east-river-flats-we-picks.csv");
    return (TravelTimes)
        Formats.propose(file, Progress.NONE)
            .addTo(Project.empty(""), Progress.NONE)
            .project()
            .layers()
            .get(0)
            .data();
  }

  @Test
  void riverFlatsReciprocityIsAsPublished() throws IOException {
    TravelTimes times = riverFlats();
    double[][] published =
        Table.read(SharedData.file("../reference/east-river-flats-we-reciprocity.csv"))
            .numbers(Progress.NONE, 0, 1, 2, 3);
    List<Reciprocity> pairs = Reciprocity.of(times);
    assertArrayEquals(
        published[0], pairs.stream().mapToDouble(pair -> times.along(pair.first())).toArray());
    assertArrayEquals(
        published[1], pairs.stream().mapToDouble(pair -> times.along(pair.second())).toArray());
    assertArrayEquals(
        published[2], pairs.stream().mapToDouble(pair -> 1000 * pair.difference()).toArray(), 1e-6);
    assertArrayEquals(
        published[3], pairs.stream().mapToDouble(Reciprocity::percent).toArray(), 0.051);
  }

  @Test
  void riverFlatsHasSoilOnSandOnLimestone() throws IOException {
    TravelTimes times = riverFlats();
    LayeredModel model = solve(times, LayerSettings.Method.TIME_TERM, 3);
    assertEquals(430, model.velocities()[0], 50);
    assertEquals(1375, model.velocities()[1], 425);
    assertEquals(2600, model.velocities()[2], 300);
    assertEquals(5, model.meanThicknesses()[0], 1);
    assertEquals(6.75, model.meanThicknesses()[1], 1.75);
    assertTrue(model.rms(times) <= 0.002);
  }
}
