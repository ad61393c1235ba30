package org.talik.processing.ert;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.ErtTrial;
import org.talik.model.format.ert.ErtDraft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.section.CellLookup;
import org.talik.model.section.Guides;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;
import org.talik.processing.SharedData;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.GuideLookup;
import org.talik.processing.inversion.TerrainGrid;

class ErtJobsTest {
  private static final MapPath LINE =
      MapPath.through(List.of(new Point2(0, 0), new Point2(55, 0)), 0);

  @TempDir Path folder;

  private Project importing(Project project, String name, String text) throws IOException {
    return Formats.propose(Files.writeString(folder.resolve(name), text), Progress.NONE)
        .addTo(project, Progress.NONE)
        .project();
  }

  private static Layer last(Project project) {
    return project.layers().get(project.layers().size() - 1);
  }

  private static double at(CellSection section, double distance, double elevation) {
    return section
        .properties()
        .get(0)
        .values()[new CellLookup(section).cellAt(distance, elevation)];
  }

  @Test
  void aBoundarySharpensTheSectionWhichIsReplacedAndSaved() throws IOException {
    ErtReadings survey =
        ErtForward.simulate(
            ElectrodeArray.WENNER.onLevelGround(12, 5, 3),
            DrawnModel.layered(new double[] {20, 200}, 5),
            0.01,
            1,
            Progress.NONE);
    Layer readings = Layer.stored("Line", survey).withSynthetic(true);
    Project project =
        importing(Project.empty("").adding(readings), "rock.xy", "0 -5\n30 -5\n55 -5\n");
    Guides guides = Guides.NONE.withBoundaries(List.of(last(project).id()));
    Layer job = Layer.stored("Job", ErtJob.of(readings.id()));
    project = project.adding(job);
    List<Integer> steps = new ArrayList<>();
    project =
        ErtJobs.run(project, job.id(), step -> steps.add(step.fit().chi2().size()), Progress.NONE)
            .apply(project);
    Layer smooth = last(project);
    assertEquals(List.of(1, 2), steps.subList(0, 2));
    project =
        project.changing(
            job.id(), layer -> layer.withData(((ErtJob) layer.data()).withGuides(guides)));
    project = ErtJobs.run(project, job.id(), step -> {}, Progress.NONE).apply(project);
    Layer guided = last(project);
    assertEquals(smooth.id(), guided.id());
    assertTrue(guided.synthetic() && guided.assumptions().contains("Free to jump across rock."));
    ToDoubleFunction<Layer> jump =
        layer ->
            at((CellSection) layer.data(), 27, -6.5) / at((CellSection) layer.data(), 27, -3.5);
    assertTrue(jump.applyAsDouble(guided) > 1.5 * jump.applyAsDouble(smooth));

    new ProjectFolder(folder.resolve("saved"))
        .save(project.adding(Layer.stored("Trial", ErtTrial.FIVE_LAYERS)));
    Project opened = new ProjectFolder(folder.resolve("saved")).open(Progress.NONE).project();
    assertEquals(ErtTrial.FIVE_LAYERS, last(opened).data());
    ErtJob back = (ErtJob) opened.layer(job.id()).orElseThrow().data();
    ErtReadings read = (ErtReadings) opened.layer(readings.id()).orElseThrow().data();
    Constraints constraints = ErtJobs.constraints(back, read, opened);
    assertEquals(back.inputs(), ErtJobs.digest(read, back.options(), constraints));
    assertNotEquals(
        back.inputs(),
        ErtJobs.digest(read.switchedOff(i -> i == 0, "bad"), back.options(), constraints));
  }

  @Test
  void theThinShaleOfTheFiveLayerEarthIsNotResolved() {
    ErtTrial trial = ErtTrial.FIVE_LAYERS;
    ErtJobs.Step last =
        ErtJobs.simulate(
            trial, ErtJobs.surveyOf(trial, Project.empty("")), step -> {}, Progress.NONE);
    assertTrue(last.fit().fitted());
    assertEquals(15, at(last.section(), 214, -8), 5);
    assertTrue(at(last.section(), 214, -35) > 3 * 20);
  }

  @Test
  void topographyAndALogHangOnTheirLine() throws IOException {
    Project project =
        Project.empty("")
            .adding(Layer.stored("Line", ElectrodeArray.WENNER.onLevelGround(12, 5, 3)));
    project =
        importing(project, "line-topo.txt", "No\tx (m)\tz (m)\n1\t0\t100\n2\t5\t103\n3\t55\t103\n");
    ElectrodeLine line = ((ErtReadings) last(project).data()).line();
    assertEquals(4, line.distance()[1], 1e-9);
    project = importing(project, "hole.xzr", "20 -8 300\n20 -6 200\n20 -4 100\n");
    Guides guides = Guides.NONE.withLogs(GuideLookup.logs(project, Quantity.RESISTIVITY));
    Constraints.KnownValue top =
        GuideLookup.constraints(guides, project, line.path(), Quantity.RESISTIVITY)
            .knownValues()
            .get(0);
    assertArrayEquals(
        new double[] {20, 99, 100},
        new double[] {top.distance(), top.elevation(), top.value()},
        1e-6);
  }

  @Test
  void aVelocitySectionGivesItsRefractorOrSaysWhyNot() {
    CellSection velocity =
        TerrainGrid.under(new double[] {0, 55}, along -> 10, new double[] {0, 4, 9})
            .section(LINE, List.of(new CellProperty(Quantity.VELOCITY, new double[] {500, 2500})));
    Layer layer = Layer.stored("Tomogram", velocity);
    Project project = Project.empty("").adding(layer);
    Guides guides = Guides.NONE.withBoundaries(List.of(layer.id()));
    assertEquals(
        6,
        GuideLookup.constraints(guides, project, LINE, Quantity.RESISTIVITY)
            .boundaries()
            .get(0)
            .elevation()[10],
        1e-9);
    String why =
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    GuideLookup.constraints(
                        guides.withRefractorVelocity(3000), project, LINE, Quantity.RESISTIVITY))
            .getMessage();
    assertTrue(why.startsWith("Tomogram: No covered cell"), why);
  }

  @Test
  void theBedrockLogImportsByItself() throws IOException {
    Imported log =
        Formats.propose(SharedData.file("sites/bedrock-borehole/borehole.xzr"), Progress.NONE)
            .addTo(Project.empty(""), Progress.NONE);
    Well well = Wells.of(last(log.project())).get(0);
    assertEquals(155, well.head().x(), 1e-6);
    assertEquals(62, well.curves().get(0).values().length);
    assertEquals(39.5, well.totalDepth());
    assertFalse(well.positioned());
  }

  @Test
  void repeatedReadingsTellARightJointFromAWrongOne() throws IOException {
    ErtReadings one =
        ((ErtDraft)
                Formats.propose(
                    SharedData.file("sites/metzabok/ert/MET19-1-WE.bin"), Progress.NONE))
            .readings();
    ErtReadings two =
        ((ErtDraft)
                Formats.propose(
                    SharedData.file("sites/metzabok/ert/MET19-2-WE.bin"), Progress.NONE))
            .readings();
    IntToDoubleFunction median =
        shared -> {
          double[] all =
              RollAlong.repeatDifferences(
                  RollAlong.merged(one, two, RollAlong.offsetSharing(one, shared), false));
          return all[all.length / 2];
        };
    assertTrue(median.applyAsDouble(24) < 0.02);
    assertTrue(median.applyAsDouble(48) > 0.1);
  }
}
