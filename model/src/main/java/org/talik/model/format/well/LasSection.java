package org.talik.model.format.well;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A part of a LAS file, from one {@code ~} line to the next.
 *
 * @param title in capitals, without the tilde
 * @param firstLine the number in the file of the first of {@code lines}
 */
record LasSection(String title, int firstLine, List<String> lines) {
  private static final Pattern NAME =
      Pattern.compile(
          "([^\\s|\\[]*?)(?:_(DATA|DEFINITION|PARAMETERS?))?(\\[\\d+])?(?:[\\s|\\[].*)?");

  /** What a section holds. */
  enum Kind {
    HEADER,
    DEFINITION,
    DATA,
    OTHER
  }

  Kind kind() {
    String suffix = part(2);
    if (suffix.equals("DATA")
        || (title.contains("|") && !association().isEmpty() && suffix.isEmpty())) {
      return Kind.DATA;
    }
    if (suffix.equals("DEFINITION")) {
      return Kind.DEFINITION;
    }
    if (!suffix.isEmpty()) {
      return subject().equals("LOG") ? Kind.HEADER : Kind.OTHER;
    }
    return switch (title.isEmpty() ? ' ' : title.charAt(0)) {
      case 'V', 'W', 'P' -> Kind.HEADER;
      case 'C' -> title.startsWith("CO") ? Kind.OTHER : Kind.DEFINITION;
      case 'A' -> Kind.DATA;
      default -> Kind.OTHER;
    };
  }

  /** Such as LOG, TOPS or INCLINOMETRY. The curves and data of LAS 1.2 and 2.0 are a LOG. */
  String subject() {
    return part(1).matches("A|ASC.*|C|CURVE.*")
            || (part(2).isEmpty() && association().isEmpty() && title.matches("[AC].*"))
        ? "LOG"
        : part(1);
  }

  /** The title of the definition that a LAS 3.0 data section refers to; empty if none. */
  String association() {
    String named = title.substring(title.indexOf('|') + 1).strip();
    return title.contains("|") && named.matches("\\S*(DEFINITION|CURVE)\\S*") ? named : "";
  }

  List<LasItem> items() {
    return lines.stream().filter(LasSection::saysSomething).map(LasItem::parse).toList();
  }

  static boolean saysSomething(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith("#");
  }

  private String part(int group) {
    Matcher name = NAME.matcher(title);
    return name.matches() ? Objects.requireNonNullElse(name.group(group), "") : "";
  }
}
