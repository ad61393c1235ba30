package org.talik.model.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.MapLine;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

class ProjectZipTest {
  @TempDir Path folder;

  @Test
  void namesakesFromTwoFoldersBothArriveAndNoEarlierCopyIsOverwritten() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String place : List.of("north", "south")) {
      files.add(
          Files.writeString(
              Files.createDirectory(folder.resolve(place)).resolve("line.csv"), place));
    }
    MapLine line = new MapLine(List.of(new Point2(0, 0), new Point2(5, 5)), false, 0);
    Path zip = folder.resolve("site.zip");
    ProjectZip.write(
        Project.empty("Жук").adding(Layer.of("Line", line, Origin.stored(files))),
        zip,
        Progress.NONE);
    Files.createDirectory(folder.resolve("site"));

    Path unpacked = ProjectZip.unpack(zip, Progress.NONE);

    assertEquals(folder.resolve("site (2)"), unpacked);
    assertFalse(
        Files.readString(unpacked.resolve(ManifestFile.NAME))
            .contains(folder.getFileName().toString()));
    Layer layer = new ProjectFolder(unpacked).open(Progress.NONE).project().layers().get(0);
    assertEquals(line, layer.data());
    assertTrue(layer.origin().files().get(1).startsWith(unpacked.toRealPath()));
    assertEquals("south", Files.readString(layer.origin().files().get(1)));
  }

  @Test
  void anEntryThatLeadsOutOfTheFolderUnpacksNothing() throws IOException {
    Path zip = folder.resolve("site.zip");
    for (String name :
        List.of("../stray", "a/../../stray", "..\\stray", folder.resolve("stray").toString())) {
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
        out.putNextEntry(new ZipEntry(ManifestFile.NAME));
        out.putNextEntry(new ZipEntry(name));
      }
      assertRefused(zip, "outside the project's folder");
    }
  }

  @Test
  void aZipThatWasCutShortIsCalledDamaged() throws IOException {
    Path zip = folder.resolve("site.zip");
    ProjectZip.write(Project.empty("Site"), zip, Progress.NONE);
    Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 200));
    assertRefused(zip, "damaged");
  }

  private void assertRefused(Path zip, String cause) throws IOException {
    String message =
        assertThrows(BadFileException.class, () -> ProjectZip.unpack(zip, Progress.NONE))
            .getMessage();
    assertTrue(message.contains(cause), message);
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(zip), left.toList());
    }
  }
}
