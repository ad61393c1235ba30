package org.talik.model.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.space.LengthUnit;

class StatedFrameTest {
  private static final String ESRI_ED50 =
      """
      PROJCS["ED_1950_UTM_Zone_31N",GEOGCS["GCS_European_1950",DATUM["D_European_1950",
      SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Greenwich",0.0],
      UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
      PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],
      PARAMETER["Central_Meridian",3.0],PARAMETER["Scale_Factor",0.9996],
      PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

  @Test
  void esriTextWithoutACodeIsRecognisedAsTheRegisteredSystem() {
    assertEquals(Crs.ofEpsg(23031), StatedFrame.ofText(ESRI_ED50).frame().crs());
  }

  @Test
  void compoundSystemsGiveTheUnitOfHeights() {
    String vertical = "[\"h\",VDATUM[\"d\"],UNIT[\"foot\",0.3048],AUTHORITY[\"EPSG\",\"8228\"]]";
    for (String text :
        List.of(
            ESRI_ED50 + ",VERTCS" + vertical,
            "COMPD_CS[\"c\"," + ESRI_ED50 + ",VERT_CS" + vertical + "]")) {
      assertEquals(
          new SourceFrame(Crs.ofEpsg(23031), LengthUnit.METRE, LengthUnit.FOOT),
          StatedFrame.ofText(text).frame());
    }
  }

  @Test
  void wkt2ParametersCarryTheirOwnUnits() {
    String text =
        """
        PROJCRS["x",BASEGEOGCRS["y",DATUM["North American Datum 1983",
        ELLIPSOID["GRS 1980",6378137,298.257222101,LENGTHUNIT["metre",1]]]],
        CONVERSION["z",METHOD["Lambert Conic Conformal (2SP)"],
        PARAMETER["Latitude of false origin",41.75,ANGLEUNIT["degree",0.0174532925199433]],
        PARAMETER["Longitude of false origin",-120.5,ANGLEUNIT["degree",0.0174532925199433]],
        PARAMETER["Latitude of 1st standard parallel",45.5,ANGLEUNIT["degree",0.0174532925199433]],
        PARAMETER["Latitude of 2nd standard parallel",43,ANGLEUNIT["degree",0.0174532925199433]],
        PARAMETER["Easting at false origin",400000,LENGTHUNIT["metre",1]],
        PARAMETER["Northing at false origin",0,LENGTHUNIT["metre",1]]],CS[Cartesian,2],
        AXIS["easting (X)",east,LENGTHUNIT["foot",0.3048]],AXIS["northing (Y)",north,LENGTHUNIT["foot",0.3048]]]""";
    assertEquals(2992, StatedFrame.ofText(text).epsg());
  }

  @Test
  void unusableTextIsAWarningWithTheCause() {
    StatedFrame odd = StatedFrame.ofText(ESRI_ED50.replace("Transverse_Mercator", "Bonne"));
    assertNull(odd.frame().crs());
    assertTrue(odd.warnings().get(0).contains("'Bonne' is not supported"));
    for (int length = 1; length < ESRI_ED50.length(); length += 7) {
      assertEquals(1, StatedFrame.ofText(ESRI_ED50.substring(0, length)).warnings().size());
    }
  }

  @Test
  void prjFilesAreFoundInAnyCaseAndInArcInfoForm(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("A.PRJ"), ESRI_ED50, StandardCharsets.UTF_16);
    Files.writeString(
        folder.resolve("b.prj"), "Projection UTM\nZone 13\nDatum NAD83\nUnits METERS\n");
    assertEquals(23031, StatedFrame.beside(folder.resolve("a.asc")).epsg());
    assertEquals(26913, StatedFrame.beside(folder.resolve("b.asc")).epsg());
  }

  @Test
  void aUnitKeyOverridesTheUnitOfTheCode() {
    assertEquals(
        new SourceFrame(Crs.ofEpsg(32104), LengthUnit.US_SURVEY_FOOT, LengthUnit.FOOT),
        keys(3072, 32104, 3076, 9003, 4096, 8228).frame());
  }

  @Test
  void aProjectionCodeOnADatumNamesASystem() {
    assertEquals(31985, keys(1024, 1, 2048, 4674, 3072, 32767, 3074, 16125, 3076, 9001).epsg());
  }

  @Test
  void anUnknownCodeIsReportedButNotUsed() {
    StatedFrame stated = keys(1024, 1, 3072, 19999);
    assertEquals(19999, stated.epsg());
    assertNull(stated.frame().crs());
    assertTrue(stated.warnings().get(0).contains("EPSG:19999"));
  }

  private static StatedFrame keys(int... pairs) {
    int[] directory = new int[4 + 2 * pairs.length];
    for (int i = 0; i < pairs.length; i += 2) {
      System.arraycopy(new int[] {pairs[i], 0, 1, pairs[i + 1]}, 0, directory, 4 + 2 * i, 4);
    }
    return new GeoKeys(directory, new double[0], "").frame();
  }
}
