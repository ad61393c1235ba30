package org.talik.model.format.seismic;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 3200-byte text blocks of SEG-Y, in ASCII or EBCDIC. */
final class TextHeader {
  static final int SIZE = 3200;
  static final Charset EBCDIC = Charset.forName("IBM037");

  private static final int CARD = 80;
  private static final Pattern NUMBERED_CARDS =
      Pattern.compile("C[ 0]?1[^\\n]{77,78}C[ 0]?2[^\\n]{77,78}C[ 0]?3");
  private static final Pattern END =
      Pattern.compile("(?i)\\(\\(\\s*SEG\\s*:\\s*END\\s*TEXT\\s*\\)\\)");

  private TextHeader() {}

  /** The block as lines, without padding. */
  static String lines(byte[] block) {
    String text = decode(block);
    // Some writers end each card with a line break inside its 80 characters, others ignore cards.
    boolean broken = text.chars().filter(c -> c == '\n').count() > 1;
    Stream<String> lines =
        broken
            ? text.lines()
            : IntStream.range(0, text.length() / CARD)
                .mapToObj(card -> text.substring(card * CARD, (card + 1) * CARD));
    return lines
        .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }

  /** Whether it is writing, perhaps padded with zeros, and not numbers or zeros alone. */
  static boolean isWriting(byte[] block) {
    String text = decode(block);
    long printable = text.chars().filter(c -> (c >= ' ' && c <= '~') || c == '\n').count();
    long zeros = text.chars().filter(c -> c == 0).count();
    return printable >= 8 && printable >= 0.85 * (text.length() - zeros);
  }

  /** Whether it starts "C 1", "C 2", "C 3" at 80-character steps. */
  static boolean hasNumberedCards(byte[] block) {
    return NUMBERED_CARDS.matcher(decode(block)).lookingAt();
  }

  static boolean endsTheText(byte[] block) {
    return END.matcher(new String(block, StandardCharsets.ISO_8859_1)).find()
        || END.matcher(new String(block, EBCDIC)).find();
  }

  private static String decode(byte[] block) {
    String ascii = new String(block, StandardCharsets.ISO_8859_1);
    // Most writers put square brackets where code page 1047 has them.
    String ebcdic = new String(block, EBCDIC).replace('Ý', '[').replace('¨', ']');
    return plainCharacters(ebcdic) > plainCharacters(ascii) ? ebcdic : ascii;
  }

  private static long plainCharacters(String text) {
    return text.chars().filter(c -> c == ' ' || (c < 128 && Character.isLetterOrDigit(c))).count();
  }
}
