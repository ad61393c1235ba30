package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.space.Point2;

/** Writes a section's cells in map coordinates, for other programs and for Talik itself. */
public final class SectionWriter {
  /** In a VTK file's title, this says that x and y are on the map, even if they look local. */
  static final String ON_MAP = "Talik section in map coordinates";

  private static final int VTK_TRIANGLE = 5;
  private static final int VTK_POLYGON = 7;
  private static final int VTK_QUAD = 9;

  private final CellSection section;
  private final boolean positioned;

  /** A section that is not positioned is written with its distance as x, and 0 as y. */
  public SectionWriter(CellSection section, boolean positioned) {
    this.section = section;
    this.positioned = positioned;
  }

  /** Legacy ASCII VTK with a cell scalar for each property. Its title names the system. */
  public void vtk(Path file, @Nullable Crs crs, boolean synthetic) throws BadFileException {
    int[][] cells = section.cells();
    List<String> lines = new ArrayList<>();
    lines.add("# vtk DataFile Version 3.0");
    lines.add(
        (positioned ? ON_MAP : "Talik section along its line")
            + (positioned && crs != null && crs.epsg() != null ? ", EPSG:" + crs.epsg() : "")
            + (synthetic ? ", synthetic" : "")
            + ", metres");
    lines.addAll(
        List.of(
            "ASCII",
            "DATASET UNSTRUCTURED_GRID",
            "POINTS " + section.distance().length + " double"));
    for (int node = 0; node < section.distance().length; node++) {
      lines.add(position(section.distance()[node], section.elevation()[node]));
    }
    lines.add(
        "CELLS "
            + cells.length
            + " "
            + Arrays.stream(cells).mapToInt(cell -> cell.length + 1).sum());
    for (int[] cell : cells) {
      lines.add(
          cell.length
              + Arrays.stream(cell).mapToObj(node -> " " + node).collect(Collectors.joining()));
    }
    lines.add("CELL_TYPES " + cells.length);
    for (int[] cell : cells) {
      lines.add(
          Integer.toString(
              cell.length == 3 ? VTK_TRIANGLE : cell.length == 4 ? VTK_QUAD : VTK_POLYGON));
    }
    lines.add("CELL_DATA " + cells.length);
    for (CellProperty property : section.properties()) {
      lines.add("SCALARS " + heading(property.quantity()) + " double 1");
      lines.add("LOOKUP_TABLE default");
      Arrays.stream(property.values()).mapToObj(SectionWriter::value).forEach(lines::add);
    }
    write(file, lines);
  }

  /** A row for each cell's centre: x, y, elevation, distance, depth and each property. */
  public void xyz(Path file) throws BadFileException {
    TopProfile top = TopProfile.of(section);
    List<String> lines = new ArrayList<>();
    lines.add(
        "x y elevation distance depth"
            + section.properties().stream()
                .map(property -> " " + heading(property.quantity()))
                .collect(Collectors.joining()));
    for (int cell = 0; cell < section.cells().length; cell++) {
      double distance = mean(section.distance(), section.cells()[cell]);
      double elevation = mean(section.elevation(), section.cells()[cell]);
      StringBuilder row =
          new StringBuilder(
              position(distance, elevation)
                  + " "
                  + metres(distance)
                  + " "
                  + metres(top.at(distance) - elevation));
      for (CellProperty property : section.properties()) {
        row.append(' ').append(value(property.values()[cell]));
      }
      lines.add(row.toString());
    }
    write(file, lines);
  }

  private static double mean(double[] values, int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(node -> values[node]).average().orElseThrow();
  }

  private String position(double distance, double elevation) {
    Point2 point = positioned ? section.path().pointAt(distance) : new Point2(distance, 0);
    return metres(point.x()) + " " + metres(point.y()) + " " + metres(elevation);
  }

  private static String metres(double value) {
    return CsvFile.number(value, 4);
  }

  private static String value(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.7g", value) : "nan";
  }

  /** One plain word. Resistivity and velocity are in their SI units, which need not be said. */
  private static String heading(Quantity quantity) {
    boolean plain =
        quantity.unit().isEmpty()
            || quantity.equals(Quantity.RESISTIVITY)
            || quantity.equals(Quantity.VELOCITY);
    return quantity.name().replaceAll("[^\\p{L}\\p{N}]+", "_")
        + (plain ? "" : "(" + quantity.unit().replaceAll("\\s", "") + ")");
  }

  private static void write(Path file, List<String> lines) throws BadFileException {
    try {
      AtomicFile.write(file, temporary -> Files.write(temporary, lines));
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }
}
