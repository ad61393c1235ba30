package org.talik.model.format.well;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.Delimiter;
import org.talik.model.table.Numbers;
import org.talik.model.task.Progress;

/** A data section of a LAS file, with the definitions of its columns. */
record LasData(LasFile file, LasSection section, List<LasItem> columns) {
  private static final Pattern MINUS_AFTER_DIGIT = Pattern.compile("(?<=[\\d.])(?=-[\\d.])");
  private static final Pattern RUN_TOGETHER = Pattern.compile("-?\\d*+\\.\\d{2,}+\\.\\d++");
  private static final int LONGEST_QUOTED_TEXT = 50_000;

  /** The first column whose mnemonic matches a pattern, or -1. */
  int column(String mnemonic) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).is(mnemonic))
        .findFirst()
        .orElse(-1);
  }

  /** A cell's number, or NaN. No LAS file groups thousands, so a comma is a decimal mark. */
  static double number(String cell) {
    return Numbers.parse(cell.replace(',', '.'), false);
  }

  /** Hands over each row with exactly one cell for each column. */
  void forEachRow(Remarks remarks, Progress progress, Consumer<List<String>> visitor)
      throws BadFileException {
    List<String> lines = section.lines();
    List<String> first = lines.stream().filter(LasSection::saysSomething).limit(20).toList();
    int last =
        IntStream.range(0, lines.size())
            .filter(i -> LasSection.saysSomething(lines.get(i)))
            .max()
            .orElse(-1);
    Delimiter delimiter = delimiterOf(first);
    int[] widths =
        first.stream()
            .mapToInt(line -> cellsOf(line, delimiter, false).size())
            .distinct()
            .toArray();
    boolean wrapped =
        delimiter == Delimiter.BLANKS
            && widths.length > 1
            && widths[0] < columns.size()
            && (widths[0] == 1 || saysWrapped());
    int width = columns.size();
    if (delimiter == Delimiter.BLANKS && widths.length == 1 && widths[0] != width) {
      wrapped = saysWrapped() && widths[0] < width;
      if (!wrapped) {
        remarks.doubt(
            "The header defines %d columns but the rows have %d; they are matched in order."
                .formatted(width, widths[0]));
        width = widths[0];
      }
    }
    List<String> row = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      if (!LasSection.saysSomething(lines.get(i))) {
        continue;
      }
      int number = section.firstLine() + i;
      StringBuilder line = new StringBuilder(lines.get(i));
      while (delimiter.leavesQuoteOpen(line.toString())) {
        if (i == last || line.length() > LONGEST_QUOTED_TEXT) {
          throw BadFileException.atLine(file.path(), number, "a quotation mark is never closed");
        }
        line.append(' ').append(lines.get(++i));
      }
      row.addAll(cellsOf(line.toString(), delimiter, wrapped));
      boolean whole = row.size() == width || (delimiter != Delimiter.BLANKS && row.size() < width);
      if (whole) {
        row.addAll(Collections.nCopies(Math.max(0, columns.size() - row.size()), ""));
        visitor.accept(row.subList(0, columns.size()));
        row = new ArrayList<>();
      } else if (row.size() > width || (!wrapped && i < last)) {
        throw BadFileException.atLine(
            file.path(),
            number,
            "the row has %d values where there should be %d".formatted(row.size(), width));
      }
      if (i % 2048 == 0) {
        progress.report(i / (double) lines.size());
      }
    }
    if (!row.isEmpty()) {
      remarks.warn("The last row is incomplete and is left out; the file may have been cut short.");
    }
  }

  private boolean saysWrapped() {
    return file.text("WRAP").toUpperCase(Locale.ROOT).startsWith("Y");
  }

  /** Goes by the rows, because DLM is often missing or wrong. */
  private Delimiter delimiterOf(List<String> first) {
    String declared = file.text("DLM").toUpperCase(Locale.ROOT);
    String line = first.isEmpty() ? "" : first.get(0);
    if (declared.startsWith("COMMA") && line.contains(",")) {
      return Delimiter.COMMA;
    }
    if (declared.startsWith("TAB")
        && line.contains("\t")
        && Delimiter.TAB.split(line).size() <= columns.size()
        && !line.startsWith("\t")
        && !line.matches(".*\\d +-?\\d.*")) {
      return Delimiter.TAB;
    }
    boolean blanksFit =
        Delimiter.BLANKS.split(line).size() == columns.size()
            && !line.contains(", ")
            && !line.contains("; ");
    return Stream.of(Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.TAB)
        .filter(
            other -> !blanksFit && columns.size() > 1 && other.split(line).size() == columns.size())
        .findFirst()
        .orElse(Delimiter.BLANKS);
  }

  private List<String> cellsOf(String line, Delimiter delimiter, boolean wrapped) {
    List<String> cells = delimiter.split(line);
    if (delimiter != Delimiter.BLANKS || (cells.size() == columns.size() && !wrapped)) {
      return cells;
    }
    List<String> mended = new ArrayList<>();
    for (String cell : cells) {
      if (cells.size() > columns.size()
          && !mended.isEmpty()
          && cell.matches("\\d\\d?:\\d\\d.*|[AP]M")) {
        // The time of day belongs to the date before it.
        mended.add(mended.remove(mended.size() - 1) + " " + cell);
      } else if (!Double.isNaN(number(cell)) || cell.matches("\\d{1,4}([-.])\\d\\d?\\1\\d{2,4}")) {
        mended.add(cell);
      } else {
        mended.addAll(parted(cell));
      }
    }
    return mended;
  }

  /** Values that overflowed their fixed width into the one before. */
  private static List<String> parted(String cell) {
    List<String> parts = new ArrayList<>();
    for (String part : MINUS_AFTER_DIGIT.split(cell, -1)) {
      if (RUN_TOGETHER.matcher(part).matches()) {
        // Without a minus between them, nothing says where the first ends.
        parts.addAll(List.of(part, part));
      } else if (Double.isNaN(number(part))) {
        return List.of(cell);
      } else {
        parts.add(part);
      }
    }
    return parts;
  }
}
