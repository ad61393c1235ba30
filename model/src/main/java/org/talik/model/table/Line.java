package org.talik.model.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of a table's file, before it is known to be a title, a header or data.
 *
 * @param text without any comment mark
 */
record Line(int number, String text, boolean comment) {
  static Line of(int number, String raw) {
    int start = 0;
    while (start < raw.length() && raw.charAt(start) <= ' ' && raw.charAt(start) != '\0') {
      start++;
    }
    int end = start;
    while (end < raw.length() && "#!/%".indexOf(raw.charAt(end)) >= 0) {
      end++;
    }
    return end == start || raw.startsWith("#N/A", start)
        ? new Line(number, raw, false)
        : new Line(number, raw.substring(end).strip(), true);
  }

  /** Puts together the lines that a quoted cell runs across. */
  static List<Line> joined(List<Line> lines, Delimiter delimiter) {
    List<Line> whole = new ArrayList<>();
    Line open = null;
    for (Line next : lines) {
      Line line = open == null ? next : open.followedBy(next.text);
      open = !line.comment && delimiter.leavesQuoteOpen(line.text) ? line : null;
      if (open == null) {
        whole.add(line);
      }
    }
    return open == null ? whole : lines;
  }

  Line followedBy(String more) {
    return new Line(number, text + " " + more, comment);
  }

  /** Whether it is blank, a row of empty cells or a rule such as {@code -----}. */
  boolean saysNothing() {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i)) || text.charAt(i) == '°') {
        return false;
      }
    }
    return true;
  }

  String readable() {
    return text.replace(Delimiter.CELLS.mark(), '\t').strip();
  }
}
