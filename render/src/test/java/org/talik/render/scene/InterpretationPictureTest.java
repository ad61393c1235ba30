package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.render.scene.Fixtures.EAST;
import static org.talik.render.scene.Fixtures.HANGING;
import static org.talik.render.scene.Fixtures.NORTH;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.TIME;
import static org.talik.render.scene.Fixtures.amplitude;
import static org.talik.render.scene.Fixtures.at;
import static org.talik.render.scene.Fixtures.elevationOfSample;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.project;
import static org.talik.render.scene.Fixtures.volume;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Fault;
import org.talik.model.data.MapLine;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SectionSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point3;
import org.talik.model.style.Blend;
import org.talik.model.style.ColourScale;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.LineStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.layer.LayerDrawer;
import org.talik.render.mesh.Texture;
import org.testfx.api.FxToolkit;

class InterpretationPictureTest {
  private static final int GREEN = 0xff19c23f;
  private static final BinGrid GRID = Cubes.grid(16, 21, Cubes.NORTH_UP);
  private static final HorizonStyle BY_TIME =
      new HorizonStyle(SCALE, 0x19c23f, HorizonStyle.LEVEL, 0);
  private static final Viewpoint FROM_THE_SOUTH = new Viewpoint(at(150, 150, -100), 10, 25, 900);

  private static Layer cube(Slice... slices) {
    return layer(volume(Cubes.NORTH_UP), new VolumeStyle(SCALE, List.of(slices)));
  }

  private static List<Piece> pieces(LayerDrawer drawer, Layer layer) {
    return drawer
        .draw(new LayerDrawer.Request(layer, null, new Viewing(1, Double.NaN, 0, 30)))
        .pieces();
  }

  @Test
  void aFaultedHorizonHangsInItsColoursWithItsHoleOpenAndNoSkirt() throws Exception {
    PickSet picks =
        Cubes.picks(
            "",
            GRID,
            (i, j) -> i >= 10 && i <= 12 && j >= 3 && j <= 5 ? Double.NaN : j <= 10 ? 0.02 : 0.09);
    Project project = project(Cubes.horizon(picks, BY_TIME));
    Photograph above = Photograph.of(project, new Viewpoint(at(150, 150, 0), 0, 70, 900));
    above.assertValue(SCALE, 20, at(60, 60, 30));
    above.assertValue(SCALE, 20, at(145, 100, 30));
    above.assertValue(SCALE, 90, at(170, 100, -40));
    above.assertValue(SCALE, 90, at(280, 280, -40));
    above.assertBackground(at(60, 220, 30));
    Photograph.of(project, new Viewpoint(at(150, 150, 0), 270, 5, 900))
        .assertBackground(at(157, 150, -5));
  }

  @Test
  void aSteepHorizonIsWholeAndHasContoursAtRoundTimes() throws Exception {
    Layer steep = Cubes.horizon(Cubes.picks("", GRID, (i, j) -> 0.013 + 0.006 * j), BY_TIME);
    Viewpoint view = new Viewpoint(at(150, 150, 0), 0, 80, 800);
    Photograph plain = Photograph.of(project(steep), view);
    Photograph contoured =
        Photograph.of(project(steep.withStyle(BY_TIME.withContourInterval(20))), view);
    Point3 at40 = at(67.5, 150, 10);
    Point3 at50 = at(92.5, 150, 0);
    assertEquals(plain.colourAt(at50), contoured.colourAt(at50));
    assertTrue(Argb.green(plain.colourAt(at40)) > 150);
    assertTrue(Argb.green(contoured.colourAt(at40)) < Argb.green(plain.colourAt(at40)) - 12);
  }

  @Test
  void picksOnOneInlineAreALineAndASeedIsMarked() throws Exception {
    PickSet picks =
        Cubes.picks(
            "", GRID, (i, j) -> i == 5 && (j < 9 || j > 12) ? 0.02 + 0.002 * j : Double.NaN);
    picks.flags()[5 * 21 + 16] = PickSet.SEED;
    Photograph picture = Photograph.of(project(Cubes.horizon(picks, BY_TIME)), FROM_THE_SOUTH);
    picture.assertColour(GREEN, at(67.5, 100, 21), 4);
    picture.assertBackground(at(157.5, 100, 9));
    assertTrue(Argb.red(picture.colourAt(at(240, 100, -2))) > 150);
  }

  @Test
  void aHorizonLeavesItsLineOnSlicesOfBothKinds() throws Exception {
    Layer cube =
        cube(
            new Slice(SliceDirection.INLINE, 12, true),
            new Slice(SliceDirection.HORIZONTAL, 5, true));
    Layer horizon =
        Cubes.horizon(Cubes.picks(cube.id(), GRID, (i, j) -> 0.0125 + 0.005 * j), BY_TIME);
    Photograph picture = Photograph.of(project(cube, horizon), FROM_THE_SOUTH);
    picture.assertColour(GREEN, at(45, 240, 22.5), 4);
    picture.assertColour(GREEN, at(112.5, 100, 0), 4);
  }

  @Test
  void growthRemakesOnlyTheTilesItReaches() throws Exception {
    FxToolkit.registerPrimaryStage();
    BinGrid big = Cubes.grid(651, 951, Cubes.NORTH_UP);
    ToDoubleBiFunction<Integer, Integer> fold =
        (i, j) -> 0.05 + 0.02 * Math.sin(i / 30.0) * Math.cos(j / 40.0);
    Layer before =
        Cubes.horizon(
            Cubes.picks("", big, (i, j) -> j < 900 ? fold.applyAsDouble(i, j) : Double.NaN),
            BY_TIME);
    LayerDrawer drawer = LayerDrawer.of(before.data(), 0);
    Set<Texture> old =
        pieces(drawer, before).stream().map(Piece::texture).collect(Collectors.toSet());
    List<Piece> after = pieces(drawer, Cubes.horizon(Cubes.picks("", big, fold), BY_TIME));
    List<Piece> remade = after.stream().filter(piece -> !old.contains(piece.texture())).toList();
    assertFalse(remade.isEmpty());
    remade.forEach(piece -> assertTrue(piece.geometry().extent().minX() > EAST + 15 * 800));
    assertTrue(
        after.stream().mapToInt(piece -> piece.geometry().mesh().getFaces().size() / 9).sum()
            < 160_000);
  }

  @Test
  void aFaultHasSolidSticksAndASurfaceThatASliceShowsThrough() throws Exception {
    Layer cube = cube(new Slice(SliceDirection.INLINE, 15, true));
    Carrier carrier = new Carrier(cube.id(), Domain.TIME, HANGING);
    List<FaultStick> sticks =
        DoubleStream.of(60, 240)
            .mapToObj(
                east ->
                    new FaultStick(
                        carrier,
                        new double[] {EAST + east, EAST + east},
                        new double[] {NORTH + 280, NORTH + 280},
                        new double[] {0.02, 0.15}))
            .toList();
    Photograph bare = Photograph.of(project(cube), FROM_THE_SOUTH);
    Photograph picture =
        Photograph.of(
            project(cube, layer(new Fault(sticks), new LineStyle(0x0000ff))), FROM_THE_SOUTH);
    picture.assertColour(0xff0000ff, at(60, 280, -40), 4);
    Point3 middle = at(150, 280, -40);
    assertEquals(0.45 * Argb.red(bare.colourAt(middle)), Argb.red(picture.colourAt(middle)), 4);
    assertTrue(Argb.blue(picture.colourAt(middle)) > 85);
  }

  @Test
  void anArbitraryLineHangsAsACurtainOnlyWhileTheSectionShowsIt() throws Exception {
    Layer cube = cube();
    Layer line =
        layer(
            new MapLine(
                List.of(at(-60, 0, 0).onMap(), at(150, 210, 0).onMap(), at(300, 60, 0).onMap()),
                false,
                70),
            new LineStyle(0x19c23f));
    ViewLayout layout =
        new ViewLayout(false, true, false, SectionSettings.DEFAULT.along(cube.id(), line.id()));
    Photograph picture = Photograph.of(project(cube, line).withLayout(layout), FROM_THE_SOUTH);
    picture.assertValue(SCALE, amplitude(6, 4, 5), at(60, 120, elevationOfSample(5)));
    picture.assertValue(SCALE, amplitude(6, 16, 15), at(240, 120, elevationOfSample(15)));
    picture.assertBackground(at(-40, 20, -50));
    picture.assertColour(GREEN, at(60, 120, 70), 12);
    Photograph.of(
            project(cube, line).withLayout(layout.withViews(true, false, false)), FROM_THE_SOUTH)
        .assertBackground(at(60, 120, 0));
  }

  @Test
  void aBlendMixesOrDarkensWithTheSecondVolumesOwnColours() throws Exception {
    ColourScale grey = new ColourScale("grey", 0, 1, false, false);
    Layer second =
        layer(
                Cubes.of(GRID, TIME, new Quantity("Coherence", ""), (i, j, k) -> j < 10 ? 0 : 1),
                new VolumeStyle(grey, List.of()))
            .withVisible(false);
    Layer cube = cube(new Slice(SliceDirection.INLINE, 5, true));
    int left = ColourMaps.byName("turbo").argb(SCALE, amplitude(5, 4, 8));
    int right = ColourMaps.byName("turbo").argb(SCALE, amplitude(5, 16, 8));
    for (boolean multiply : List.of(false, true)) {
      Layer blended =
          cube.withStyle(
              ((VolumeStyle) cube.style()).withBlend(new Blend(second.id(), 0.5, multiply)));
      Photograph picture = Photograph.of(project(blended, second), FROM_THE_SOUTH);
      picture.assertColour(Argb.shaded(left, 0.5), at(60, 100, -30), 6);
      picture.assertColour(
          multiply ? right : Argb.mix(right, 0xffffffff, 0.5), at(240, 100, -30), 6);
    }
  }
}
