package org.talik.model.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a table's file, before it is known to be a title, a header or data.
 *
 * @param text without any comment mark
 */
record Line(int number, String text, boolean comment) {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?)");

  static Line of(int number, String written) {
    // Full-width digits, no-break spaces and split accents become their plain forms.
    String raw =
        Normalizer.isNormalized(written, Normalizer.Form.NFKC)
            ? written
            : Normalizer.normalize(written.replace('º', '°'), Normalizer.Form.NFKC);
    int start = 0;
    while (start < raw.length() && raw.charAt(start) <= ' ' && raw.charAt(start) != '\0') {
      start++;
    }
    int end = start;
    while (end < raw.length() && "#!/%".indexOf(raw.charAt(end)) >= 0) {
      end++;
    }
    return end == start || SPREADSHEET_ERROR.matcher(raw.substring(start)).lookingAt()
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

  boolean isRowOf(TableLayout layout) {
    return number >= layout.firstDataLine()
        && (layout.commentedData() || !comment)
        && !saysNothing();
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
