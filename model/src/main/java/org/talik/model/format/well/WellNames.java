package org.talik.model.format.well;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.talik.model.file.FileNames;

/** Finds wells' names in file names, and tells when two spellings mean one well. */
final class WellNames {
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
  private static final Pattern CONTENT_WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:well|drill|bore|down)?(?:hole)?(logs?|las|wireline|comp|composite|out|final|raw|edited|export|data|copy"
              + "|tracks?|paths?|trace|trajectory|dev|deviations?|directional|surveys?|dirsurvey"
              + "|tops|markers?|picks|formations?|strat|stratigraphy|td|tz|time[-_ ]?depth"
              + "|check[-_ ]?shots?|cs|vel|velocity|vsp|lith|litho|lithology|geology|cuttings"
              + "|intervals?|cores?|units|assays?|collars?|heads?|headers?|(?<=[-_ ])(?:run|v)[-_ ]?\\d+)(?!\\p{L})");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)|well|well ?name|unknown|undefined|none|n/?a|-+|-999.*");

  private WellNames() {}

  /** What is left of a file's name without the words for what it holds; empty if nothing is. */
  static String inFileName(Path file) {
    List<String> parts =
        CONTENT_WORD
            .splitAsStream(FileNames.stem(file).replaceFirst(" ?\\(\\d+\\)$", ""))
            .map(part -> part.replaceAll("^[-_. ]+|[-_. ]+$", ""))
            .map(part -> part.replaceFirst("(?i)^well[-_ ]+(?=\\p{L})", ""))
            .filter(part -> !isPlaceholder(part))
            .toList();
    // Every part with a digit is kept: "F-1 logs ST2" is not F-1.
    List<String> numbered = parts.stream().filter(part -> part.matches(".*\\d.*|\\p{L}")).toList();
    return String.join(" ", numbered.isEmpty() ? parts : numbered);
  }

  static boolean isPlaceholder(String name) {
    return PLACEHOLDER.matcher(name).matches();
  }

  /** A name's runs of letters and of digits, so that 1-28 and 12-8 stay apart. */
  static List<String> key(String name) {
    List<String> words =
        WORD.matcher(name.toLowerCase(Locale.ROOT))
            .results()
            .map(word -> word.group().replaceFirst("^0+(?=\\d)", ""))
            .toList();
    return words.size() > 1 && words.get(0).equals("well") ? words.subList(1, words.size()) : words;
  }

  /**
   * Whether a file's name is a second designation of its well, such as a licence number. One that
   * resembles the stated name is more likely a neighbour or the parent bore.
   */
  static boolean mayBeAliasOf(String fileName, String statedName) {
    List<String> words = key(fileName);
    List<String> stated = key(statedName);
    return words.stream().anyMatch(WellNames::isNumber)
        && words.stream().anyMatch(word -> !isNumber(word))
        && words.stream()
            .noneMatch(
                word -> stated.contains(word) && (!isNumber(word) || words.indexOf(word) == 0));
  }

  /**
   * Whether one name is the other behind a block number (15/9-F-12 and F-12) or behind a country or
   * field (NO 15/9-19 and 15/9-19). A different ending is always a different bore.
   */
  static boolean differByPrefix(List<String> one, List<String> other) {
    List<String> longer = one.size() > other.size() ? one : other;
    List<String> shorter = one.size() > other.size() ? other : one;
    int extra = longer.size() - shorter.size();
    if (extra == 0 || shorter.size() < 2 || !longer.subList(extra, longer.size()).equals(shorter)) {
      return false;
    }
    List<String> prefix = longer.subList(0, extra);
    return isNumber(shorter.get(0))
        ? shorter.size() > 2
            && prefix.stream().allMatch(word -> !isNumber(word) && word.length() > 1)
        : extra > 1 && isNumber(prefix.get(extra - 1));
  }

  private static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(0));
  }
}
