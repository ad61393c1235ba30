package org.talik.devices.earth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.EarthModel.Bed;
import org.talik.model.survey.Material;
import org.talik.model.survey.Relief;
import org.talik.processing.elastic.Medium;
import org.talik.processing.elastic.Zoeppritz;

class SeismicRaysTest {
  private static final Material SOIL = Material.elastic(500, 250, 1.8);
  private static final Material SAND = Material.elastic(1500, 700, 2);
  private static final Material ROCK = Material.elastic(3000, 1700, 2.5);
  private static final Point3 ORIGIN = new Point3(0, 0, 0);
  private static final Radiation BLAST =
      new Radiation(1, Vector3D.MINUS_K.scalarMultiply(0.2), 0.01, 100);

  /** A tenth of a sample at 0.125 ms is 1.25e-5 s. */
  private static final double TIME = 1e-7;

  private static Optional<Arrival> find(
      EarthModel model, Point3 source, Point3 receiver, String name) {
    return new SeismicRays(new Earth(Relief.flat(0), model), source, BLAST)
        .arrivals(receiver, receiver.z() == 0).stream()
            .filter(arrival -> arrival.name().equals(name))
            .findFirst();
  }

  private static Arrival wave(EarthModel model, Point3 receiver, String name) {
    return find(model, ORIGIN, receiver, name).orElseThrow();
  }

  @Test
  void flatLayersGiveTheTextbookTimes() {
    EarthModel model =
        EarthModel.of(
            Bed.of("Soil", SOIL, 5), Bed.of("Sand", SAND, 7), Bed.halfSpace("Rock", ROCK));
    for (double x : new double[] {15, 40, 200}) {
      Point3 at = new Point3(0.6 * x, -0.8 * x, 0);
      assertEquals(x / 500, wave(model, at, "Direct P").time(), TIME);
      assertEquals(x / 250, wave(model, at, "Direct S").time(), TIME);
      assertEquals(x / 340, wave(model, at, "Air wave").time(), TIME);
      assertEquals(
          Math.hypot(x, 10) / 500, wave(model, at, "PP reflection, top of Sand").time(), TIME);
      assertEquals(
          x / 1500 + 10 * vertical(500, 1 / 1500.0),
          wave(model, at, "P head wave, top of Sand").time(),
          TIME);
      assertEquals(
          x / 3000 + 10 * vertical(500, 1 / 3000.0) + 14 * vertical(1500, 1 / 3000.0),
          wave(model, at, "P head wave, top of Rock").time(),
          TIME);
    }
    double critical = 10 * Math.tan(Math.asin(1 / 3.0));
    assertTrue(
        find(model, ORIGIN, new Point3(0.95 * critical, 0, 0), "P head wave, top of Sand")
            .isEmpty());
    assertTrue(
        find(model, ORIGIN, new Point3(1.05 * critical, 0, 0), "P head wave, top of Sand")
            .isPresent());
    double p = 0.8 / 1500;
    double[][] legs = {{5, 500}, {7, 1500}, {7, 700}, {5, 250}};
    double offset = Arrays.stream(legs).mapToDouble(leg -> leg[0] * p / vertical(leg[1], p)).sum();
    assertEquals(
        p * offset + Arrays.stream(legs).mapToDouble(leg -> leg[0] * vertical(leg[1], p)).sum(),
        wave(model, new Point3(offset, 0, 0), "PS reflection, top of Rock").time(),
        TIME);
  }

  private static double vertical(double velocity, double p) {
    return Math.sqrt(1 / (velocity * velocity) - p * p);
  }

  @Test
  void aDippingRefractorGivesUpDipAndDownDipTimes() {
    for (double degrees : new double[] {-12, -3, 5, 15}) {
      EarthModel model =
          EarthModel.of(
              new Bed("Soil", SOIL, null, new Relief(-30, null, degrees, 0, 0, List.of()), null),
              Bed.halfSpace("Sand", SAND));
      double dip = Math.toRadians(degrees);
      double normal = 30 * Math.cos(dip);
      double critical = Math.asin(1 / 3.0);
      for (double x : new double[] {40, 70, 100}) {
        Point3 at = new Point3(x, 0, 0);
        assertEquals(
            (x * Math.sin(critical + dip) + 2 * normal * Math.cos(critical)) / 500,
            wave(model, at, "P head wave, top of Sand").time(),
            TIME);
        assertEquals(
            Math.sqrt(x * x + 4 * normal * normal + 4 * normal * x * Math.sin(dip)) / 500,
            wave(model, at, "PP reflection, top of Sand").time(),
            TIME);
      }
      assertTrue(find(model, ORIGIN, new Point3(16, 0, 0), "P head wave, top of Sand").isEmpty());
    }
  }

  @Test
  void aPlaneReflectsFromItsImageAndAPointDiffracts() {
    Point3 body = new Point3(200, 100, -900);
    EarthModel model =
        new EarthModel(
            List.of(Bed.halfSpace("Rock", ROCK)),
            List.of(new EarthModel.Mirror("Fault", new Point3(0, 0, -800), 150, 30, SAND, 0)),
            List.of(
                new EarthModel.Scatterer("Ore", body, 20, Material.elastic(3000, 1700, 4), null)),
            null);
    // It dips towards 240 degrees, and the source stands 800 cos 30 m from it.
    Vector3D normal = new Vector3D(-Math.sqrt(3) / 4, -0.25, Math.sqrt(3) / 2);
    Vector3D image = normal.scalarMultiply(-800 * Math.sqrt(3));
    Point3 at = new Point3(-300, 50, -400);
    Arrival reflected = wave(model, at, "PP reflection, Fault");
    assertEquals(image.distance(at.vector()) / 3000, reflected.time(), TIME);
    assertEquals(Math.PI, Vector3D.angle(reflected.motion(), at.vector().subtract(image)), 1e-4);
    assertTrue(find(model, ORIGIN, new Point3(0, 0, -900), "PP reflection, Fault").isEmpty());
    Arrival converted = wave(model, at, "PS diffraction, Ore");
    assertEquals(
        ORIGIN.distanceTo(body) / 3000 + body.distanceTo(at) / 1700, converted.time(), TIME);
    assertEquals(
        Math.PI / 2, Vector3D.angle(converted.motion(), at.vector().subtract(body.vector())), 1e-9);
    assertEquals(
        (ORIGIN.distanceTo(body) + body.distanceTo(at)) / 3000,
        wave(model, at, "PP diffraction, Ore").time(),
        TIME);
  }

  @Test
  void amplitudesFollowImpedanceSpreadingAndTheFreeSurface() {
    EarthModel model = EarthModel.of(Bed.of("Sand", SAND, 100), Bed.halfSpace("Rock", ROCK));
    double coefficient = (7500.0 - 3000) / (7500 + 3000);
    assertEquals(
        1.2 * 2 * coefficient / 200,
        wave(model, ORIGIN, "PP reflection, top of Rock").motion().getZ(),
        1e-8);
    // Below the contact the front has spread as if it had gone 100 + 50 x 3000 / 1500 m.
    assertEquals(
        -1.2 * (1 - coefficient) / 200,
        wave(model, new Point3(0, 0, -150), "Direct P").motion().getZ(),
        1e-8);
    assertEquals(0, wave(model, ORIGIN, "PS reflection, top of Rock").sizeAt(0), 1e-8);
    Arrival wide = wave(model, new Point3(150, 0, 0), "PP reflection, top of Rock");
    assertEquals(
        -Zoeppritz.forRay(new Medium(1500, 700, 2), new Medium(3000, 1700, 2.5), 0.6 / 1500)
            .rpp()
            .getArgument(),
        Math.atan2(wide.quadrature().getZ(), wide.motion().getZ()),
        1e-6);
    assertTrue(wide.quadrature().getZ() > 1e-3);
    // At the ground a P wave seems to come from twice the angle of the S wave that it reflects.
    Vector3D motion = wave(model, new Point3(80, 0, 0), "PP reflection, top of Rock").motion();
    assertEquals(
        2 * Math.asin(700 / 1500.0 * 80 / Math.hypot(80, 200)),
        Math.atan2(motion.getX(), motion.getZ()),
        1e-6);
  }

  @Test
  void shearWavesKeepTheirEnergyAtAContact() {
    double normal = (700 * 2 - 1700 * 2.5) / (700 * 2 + 1700 * 2.5);
    assertEquals(normal, ShearContact.of(SAND, ROCK, 0, true).sv().getReal(), 1e-12);
    assertEquals(1 + normal, ShearContact.of(SAND, ROCK, 0, false).sv().getReal(), 1e-12);
    // Past both critical angles for P, only S carries energy away.
    Material stiff = Material.elastic(3000, 1000, 2.5);
    double p = 1 / 1200.0;
    double flux = 2.5 * 1e6 * vertical(1000, p) / (2 * 700 * 700 * vertical(700, p));
    ShearContact back = ShearContact.of(SAND, stiff, p, true);
    ShearContact on = ShearContact.of(SAND, stiff, p, false);
    assertEquals(1, Math.pow(back.sv().abs(), 2) + flux * Math.pow(on.sv().abs(), 2), 1e-9);
    assertEquals(1, Math.pow(back.sh().abs(), 2) + flux * Math.pow(on.sh().abs(), 2), 1e-9);
  }

  @Test
  void tubeWavesLeaveAFractureBothWays() {
    Borehole hole =
        new Borehole("H", new Point2(300, 0), null, 900, List.of(), 1450, List.of(400.0), 0);
    HoleWaves waves =
        new HoleWaves(
            hole,
            Relief.flat(0),
            new SeismicRays(
                new Earth(Relief.flat(0), EarthModel.of(Bed.halfSpace("Rock", ROCK))),
                ORIGIN,
                BLAST));
    for (double depth : new double[] {250, 700}) {
      assertArrayEquals(
          new double[] {
            500 / 3000.0 + Math.abs(depth - 400) / 1450,
            500 / 3000.0 + (1400 - depth) / 1450,
            Math.hypot(300, 900) / 3000 + (900 - depth) / 1450
          },
          waves.arrivals(depth).stream().mapToDouble(Arrival::time).toArray(),
          TIME);
    }
  }

  @Test
  void theRayleighWaveOfAPoissonSolidHasItsKnownSpeedAndEllipse() {
    Material solid = Material.elastic(1000 * Math.sqrt(3), 1000, 2);
    RayleighMode mode = RayleighMode.of(List.of(solid, solid, solid), new double[] {3, 40}, 20);
    assertEquals(919.402, mode.velocity(), 1e-3);
    assertEquals(0.6812, mode.ellipticity(), 1e-4);
  }

  /** The velocities are the lowest eigenvalues of a cubic finite-element model of the column. */
  @Test
  void groundRollDispersesAsFiniteElementsSay() {
    double[][] expected = {
      {74.25919, 233.29},
      {38.26722, 240.44},
      {26.42518, 276.72},
      {21.07680, 441.43},
      {12.00632, 942.97},
      {5.91035, 1485.43}
    };
    for (double[] row : expected) {
      assertEquals(
          row[1],
          RayleighMode.of(List.of(SOIL, SAND, ROCK), new double[] {5, 7}, row[0]).velocity(),
          0.05);
    }
  }
}
