package org.talik.model.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

class TableTest {
  @TempDir Path folder;

  private Table read(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("table.txt"), text));
  }

  private static List<String> names(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  private static List<String> units(Table table) {
    return table.columns().stream().map(Column::unit).toList();
  }

  private static List<String> texts(Table table, int column) throws IOException {
    return table.rows(Progress.NONE).stream().map(row -> row.text(column)).toList();
  }

  @Test
  void everySpellingOfOneTableReadsAlike() throws IOException {
    for (String text :
        List.of(
            "x,z\n1.5,-20\n1200.25,3\n",
            "x;z\r\n1,5;-20\r\n;\r\n1.200,25;3\r\n",
            "Line 7 of 2021\r\rx\tz\r1,5\t-20\r1200,25\t3\r\u001a",
            "# made by hand\n# x z\n#-----\n 1.5   -20\n\n! checked\n1200.25\t3 # last\nEND\n",
            "x z\n1,5 -20\n1200,25 3\n",
            "x\tz\n１.５\t-20\n1 200.25\t3\nTotal\t-17\n",
            "\"x\",\"z\"\n\"1.5\",\"−20\"\n\"1,200.25\", \"3\"\n",
            "sep=|\nx|z|\n15e-1|-2.0D1|\nx|z|\n1200.25|+3|\n",
            "# 1: x\n# 2: z\n1.5 -20\n1200.25 3\n",
            "#\tx\tz\n#\t1.5\t-20\n#\t1200.25\t3\n")) {
      Table table = read(text);
      assertEquals(List.of("x", "z"), names(table), text);
      assertArrayEquals(
          new double[][] {{1.5, 1200.25}, {-20, 3}}, table.numbers(Progress.NONE, 0, 1), text);
    }
  }

  @Test
  void unitsComeFromHeadingsOrFromARowBelowThem() throws IOException {
    Table inNames = read("Depth ( ft ),Inc[deg],east_m,N/S,Cu %\n1,2,3,4,5\n");
    assertEquals(List.of("Depth", "Inc", "east", "N/S", "Cu"), names(inNames));
    assertEquals(List.of("ft", "deg", "m", "", "%"), units(inNames));
    Table below = read("Hole Depth Time\n (ft) (ms)\nA 1 2\nA 3 4\n");
    assertEquals(List.of("Hole", "Depth", "Time"), names(below));
    assertEquals(List.of("", "ft", "ms"), units(below));
    Table labelled = read("!VALUE: east z\n!UNIT: [m] [ft]\n!------\n1 2\n3 4\n");
    assertEquals(List.of("east", "z"), names(labelled));
    assertEquals(List.of("m", "ft"), units(labelled));
  }

  @Test
  void namesMayHaveBlanksInThem() throws IOException {
    assertEquals(
        List.of("Shot name", "Two Way Time"), names(read("Shot name   Two Way Time\na 1\nb 2\n")));
    assertEquals(
        List.of("Top of clay", "Chalk", "Unit 3"),
        texts(read("5 Top of clay\n9 Chalk\n12 Unit 3\n15 Marl\n"), 1).subList(0, 3));
    assertEquals(
        List.of("Upper Sand", "Chalk", "Red Marl"),
        texts(read("Upper Sand 5\nChalk 9\nRed Marl 12\n"), 0));
  }

  @Test
  void aQuotedCellMayHoldDelimitersAndLineBreaks() throws IOException {
    Table table = read("top,note\n1,\"sand, \"\"red\"\"\nand wet\"\n2,5\" casing\n");
    assertEquals(List.of("sand, \"red\" and wet", "5\" casing"), texts(table, 1));
  }

  @Test
  void titlesAreKeptAndASlipInTheFirstRowIsNotTakenForOne() throws IOException {
    Table table = read("Hole,12,\n\na,b,c\n1,oops,\n4,5,6\n7,8,9\n");
    assertEquals(List.of("Hole,12,"), table.preamble());
    String message =
        assertThrows(BadFileException.class, () -> table.numbers(Progress.NONE, 1)).getMessage();
    assertTrue(message.endsWith("table.txt: line 4: 'oops' in b is not a number"), message);
  }

  @Test
  void aRowBehindACommentMarkIsNotLostSilently() throws IOException {
    assertEquals(
        List.of("Rows behind a comment mark, as on line 3, are left out."),
        read("a,b\n1,2\n#3,4\n5,6\n").warnings());
    Table failedFormula = read("a,b\n1,2\n#DIV/0!,4\n5,6\n7,8\n9,9\n");
    assertThrows(BadFileException.class, () -> failedFormula.numbers(Progress.NONE, 0));
  }

  @Test
  void aRowWithTooManyValuesIsAnError() throws IOException {
    Table table = read("a,b\n1,2\n3,4,5\n6,7\n8,9\n");
    assertThrows(BadFileException.class, () -> table.rows(Progress.NONE));
  }

  @Test
  void blocksWithCountsAreNotAPlainTable() throws IOException {
    assertFalse(read("3\n# x y z\n0 0 0\n1 0 0\n2 0 0\n2\n# s g t\n1 2 .1\n1 3 .2\n").isPlain());
    assertTrue(read("0 0 0\n1 0 0\n2 0 0\n").isPlain());
  }

  @Test
  void proseIsNotATable() {
    assertThrows(
        BadFileException.class, () -> read("Dear all,\nwe drilled 3 holes.\nIt rained.\nBye\n"));
  }

  @Test
  void aWorkbookIsReadFromItsFirstSheetWithATable() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Nothing here");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "A title");
      sheet.value(2, 0, "Hole");
      sheet.value(2, 1, "Depth (m)");
      sheet.value(3, 0, 17.0);
      sheet.value(3, 1, 2.125);
    }
    Table table = Table.read(file);
    assertEquals(List.of("Notes", "Data"), table.sheets());
    assertEquals(List.of("Hole", "Depth"), names(table));
    Row row = table.rows(Progress.NONE).get(0);
    assertEquals(List.of(4, "17", 2.125), List.of(row.line(), row.text(0), row.number(1)));
  }

  @Test
  void numbersAreParsedExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String text =
          String.format(Locale.ROOT, "%." + random.nextInt(12) + "f", random.nextGaussian() * 1e6);
      assertEquals(Double.parseDouble(text), Numbers.parse(text, false));
      assertEquals(Double.parseDouble(text), Numbers.parse(text.replace('.', ','), true));
    }
  }
}
