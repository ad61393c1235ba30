package org.talik.render.layer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.talik.model.seismic.Panel;

class PanelTextureTest {
  @Test
  void reducingRemovesWhatWouldAliasAndKeepsTheTrend() {
    float[] values = new float[1001];
    for (int k = 0; k < values.length; k++) {
      values[k] = 0.01f * k + (k % 2 == 0 ? 1 : -1);
    }
    Panel reduced = PanelTexture.resampled(new Panel(1, 1001, values), 1, 101);
    for (int row = 1; row < 100; row++) {
      assertEquals(0.1 * row, reduced.at(0, row), 1e-4);
    }
  }

  @Test
  void enlargingInterpolatesButDoesNotFillEmptyBins() {
    Panel wide = PanelTexture.resampled(new Panel(3, 1, new float[] {0, 3, Float.NaN}), 7, 1);
    assertArrayEquals(new float[] {0, 1, 2, 3, 3, Float.NaN, Float.NaN}, wide.values(), 1e-6f);
  }
}
