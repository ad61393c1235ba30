package org.talik.model.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What parts the cells of a line. */
public enum Delimiter {
  TAB('\t', "Tab"),
  SEMICOLON(';', "Semicolon"),
  BAR('|', "Vertical bar"),
  COMMA(',', "Comma"),
  /** Any run of spaces and tabs. */
  BLANKS(' ', "Blanks"),
  /** The cells of a spreadsheet, which {@link Lines} joins by a character that no cell holds. */
  CELLS('\0', "Spreadsheet cells");

  private final char mark;
  private final String label;

  Delimiter(char mark, String label) {
    this.mark = mark;
    this.label = label;
  }

  public String label() {
    return label;
  }

  char mark() {
    return mark;
  }

  /** The trimmed cells of a line, without empty ones at its end. */
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    if (this == BLANKS) {
      splitAtBlanks(line, cells);
    } else if (this != CELLS && line.indexOf('"') >= 0 && !leavesQuoteOpen(line)) {
      splitQuoted(line, cells);
    } else {
      splitAtMarks(line, cells);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Whether a quoted cell goes on in the next line. A quote within a cell is an inch mark. */
  public boolean leavesQuoteOpen(String line) {
    if (this == BLANKS || this == CELLS || line.indexOf('"') < 0) {
      return false;
    }
    boolean open = false;
    boolean mayOpen = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        open = !open && mayOpen;
      } else if (!open) {
        mayOpen = c == mark || (mayOpen && c == ' ');
      }
    }
    return open;
  }

  private void splitAtMarks(String line, List<String> cells) {
    for (int start = 0, end; start <= line.length(); start = end + 1) {
      end = line.indexOf(mark, start);
      end = end < 0 ? line.length() : end;
      cells.add(trimmed(line.substring(start, end)));
    }
  }

  private void splitQuoted(String line, List<String> cells) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(mark)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(line)) {
      reader.forEach(row -> row.getFields().forEach(cell -> cells.add(trimmed(cell))));
    } catch (CsvParseException e) {
      // Text follows a closing quote, so the quotes are part of the text.
      splitAtMarks(line, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void splitAtBlanks(String line, List<String> cells) {
    int at = 0;
    while (at < line.length()) {
      char first = line.charAt(at);
      int closing = first == '"' ? line.indexOf('"', at + 1) : -1;
      if (isBlank(first)) {
        at++;
      } else if (closing > 0) {
        cells.add(trimmed(line.substring(at + 1, closing)));
        at = closing + 1;
      } else {
        int start = at;
        while (at < line.length() && !isBlank(line.charAt(at))) {
          at++;
        }
        if (first == '#' && at == start + 1 && !cells.isEmpty()) {
          return; // a remark after the values
        }
        cells.add(line.substring(start, at));
      }
    }
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0';
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00A0', ' ').strip();
  }
}
