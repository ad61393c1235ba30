package org.talik.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The start of a file, by which formats recognise it, as bytes and as decoded text. */
public record FileHead(Path file, long size, byte[] bytes, String text) {
  private static final int LENGTH = 1 << 16;

  public static FileHead of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LENGTH);
      return new FileHead(file, Files.size(file), bytes, TextFile.decode(bytes));
    }
  }

  /** Whether the file starts with these bytes, given as Latin-1 characters. */
  public boolean startsWith(String magic) {
    return new String(bytes, 0, Math.min(bytes.length, magic.length()), StandardCharsets.ISO_8859_1)
        .equals(magic);
  }

  /** Whether it holds next to no control characters. */
  public boolean isText() {
    return text.chars().filter(c -> c < ' ' && c != 0x1A && !Character.isWhitespace(c)).count()
        <= text.length() / 1000;
  }
}
