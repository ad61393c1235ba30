package org.talik.render.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.style.ColourScale;

class ColourMapsTest {
  private final ColourMap viridis = ColourMaps.byName("viridis");

  @Test
  void viridisHasItsPublishedEndsAndStandsInForUnknownNames() {
    assertEquals(0xff440154, viridis.argb(0));
    assertEquals(0xfffde725, viridis.argb(7));
    assertSame(viridis, ColourMaps.byName("no such map"));
  }

  @Test
  void aReversedLogScalePutsEachDecadeInItsPlace() {
    ColourScale scale = new ColourScale("viridis", 1, 1e5, true, true);
    assertEquals(viridis.argb(0.8), viridis.argb(scale, 10));
    assertEquals(viridis.argb(1), viridis.argb(scale, -3));
    assertEquals(0, viridis.argb(scale, Double.NaN));
  }

  @Test
  void everyListedMapLoads() {
    for (String name : ColourMaps.names()) {
      assertEquals(name, ColourMaps.byName(name).name());
    }
  }

  @Test
  void sequentialMapsGrowLighter() {
    for (String name : List.of("viridis", "magma", "cividis", "grey", "terrain")) {
      double before = -1;
      for (int step = 0; step <= 20; step++) {
        int colour = ColourMaps.byName(name).argb(step / 20.0);
        double luma =
            0.21 * Argb.red(colour) + 0.72 * Argb.green(colour) + 0.07 * Argb.blue(colour);
        assertTrue(luma > before, name + " at step " + step);
        before = luma;
      }
    }
  }
}
