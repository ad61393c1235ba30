package org.talik.processing.attribute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;

class StructureAttributesTest {
  /** Turned, skewed and left-handed, with bins of unequal sides. */
  private static final Lattice SKEWED = new Lattice(5e5, 6e6, 20, 15, -4, 12);

  private static final VerticalAxis SHORT =
      new VerticalAxis(Domain.TIME, new Sampling(80, 0, 0.004));

  /** Planes that deepen toward an azimuth by so many samples in a metre. */
  private static Volume planes(VerticalAxis axis, double azimuth, double samplesPerMetre) {
    return Synthetic.volume(
        7,
        8,
        axis,
        SKEWED,
        (i, j, k) -> {
          if (i == 3 && (j == 3 || j == 5)) {
            return j == 3 ? Double.NaN : 0;
          }
          Point2 at = SKEWED.toMap(i, j);
          double angle = Math.toRadians(azimuth);
          double down = (at.x() - 5e5) * Math.sin(angle) + (at.y() - 6e6) * Math.cos(angle);
          return Synthetic.wave(k - samplesPerMetre * down);
        });
  }

  /** Everywhere but near the ends of the traces, and so also at the edges and beside the holes. */
  private static void assertEverywhere(double expected, double tolerance, VolumeSamples result) {
    for (int i = 0; i < 7; i++) {
      Panel inline = result.slice(SliceDirection.INLINE, i);
      for (int j = 0; j < 8; j++) {
        boolean hole = i == 3 && (j == 3 || j == 5);
        for (int k = 12; k < 68; k++) {
          assertEquals(
              hole ? Double.NaN : expected, inline.at(j, k), tolerance, i + " " + j + " " + k);
        }
      }
    }
  }

  @Test
  void slopeIsRightToAFiftiethOfASamplePerTrace() {
    for (double slope = -1.9; slope < 2; slope += 0.19) {
      double given = slope;
      Traces line = Synthetic.line(5, SHORT, (i, j, k) -> Synthetic.wave(k - given * j), 0);
      // One sample a trace is 4 ms in 10 m.
      assertEquals(400 * slope, Synthetic.onLine(line, "dip component=inline").trace(2)[40], 8);
      assertEquals(400 * Math.abs(slope), Synthetic.onLine(line, "dip").trace(0)[40], 8);
    }
  }

  @Test
  void dipAndAzimuthAreThoseOfThePlaneOnASkewedGrid() {
    for (int azimuth : new int[] {20, 130, 215, 300}) {
      Volume volume = planes(SHORT, azimuth, 0.06);
      assertEverywhere(240, 4, Synthetic.onVolume(volume, "dip"));
      assertEverywhere(azimuth, 1, Synthetic.onVolume(volume, "dip component=azimuth"));
    }
  }

  @Test
  void dipAlongEachAxisIsThePlanesApparentDip() {
    Volume eastward = planes(SHORT, 90, 0.06);
    assertEverywhere(
        240 * -4 / Math.hypot(4, 12), 4, Synthetic.onVolume(eastward, "dip component=inline"));
    assertEverywhere(240 * 20 / 25.0, 4, Synthetic.onVolume(eastward, "dip component=crossline"));
  }

  @Test
  void dipInDepthIsAnAngle() {
    VerticalAxis depth = new VerticalAxis(Domain.DEPTH, new Sampling(80, 0, 10));
    Volume volume = planes(depth, 45, Math.tan(Math.toRadians(30)) / 10);
    assertEverywhere(30, 0.5, Synthetic.onVolume(volume, "dip window=100"));
  }

  @Test
  void flatEventsHaveNoAzimuth() {
    assertEquals(
        Float.NaN,
        Synthetic.onVolume(planes(SHORT, 0, 0), "dip component=azimuth").trace(1, 1)[40]);
  }

  @Test
  void aMuteHasNeitherCoherenceNorDip() {
    Traces muted = Synthetic.line(5, SHORT, (i, j, k) -> k < 30 ? 0 : Synthetic.wave(k), 0);
    assertEquals(Float.NaN, Synthetic.onLine(muted, "coherence").trace(2)[27]);
    assertEquals(Float.NaN, Synthetic.onLine(muted, "dip").trace(2)[27]);
    assertEquals(1, Synthetic.onLine(muted, "coherence").trace(2)[30], 0.01);
  }

  @Test
  void aLineHasNoAzimuth() {
    Traces line = Synthetic.line(5, SHORT, Synthetic::noise, 0);
    assertThrows(
        IllegalArgumentException.class, () -> Synthetic.run(line, "dip component=azimuth"));
  }

  @Test
  void steepPlanesAreCoherentOnlyWhenSteered() {
    Volume steep = planes(SHORT, 53, 0.07);
    assertEverywhere(1, 0.01, Synthetic.onVolume(steep, "coherence"));
    assertTrue(Synthetic.onVolume(steep, "coherence max-dip=0").trace(1, 1)[40] < 0.6);
  }

  @Test
  void semblanceAcrossAPolarityReversalIsOneNinth() {
    Volume reversed =
        Synthetic.volume(
            5, 8, SHORT, Synthetic.SQUARE, (i, j, k) -> (j < 4 ? 1 : -1) * Synthetic.wave(k));
    VolumeSamples coherence = Synthetic.onVolume(reversed, "coherence max-dip=0");
    for (int j = 0; j < 8; j++) {
      assertEquals(j == 3 || j == 4 ? 1 / 9.0 : 1, coherence.trace(2, j)[40], 1e-6);
    }
  }

  @Test
  void steeringDoesNotHideAFault() {
    Volume faulted =
        Synthetic.volume(
            5, 8, SHORT, Synthetic.SQUARE, (i, j, k) -> Synthetic.wave(k - j - (j < 4 ? 0 : 9.5)));
    VolumeSamples coherence = Synthetic.onVolume(faulted, "coherence");
    for (int j = 0; j < 8; j++) {
      float value = coherence.trace(2, j)[40];
      assertTrue((j == 3 || j == 4) ? value < 0.8 : value > 0.99, j + ": " + value);
    }
  }

  @Test
  void unsteeredNoiseGivesOneOverTheNumberOfTraces() {
    Volume noise = Synthetic.volume(5, 5, Synthetic.TIME, Synthetic.SQUARE, Synthetic::noise);
    float[] trace = Synthetic.onVolume(noise, "coherence max-dip=0 window=2000").trace(2, 2);
    assertEquals(1 / 9.0, trace[125], 0.03);
  }

  @Test
  void neighboursStopAtTheEdgeOfAGather() {
    Traces gathers =
        Synthetic.line(141, SHORT, (i, j, k) -> (j < 70 ? 1 : -1) * Synthetic.wave(k), 0, 70, 140);
    TraceSamples coherence = Synthetic.onLine(gathers, "coherence");
    for (int trace = 0; trace < 141; trace++) {
      assertEquals(trace < 140 ? 1 : Double.NaN, coherence.trace(trace)[40], 1e-3);
    }
  }
}
