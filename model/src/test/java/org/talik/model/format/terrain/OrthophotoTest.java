package org.talik.model.format.terrain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Dataset;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.model.task.Progress;

class OrthophotoTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @TempDir Path folder;

  /** 64 pixels square: red at the top left, blue at the top right, and noise below. */
  private Path picture(String name, String compression) throws IOException {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_3BYTE_BGR);
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 64 * 64; i++) {
      image.setRGB(i % 64, i / 64, i >= 64 * 32 ? random.nextInt() : i % 64 < 32 ? RED : BLUE);
    }
    ImageWriter writer = ImageIO.getImageWritersBySuffix(name.replaceAll(".*\\.", "")).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (compression != null) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType(compression);
    }
    try (ImageOutputStream out = ImageIO.createImageOutputStream(folder.resolve(name).toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    }
    return folder.resolve(name);
  }

  private Path world(String name) throws IOException {
    return Files.writeString(
        folder.resolve(name), "1,0\r\n0\r\n0\r\n-1\r\n636000.5\r\n848999.5\r\n");
  }

  private Path terrain(int epsg) throws IOException {
    return TiffBytes.grid(4, 4, i -> 100 + i).at(636000, 849000, 10, epsg).write(folder);
  }

  private static void assertColour(int expected, int actual) {
    for (int shift = 0; shift < 32; shift += 8) {
      assertEquals((expected >> shift) & 0xFF, (actual >> shift) & 0xFF, 3);
    }
  }

  private void assertPixels(TiffBytes tiff, int... expected) throws IOException {
    assertArrayEquals(expected, Imports.photo(tiff.at(0, 0, 1, 32633).write(folder)).pixels());
  }

  private static TiffBytes row(int columns, int bits, int bands, int photometric) {
    return new TiffBytes(ByteOrder.BIG_ENDIAN, false)
        .image(columns, 1, bits, 1)
        .shorts(277, bands)
        .shorts(262, photometric);
  }

  @ParameterizedTest
  @CsvSource({
    "a.png,A.PGW,",
    "a.jpg,a.wld,",
    "a.jpeg,a.jgw,",
    "a.tif,a.TFW,JPEG",
    "a.tif,a.tifw,LZW"
  })
  void aWorldFilePlacesThePicture(String name, String worldName, String compression)
      throws IOException {
    world(worldName);
    Orthophoto photo = Imports.photo(picture(name, compression));
    assertEquals(new Point2(636000.5, 848999.5), photo.lattice().toMap(0, 0));
    assertColour(RED, photo.pixelAt(636010, 848990));
    assertColour(BLUE, photo.pixelAt(636054, 848990));
  }

  @ParameterizedTest
  @CsvSource({"LZW", "PackBits", "ZLib", "Deflate"})
  void losslessCompressionsOfAnotherWriterReadExactly(String compression) throws IOException {
    assertArrayEquals(
        Imports.photo(picture("a.png", null)).pixels(),
        Imports.photo(picture("b.tif", compression)).pixels());
  }

  @Test
  void readsEveryKindOfColour() throws IOException {
    assertPixels(
        row(2, 8, 4, 2).shorts(338, 2).block(1, 2, 3, 255, 4, 5, 6, 0), 0xFF010203, 0x040506);
    assertPixels(row(1, 8, 4, 2).shorts(338, 0).block(1, 2, 3, 0), 0xFF010203);
    assertPixels(row(1, 8, 3, 2).shorts(284, 2).block(1).block(2).block(3), 0xFF010203);
    assertPixels(row(2, 8, 3, 2).text(42113, "0").block(0, 0, 0, 255, 0, 0), 0, RED);
    assertPixels(row(2, 1, 1, 3).shorts(320, 65535, 0, 0, 0, 0, 65535).block(0x40), RED, BLUE);
    assertPixels(row(1, 8, 1, 1).block(0x40), 0xFF404040);
    assertPixels(row(1, 8, 1, 0).block(0x40), 0xFFBFBFBF);
    assertPixels(row(1, 8, 6, 1).block(1, 2, 3, 4, 5, 6), 0xFF010203);
    assertPixels(row(1, 16, 3, 2).block(4, 0, 1, 0, 1, 0), RED);
  }

  @Test
  void oneBandMayBeReadEitherWay() throws IOException {
    TerrainDraft draft =
        (TerrainDraft)
            Formats.propose(
                row(1, 8, 1, 1).at(0, 0, 1, 32633).block(64).write(folder), Progress.NONE);
    assertTrue(draft.needsReview(Imports.EMPTY));
    Layer layer =
        draft.asPicture(false).addTo(Imports.EMPTY, Progress.NONE).project().layers().get(0);
    assertEquals(64, ((Surface) layer.data()).at(0, 0));
  }

  @Test
  void aPictureOverTheCapIsSubsampledInPlace() throws IOException {
    world("a.pgw");
    Orthophoto photo =
        (Orthophoto) PictureFormat.read(picture("a.png", null), 256, Progress.NONE).data();
    assertEquals(16, photo.columns());
    assertEquals(RED, photo.pixelAt(636028.5, 848990));
    assertEquals(BLUE, photo.pixelAt(636032.5, 848990));
  }

  @Test
  void aWorldFileGivenWithItsPictureAddsNoLayer() throws IOException {
    Path picture = picture("a.png", null);
    Path world = world("a.pgw");
    assertEquals(1, Imports.all(picture, world).layers().size());
    assertEquals(1, Imports.all(world, picture).layers().size());
    assertTrue(Imports.failure(world("alone.tfw")).contains("beside"));
  }

  @ParameterizedTest
  @CsvSource({"32633,1,true", "32633,1,false", "2994,0.3048,true", "2994,0.3048,false"})
  void drapesInTheTerrainsUnitWhicheverComesFirst(int epsg, double unit, boolean terrainFirst)
      throws IOException {
    world("a.pgw");
    Path picture = picture("a.png", null);
    Project project =
        terrainFirst ? Imports.all(terrain(epsg), picture) : Imports.all(picture, terrain(epsg));
    Layer photo = project.layers().get(terrainFirst ? 1 : 0);
    TerrainStyle style = (TerrainStyle) project.layers().get(terrainFirst ? 0 : 1).style();
    assertEquals(photo.id(), style.imageLayerId());
    assertEquals(TerrainColouring.IMAGE, style.colouring());
    Files.delete(folder.resolve("a.pgw"));
    for (Dataset data :
        List.of(photo.data(), photo.origin().recipe().read(picture, Progress.NONE))) {
      assertEquals(RED, ((Orthophoto) data).pixelAt(636031.9 * unit, 848990 * unit));
      assertEquals(BLUE, ((Orthophoto) data).pixelAt(636032.1 * unit, 848990 * unit));
      assertEquals(100 * unit, ((Orthophoto) data).elevation(), 1e-4);
    }
  }

  @Test
  void aPictureWithNoPositionIsAskedAboutAndOtherwiseMarked() throws IOException {
    TerrainDraft draft = (TerrainDraft) Formats.propose(picture("a.png", null), Progress.NONE);
    assertTrue(draft.needsReview(Imports.EMPTY));
    Imported unasked = draft.addTo(Imports.EMPTY, Progress.NONE);
    assertFalse(unasked.project().layers().get(0).positioned());
    Imports.assertMentions(unasked.warnings(), "no position");

    Layer placed =
        draft
            .withPlacement(new TerrainPlacement(new Point2(1000, 2000), 0.5, 90))
            .addTo(Imports.EMPTY, Progress.NONE)
            .project()
            .layers()
            .get(0);
    assertTrue(placed.positioned());
    // Its top points east, so its left side runs along y = 2000 and its right along y = 1968.
    assertEquals(RED, ((Orthophoto) placed.data()).pixelAt(1030, 1998));
    assertEquals(BLUE, ((Orthophoto) placed.data()).pixelAt(1030, 1970));
  }

  @ParameterizedTest
  @CsvSource({"a.png,", "a.jpg,", "a.tif,LZW", "a.tif,JPEG"})
  void damageIsExplained(String name, String compression) throws IOException {
    Imports.assertSurvivesDamage(
        picture(name, compression),
        compression == null ? new PictureFormat() : new GeoTiffFormat());
  }
}
