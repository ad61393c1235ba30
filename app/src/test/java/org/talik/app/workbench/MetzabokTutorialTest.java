package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.devices.geometry.Assignment;
import org.talik.devices.geometry.GeometryPlan;
import org.talik.devices.geometry.GeometrySource;
import org.talik.devices.geometry.Loudness;
import org.talik.devices.geometry.ShotNumbering;
import org.talik.devices.geometry.Siting;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtOptions;
import org.talik.model.format.ert.ErtDraft;
import org.talik.model.format.record.RecordDraft;
import org.talik.model.format.section.ElectrodeTable;
import org.talik.model.format.section.SectionDraft;
import org.talik.model.format.section.SectionPlacement;
import org.talik.model.format.section.SurveyLine;
import org.talik.model.format.traveltime.TimesDraft;
import org.talik.model.horizon.Stations;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.CellLookup;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.ert.ErtJobs;
import org.talik.processing.firstbreak.FirstBreakPicker;
import org.talik.processing.firstbreak.HeaderPicks;
import org.talik.processing.firstbreak.PickerSettings;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.tomography.PlannedInversion;
import org.talik.processing.tomography.TomographyResult;

/**
 * The steps of the tutorial, by the calls that the workbench makes. The resistivity inversion is
 * cut short to save time.
 */
class MetzabokTutorialTest {
  private static final double LAKE_FLOOR = -17.2;
  private static final Progress NONE = Progress.NONE;

  private Project project = Project.empty("Metzabok");

  private static Path file(String name) {
    return SampleSite.fieldData("sites/metzabok/" + name);
  }

  private Layer add(Draft draft) throws IOException {
    Imported imported = draft.addTo(project, NONE);
    project = imported.project();
    return project.layer(imported.layerId()).orElseThrow();
  }

  private Layer reflection() throws IOException {
    ImportAnswers answers =
        new ImportAnswers(
            null, null, 0.5, null, null, 1500.0, null, List.of(), List.of(), null, false, null,
            null, null, Map.of());
    return add(Formats.propose(file("sub-bottom/L3_WE.seg"), NONE).answering(answers, NONE));
  }

  private CellSection resistivity() throws IOException {
    SurveyLine line =
        SurveyLine.matching(ElectrodeTable.read(file("ert/TDIP_GPS.txt"), NONE), "MET19-3-DD")
            .orElseThrow();
    Layer readings =
        add(
            ((ErtDraft) Formats.propose(file("ert/MET19-3-DD.bin"), NONE))
                .withSpacing(5)
                .withPlacement(new SectionPlacement(line, null, false, LAKE_FLOOR)));
    Layer job =
        Layer.stored(
            "Inversion",
            ErtJob.of(readings.id()).withOptions(ErtOptions.DEFAULT.withIterations(1)));
    project = project.adding(job);
    project = ErtJobs.run(project, job.id(), step -> {}, NONE).apply(project);
    Layer section = project.layers().get(project.layers().size() - 1);
    assertTrue(section.positioned());
    return (CellSection) section.data();
  }

  private TomographyResult velocity() throws IOException {
    List<Draft> shots = new ArrayList<>();
    for (int shot = 1; shot <= 25; shot++) {
      shots.add(Formats.propose(file("refraction/MET19-5b/" + shot + ".dat"), NONE));
    }
    Layer records = add(RecordDraft.together(shots).get(0));
    GeometryPlan plan =
        new GeometryPlan(
            new GeometrySource.Headers(),
            null,
            ShotNumbering.likely((Traces) records.data()),
            Map.of(),
            new Siting.Fitted(file("refraction/SRT_GPS.txt"), "MET19-5b"),
            false,
            LAKE_FLOOR);
    Traces placed = new Assignment(project, records, plan, Loudness.UNKNOWN, NONE).traces();
    TravelTimes own =
        HeaderPicks.times(
            placed.withHeaders(
                FirstBreakPicker.pick(
                    placed,
                    new PickerSettings(
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        OptionalDouble.of(100),
                        OptionalDouble.of(1500)),
                    NONE)));
    SurveyLine line =
        SurveyLine.matching(ElectrodeTable.read(file("refraction/SRT_GPS.txt"), NONE), "MET19-5b")
            .orElseThrow();
    TravelTimes times =
        (TravelTimes)
            add(((TimesDraft) Formats.propose(file("refraction/MET19_5b_fbpick.pck"), NONE))
                    .withPlacement(new SectionPlacement(line, null, false, LAKE_FLOOR)))
                .data();
    // The raw records and the authors' picks are placed by different routes, and must agree.
    for (Point3 sensor : times.sensors()) {
      assertTrue(own.sensors().stream().anyMatch(other -> other.distanceTo(sensor) < 1));
    }
    TomographyPlan usual = TomographyPlan.of("");
    return new PlannedInversion(usual).invert(times, Constraints.NONE, step -> {}, NONE);
  }

  /**
   * The distance along a section at which it comes nearest to some points, which must be within a
   * metre.
   */
  private static double crossing(CellSection section, List<Point2> other) {
    DoubleSummaryStatistics span = Arrays.stream(section.distance()).summaryStatistics();
    ToDoubleFunction<Double> gap =
        along ->
            other.stream()
                .mapToDouble(section.path().pointAt(along)::distanceTo)
                .min()
                .orElseThrow();
    double best =
        DoubleStream.iterate(span.getMin(), along -> along < span.getMax(), along -> along + 0.5)
            .boxed()
            .min(Comparator.comparingDouble(gap))
            .orElseThrow();
    assertTrue(gap.applyAsDouble(best) < 1);
    return best;
  }

  private static List<Point2> pointsOf(Dataset data) {
    Stations stations = Carriers.stationsOf(data).orElseThrow();
    return IntStream.range(0, stations.count()).mapToObj(stations::positionOf).toList();
  }

  private static double valueAt(CellSection section, double distance, double depth) {
    return section
        .properties()
        .get(0)
        .values()[new CellLookup(section).cellAt(distance, LAKE_FLOOR - depth)];
  }

  @Test
  void rawFilesBecomeThreeKindsOfLineThatCross() throws IOException {
    Layer reflection = reflection();
    CellSection resistivity = resistivity();
    TomographyResult velocity = velocity();
    assertEquals(32615, Objects.requireNonNull(project.crs()).epsg());
    assertEquals(-150, reflection.extent().minZ(), 1);
    assertEquals(LAKE_FLOOR, resistivity.extent(Hanging.DEFAULT).maxZ(), 0.01);
    assertEquals(LAKE_FLOOR, velocity.section().extent(Hanging.DEFAULT).maxZ(), 0.01);

    assertEquals(108, crossing(resistivity, pointsOf(reflection.data())), 10);
    double underVelocity = crossing(resistivity, pointsOf(velocity.section()));
    assertEquals(25, underVelocity, 4);
    assertEquals(25, valueAt(resistivity, underVelocity, 3), 10);
    double underResistivity = crossing(velocity.section(), pointsOf(resistivity));
    assertTrue(valueAt(velocity.section(), underResistivity, 1) < 600);
    CellSection published =
        ((SectionDraft) Formats.propose(file("refraction/MET19-5b_velocity.vtk"), NONE)).section();
    double theirs =
        published.property("Velocity")
            .values()[new CellLookup(published).cellAt(underResistivity, -20)];
    assertEquals(theirs, valueAt(velocity.section(), underResistivity, 20), 0.25 * theirs);
    assertTrue(velocity.rms() < 0.0016);
  }
}
