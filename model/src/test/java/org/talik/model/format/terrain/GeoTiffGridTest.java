package org.talik.model.format.terrain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

class GeoTiffGridTest {
  @TempDir Path folder;

  private static TiffBytes bigEndian(int columns, int rows, int bits, int format) {
    return new TiffBytes(ByteOrder.BIG_ENDIAN, false)
        .image(columns, rows, bits, format)
        .at(1000, 2000, 10, 32633);
  }

  private void assertHeights(TiffBytes tiff, float... expected) throws IOException {
    assertArrayEquals(expected, Imports.surface(tiff.write(folder)).elevations());
  }

  @Test
  void readsBothByteOrdersAndBigTiff() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      for (boolean big : new boolean[] {false, true}) {
        Surface grid =
            Imports.surface(
                new TiffBytes(order, big)
                    .floats(3, 2, i -> i)
                    .at(1000, 2000, 10, 32633)
                    .write(folder));
        assertEquals(0, grid.elevationAt(1005, 1995));
        assertEquals(5, grid.elevationAt(1025, 1985));
      }
    }
  }

  @Test
  void readsSignedUnsignedPackedAndHalfSamples() throws IOException {
    assertHeights(bigEndian(2, 1, 16, 2).block(0xFF, 0xFE, 1, 0), -2, 256);
    assertHeights(bigEndian(1, 1, 16, 1).block(0x80, 1), 32769);
    assertHeights(bigEndian(1, 1, 32, 2).block(0xFF, 0xFF, 0xFF, 0xFD), -3);
    assertHeights(bigEndian(1, 1, 64, 3).block(0x40, 0x59, 0, 0, 0, 0, 0, 0), 100);
    assertHeights(bigEndian(2, 1, 16, 3).block(0xC0, 0, 0x3E, 0), -2, 1.5f);
    assertHeights(bigEndian(2, 1, 12, 1).block(0x00, 0x10, 0xFF), 1, 255);
  }

  @Test
  void undoesBothPredictors() throws IOException {
    assertHeights(
        bigEndian(3, 1, 16, 2).shorts(317, 2).deflated(0, 255, 0, 2, 0xFF, 0xFD), 255, 257, 254);
    // 1 and 2 are 3F800000 and 40000000: planes 3F 40, 80 00, 00 00, 00 00, then differenced.
    assertHeights(
        bigEndian(2, 1, 32, 3).shorts(317, 3).deflated(0x3F, 1, 0x40, 0x80, 0, 0, 0, 0), 1, 2);
  }

  @Test
  void tilesOverhangTheEdgeAndMayBeLeftOut() throws IOException {
    TiffBytes tiled = bigEndian(5, 1, 16, 1).shorts(322, 2).shorts(323, 1);
    assertHeights(
        tiled.block(0, 1, 0, 2).block(new byte[0]).block(0, 5, 9, 9),
        1,
        2,
        Float.NaN,
        Float.NaN,
        5);
  }

  @Test
  void theFirstBandHoldsTheHeightsHoweverBandsAreLaidOut() throws IOException {
    assertHeights(bigEndian(2, 1, 16, 1).shorts(277, 2).block(0, 1, 0, 8, 0, 2, 0, 9), 1, 2);
    assertHeights(
        bigEndian(2, 1, 16, 1).shorts(277, 2).shorts(284, 2).block(0, 1, 0, 2).block(0, 8, 0, 9),
        1,
        2);
  }

  @Test
  void appliesNoDataScaleOffsetAndUnitButInfoDoesNot() throws IOException {
    String metadata =
        """
        <GDALMetadata><Item name="OFFSET" sample="0" role="offset">90</Item>
        <Item name="SCALE" sample="0" role="scale">0.1</Item>
        <Item name="UNITTYPE" sample="0" role="unittype">ft</Item></GDALMetadata>""";
    Path file =
        bigEndian(2, 1, 16, 2)
            .text(42113, "7")
            .text(42112, metadata)
            .block(0, 7, 0, 100)
            .write(folder);
    assertArrayEquals(new float[] {Float.NaN, 30.48f}, Imports.surface(file).elevations());
    GridSummary summary = (GridSummary) Formats.summarise(file, Progress.NONE);
    assertEquals(1, summary.valid());
    assertEquals(100, summary.max());
  }

  @Test
  void anUndeclaredMarkerDoesNotDigAPit() throws IOException {
    Layer layer =
        Imports.layer(
            TiffBytes.grid(2, 1, i -> i == 0 ? -9999 : 4).at(0, 0, 1, 32633).write(folder));
    assertArrayEquals(new float[] {Float.NaN, 4}, ((Surface) layer.data()).elevations());
    Imports.assertMentions(layer.assumptions(), "-9999");
  }

  @Test
  void pixelIsPointTiesTheCentreOfACell() throws IOException {
    Surface grid =
        Imports.surface(
            TiffBytes.grid(2, 2, i -> i).at(1000, 2000, 10, 32633).system(32633, 2).write(folder));
    assertEquals(new Point2(1000, 2000), grid.lattice().toMap(0, 0));
  }

  @Test
  void aMatrixMayTurnTheGridOrPutSouthFirst() throws IOException {
    Surface southUp = byMatrix(10, 0, 0, 10);
    assertEquals(0, southUp.elevationAt(1005, 2005));
    assertEquals(2, southUp.elevationAt(1005, 2015));
    assertEquals(1, byMatrix(6, 8, 8, -6).elevationAt(1000 + 9 + 4, 2000 + 12 - 3), 1e-9);
  }

  private Surface byMatrix(double a, double b, double d, double e) throws IOException {
    return Imports.surface(
        TiffBytes.grid(2, 2, i -> i)
            .doubles(34264, a, b, 0, 1000, d, e, 0, 2000, 0, 0, 0, 0, 0, 0, 0, 1)
            .system(32633, 1)
            .write(folder));
  }

  @Test
  void aGridInDegreesIsResampledIntoUtm() throws IOException {
    // Heights of 1000 a degree east plus 100 a degree north, from (5.9, 49.6).
    IntToDoubleFunction height = i -> 10 * (i % 60 + 0.5) + (59.5 - Math.floorDiv(i, 60));
    Project project =
        Imports.all(TiffBytes.grid(60, 60, height).at(5.9, 50.2, 0.01, 4326).write(folder));
    Surface grid = (Surface) project.layers().get(0).data();
    assertEquals(32632, project.crs().epsg());
    assertEquals(0, grid.lattice().yPerI());
    // gdaltransform puts (6.1, 49.8) here; 0.01 m of height is under 1 m on the map.
    assertEquals(220, grid.elevationAt(291319.362, 5520429.472), 0.01);
  }

  @Test
  void aGridInFeetKeepsItsCells() throws IOException {
    Layer layer =
        Imports.layer(
            TiffBytes.grid(2, 2, i -> 100 * i).at(636000, 849000, 10, 2994).write(folder));
    Surface grid = (Surface) layer.data();
    assertEquals(2, grid.columns());
    assertEquals(91.44, grid.elevationAt(636015 * 0.3048, 848985 * 0.3048), 1e-4);
    Imports.assertMentions(layer.assumptions(), "no unit for heights");
  }

  @Test
  void aGridOverTheCapIsReducedInPlaceFromAnOverviewIfItHasOne() throws IOException {
    TiffBytes plain = TiffBytes.grid(8, 8, i -> i).at(1000, 2000, 10, 32633);
    Reading strided = GeoTiffFormat.readGrid(plain.write(folder), 16, Progress.NONE);
    assertEquals(18, ((Surface) strided.data()).elevationAt(1025, 1975));
    Imports.assertMentions(strided.notes(), "Reduced from 8 by 8 cells to 4 by 4");

    Path pyramid = plain.floats(4, 4, i -> 100 + i).shorts(254, 1).write(folder);
    assertEquals(
        105,
        ((Surface) GeoTiffFormat.readGrid(pyramid, 16, Progress.NONE).data())
            .elevationAt(1030, 1970));
  }

  @Test
  void anUnreadCompressionIsNamed() throws IOException {
    assertTrue(
        Imports.failure(bigEndian(1, 1, 16, 1).shorts(259, 34887).block(0, 0).write(folder))
            .contains("LERC"));
  }

  @Test
  void damageIsExplained() throws IOException {
    Path file =
        bigEndian(3, 1, 16, 2).shorts(317, 2).deflated(0, 255, 0, 2, 0xFF, 0xFD).write(folder);
    Imports.assertSurvivesDamage(file, new GeoTiffFormat());
  }
}
