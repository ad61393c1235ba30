package org.talik.model.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Study;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;

/**
 * The datasets that a project keeps itself. Each file is named for its content and never rewritten,
 * so the manifest on disk always finds the data it was saved with.
 */
final class StoredData {
  private static final Pattern NAME =
      Pattern.compile(
          "(wells|section|block|surface|horizon|fault|line|study|headers)-[0-9a-f]{24}\\.json\\.gz");
  private static final Map<String, Class<? extends Dataset>> TYPES =
      Map.of(
          "wells",
          WellSet.class,
          "section",
          CellSection.class,
          "block",
          CellBlock.class,
          "surface",
          Surface.class,
          "horizon",
          Horizon.class,
          "fault",
          Fault.class,
          "line",
          MapLine.class,
          "study",
          Study.class);

  private final Path folder;

  StoredData(Path folder) {
    this.folder = folder;
  }

  /** The file that a manifest names; the name is checked, as it must not lead elsewhere. */
  Path file(String name) throws BadFileException {
    if (!NAME.matcher(name).matches()) {
      throw new BadFileException(folder, "'" + name + "' is not the name of a data file");
    }
    return folder.resolve(name);
  }

  Dataset read(String name) throws IOException {
    Class<? extends Dataset> type = TYPES.get(name.replaceFirst("-.*", ""));
    if (type == null) {
      throw new BadFileException(folder, "'" + name + "' is not the name of a data file");
    }
    return read(name, type);
  }

  <T> T read(String name, Class<T> type) throws IOException {
    Path file = file(name);
    return Formats.explained(
        file,
        () -> {
          byte[] bytes = Files.readAllBytes(file);
          if (!name.contains(digest(bytes))) {
            throw new BadFileException(file, "the file is damaged");
          }
          return ProjectJson.DATA.readValue(
              new GZIPInputStream(new ByteArrayInputStream(bytes)), type);
        });
  }

  /** Writes a dataset, or the headers of traces, and gives the file's name. */
  String write(Dataset data) throws IOException {
    if (data instanceof Traces traces) {
      return write("headers", StoredHeaders.of(traces));
    }
    String type =
        TYPES.entrySet().stream()
            .filter(entry -> entry.getValue().isInstance(data))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "data of the kind '" + data.kind() + "' must be linked to a file"));
    return write(type, data);
  }

  private String write(String type, Object data) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    ProjectJson.DATA.writeValue(new GZIPOutputStream(packed, 1 << 16), data);
    byte[] bytes = packed.toByteArray();
    String name = type + "-" + digest(bytes) + ".json.gz";
    Files.createDirectories(folder);
    AtomicFile.write(file(name), temporary -> Files.write(temporary, bytes));
    return name;
  }

  /** Deletes data files other than these, and nothing that Talik did not write. */
  void keepOnly(Set<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (NAME.matcher(name).matches() && !names.contains(name)) {
          Files.delete(file);
        }
      }
    }
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
