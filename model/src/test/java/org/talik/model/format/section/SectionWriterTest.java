package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.project.Project;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

class SectionWriterTest {
  private static final CellSection SECTION =
      new CellSection(
          MapPath.through(
              List.of(
                  new Point2(500030, 6000040),
                  new Point2(500000, 6000000),
                  new Point2(500000, 5999950)),
              0),
          new double[] {0, 0, 50, 50, 100, 100},
          new double[] {20, 10, 25, 15, 21, 11},
          new int[][] {{0, 1, 3, 2}, {2, 3, 5, 4}},
          List.of(
              new CellProperty(Quantity.RESISTIVITY, new double[] {12.5, 3000}),
              new CellProperty(Quantity.CONFIDENCE, new double[] {1, Double.NaN})));

  @TempDir Path folder;

  @Test
  void aCrookedSectionReadsBackAtItsPlaceAndInItsSystem() throws IOException {
    Path file = folder.resolve("line.vtk");
    new SectionWriter(SECTION, true).vtk(file, Crs.ofEpsg(32633), false);
    Project project =
        Formats.propose(file, Progress.NONE).addTo(Project.empty(""), Progress.NONE).project();
    CellSection back = (CellSection) project.layers().get(0).data();
    assertEquals(Crs.ofEpsg(32633), project.crs());
    assertTrue(project.layers().get(0).positioned());
    for (int corner = 0; corner < 8; corner++) {
      assertEquals(0, cornerOf(back, corner).distanceTo(cornerOf(SECTION, corner)), 1e-3);
    }
    assertEquals(Quantity.CONFIDENCE, back.properties().get(1).quantity());
    assertArrayEquals(new double[] {12.5, 3000}, back.properties().get(0).values());
  }

  @Test
  void xyzHasARowForEachCentre() throws IOException {
    Path file = folder.resolve("line.xyz");
    new SectionWriter(SECTION, true).xyz(file);
    assertEquals(
        "500015.0000 6000020.0000 17.5000 25.0000 5.0000 12.50000 1.000000",
        Files.readAllLines(file).get(1));
  }

  private static Point3 cornerOf(CellSection section, int corner) {
    int node = section.cells()[corner / 4][corner % 4];
    return section.path().pointAt(section.distance()[node]).at(section.elevation()[node]);
  }
}
