package org.talik.render.layer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class VoxelsTest {
  @Test
  void reducingAveragesStripesAwayAndKeepsARampInPlace() {
    float[] values = new float[101 * 3 * 2];
    for (int k = 0; k < values.length; k++) {
      int i = k / 6;
      values[k] = i + (i % 2 == 0 ? 50 : -50);
    }
    Voxels reduced = new Voxels(new int[] {101, 3, 2}, values).resized(26, 2, 2);
    for (int i = 1; i < 25; i++) {
      assertEquals(4 * i, reduced.values()[i * reduced.stride(0)], 1e-3);
    }
  }
}
