package org.talik.processing.crossplot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Scope;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.Well;
import org.talik.processing.correlation.LayerSampler;
import org.talik.processing.log.MadeLogs;

class CloudSamplerTest {
  private static final Crossplot LOGS =
      Crossplot.of(Variable.log("GR"), Variable.log("RHOB"), Variable.WELL);

  /** A section 40 m long and 20 m deep along a northing, in square cells valued by their depth. */
  private static Layer section(
      Quantity quantity, double north, int size, DoubleUnaryOperator atDepth) {
    int columns = 40 / size;
    int nodes = (columns + 1) * (20 / size + 1);
    int[][] cells =
        IntStream.range(0, columns * 20 / size)
            .map(cell -> cell + cell / columns)
            .mapToObj(node -> new int[] {node, node + columns + 1, node + columns + 2, node + 1})
            .toArray(int[][]::new);
    double[] depths =
        IntStream.range(0, cells.length)
            .map(cell -> cell / columns)
            .mapToDouble(row -> size * (row + 0.5))
            .toArray();
    return Layer.stored(
        quantity.name(),
        new CellSection(
            MapPath.through(List.of(new Point2(0, north), new Point2(40, north)), 0),
            IntStream.range(0, nodes).mapToDouble(node -> size * (node % (columns + 1))).toArray(),
            IntStream.range(0, nodes)
                .map(node -> node / (columns + 1))
                .mapToDouble(row -> -size * row)
                .toArray(),
            cells,
            List.of(
                new CellProperty(quantity, Arrays.stream(depths).map(atDepth).toArray()),
                new CellProperty(
                    Quantity.CONFIDENCE,
                    Arrays.stream(depths).map(depth -> depth < 16 ? 1 : 0.1).toArray()))));
  }

  private static Variable field(Layer layer) {
    return Variable.field(layer.id(), LayerSampler.quantities(layer).get(0).name());
  }

  private static Cloud sample(Crossplot plot, Layer... layers) {
    return CloudSampler.sample(plot, Project.empty("").withLayers(List.of(layers)), Progress.NONE);
  }

  private static Layer wells(Well... wells) {
    return Layer.stored("Wells", new WellSet(List.of(wells)));
  }

  private static Well logged(String name, String density, String unit, double factor, double top) {
    return MadeLogs.well(
        name,
        MadeLogs.curve("GR", "API", 0, 10, depth -> 10 * depth),
        MadeLogs.curve(density, unit, top, top + 10, depth -> factor * (2 + 0.05 * depth)));
  }

  @Test
  void wellsShareOneUnitOrSayWhyTheyAreLeftOut() {
    Cloud cloud =
        sample(
            LOGS,
            wells(
                logged("A", "RHOB", "g/cc", 1, 0),
                logged("B", "DEN", "K/M3", 1000, 5),
                logged("C", "RHOB", "stone", 1, 0),
                logged("D", "RHOB", "g/cc", 1, 50)));
    assertEquals(101 + 51, cloud.dots().size());
    assertEquals(0.005, cloud.fit(cloud.dots()).slope(), 1e-7);
    assertEquals(List.of("A", "B"), cloud.classes());
    String notes = String.join("\n", cloud.notes());
    for (String words :
        List.of(
            "B has DEN in place of RHOB",
            "converted from K/M3",
            "Curve RHOB is in the unknown unit 'stone'",
            "GR (0.0 to 10.0 m) and RHOB (50.0 to 60.0 m) do not overlap")) {
      assertTrue(notes.contains(words), notes);
    }
  }

  @Test
  void aJointBetweenTwoSamplesStillColoursOne() {
    Well well =
        logged("A", "RHOB", "g/cc", 1, 0)
            .withIntervalLog(
                new IntervalLog(
                    "Defects", "", false, List.of(new Interval(3.01, 3.02, "Joint", Double.NaN))));
    Cloud cloud = sample(LOGS.withColour(Variable.classes("Defects")), wells(well));
    assertEquals(
        List.of(3.0),
        cloud.dots().stream()
            .filter(dot -> dot.colour() == 0)
            .map(dot -> dot.site().measuredDepth())
            .toList());
  }

  @Test
  void theCoarserSectionSetsTheSamplesAndDoubtfulCellsAreNotFitted() {
    Layer velocity =
        section(
            Quantity.VELOCITY, 0, 1, depth -> depth < 16 ? 1000 + 400 * Math.floor(depth / 4) : 1);
    Layer resistivity =
        section(Quantity.RESISTIVITY, 3, 4, depth -> Math.pow(10, Math.floor(depth / 4)));
    Crossplot plot =
        Crossplot.of(field(resistivity).withLogarithmic(true), field(velocity), Variable.ELEVATION);
    Cloud cloud = sample(plot, velocity, resistivity);
    assertEquals(50, cloud.dots().size());
    assertEquals(400, cloud.fit(cloud.dots()).slope(), 1e-9);
    assertEquals(10, cloud.doubtful());
    assertEquals(
        40,
        sample(plot.withScope(Scope.DEFAULT.withDoubtful(false)), velocity, resistivity)
            .dots()
            .size());
    // The long edge passes above the dots at 10 ohm m only if it is straight in decades.
    assertEquals(
        20, cloud.inside(new double[] {0.5, 0.5, 50}, new double[] {900, 3000, 1100}).size());
    MadeLogs.assertRefused(
        "Resistivity and Velocity lie 3 m apart",
        () -> sample(plot.withScope(Scope.DEFAULT.withReach(1)), velocity, resistivity));
  }

  @Test
  void aSectionIsReadAlongAWellAndABlockAtASectionsCells() {
    Layer velocity = section(Quantity.VELOCITY, 0, 4, depth -> 100 * depth);
    Cloud alongWell =
        sample(
            Crossplot.of(Variable.log("GR"), field(velocity), Variable.NONE),
            velocity,
            wells(logged("A", "RHOB", "g/cc", 1, 0)));
    assertEquals(600, alongWell.dots().get(50).y());
    Layer block =
        Layer.stored(
            "Block",
            new CellBlock(
                new double[] {0, 8, 8, 0, 0, 8, 8, 0},
                new double[] {-5, -5, 5, 5, -5, -5, 5, 5},
                new double[] {-8, -8, -8, -8, 0, 0, 0, 0},
                new int[][] {{0, 1, 2, 3, 4, 5, 6, 7}},
                List.of(new CellProperty(Quantity.RESISTIVITY, new double[] {70}))));
    assertEquals(
        List.of(200.0, 200.0, 600.0, 600.0),
        sample(Crossplot.of(field(block), field(velocity), Variable.NONE), velocity, block)
            .dots()
            .stream()
            .map(Cloud.Dot::y)
            .toList());
  }
}
