package org.talik.model.well;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.space.Point3;

class LogUnitsTest {
  private static LogCurve curve(String name, String unit, float value) {
    return new LogCurve(name, unit, new double[] {1, 2}, new float[] {value, -1});
  }

  @Test
  void convertsEverySpellingToSi() {
    for (String unit : List.of("US/F", "us/ft", "µs/ft", "usec/ft", "USPF")) {
      assertEquals(3048, LogUnits.velocity(curve("DT", unit, 100)).values()[0], 1e-3, unit);
    }
    assertEquals(2.5e-4, LogUnits.slowness(curve("VP", "km/s", 4)).values()[0], 1e-10);
    for (String unit : List.of("G/C3", "GM/CC", "g/cm³")) {
      assertArrayEquals(
          new float[] {2500, Float.NaN}, LogUnits.density(curve("RHOB", unit, 2.5f)).values());
    }
  }

  @Test
  void namesACurveWhoseUnitIsUnknownMissingOrWrong() {
    for (String unit : List.of("K/M", "", "kg/m3")) {
      LogCurve density = curve("ZDEN", unit, 2.5f);
      assertTrue(
          assertThrows(IllegalArgumentException.class, () -> LogUnits.density(density))
              .getMessage()
              .contains("ZDEN"));
    }
  }

  @Test
  void tellsSonicFromShearAndFromTheirRatio() {
    List<LogCurve> curves =
        List.of(
            curve("VP_VS", "", 2),
            curve("DT_S", "us/m", 500),
            curve("DRHO", "g/cc", 1),
            curve("DT:2", "us/m", 300));
    Well well =
        new Well(
            "A",
            new Point3(0, 0, 0),
            true,
            Trajectory.VERTICAL,
            2,
            curves,
            List.of(),
            List.of(),
            null);
    assertEquals("DT:2", LogUnits.find(well, LogUnits.Kind.SONIC).orElseThrow().name());
    assertEquals("DT_S", LogUnits.find(well, LogUnits.Kind.SHEAR).orElseThrow().name());
    assertTrue(LogUnits.find(well, LogUnits.Kind.DENSITY).isEmpty());
  }
}
