package org.talik.model.format.horizon;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.CsvFile;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonProperties;
import org.talik.model.style.HorizonValues;

/** Exports a property of a horizon as comma-separated text, in project coordinates. */
public final class HorizonTables {
  private HorizonTables() {}

  /**
   * Writes {@code x,y,value} at each pick. Picks on several lines get a last column that names the
   * line.
   *
   * @return how many rows were written
   */
  public static int writeXyz(Path file, Project project, Horizon horizon, String property)
      throws IOException {
    boolean lines =
        horizon.pickSets().size() > 1
            && horizon.pickSets().stream().anyMatch(set -> set.stations() instanceof LineStations);
    List<Stream<List<String>>> rows = new ArrayList<>();
    for (PickSet picks : horizon.pickSets()) {
      float[] values = HorizonValues.of(horizon, picks, property).values();
      String name =
          CsvFile.text(
              project
                  .layer(picks.carrier().layerId())
                  .map(Layer::name)
                  .orElse("Line " + (rows.size() + 1)));
      rows.add(
          stationsWith(values)
              .mapToObj(
                  station -> {
                    List<String> cells =
                        cells(picks.stations().positionOf(station), values[station]);
                    if (lines) {
                      cells.add(name);
                    }
                    return cells;
                  }));
    }
    List<String> header = new ArrayList<>(List.of("x", "y", heading(horizon, property)));
    if (lines) {
      header.add("line");
    }
    return write(file, header, rows.stream().flatMap(Function.identity()));
  }

  /**
   * Writes {@code inline,crossline,x,y,value} at the bins of a grid. The horizon's other grids are
   * sampled bilinearly, and picks on lines are left out.
   *
   * @return how many rows were written
   */
  public static int writeNumbered(Path file, BinGrid grid, Horizon horizon, String property)
      throws IOException {
    GridStations bins = new GridStations(grid);
    float[] values = new float[bins.count()];
    Arrays.fill(values, Float.NaN);
    for (PickSet picks : horizon.pickSets()) {
      if (picks.stations() instanceof GridStations stations) {
        GridValues own =
            new GridValues(stations, HorizonValues.of(horizon, picks, property).values());
        boolean same = stations.equals(bins);
        float[] found = (same ? own : own.on(bins)).values();
        stationsWith(found)
            .filter(bin -> same || Float.isNaN(values[bin]))
            .forEach(bin -> values[bin] = found[bin]);
      }
    }
    return write(
        file,
        List.of("inline", "crossline", "x", "y", heading(horizon, property)),
        stationsWith(values)
            .mapToObj(
                bin -> {
                  List<String> cells = cells(bins.positionOf(bin), values[bin]);
                  cells.add(0, Integer.toString(grid.inlines().numberAt(bins.inlineOf(bin))));
                  cells.add(1, Integer.toString(grid.crosslines().numberAt(bins.crosslineOf(bin))));
                  return cells;
                }));
  }

  private static int write(Path file, List<String> header, Stream<List<String>> rows)
      throws IOException {
    AtomicInteger count = new AtomicInteger();
    AtomicFile.write(
        file,
        temporary -> {
          try (CsvWriter writer =
              CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(temporary)) {
            writer.writeRecord(header);
            rows.forEach(
                row -> {
                  writer.writeRecord(row);
                  count.incrementAndGet();
                });
          }
          if (count.get() == 0) {
            throw new IllegalArgumentException(
                "The horizon has no such values there, so nothing was written.");
          }
        });
    return count.get();
  }

  private static IntStream stationsWith(float[] values) {
    return IntStream.range(0, values.length).filter(station -> Float.isFinite(values[station]));
  }

  private static List<String> cells(Point2 position, float value) {
    return new ArrayList<>(
        List.of(
            millimetres(position.x()),
            millimetres(position.y()),
            new BigDecimal(Float.toString(value)).toPlainString()));
  }

  private static String millimetres(double metres) {
    return BigDecimal.valueOf(Math.round(metres * 1000), 3).toPlainString();
  }

  private static String heading(Horizon horizon, String property) {
    Quantity quantity = HorizonProperties.quantityOf(horizon, property);
    return switch (quantity.label()) {
      case "Two-way time (ms)" -> "time_ms";
      case "Two-way time (ns)" -> "time_ns";
      case "Depth (m)" -> "depth_m";
      case "Elevation (m)" -> "elevation_m";
      default -> CsvFile.text(quantity.label());
    };
  }
}
