package org.talik.model.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The one place where bytes become text, whatever their encoding and line ends. */
public final class TextFile {
  private static final int SNIFFED_BYTES = 1 << 20;
  private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

  private static final Charset WINDOWS_CYRILLIC = Charset.forName("windows-1251");

  private TextFile() {}

  /** Opens a file past any byte-order mark. */
  public static BufferedReader open(Path file) throws IOException {
    Charset charset;
    try (InputStream in = Files.newInputStream(file)) {
      charset = charsetOf(in.readNBytes(SNIFFED_BYTES));
    }
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != 0xFEFF) {
      reader.reset();
    }
    return reader;
  }

  /** Every line, up to a DOS end-of-file mark. */
  public static List<String> lines(Path file) throws IOException {
    String text = decode(Files.readAllBytes(file));
    int end = text.indexOf(0x1A);
    return (end < 0 ? text : text.substring(0, end)).lines().toList();
  }

  /** Decodes a file's bytes, or its first bytes, without the byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || looksLikeUtf16(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xFEFF || looksLikeUtf16(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean valid =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
            .isError();
    if (valid) {
      return StandardCharsets.UTF_8;
    }
    return looksCyrillic(bytes) ? WINDOWS_CYRILLIC : WINDOWS_WESTERN;
  }

  /** Western accents stand singly among plain letters; Cyrillic words are all high bytes. */
  private static boolean looksCyrillic(byte[] bytes) {
    int letters = 0;
    int inWords = 0;
    int run = 0;
    for (byte next : bytes) {
      run = (next & 0xFF) >= 0xC0 ? run + 1 : 0;
      letters += Math.min(run, 1);
      inWords += run == 4 ? 4 : run > 4 ? 1 : 0;
    }
    return 2 * inWords > letters;
  }

  private static boolean looksLikeUtf16(byte[] bytes, int zeroSide) {
    int pairs = Math.min(bytes.length / 2, 512);
    int plain = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + zeroSide] == 0 && bytes[2 * i + 1 - zeroSide] >= '\t') {
        plain++;
      }
    }
    return pairs > 1 && plain > 0.8 * pairs;
  }
}
