package org.talik.devices.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.talik.devices.demo.LandslideFigures.Spread;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.file.CsvFile;
import org.talik.model.section.CellLookup;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.ert.ErtForward;
import org.talik.processing.ert.ErtInversion;
import org.talik.processing.ert.ErtSettings;
import org.talik.processing.ert.ResistivityModel;
import org.talik.processing.inversion.Constraints;

/**
 * Simulates and inverts the resistivity spread on the seismic line. That would slow the demo's
 * opening, so it reads the result from the assets, where {@link #main} writes it.
 */
final class LandslideInversion {
  private static final String FILE = "landslide-ert.csv";
  private static final int[] LEVELS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 15};
  private static final double NOISE = 0.02;

  /** The earth is sampled this many times between two electrodes. */
  private static final int COLUMNS = 4;

  private LandslideInversion() {}

  /** Writes the cells into the folder that is given. */
  public static void main(String[] arguments) throws IOException {
    LandslideEarth earth = new LandslideEarth(LandslideFigures.load());
    Spread spread = earth.figures().spreadOnTheLine();
    CellSection inverted = invert(earth, spread);
    double[] resistivity = inverted.property(Quantity.RESISTIVITY.name()).values();
    double[] confidence = inverted.property(Quantity.CONFIDENCE.name()).values();
    CellSection shown = new LandslideResistivity(earth, spread).section();
    CsvFile.write(
        Path.of(arguments[0], FILE),
        List.of("resistivity", "confidence"),
        cellsUnder(
                Arrays.stream(shown.cells()).map(nodes -> centreOf(shown, nodes)).toList(),
                inverted)
            .mapToObj(
                cell ->
                    List.of(
                        CsvFile.number(resistivity[cell], 1),
                        CsvFile.number(confidence[cell], 2))));
  }

  /** The stored result, on the published cells. */
  static CellSection section(LandslideEarth earth) throws IOException {
    CellSection cells =
        new LandslideResistivity(earth, earth.figures().spreadOnTheLine()).section();
    List<String[]> rows;
    try (InputStream in =
        Objects.requireNonNull(
            LandslideInversion.class.getResourceAsStream("/org/talik/assets/demo/" + FILE))) {
      rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split(",", -1))
              .toList();
    }
    return new CellSection(
        cells.path(),
        cells.distance(),
        cells.elevation(),
        cells.cells(),
        List.of(
            new CellProperty(
                Quantity.RESISTIVITY,
                rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray()),
            new CellProperty(
                Quantity.CONFIDENCE,
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray())));
  }

  /** The distance from the first electrode, and the elevation. */
  static Point2 centreOf(CellSection section, int[] nodes) {
    return new Point2(
        Arrays.stream(nodes).mapToDouble(node -> section.distance()[node]).sum() / nodes.length
            - section.distance()[0],
        Arrays.stream(nodes).mapToDouble(node -> section.elevation()[node]).sum() / nodes.length);
  }

  /** Wenner readings over the earth model, with seeded noise, inverted with the usual settings. */
  private static CellSection invert(LandslideEarth earth, Spread spread) {
    EarthColumn[] columns = new EarthColumn[COLUMNS * (spread.electrodes() - 1) + 1];
    Arrays.setAll(
        columns,
        i -> earth.columnAt(spread.start() + i * spread.spacing() / COLUMNS, spread.offset()));
    Sampling along = new Sampling(columns.length, 0, spread.spacing() / COLUMNS);
    ErtReadings planned =
        ErtReadings.planned(
            IntStream.range(0, spread.electrodes())
                .mapToObj(i -> new Point3(i * spread.spacing(), 0, columns[COLUMNS * i].ground()))
                .toList(),
            IntStream.of(LEVELS)
                .boxed()
                .flatMap(
                    level ->
                        IntStream.range(0, spread.electrodes() - 3 * level)
                            .mapToObj(first -> ElectrodeArray.WENNER.at(first, level)))
                .toList());
    ResistivityModel model =
        (distance, elevation, depth) -> {
          EarthColumn column = columns[along.nearestIndex(distance)];
          return column.at(column.ground() - depth).rock().resistivity();
        };
    return ErtInversion.invert(
            ErtForward.simulate(planned, model, NOISE, spread.electrodes(), Progress.NONE),
            ErtSettings.DEFAULT,
            Constraints.NONE,
            iteration -> {},
            Progress.NONE)
        .section();
  }

  /** The cell at each distance from the first electrode and elevation, or the deepest above it. */
  private static IntStream cellsUnder(List<Point2> places, CellSection inverted) {
    CellLookup lookup = new CellLookup(inverted);
    return places.stream()
        .mapToInt(
            place ->
                Collections.min(
                        lookup.spansAt(place.x()),
                        Comparator.comparingDouble(
                            span -> Math.max(place.y() - span.top(), span.bottom() - place.y())))
                    .cell());
  }
}
