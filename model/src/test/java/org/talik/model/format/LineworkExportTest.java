package org.talik.model.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.data.MapLine;
import org.talik.model.file.BadFileException;
import org.talik.model.format.dxf.DxfFile;
import org.talik.model.format.geojson.GeoJsonFile;
import org.talik.model.format.linework.Linework;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

class LineworkExportTest {
  private static final String NAME = "Côté Ж\n\"%%d";
  private static final MapLine LINE =
      new MapLine(List.of(new Point2(500_000, 0), new Point2(500_000, 4_982_950.4)), false, 0);
  private static final Project SITE =
      Project.empty("Site")
          .withCrs(Crs.ofEpsg(32633))
          .adding(Layer.stored(NAME, LINE).withSynthetic(true))
          .adding(Layer.stored("Lost", LINE).withPositioned(false));

  @TempDir Path folder;

  @Test
  void geoJsonIsInLongitudeAndLatitudeAndLeavesOutStandInPositions() throws IOException {
    Path file = folder.resolve("lines.geojson");
    assertEquals(
        List.of("'Lost' was left out, as its position is unknown."),
        GeoJsonFile.write(SITE, Linework.of(SITE, layer -> true), file, Progress.NONE));
    JsonNode features = new ObjectMapper().readTree(file.toFile()).get("features");
    assertEquals(1, features.size());
    assertEquals(NAME, features.at("/0/properties/name").asText());
    assertTrue(features.at("/0/properties/synthetic").asBoolean());
    // The meridian arc to 45 degrees is 4,984,944.378 m, which UTM scales by 0.9996.
    assertEquals(15, features.at("/0/geometry/coordinates/1/0").asDouble(), 1e-7);
    assertEquals(45, features.at("/0/geometry/coordinates/1/1").asDouble(), 1e-7);
  }

  @Test
  void dxfKeepsMetresAndWritesNamesAsPlainText() throws IOException {
    Path file = folder.resolve("lines.dxf");
    DxfFile.write(SITE, Linework.of(SITE, layer -> true), file, Progress.NONE);
    String dxf = String.join("|", Files.readAllLines(file, StandardCharsets.ISO_8859_1));
    assertTrue(
        dxf.contains("|0|VERTEX|8|SYNTHETIC_COTE_D|10|500000.000|20|4982950.400|30|0.000|"), dxf);
    assertTrue(dxf.endsWith("|1|Côté \\U+0416 \"\\U+0025%d (synthetic)|0|ENDSEC|0|EOF"), dxf);
  }

  @Test
  void withNothingToWriteNoFileIsMade() {
    Path file = folder.resolve("lines.dxf");
    assertThrows(
        BadFileException.class,
        () -> DxfFile.write(SITE, Linework.of(SITE, layer -> false), file, Progress.NONE));
    assertFalse(Files.exists(file));
  }
}
