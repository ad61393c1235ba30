package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.talik.render.scene.Fixtures.EAST;
import static org.talik.render.scene.Fixtures.NORTH;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.byElevation;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.slope;
import static org.talik.render.scene.Fixtures.volume;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.talik.model.project.Layer;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Lattice;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.layer.LayerDrawer;
import org.testfx.api.FxToolkit;

class RebuildingTest {
  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  private static List<Piece> draw(LayerDrawer drawer, Layer layer, double exaggeration) {
    return drawer
        .draw(new LayerDrawer.Request(layer, null, new Viewing(exaggeration, 1, 0, 30)))
        .pieces();
  }

  @Test
  void terrainKeepsItsMeshWhenRecolouredAndAllOfItWhenStretchedOrRenamed() {
    Layer terrain = layer(slope(100), byElevation(SCALE));
    LayerDrawer drawer = LayerDrawer.of(terrain.data(), 0);
    List<Piece> first = draw(drawer, terrain, 1);
    assertEquals(first, draw(drawer, terrain.withName("Renamed").withOpacity(0.5), 10));
    Piece recoloured =
        draw(drawer, terrain.withStyle(byElevation(SCALE.withMap("grey"))), 1).get(0);
    assertSame(first.get(0).geometry(), recoloured.geometry());
    assertNotSame(first.get(0).texture(), recoloured.texture());
  }

  @Test
  void movingOneSliceLeavesTheOthersAlone() {
    VolumeStyle style =
        new VolumeStyle(
            SCALE,
            List.of(
                new Slice(SliceDirection.INLINE, 5, true),
                new Slice(SliceDirection.HORIZONTAL, 5, true)));
    Layer cube = layer(volume(new Lattice(EAST, NORTH, 0, 20, 15, 0)), style);
    LayerDrawer drawer = LayerDrawer.of(cube.data(), LayerDrawer.FIRST_SLICE + 1);
    List<Piece> before = draw(drawer, cube, 1);
    List<Piece> after =
        draw(
            drawer,
            cube.withStyle(style.withSlice(0, new Slice(SliceDirection.INLINE, 6, true))),
            1);
    assertEquals(0, after.get(0).geometry().extent().minZ(), 1e-6);
    assertSame(before.get(0), after.get(0));
  }
}
