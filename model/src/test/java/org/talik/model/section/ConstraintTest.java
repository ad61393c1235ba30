package org.talik.model.section;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.store.ProjectFolder;
import org.talik.model.style.CellStyle;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.Fading;
import org.talik.model.style.Slice;
import org.talik.model.task.Progress;

class ConstraintTest {
  @TempDir Path folder;

  /** A row of cells 10 m wide and 5 m deep, whose top rises 1 m with each. */
  private static CellSection section(String measure, double... values) {
    int count = values.length;
    double[] distance =
        IntStream.range(0, 2 * count + 2).mapToDouble(k -> 10.0 * (k >> 1)).toArray();
    double[] elevation =
        IntStream.range(0, 2 * count + 2).mapToDouble(k -> (k >> 1) - 5.0 * (k % 2)).toArray();
    return new CellSection(
        MapPath.through(List.of(new Point2(0, 0), new Point2(10.0 * count, 0)), 0),
        distance,
        elevation,
        IntStream.range(0, count)
            .mapToObj(k -> new int[] {2 * k, 2 * k + 1, 2 * k + 3, 2 * k + 2})
            .toArray(int[][]::new),
        List.of(
            new CellProperty(Quantity.RESISTIVITY, new double[count]),
            new CellProperty(new Quantity(measure, ""), values)));
  }

  private static List<Integer> faded(CellSection section, UnaryOperator<CellStyle> change) {
    return Constraint.of(section, change.apply((CellStyle) DefaultStyles.of(section))).stream()
        .flatMap(
            rule ->
                IntStream.range(0, section.cells().length)
                    .filter(cell -> !rule.holds(cell))
                    .boxed())
        .toList();
  }

  private static List<Integer> faded(String measure, double... values) {
    return faded(section(measure, values), style -> style);
  }

  @Test
  void eachKindOfMeasureHasAThresholdThatSuitsIt() {
    assertEquals(List.of(2, 3), faded("Confidence", 1, 0.3, 0.29, Double.NaN));
    assertEquals(List.of(1), faded("Coverage", 900, 0, 0.02, 30));
    assertEquals(List.of(3), faded("coverage_log10", 0.5, 0.5, -1.4, -1.6));
    assertEquals(List.of(3), faded("Relative sensitivity", 5, 5, 0.06, 0.04));
    assertEquals(List.of(0, 1), faded("Coverage", 0, 0));
    assertEquals(List.of(), faded("Uncertainty", 0, 50));
  }

  @Test
  void aPersonSetsTheThresholdOrStopsTheFading() {
    CellSection section = section("Confidence", 0.9, 0.6, 0.1);
    assertEquals(
        List.of(1, 2),
        faded(section, style -> style.withFading(style.fading().withThreshold(0.7))));
    assertEquals(
        List.of(), faded(section, style -> style.withFading(style.fading().withApplied(false))));
    assertEquals(List.of(), faded(section, style -> style.withProperty("Confidence")));
  }

  @Test
  void cellsAreFoundUnderASlopingTop() {
    CellLookup lookup = new CellLookup(section("Confidence", new double[40]));
    assertEquals(25, lookup.cellAt(255, 25.4));
    assertEquals(-1, lookup.cellAt(255, 25.6));
    assertEquals(-1, lookup.cellAt(255, 20.4));
    assertEquals(39, lookup.cellAt(400, 38));
    assertEquals(-1, lookup.cellAt(401, 38));
    assertEquals(-1, lookup.cellAt(Double.NaN, 0));
  }

  @Test
  void aCompositeAndItsFadingSurviveSavingAndOpening() throws IOException {
    Layer plain = Layer.stored("ERT", section("Confidence", 1, 0));
    Layer cells =
        plain.withStyle(
            ((CellStyle) plain.style()).withFading(new Fading(false, "Confidence", 0.4)));
    Composite composite =
        new Composite(
                new Composite.Line("cube", new Slice(SliceDirection.CROSSLINE, 7, true)),
                List.of(new Composite.Member(cells.id(), Composite.Look.WIGGLES, 0.4, 2)),
                List.of(new Composite.Boundary("Boundary 1", 3)),
                new Composite.Setup(
                    true, 5, 8, "dem", cells.id(), 2, new Composite.Crop(1, 9, 0, -4)))
            .addingBoundary(12.5);
    new ProjectFolder(folder.resolve("p"))
        .save(Project.empty("P").adding(cells).adding(Layer.stored("Blend", composite)));

    List<Layer> opened =
        new ProjectFolder(folder.resolve("p")).open(Progress.NONE).project().layers();

    assertEquals(cells.style(), opened.get(0).style());
    assertEquals(composite, opened.get(1).data());
    assertEquals("Boundary 2", composite.boundaries().get(1).name());
  }
}
