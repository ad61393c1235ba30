package org.talik.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void readsAnyEncodingAndLineEndAlike(String charset, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tops.txt"),
            (marked ? "\uFEFF" : "") + "Grès 12°\rµs\r\nend\n",
            Charset.forName(charset));
    assertEquals(List.of("Grès 12°", "µs", "end"), TextFile.lines(file));
    try (BufferedReader reader = TextFile.open(file)) {
      assertEquals(List.of("Grès 12°", "µs", "end"), reader.lines().toList());
    }
    assertTrue(FileHead.of(file).isText());
  }

  @Test
  void findsACompanionInAnyLetterCase() throws IOException {
    Path world = Files.createFile(folder.resolve("PHOTO.JGW"));
    assertEquals(
        Optional.of(world), FileNames.companion(folder.resolve("photo.jpg"), "wld", "jgw"));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFile.write(
                file,
                temporary -> {
                  Files.writeString(temporary, "half");
                  throw new IOException("disk full");
                }));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.count());
    }
  }

  @Test
  void tellsTheCyrillicCodePageFromTheWesternOne() {
    assertEquals(
        "Песчаник;120", TextFile.decode("Песчаник;120".getBytes(Charset.forName("windows-1251"))));
    assertEquals(
        "Grès créé à Blodøks;120",
        TextFile.decode("Grès créé à Blodøks;120".getBytes(Charset.forName("windows-1252"))));
  }
}
