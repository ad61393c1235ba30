package org.talik.model.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.importing.Placing;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

class ConversionTest {
  private static Conversion between(int from, int to) {
    Crs source = Crs.ofEpsg(from);
    return Conversion.between(source, Crs.ofEpsg(to), source.unit(), LengthUnit.METRE);
  }

  private static Extent around(double x, double y) {
    return Extent.EMPTY.including(x, y, 0);
  }

  /** The expected values are from gdaltransform (GDAL 3.6), but for the two EPSG examples. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "degrees to UTM, 4326, 32633, 13.3587, 52.4261, 388400.699, 5809699.014, 0.002",
    "US survey feet, 2903, 3743, 1639600, 1454500, 385680.419, 3873518.262, 0.002",
    "international feet, 2994, 3740, 636500, 849200, 494270.990, 4877503.134, 0.002",
    "Web Mercator, 3857, 32633, 1487000, 6877000, 388342.121, 5809371.455, 0.002",
    "polar stereographic, 4326, 3413, 15, 78, 1129737.456, -652254.224, 0.002",
    "polyconic, 4326, 5880, -45, -20, 5941370.776, 7762340.373, 0.002",
    "south-oriented, 2053, 4326, 71984.49, 2847342.74, 28.28263295, -25.73202838, 2e-8",
    "Paris meridian, 27572, 4275, 650000, 2400000, 3.01482048, 48.59680273, 2e-8",
    "Clarke's feet, 2314, 4302, 300000, 200000, -61.28824205, 10.40170498, 1e-7",
    "OSGB shift, 27700, 4326, 651409.903, 313177.27, 1.71605199, 52.65797860, 1e-7",
    "EPSG transverse Mercator, 4277, 27700, 0.5, 50.5, 577274.99, 69740.50, 0.02",
    "EPSG oblique Mercator, 4298, 29873, 115.80550544, 5.38725358, 679245.73, 596562.78, 0.02",
    "ED50 within its stated error, 23031, 32631, 606554, 6080126, 606462.07, 6079914.02, 10",
    "NAD27 within its stated error, 26714, 26914, 650000, 3600000, 649968.09, 3600205.41, 10"
  })
  void agreesWithIndependentValues(
      String name,
      int from,
      int to,
      double x,
      double y,
      double east,
      double north,
      double tolerance) {
    Conversion conversion = between(from, to);
    Point2 mapped = conversion.mapper().apply(new Point2(x, y));
    assertEquals(0, mapped.distanceTo(new Point2(east, north)), tolerance);
    double closure = Crs.ofEpsg(from).isGeographic() ? 1e-7 : 0.02;
    assertEquals(0, conversion.inverseMapper().apply(mapped).distanceTo(new Point2(x, y)), closure);
  }

  @Test
  void twoSpellingsOfOneSystemAreNotReprojected() {
    Crs spelled =
        Crs.parse(
            "+proj=tmerc +lon_0=-33 +k_0=0.9996 +x_0=500000 +y_0=10000000 +a=6378137 +rf=298.257222101");
    assertFalse(
        new Conversion(spelled, Crs.ofEpsg(31985), LengthUnit.METRE, LengthUnit.METRE)
            .reprojects());
    assertFalse(between(25833, 32633).reprojects());
    assertTrue(between(32632, 32633).reprojects());
    assertTrue(between(23031, 32631).reprojects());
  }

  @Test
  void aDatumShiftStatesItsLikelyError() {
    assertTrue(between(23031, 32631).datumNote().orElseThrow().contains("about 10 m"));
    assertTrue(between(26714, 26914).datumNote().orElseThrow().contains("about 20 m"));
    assertTrue(between(23031, 23032).datumNote().isEmpty());
  }

  @Test
  void aDatumThatCannotBeShiftedIsAWarning() {
    Project project = Project.empty("p").withCrs(Crs.ofEpsg(32651));
    SourceFrame taiwan67 = SourceFrame.UNSTATED.withCrs(Crs.ofEpsg(3821));
    Placing placing = Placing.of(project, taiwan67, around(121, 24));
    assertTrue(placing.warnings().get(0).contains("several hundred metres"));
  }

  @Test
  void coordinatesOutOfRangeAreRefused() {
    for (int code : new int[] {4326, 32633}) {
      SourceFrame frame = SourceFrame.UNSTATED.withCrs(Crs.ofEpsg(code));
      Exception error =
          assertThrows(
              IllegalArgumentException.class,
              () -> Placing.of(Project.empty("p"), frame, around(33388400, 5809700)));
      assertTrue(error.getMessage().contains("(33388400.00, 5809700.00) is out of range"));
    }
  }

  @Test
  void aProjectStartsInASystemThatKeepsLengths() {
    assertEquals(32633, firstSystem(3857, 1487000, 6877000).epsg());
    assertEquals(32725, firstSystem(4326, -34.9, -8).epsg());
    assertEquals(32735, firstSystem(2053, 71984, 2847342).epsg());
    assertEquals("WGS 84 / UTM zone 33N", firstSystem(32633, 388400, 5809700).name());
    assertEquals(
        "NAD83(HARN) / New Mexico Central in metres", firstSystem(2903, 1639600, 1454500).name());
  }

  private static Crs firstSystem(int code, double x, double y) {
    return Placing.of(
            Project.empty("p"), SourceFrame.UNSTATED.withCrs(Crs.ofEpsg(code)), around(x, y))
        .project()
        .crs();
  }

  @Test
  void knowsWhichFootASystemIsUsedIn() {
    assertEquals(Optional.of(LengthUnit.FOOT), Crs.ofEpsg(2994).inMetres().customaryFoot());
    assertEquals(Optional.of(LengthUnit.US_SURVEY_FOOT), Crs.ofEpsg(32104).customaryFoot());
  }
}
