package org.talik.render.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.talik.model.style.ColourScale;

class TicksTest {
  @Test
  void logScalesAreMarkedByDecades() {
    assertArrayEquals(
        new double[] {10, 100, 1000, 10_000},
        Ticks.on(new ColourScale("grey", 4, 20_000, true, false), 5),
        1e-9);
    assertArrayEquals(
        new double[] {5, 10, 20, 50},
        Ticks.on(new ColourScale("grey", 5, 70, true, false), 5),
        1e-9);
  }

  @Test
  void anyRangeGetsAFewTicksInsideIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double min = Math.pow(10, random.nextDouble(-9, 9));
      ColourScale scale =
          new ColourScale(
              "grey",
              min,
              min * (1 + Math.pow(10, random.nextDouble(-4, 12))),
              random.nextBoolean(),
              false);
      double[] ticks = Ticks.on(scale, 5);
      assertTrue(ticks.length >= 2 && ticks.length <= 5, scale.toString());
      assertTrue(
          Arrays.stream(ticks).map(scale::fractionOf).allMatch(at -> at > -1e-4 && at < 1.0001),
          scale.toString());
    }
  }

  @Test
  void figuresKeepWhatMattersAtAnySize() {
    assertEquals(
        List.of("0", "-0.01235", "12345", "1.5e-7", "2e10"),
        DoubleStream.of(-0.0, -0.012346, 12_345.2, 1.5e-7, 2e10).mapToObj(Figures::brief).toList());
    assertEquals("6078000.5", Figures.toStep(6_078_000.5, 0.5));
  }
}
