package org.talik.model.format.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Dataset;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

class TextGridTest {
  private static final String HEADER =
      "ncols 3\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 10\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "NODATA_value -1\n1.5 2 3\n4 -1 6\n",
        HEADER + "nodata_value nan\n1.5 2\n3 4\nnan\n\n6\n\032",
        HEADER + "NODATA_value -1,0\n1,5 2,0 3,0\n4,0 -1,0 6,0\n",
        "NROWS\t2\rNCOLS\t3\rXLLCENTER\t1005\rYLLCENTER\t2005\rDX\t10\rDY\t10\r1.5 2 3 4 -9999 6",
        "ncols,3,\nnrows,2,\nxllcorner,1000,\nyllcorner,2000,\ncellsize,10,\n1.5,2,3\n4,-9999,6\n",
        "x,y,elevation\n1025,2005,6\n1005,2015,1.5\n1015,2015,2\n1025,2015,3\n1005,2005,4\n",
        "1005 2015 1.5\n1015 2015 2\n1025 2015 3\n1005 2005 4\n1015 2005 -9999\n1025 2005 6\n"
      })
  void everySpellingGivesTheSameGrid(String text) throws IOException {
    Surface grid = Imports.surface(file("grid.xyz", text));
    assertEquals(1.5, grid.elevationAt(1005, 2015));
    assertEquals(6, grid.elevationAt(1025, 2005));
    assertEquals(Double.NaN, grid.elevationAt(1015, 2005));
  }

  @Test
  void cellsNeedNotBeSquare() throws IOException {
    Path file = file("grid.asc", HEADER.replace("cellsize 10", "dx 10\ndy 5") + "1 2 3 4 5 6");
    assertEquals(
        List.of(1000.0, 2000.0, 1030.0, 2010.0),
        ((GridSummary) Formats.summarise(file, Progress.NONE)).bounds());
  }

  @Test
  void theWrongNumberOfValuesIsAnError() throws IOException {
    assertTrue(Imports.failure(file("a.asc", HEADER + "1 2 3\n4 5")).contains("5 of 6 values"));
    assertTrue(
        Imports.failure(file("b.asc", HEADER + "1 2 3 4\n5 6 7 8"))
            .contains("line 7: there are more"));
    assertTrue(Imports.failure(file("c.asc", HEADER + "1 2 3\n4 x 6")).contains("line 7: 'x'"));
    Imports.assertSurvivesDamage(file("d.asc", HEADER + "1 2 3\n4 5 6\n"), new AsciiGridFormat());
  }

  @Test
  void unstatedDegreesAreNotTakenForMetres() throws IOException {
    Path file =
        file("a.asc", "ncols 2\nnrows 1\nxllcorner 13.3\nyllcorner 52.4\ncellsize 0.000833\n40 45");
    Imported imported = Imports.add(Imports.EMPTY, file);
    assertEquals(32633, imported.project().crs().epsg());
    Imports.assertMentions(imported.warnings(), "look like degrees");
  }

  @Test
  void scatteredPointsBecomeACloudThatCanBeReadAgain() throws IOException {
    Path file =
        file(
            "a.csv",
            "Easting (ft),Northing (ft),Height (ft)\n0,0,10\n1000,13,20\n370,940,30\n55,410,40\n");
    Layer layer = Imports.layer(file);
    for (Dataset data : List.of(layer.data(), layer.origin().recipe().read(file, Progress.NONE))) {
      assertEquals(
          0, ((PointCloud) data).pointAt(1).distanceTo(new Point3(304.8, 3.9624, 6.096)), 1e-4);
    }
  }

  @Test
  void bareSmallNumbersAreNotOfferedAsTerrain() throws IOException {
    Table readings = Table.read(file("a.dat", "0 1 50\n0 2 60\n3 1 55\n3 2 65\n"));
    assertTrue(new XyzUse().propose(readings).isEmpty());
  }

  @Test
  void aTableOfTimesIsNotTakenForTerrain() throws IOException {
    String rows =
        "600000,6000000,900\n600025,6000000,901\n600000,6000025,902\n600025,6000025,903\n";
    assertTrue(new XyzUse().propose(Table.read(file("a.csv", "X,Y,Z (ms)\n" + rows))).isEmpty());
    assertTrue(Formats.propose(file("b.csv", rows), Progress.NONE).needsReview(Imports.EMPTY));
    Imports.assertMentions(
        Imports.add(Imports.EMPTY, folder.resolve("b.csv")).warnings(), "not as depths or times");
  }
}
