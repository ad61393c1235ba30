package org.talik.processing.elastic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ZoeppritzTest {
  private static final Medium SILT = new Medium(260, 168, 2.21);
  private static final Medium FROZEN = new Medium(3100, 2030, 2.0);

  @Test
  void reproducesTheReferenceTable() throws IOException {
    List<String> rows;
    try (InputStream table = getClass().getResourceAsStream("zoeppritz.csv")) {
      rows = new String(table.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
    assertEquals(12, rows.size());
    for (String row : rows) {
      double[] v = Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      Zoeppritz found =
          Zoeppritz.at(new Medium(v[0], v[1], v[2]), new Medium(v[3], v[4], v[5]), v[6]);
      assertArrayEquals(
          Arrays.copyOfRange(v, 7, 11),
          Stream.of(found.rpp(), found.rps(), found.tpp(), found.tps())
              .mapToDouble(Complex::getReal)
              .toArray(),
          1e-6,
          row);
    }
  }

  @Test
  void thawedSiltOnFrozenGroundIsCriticalAtThePublishedAngle() {
    assertEquals(4.81, Zoeppritz.criticalDegrees(SILT, FROZEN), 0.005);
    assertTrue(Double.isNaN(Zoeppritz.criticalDegrees(FROZEN, SILT)));
  }

  @Test
  void conservesEnergyAtEveryAngleInSolidsAndFluids() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      Medium upper = anyMedium(random);
      Medium lower = anyMedium(random);
      double angle = 89 * random.nextDouble();
      double p = Math.sin(Math.toRadians(angle)) / upper.vp();
      Zoeppritz found = Zoeppritz.at(upper, lower, angle);
      double leaving =
          flux(found.rpp(), upper.vp(), upper, p)
              + flux(found.rps(), upper.vs(), upper, p)
              + flux(found.tpp(), lower.vp(), lower, p)
              + flux(found.tps(), lower.vs(), lower, p);
      assertEquals(1, leaving / flux(Complex.ONE, upper.vp(), upper, p), 1e-7);
    }
  }

  @Test
  void twoFluidsReflectAsRayleighFoundPastTheCriticalAngle() {
    Complex found = Zoeppritz.at(new Medium(1500, 0, 1), new Medium(3000, 0, 2), 45).rpp();
    // The vertical slownesses are in the ratio 1 to i / sqrt(2), and the densities 1 to 2.
    assertEquals(1, found.abs(), 1e-8);
    assertEquals(-2 * Math.atan(Math.sqrt(0.5) / 2), found.getArgument(), 1e-8);
  }

  @Test
  void aGrazingWaveIsReflectedWhole() {
    assertEquals(-1, Zoeppritz.at(SILT, FROZEN, 90).rpp().getReal(), 1e-5);
  }

  private static Medium anyMedium(Random random) {
    double vp = 300 + 6000 * random.nextDouble();
    return new Medium(
        vp,
        random.nextInt(5) == 0 ? 0 : vp * 0.7 * random.nextDouble(),
        1 + 2 * random.nextDouble());
  }

  private static double flux(Complex amplitude, double velocity, Medium medium, double p) {
    double cosine = Math.sqrt(Math.max(0, 1 - p * p * velocity * velocity));
    return amplitude.abs() * amplitude.abs() * medium.density() * velocity * cosine;
  }
}
