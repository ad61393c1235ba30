package org.talik.model.format.geometry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.survey.Require;
import org.talik.model.table.Numbers;

/** The fixed columns of SEG's Shell Processing Support files, revisions 0 and 2.1. */
final class Sps {
  private static final Pattern CARD = Pattern.compile("H\\d\\d.*|[RS].{44,}\\d.*|X.{68,}\\d.*");

  private Sps() {}

  static boolean recognises(Path file) throws IOException {
    String first =
        FileHead.of(file).text().lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    return CARD.matcher(first).matches()
        && (first.charAt(0) == 'H' || !first.matches("\\p{L}{2}.*,.*|.*[,;\\t].*|\\p{L}{4}.*"));
  }

  private record Card(Path file, int line, String text) {
    /** Columns count from 1 and include the last, as in the standard. */
    String field(int from, int to) {
      return text.substring(Math.min(from - 1, text.length()), Math.min(to, text.length())).strip();
    }

    double optional(int from, int to, String what) throws BadFileException {
      return field(from, to).isEmpty() ? Double.NaN : number(from, to, what);
    }

    double number(int from, int to, String what) throws BadFileException {
      double value = Numbers.parse(field(from, to), false);
      if (!Double.isFinite(value)) {
        throw BadFileException.atLine(
            file,
            line,
            "columns "
                + from
                + "-"
                + to
                + " should hold "
                + what
                + ", not '"
                + field(from, to)
                + "'; check the SPS revision in H00");
      }
      return value;
    }

    /** A point that was moved has a higher index, and is a point of its own. */
    PointId point(int lineFrom, int pointFrom, int pointTo, int index) throws BadFileException {
      PointId id =
          new PointId(field(lineFrom, pointFrom - 1), number(pointFrom, pointTo, "a point number"));
      return field(index, index).matches("[2-9]")
          ? new PointId(id.line() + "#" + field(index, index), id.number())
          : id;
    }
  }

  private static List<Card> cards(Path file) throws IOException {
    List<String> lines = TextFile.lines(file);
    List<Card> cards = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i);
      if (text.isBlank() || text.startsWith("EOF")) {
        continue;
      }
      if ("HRSXC".indexOf(text.charAt(0)) < 0) {
        throw BadFileException.atLine(file, i + 1L, "an SPS record starts with H, R, S, X or C");
      }
      cards.add(new Card(file, i + 1, text));
    }
    return cards;
  }

  /** By the H00 record, or else by where revision 2.1 has the decimal point of a point number. */
  private static boolean revised(List<Card> cards, char kind, int decimalPoint) {
    return cards.stream()
        .filter(card -> card.text.matches("H00.*SPS ?(V ?)?(2\\.?1|001).*"))
        .findFirst()
        .map(card -> !card.text.contains("SPS001"))
        .orElseGet(
            () ->
                cards.stream()
                    .anyMatch(
                        card ->
                            card.text.charAt(0) == kind
                                && card.field(decimalPoint, decimalPoint).equals(".")));
  }

  static PointTable points(Path file, char kind) throws IOException {
    List<Card> cards = cards(file);
    boolean revised = revised(cards, kind, 19);
    double metres = Double.NaN;
    for (Card card : cards) {
      if (card.text.startsWith("H201") && card.field(33, 80).matches("[\\d.].*")) {
        metres =
            new Card(file, card.line, card.text.replace(';', ' '))
                .number(33, 80, "the factor to metres");
      }
    }
    double scale = metres > 0 ? metres : 1;
    List<Peg> pegs = new ArrayList<>();
    for (Card card : cards) {
      if (card.text.charAt(0) == kind) {
        pegs.add(
            new Peg(
                revised ? card.point(2, 12, 21, 24) : card.point(2, 18, 25, 26),
                new Point3(
                    scale * card.number(47, 55, "an easting"),
                    scale * card.number(56, 65, "a northing"),
                    scale * card.optional(66, 71, "an elevation")),
                scale
                    * Math.abs(
                        revised
                            ? card.optional(31, 34, "a depth")
                            : card.optional(33, 36, "a depth"))));
      }
    }
    return new PointTable(
        file,
        pegs,
        metres > 0
            ? SourceFrame.UNSTATED.withUnits(LengthUnit.METRE, LengthUnit.METRE)
            : SourceFrame.UNSTATED,
        scale == 1
            ? List.of()
            : List.of(
                Require.words(
                    "Positions, elevations and depths in {} are multiplied by its H201 factor of {}.",
                    file.getFileName(),
                    scale)));
  }

  static List<Patch> relations(Path file) throws IOException {
    List<Card> cards = cards(file);
    boolean revised = revised(cards, 'X', 35);
    List<Patch> patches = new ArrayList<>();
    for (Card card : cards) {
      if (card.text.charAt(0) != 'X') {
        continue;
      }
      int record = (int) card.number(8, revised ? 15 : 11, "a record number");
      int first = (int) card.number(39, revised ? 43 : 42, "a channel");
      int last =
          (int) (revised ? card.number(44, 48, "a channel") : card.number(43, 46, "a channel"));
      int at = revised ? 49 : 47;
      if (card.optional(at, at, "a channel increment") > 1 || last < first) {
        throw BadFileException.atLine(
            file,
            card.line,
            "only channels that count up by one are read; list every channel of each station in one run");
      }
      patches.add(
          new Patch(
              record,
              record,
              revised ? card.point(18, 28, 37, 38) : card.point(14, 30, 37, 38),
              first,
              last,
              revised ? card.point(50, 60, 69, 80) : card.point(48, 64, 71, 80),
              card.number(revised ? 70 : 72, 79, "a station")));
    }
    return patches;
  }
}
