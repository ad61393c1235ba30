package org.talik.devices.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.CellLookup;
import org.talik.model.section.Composite;
import org.talik.model.section.Constraint;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.Fading;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;

class LandslideSiteTest {
  private static final double EAST = 475_006;
  private static final double NORTH = 6_232_000;

  @TempDir static Path folder;
  private static Project project;
  private static Surface terrain;
  private static List<Well> wells;
  private static List<CellSection> sections;

  @BeforeAll
  static void build() throws IOException {
    project = DemoSites.named("Landslide").orElseThrow().build(folder, Progress.NONE);
    terrain = all(Surface.class).get(0);
    wells = all(WellSet.class).get(0).wells();
    sections = all(CellSection.class);
  }

  private static <T> List<T> all(Class<T> kind) {
    return project.layers().stream()
        .map(Layer::data)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Test
  void everyLayerIsLabelledSyntheticInUtmZone11() {
    assertEquals(Crs.ofEpsg(26911), project.crs());
    assertTrue(
        project.layers().stream().allMatch(layer -> layer.synthetic() && layer.positioned()));
  }

  @Test
  void itTellsAStory() {
    DemoSitesTest.assertTellsAStory(project);
  }

  @Test
  void holesHaveThePublishedPositionsAndStandOnTheTerrain() {
    assertEquals(List.of("PR08-02", "PR08-03", "PR08-05"), wells.stream().map(Well::name).toList());
    assertEquals(EAST + 2230, wells.get(0).head().x());
    assertEquals(new Point3(EAST + 3380, NORTH, 445.3), wells.get(1).head());
    assertEquals(125.6, wells.get(1).totalDepth());
    assertEquals(322.5, shaleTop(wells.get(1)), 1e-6);
    assertEquals(538.35, wells.get(2).head().z());
    assertEquals(177, wells.get(2).totalDepth());
    assertEquals(373.6, shaleTop(wells.get(2)), 1e-6);
    for (Well well : wells) {
      assertEquals(well.head().z(), terrain.elevationAt(well.head().x(), well.head().y()), 1e-3);
      Interval last =
          well.intervalLogs().get(0).intervals().stream()
              .filter(interval -> interval.label().equals("Shale"))
              .findFirst()
              .orElseThrow();
      assertEquals(shaleTop(well), well.pointAt(last.top()).z(), 1e-6);
    }
  }

  @Test
  void logsAreThePublishedOnesAndTellClayFromSand() {
    assertEquals(List.of(), wells.get(0).curves());
    for (Well well : wells.subList(1, 3)) {
      assertEquals(
          List.of("GR", "SP", "CALI", "RHOB", "RES"),
          well.curves().stream().map(LogCurve::name).toList());
      LogCurve gamma = well.curves().get(0);
      for (Interval bed : well.intervalLogs().get(0).intervals()) {
        for (int i = (int) (bed.top() * 10) + 2; i < bed.base() * 10 - 1; i++) {
          assertTrue(!bed.label().equals("Clay") || gamma.values()[i] > 74);
          assertTrue(!bed.label().equals("Sand") || gamma.values()[i] < 40);
        }
      }
    }
  }

  @Test
  void shearPlanesLieInTheLakeClay() {
    Well well = wells.get(1);
    List<Interval> shears =
        well.intervalLogs().get(1).intervals().stream()
            .filter(defect -> defect.label().equals("Shear plane"))
            .toList();
    assertTrue(shears.size() > 3);
    for (Interval shear : shears) {
      assertTrue(well.pointAt(shear.top()).z() <= 397 && well.pointAt(shear.base()).z() >= 344);
    }
  }

  @Test
  void sectionsHaveThePublishedSpreadsAndFollowTheGround() {
    double[][] published = {{0, 279 * 22.5, 3552}, {500, 5100, 6088}, {5000, 5395, 766}};
    for (int i = 0; i < 3; i++) {
      CellSection section = sections.get(i);
      Extent extent = section.extent(Hanging.DEFAULT);
      assertEquals(EAST + published[i][0], extent.minX(), 1e-6);
      assertEquals(EAST + published[i][1], extent.maxX(), 1e-6);
      assertEquals(published[i][2], section.cells().length);
      for (int node = 0; node < 80; node++) {
        Point2 electrode = section.path().pointAt(section.distance()[node]);
        assertEquals(
            terrain.elevationAt(electrode.x(), electrode.y()), section.elevation()[node], 0.5);
      }
    }
    assertEquals(568, sections.get(0).elevation()[0], 1e-6);
    assertEquals(340, sections.get(0).elevation()[279], 1e-6);
  }

  @Test
  void resistivityPeaksAtTheShaleTopUnderConductiveClay() throws IOException {
    LandslideEarth earth = new LandslideEarth(LandslideFigures.load());
    CellSection section = sections.get(1);
    double offset = section.path().y()[0] - NORTH;
    double shale = earth.columnAt(4805, offset).shaleTop();
    CellSection shortest = sections.get(2);
    double shaleBelowTerrace = earth.columnAt(5302, shortest.path().y()[0] - NORTH).shaleTop();
    assertTrue(resistivityAt(section, 4805, shale + 6) > 30);
    assertTrue(resistivityAt(section, 4805, shale + 45) < 10);
    assertTrue(resistivityAt(shortest, 5202, shaleBelowTerrace + 42) < 12);
  }

  @Test
  void theSlideIsRougherThanThePlateau() {
    assertTrue(roughness(1400, 3400) > 4 * roughness(0, 1200));
    assertTrue(
        terrain.elevationAt(EAST + 1200, NORTH) - terrain.elevationAt(EAST + 1420, NORTH) > 18);
  }

  @Test
  void velocityDropsIntoTheSlide() throws IOException {
    LandslideEarth earth = new LandslideEarth(LandslideFigures.load());
    assertEquals(2500, earth.columnAt(800, 0).at(480).velocity());
    assertEquals(2100, earth.columnAt(1650, 0).at(480).velocity());
    assertEquals(1800, earth.columnAt(2600, 0).at(450).velocity());
  }

  @Test
  void theVolumeIsLinkedSegyThatHangsFromTheDatumAndStopsAtTheGround() {
    Layer layer = project.layers().get(1);
    Volume volume = (Volume) layer.data();
    assertTrue(layer.origin().recipe() != null && layer.origin().files().get(0).startsWith(folder));
    assertEquals(Domain.DEPTH, volume.axis().domain());
    assertEquals(560, layer.extent().maxZ());
    assertEquals(4800, layer.extent().maxX() - layer.extent().minX(), 0.01);
    for (int distance = 480; distance <= 5280; distance += 400) {
      float[] trace = traceAt(distance, 0);
      long blank = IntStream.range(0, trace.length).filter(i -> Float.isNaN(trace[i])).count();
      assertEquals(terrain.elevationAt(EAST + distance, NORTH), 560 - 2.0 * blank + 1, 1.01);
    }
  }

  @Test
  void theStrongestReflectionAtEachHoleIsItsShaleTop() {
    for (Well well : wells.subList(0, 2)) {
      float[] trace = traceAt(well.head().x() - EAST, 0);
      int peak =
          IntStream.range(0, trace.length)
              .filter(i -> !Float.isNaN(trace[i]))
              .boxed()
              .max(Comparator.comparing(i -> trace[i]))
              .orElseThrow();
      assertEquals(shaleTop(well), 560 - 2 * peak, 2);
    }
  }

  @Test
  void reflectionsAreContinuousOnThePlateauAndBrokenInTheSlide() {
    assertTrue(likeness(640, 1120) > 0.8);
    assertTrue(likeness(2000, 2480) < 0.5);
  }

  @Test
  void theSameSeedGivesTheSameEarth() throws IOException {
    EarthColumn column = new LandslideEarth(LandslideFigures.load()).columnAt(2000, 500);
    assertEquals((float) column.ground(), terrain.elevationAt(EAST + 2000, NORTH + 500));
  }

  private static float[] traceAt(double distance, double offset) {
    Volume volume = all(Volume.class).get(0);
    Point2 bin = volume.grid().lattice().toIndices(EAST + distance, NORTH + offset);
    return volume.samples().trace((int) Math.round(bin.x()), (int) Math.round(bin.y()));
  }

  /** The correlation of traces 48 m apart, between elevations of 470 and 420 m. */
  private static double likeness(int from, int to) {
    double product = 0;
    double power = 0;
    for (int distance = from; distance < to; distance += 16) {
      float[] here = traceAt(distance, 0);
      float[] there = traceAt(distance + 48, 0);
      for (int i = 45; i <= 70; i++) {
        product += here[i] * there[i];
        power += (here[i] * here[i] + there[i] * there[i]) / 2;
      }
    }
    return product / power;
  }

  private static double shaleTop(Well well) {
    return well.pointAt(well.tops().get(1).measuredDepth()).z();
  }

  private static double resistivityAt(CellSection section, double distance, double elevation) {
    double[] along = section.distance();
    double[] up = section.elevation();
    for (int i = 0; i < section.cells().length; i++) {
      int[] cell = section.cells()[i];
      if (along[cell[0]] <= distance
          && distance < along[cell[2]]
          && up[cell[1]] <= elevation
          && elevation < up[cell[0]]) {
        return section.properties().get(0).values()[i];
      }
    }
    throw new AssertionError("No cell at " + distance + ", " + elevation);
  }

  private static double roughness(int from, int to) {
    return IntStream.range(from / 20, to / 20)
        .mapToDouble(i -> EAST + 20 * i)
        .map(
            x ->
                Math.abs(
                    terrain.elevationAt(x - 20, NORTH)
                        - 2 * terrain.elevationAt(x, NORTH)
                        + terrain.elevationAt(x + 20, NORTH)))
        .average()
        .orElseThrow();
  }

  @Test
  void opensWithACompositeAndAStackedSectionRuledAtTheScarps() {
    List<Composite> composites = all(Composite.class);
    assertEquals(
        List.of(false, true, false),
        composites.stream().map(one -> one.setup().stacked()).toList());
    assertEquals(
        3,
        project.layout().tabs().stream()
            .filter(tab -> tab.tool().equals("composite-section"))
            .count());
    assertTrue(
        composites.stream()
            .flatMap(one -> one.sourceIds().stream())
            .allMatch(id -> project.layer(id).isPresent()));
    assertEquals(5, composites.get(1).boundaries().size());
    for (Composite.Boundary boundary : composites.get(1).boundaries()) {
      double x = EAST + boundary.distance();
      assertTrue(
          terrain.elevationAt(x - 25, NORTH) - terrain.elevationAt(x + 25, NORTH) > 6,
          boundary.name());
    }
  }

  @Test
  void theVelocitySectionSlowsIntoTheSlideAndIsUnconstrainedAtItsFoot() {
    CellSection section =
        sections.stream()
            .filter(one -> one.properties().get(0).quantity().equals(Quantity.VELOCITY))
            .findFirst()
            .orElseThrow();
    CellLookup cells = new CellLookup(section);
    double[] velocity = section.properties().get(0).values();
    assertEquals(2500, velocity[cells.cellAt(800, 490)], 100);
    assertEquals(2100, velocity[cells.cellAt(1650, 460)], 100);
    assertEquals(1800, velocity[cells.cellAt(2600, 420)], 100);
    Constraint rule = Constraint.chosen(section, Fading.AUTOMATIC).orElseThrow();
    assertTrue(rule.holds(cells.cellAt(2600, 420)) && !rule.holds(cells.cellAt(490, 400)));
  }

  @Test
  void theProcessedLineImagesTheBedrockWithinAQuarterWavelength() throws IOException {
    Layer layer =
        project.layers().stream()
            .filter(found -> found.data() instanceof Traces)
            .findFirst()
            .orElseThrow();
    Traces line = (Traces) layer.data();
    LandslideEarth earth = new LandslideEarth(LandslideFigures.load());
    double[] misses =
        IntStream.range(0, line.geometry().traceCount())
            .mapToDouble(
                i -> {
                  float[] trace = line.samples().trace(i);
                  double shale = earth.columnAt(line.geometry().x()[i] - EAST, 0).shaleTop();
                  IntToDoubleFunction miss =
                      k -> layer.hanging().elevationAt(line.axis(), k) - shale;
                  return miss.applyAsDouble(
                      IntStream.range(0, trace.length)
                          .filter(k -> Math.abs(miss.applyAsDouble(k)) < 25)
                          .boxed()
                          .min(Comparator.comparingDouble(k -> trace[k]))
                          .orElseThrow());
                })
            .toArray();
    // The reflection has about 80 Hz, and the slowest ground above it 1800 m/s.
    assertEquals(
        0,
        Math.sqrt(Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow()),
        1800 / 80.0 / 4);
  }
}
