package org.talik.devices.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellSection;
import org.talik.model.space.Point2;

class LandslideInversionTest {
  @Test
  void theStoredSectionRecoversTheCoverAndTheResistiveBedrock() throws IOException {
    LandslideEarth earth = new LandslideEarth(LandslideFigures.load());
    CellSection section = LandslideInversion.section(earth);
    double[] values = section.properties().get(0).values();
    assertEquals(section.cells().length, values.length);
    DoubleStream.Builder coverMisses = DoubleStream.builder();
    DoubleStream.Builder bedrock = DoubleStream.builder();
    for (int cell = 0; cell < values.length; cell++) {
      Point2 at = LandslideInversion.centreOf(section, section.cells()[cell]);
      EarthColumn column = earth.columnAt(at.x(), 0);
      if (at.y() > column.shaleTop() + 80) {
        coverMisses.add(Math.abs(Math.log(values[cell] / column.at(at.y()).rock().resistivity())));
      } else if (at.y() < column.shaleTop()) {
        bedrock.add(values[cell]);
      }
    }
    assertEquals(0, coverMisses.build().average().orElseThrow(), 0.2);
    assertTrue(bedrock.build().average().orElseThrow() > 25);
  }
}
