package org.talik.model.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;
import org.talik.model.task.Progress;

/** The numbered lines of a text file, or the rows of one sheet of a workbook as lines. */
final class Lines {
  private static final int SAMPLED_ROWS = 400;
  private static final int SAMPLED_CHARACTERS = 1 << 20;

  private Lines() {}

  /** Takes a line, numbered from 1, and says whether it wants more. */
  @FunctionalInterface
  interface Visitor {
    boolean visit(int number, String text) throws IOException;
  }

  /** The names of a workbook's sheets; empty for a text file. */
  static List<String> sheets(Path file) throws IOException {
    if (!isZip(file)) {
      return List.of();
    }
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      return workbook.getSheets().map(Sheet::getName).toList();
    } catch (IOException | RuntimeException e) {
      throw new BadFileException(file, "the workbook is damaged; save it again as xlsx or CSV", e);
    }
  }

  /** The first lines that say something, up to a few hundred that are not comments. */
  static List<Line> first(Path file, boolean workbook, int sheet) throws IOException {
    List<Line> lines = new ArrayList<>();
    int[] rowsAndCharacters = new int[2];
    Visitor sampler =
        (number, text) -> {
          Line line = Line.of(number, text);
          if (!line.saysNothing()) {
            lines.add(line);
            rowsAndCharacters[0] += line.comment() ? 0 : 1;
            rowsAndCharacters[1] += text.length();
          }
          return rowsAndCharacters[0] < SAMPLED_ROWS && rowsAndCharacters[1] < SAMPLED_CHARACTERS;
        };
    if (workbook) {
      ofSheet(file, sheet, Progress.NONE, sampler);
    } else {
      ofText(file, Progress.NONE, sampler);
    }
    return lines;
  }

  static void ofText(Path file, Progress progress, Visitor visitor) throws IOException {
    double size = Math.max(1, Files.size(file));
    long read = 0;
    try (BufferedReader reader = TextFile.open(file)) {
      int number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
        int endMark = line.indexOf(0x1A);
        if (!visitor.visit(number, endMark < 0 ? line : line.substring(0, endMark))
            || endMark >= 0) {
          return;
        }
        read += line.length() + 1;
        if (number % 4096 == 0) {
          progress.report(Math.min(1, read / size));
        }
      }
    }
  }

  static void ofSheet(Path file, int sheet, Progress progress, Visitor visitor) throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile());
        var rows =
            workbook
                .getSheet(sheet)
                .orElseThrow(() -> new BadFileException(file, "it has no sheet " + (sheet + 1)))
                .openStream()) {
      for (var remaining = rows.iterator(); remaining.hasNext(); ) {
        var row = remaining.next();
        String text =
            row.stream()
                .map(Lines::textOf)
                .collect(Collectors.joining(String.valueOf(Delimiter.CELLS.mark())));
        if (!visitor.visit(row.getRowNum(), text)) {
          return;
        }
        // A sheet does not say how long it is, so this only creeps towards the end.
        progress.report(row.getRowNum() / (row.getRowNum() + 50_000.0));
      }
    }
  }

  private static String textOf(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.NUMBER) {
      double value = cell.asNumber().doubleValue();
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return cell.getText().replace('\n', ' ');
  }

  private static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }
}
