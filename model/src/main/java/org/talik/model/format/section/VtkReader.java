package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/** Reads the keywords of a legacy VTK file, versions 1 to 5. */
final class VtkReader {
  private static final List<String> KINDS =
      List.of(
          "UNSTRUCTURED_GRID",
          "POLYDATA",
          "STRUCTURED_GRID",
          "RECTILINEAR_GRID",
          "STRUCTURED_POINTS");
  private static final Pattern ESCAPE = Pattern.compile("%([0-7]\\p{XDigit})");

  private final VtkInput in;
  private final VtkLattice lattice = new VtkLattice();

  /** Sorted by type, which is the order that polygon data numbers its cells in. */
  private final NavigableMap<Integer, List<int[]>> polyCells = new TreeMap<>();

  private final List<CellProperty> cellData = new ArrayList<>();
  private final List<CellProperty> pointData = new ArrayList<>();
  private double[] points = {};
  private List<int[]> cells = new ArrayList<>();
  private int[] types = {};
  private List<CellProperty> arrays = new ArrayList<>();
  private int tuples;

  private VtkReader(VtkInput in) {
    this.in = in;
  }

  static VtkDataset read(Path file, Progress progress) throws IOException {
    VtkInput in = new VtkInput(file);
    if (!in.keyword().equals("DATASET") || !KINDS.contains(in.keyword())) {
      throw in.fault(
          "DATASET and one of " + String.join(", ", KINDS) + " should follow the heading");
    }
    VtkReader reader = new VtkReader(in);
    int done = 0;
    for (String keyword = in.keyword(); !keyword.isEmpty(); keyword = in.keyword()) {
      progress.report(done / (done + 5.0));
      done++;
      reader.take(keyword);
    }
    return reader.finish(file);
  }

  private void take(String keyword) throws BadFileException {
    switch (keyword) {
      case "POINTS" -> points = in.array(3L * in.count(), in.word());
      case "CELLS" -> cells = cellList();
      case "CELL_TYPES" -> types = whole(in.array(in.count(), "int"));
      case "VERTICES" -> polyCells.put(VtkDataset.VERTEX, cellList());
      case "LINES" -> polyCells.put(VtkDataset.LINE, cellList());
      case "POLYGONS" -> polyCells.put(VtkDataset.POLYGON, cellList());
      case "TRIANGLE_STRIPS" -> polyCells.put(Integer.MAX_VALUE, cellList());
      case "CELL_DATA", "POINT_DATA" -> {
        arrays = keyword.equals("CELL_DATA") ? cellData : pointData;
        tuples = in.count();
      }
      case "SCALARS" -> scalars();
      case "FIELD" -> field();
      case "VECTORS", "NORMALS" -> skip(3);
      case "TENSORS" -> skip(9);
      case "TENSORS6" -> skip(6);
      case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> skip(1);
      case "TEXTURE_COORDINATES" -> {
        in.word();
        in.array((long) tuples * in.count(), in.word());
      }
      case "COLOR_SCALARS", "LOOKUP_TABLE" -> {
        in.word();
        in.skipColours((keyword.equals("LOOKUP_TABLE") ? 4L : tuples) * in.count());
      }
      default -> lattice.take(keyword, in);
    }
  }

  private void skip(int components) throws BadFileException {
    in.word();
    values("", components, tuples, in.word());
  }

  private void scalars() throws BadFileException {
    // Names should have no blanks, but some programs write them.
    Matcher parts =
        Pattern.compile("(.+?)\\s+([A-Za-z]\\w*)(?:\\s+(\\d{1,4}))?").matcher(in.line());
    if (!parts.matches()) {
      throw in.fault("SCALARS should be followed by a name and a type");
    }
    if (in.peek().equals("LOOKUP_TABLE")) {
      in.word();
      in.word();
    } else {
      in.backOverLineEnd();
    }
    values(
        parts.group(1),
        parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3)),
        tuples,
        parts.group(2));
  }

  private void field() throws BadFileException {
    in.word();
    for (int left = in.count(); left > 0; left--) {
      String name = in.word();
      if (!name.equals("NULL_ARRAY")) {
        values(name, in.count(), in.count(), in.word());
      }
    }
  }

  private void values(String name, int components, int count, String type) throws BadFileException {
    if (type.toLowerCase(Locale.ROOT).endsWith("string")) {
      in.skipStrings((long) components * count);
      return;
    }
    double[] values = in.array((long) components * count, type);
    if (components == 1 && !name.isEmpty()) {
      String plain =
          ESCAPE
              .matcher(name)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
      arrays.add(new CellProperty(new Quantity(plain, ""), values));
    }
  }

  private List<int[]> cellList() throws BadFileException {
    int count = in.count();
    int size = in.count();
    List<int[]> list = new ArrayList<>();
    if (in.peek().equals("OFFSETS")) {
      in.word();
      int[] offsets = whole(in.array(count, in.word()));
      if (!in.keyword().equals("CONNECTIVITY")) {
        throw in.fault("CONNECTIVITY should follow the OFFSETS");
      }
      int[] nodes = whole(in.array(size, in.word()));
      for (int i = 1; i < count; i++) {
        list.add(slice(nodes, offsets[i - 1], offsets[i]));
      }
      return list;
    }
    int[] packed = whole(in.array(size, "int"));
    for (int at = 0; list.size() < count; at += packed[at] + 1) {
      list.add(slice(packed, at + 1, at < size ? at + 1 + packed[at] : -1));
    }
    return list;
  }

  private int[] slice(int[] nodes, int from, int to) throws BadFileException {
    if (from < 0 || to < from || to > nodes.length) {
      throw in.fault("the list of cells that ends here does not add up to its declared size");
    }
    return Arrays.copyOfRange(nodes, from, to);
  }

  private static int[] whole(double[] values) {
    return Arrays.stream(values)
        .mapToInt(value -> value == Math.rint(value) ? (int) value : -1)
        .toArray();
  }

  private VtkDataset finish(Path file) throws BadFileException {
    if (cellData.isEmpty() && pointData.isEmpty()) {
      throw new BadFileException(
          file, "it holds no values on its cells or points; export the model with its data");
    }
    if (lattice.isGiven()) {
      // The arrays were really read, so their length bounds what the dimensions may allocate.
      lattice.check(
          cellData.isEmpty() ? pointData.get(0).values().length : cellData.get(0).values().length,
          file);
      points = points.length > 0 ? points : lattice.points(file);
      cells = lattice.cells();
      types = IntStream.range(0, cells.size()).map(i -> lattice.cellType()).toArray();
    } else if (!polyCells.isEmpty()) {
      cells = polyCells.values().stream().flatMap(List::stream).toList();
      types =
          polyCells.entrySet().stream()
              .flatMapToInt(
                  group ->
                      group.getValue().stream()
                          .mapToInt(
                              cell ->
                                  group.getKey() == Integer.MAX_VALUE
                                      ? VtkDataset.STRIP
                                      : group.getKey()))
              .toArray();
    }
    int count = points.length / 3;
    if (count == 0 || !Arrays.stream(points).allMatch(value -> Math.abs(value) < 1e12)) {
      throw new BadFileException(file, "its POINTS are missing, or some are not usable numbers");
    }
    if (types.length != cells.size()) {
      throw new BadFileException(
          file, "it has " + cells.size() + " CELLS but " + types.length + " CELL_TYPES");
    }
    for (int i = 0; i < cells.size(); i++) {
      if (Arrays.stream(cells.get(i)).anyMatch(node -> node < 0 || node >= count)) {
        throw new BadFileException(file, "cell " + i + " uses a point outside 0 to " + (count - 1));
      }
    }
    requireLength(cellData, cells.size(), "cells", file);
    requireLength(pointData, count, "points", file);
    return new VtkDataset(axis(0), axis(1), axis(2), cells, types, cellData, pointData);
  }

  private static void requireLength(List<CellProperty> arrays, int length, String noun, Path file)
      throws BadFileException {
    for (CellProperty array : arrays) {
      if (array.values().length != length) {
        throw new BadFileException(
            file,
            VtkInput.quoted(array.quantity().name())
                + " has "
                + array.values().length
                + " values for "
                + length
                + " "
                + noun);
      }
    }
  }

  private double[] axis(int index) {
    return IntStream.range(0, points.length / 3).mapToDouble(i -> points[3 * i + index]).toArray();
  }
}
