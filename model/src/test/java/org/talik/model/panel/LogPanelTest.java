package org.talik.model.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

class LogPanelTest {
  private static final double[] DEPTHS = {10, 20, 30, 40, 50};

  /** Sixty degrees off vertical from an elevation of 100 m, so that it drops half its length. */
  private static final Well SLANT =
      new Well(
          "A",
          new Point3(0, 0, 100),
          true,
          MinimumCurvature.through(List.of(new Station(0, 60, 0))),
          80,
          List.of(
              new LogCurve("RHOB", "g/cm3", DEPTHS, new float[] {2, 2.2f, Float.NaN, 2.4f, 2.6f})),
          List.of(new Top("Shale", 40)),
          List.of(),
          new TimeDepth(new double[] {0, 80}, new double[] {0, 0.04}));

  private static Well upright(LogCurve curve, Top... tops) {
    return new Well(
        "B",
        new Point3(50, 0, 70),
        true,
        Trajectory.VERTICAL,
        60,
        List.of(curve),
        List.of(tops),
        List.of(),
        null);
  }

  private static LogCurve density(String unit) {
    return new LogCurve("DEN", unit, DEPTHS, new float[] {2100, 2200, 2300, 2400, 2500});
  }

  private static Project with(Well... wells) {
    return Project.empty("").adding(Layer.stored("Wells", new WellSet(List.of(wells))));
  }

  private static List<WellColumn> columns(Project project, UnaryOperator<LogPanel> change) {
    return PanelColumns.of(
        project,
        change.apply(LogPanel.of(project, Wells.all(project))),
        (well, log) -> Optional.empty());
  }

  @Test
  void eachMeasureFollowsTheHoleAndTurnsBackIntoMeasuredDepth() {
    Map.of(
            VerticalMeasure.MEASURED_DEPTH,
            30,
            VerticalMeasure.VERTICAL_DEPTH,
            15,
            VerticalMeasure.ELEVATION,
            85,
            VerticalMeasure.TIME,
            15)
        .forEach(
            (measure, value) -> {
              WellAxis axis = new WellAxis(SLANT, measure, null).flattenedAt(7);
              assertEquals(value.doubleValue(), axis.valueAt(30), 1e-9);
              assertEquals(30, axis.depthAt(axis.levelAt(30), 0), 1e-9);
              assertTrue(axis.levelAt(31) > axis.levelAt(30));
              assertTrue(Double.isNaN(axis.depthAt(1000, 0)));
            });
  }

  @Test
  void inAHoleThatRisesAgainTheNearerCrossingIsTaken() {
    Well bowl =
        new Well(
            "U",
            new Point3(0, 0, 0),
            true,
            MinimumCurvature.through(List.of(new Station(0, 60, 0), new Station(200, 120, 0))),
            200,
            List.of(),
            List.of(),
            List.of(),
            null);
    WellAxis axis = new WellAxis(bowl, VerticalMeasure.VERTICAL_DEPTH, null);
    assertTrue(axis.doublesBack());
    assertEquals(160, axis.depthAt(axis.levelAt(40), 150), 0.1);
  }

  @Test
  void flatteningLevelsATopAndMarksAWellThatLacksIt() {
    List<WellColumn> flat =
        columns(
            with(SLANT, upright(density("kg/m3"), new Top("SHALE", 25))),
            panel -> panel.withFlattenedOn("Shale"));
    assertEquals(0, flat.get(0).axis().levelAt(40), 1e-9);
    assertEquals(0, flat.get(1).axis().levelAt(25), 1e-9);
    assertEquals(
        "not flattened",
        columns(with(SLANT, upright(density("kg/m3"))), panel -> panel.withFlattenedOn("Shale"))
            .get(1)
            .caution());
  }

  @Test
  void aScaleIsConvertedToEachWellsUnit() {
    List<PanelLog> logs =
        columns(with(SLANT, upright(density("K/M3"))), panel -> panel).stream()
            .flatMap(WellColumn::logs)
            .map(WellLog::log)
            .toList();
    assertEquals("DEN", logs.get(1).source().name());
    assertEquals(1000 * logs.get(0).right(), logs.get(1).right(), 1e-9);
  }

  @Test
  void aScaleIsFittedToWellsInOtherUnitsToo() {
    Well dense =
        upright(new LogCurve("DEN", "kg/m3", DEPTHS, new float[] {3000, 3100, 3200, 3300, 3400}));
    PanelLog log = UsualTracks.of(List.of(SLANT, dense)).get(0).logs().get(0);
    assertTrue(log.left() <= 2 && log.right() >= 3.4 - 1e-9 && log.right() < 4, log.toString());
  }

  @Test
  void gapsUnknownUnitsAndMissingTimesAreNamed() {
    List<WellColumn> columns =
        columns(
            with(SLANT, upright(density("cps"))), panel -> panel.withMeasure(VerticalMeasure.TIME));
    assertEquals(List.of("RHOB has a gap from 20.0 to 40.0 m."), columns.get(0).remarks());
    assertEquals("no times", columns.get(1).caution());
    assertTrue(columns.get(1).remarks().get(1).startsWith("DEN has the unit 'cps'"));
  }

  @Test
  void topsCannotLeaveTheHoleOrTakeAnothersName() {
    Well picked = TopEdits.placed(TopEdits.placed(SLANT, "Sand", 20), "shale", 10);
    assertEquals(List.of(new Top("Shale", 10), new Top("Sand", 20)), picked.tops());
    assertThrows(IllegalArgumentException.class, () -> TopEdits.placed(picked, "Deep", 81));
    assertThrows(IllegalArgumentException.class, () -> TopEdits.renamed(picked, "Sand", "SHALE"));
  }

  @Test
  void aPanelATieAndAFilledCurveSurviveSavingAndAMovedHead(@TempDir Path folder)
      throws IOException {
    List<DepthRange> filled = List.of(new DepthRange(10, 20));
    Project project =
        with(
            SLANT
                .withCurve(density("kg/m3").filledBy("Gardner", filled))
                .withTimeDepth(new TimeDepth(new double[] {0, 80}, new double[] {0, 0.08})));
    LogPanel panel = LogPanel.of(project, Wells.all(project)).withFlattenedOn("Shale");
    new ProjectFolder(folder).save(project.adding(Layer.stored("Panel", panel)));
    Project opened = new ProjectFolder(folder).open(Progress.NONE).project();
    assertEquals(panel, opened.layers().get(1).data());
    Well well = panel.wellsIn(opened).get(0).withHead(new Point3(5, 5, 5));
    assertEquals(filled, well.curve("DEN").orElseThrow().unmeasured());
    assertEquals(0.04, well.timeDepth().timeAt(40), 1e-12);
    assertEquals(0.02, well.withTimeDepth(null).timeDepth().timeAt(40), 1e-12);
  }
}
