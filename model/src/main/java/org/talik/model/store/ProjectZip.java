package org.talik.model.store;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.talik.model.data.Unavailable;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** A project with every file that it links, in one zip that opens on another machine. */
public final class ProjectZip {
  private static final int BLOCK = 1 << 20;

  private ProjectZip() {}

  /**
   * Writes the zip, whole or not at all. Unpacked by any tool, it is a project folder.
   *
   * @return warnings
   */
  public static List<String> write(Project project, Path file, Progress progress)
      throws IOException {
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Unavailable missing) {
        throw new BadFileException(
            file,
            "it would lack '"
                + layer.name()
                + "'. Restore its file or remove the layer. "
                + missing.reason());
      }
    }
    Path scratch = Files.createTempDirectory("talik-zip");
    try {
      Map<Path, String> names = sourceNames(project, file);
      Map<String, Path> entries = new TreeMap<>();
      names.forEach(
          (source, name) -> {
            if (Files.isRegularFile(source)) {
              entries.put(name, source);
            }
          });
      // Links name no place on this machine, which the reader of the zip has no use for.
      new ProjectFolder(scratch)
          .save(
              project,
              source -> {
                String name = Objects.requireNonNull(names.get(source));
                return new SourceLink(
                    name, name, Files.isRegularFile(source) ? Files.size(source) : -1);
              });
      try (Stream<Path> saved = Files.walk(scratch)) {
        saved
            .filter(Files::isRegularFile)
            .forEach(
                part ->
                    entries.put(
                        scratch.relativize(part).toString().replace(File.separatorChar, '/'),
                        part));
      }
      AtomicFile.write(file, temporary -> pack(project, entries, temporary, progress));
      return names.keySet().stream()
          .filter(source -> !Files.exists(source))
          .map(
              source ->
                  source + " is gone, so the zip holds only the data that was imported from it.")
          .toList();
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    } finally {
      delete(scratch);
    }
  }

  public static boolean isZip(Path location) {
    return location.toString().toLowerCase(Locale.ROOT).endsWith(".zip")
        && !Files.isDirectory(location);
  }

  /** Unpacks into a new folder beside the zip, named after it, and returns that folder. */
  public static Path unpack(Path zip, Progress progress) throws IOException {
    String name = String.valueOf(zip.getFileName()).replaceFirst("(?i)\\.zip$", "");
    Path folder = zip.toAbsolutePath().resolveSibling(name);
    for (int copy = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); copy++) {
      folder = folder.resolveSibling(name + " (" + copy + ")");
    }
    Path partial = folder.resolveSibling("." + UUID.randomUUID() + ".part").normalize();
    try (ZipFile archive = new ZipFile(zip.toFile())) {
      if (archive.getEntry(ManifestFile.NAME) == null) {
        throw new BadFileException(
            zip, "it is not a zip of a Talik project: it has no " + ManifestFile.NAME);
      }
      List<? extends ZipEntry> entries =
          archive.stream().filter(entry -> !entry.isDirectory()).toList();
      double total = entries.stream().mapToDouble(ZipEntry::getSize).sum();
      if (total > Files.getFileStore(Files.createDirectory(partial)).getUsableSpace()) {
        throw new BadFileException(
            zip, "there is not enough room beside it to unpack it; move it to a larger disk");
      }
      long done = 0;
      for (ZipEntry entry : entries) {
        Path target = partial.resolve(entry.getName().replace('\\', '/')).normalize();
        if (!target.startsWith(partial) || target.equals(partial)) {
          throw new BadFileException(
              zip,
              "its entry '"
                  + entry.getName()
                  + "' would lie outside the project's folder, so nothing was unpacked");
        }
        Files.createDirectories(target.resolveSibling(""));
        try (CheckedInputStream in =
                new CheckedInputStream(archive.getInputStream(entry), new CRC32());
            OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
          copy(
              in,
              out,
              entry.getSize(),
              progress.stage(done / total, (done + entry.getSize()) / total));
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("'" + entry.getName() + "' fails its checksum");
          }
        }
        done += entry.getSize();
      }
      return Files.move(partial, folder);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadFileException(
          zip, "it is damaged or is no zip (" + e.getMessage() + "); ask for another copy", e);
    } catch (IOException e) {
      throw BadFileException.explaining(zip, e);
    } finally {
      delete(partial);
    }
  }

  /**
   * Files keep their names and their neighbours, since a reader finds a header or a world file
   * beside its data.
   */
  private static Map<Path, String> sourceNames(Project project, Path zip) throws IOException {
    Map<Path, Integer> folders = new HashMap<>();
    Map<Path, String> names = new LinkedHashMap<>();
    for (Layer layer : project.layers()) {
      for (Path source : layer.origin().files()) {
        boolean linked = layer.origin().recipe() != null;
        if (linked && !Files.isRegularFile(source)) {
          throw new BadFileException(
              source,
              "'"
                  + layer.name()
                  + "' links this file, and it is gone; restore it or remove the layer");
        }
        Path folder = source.resolveSibling("");
        int number = folders.computeIfAbsent(folder, key -> folders.size() + 1);
        for (Path file : linked ? withCompanions(source) : List.of(source)) {
          if (file.equals(source) || !file.equals(zip.toAbsolutePath().normalize())) {
            names.put(file, ProjectFolder.SOURCES + "/" + number + "/" + file.getFileName());
          }
        }
      }
    }
    return names;
  }

  private static List<Path> withCompanions(Path source) throws IOException {
    String stem = String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "");
    Pattern companion =
        Pattern.compile(
            Pattern.quote(stem)
                + "(\\.\\w+)?\\.(hd|rad|cor|dzg|dzx|gps|gp2|mrk|prj|hdr|wld|[tjp][fgn]w|\\w+[fg]w|aux\\.xml)",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    try (Stream<Path> beside = Files.list(source.resolveSibling(""))) {
      return beside
          .filter(
              file ->
                  file.equals(source)
                      || companion.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    }
  }

  private static void pack(Project project, Map<String, Path> entries, Path file, Progress progress)
      throws IOException {
    double total = entries.values().stream().mapToDouble(source -> source.toFile().length()).sum();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      // Samples hardly shrink, so the fastest level loses little.
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("README.txt"));
      zip.write(readme(project).getBytes(StandardCharsets.UTF_8));
      long done = 0;
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        long size = Files.size(entry.getValue());
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        try (InputStream in = Files.newInputStream(entry.getValue())) {
          copy(in, zip, size, progress.stage(done / total, (done + size) / total));
        }
        done += size;
      }
    }
  }

  private static String readme(Project project) {
    return project.name()
        + "\n\nA Talik project. Open the zip with File > Open a project zip, or unpack it and open the folder.\n\n"
        + project.layers().stream()
            .map(layer -> "- " + layer.name() + (layer.synthetic() ? " (synthetic data)\n" : "\n"))
            .collect(Collectors.joining());
  }

  private static void copy(InputStream in, OutputStream out, long size, Progress progress)
      throws IOException {
    byte[] block = new byte[BLOCK];
    long done = 0;
    for (int read = in.read(block); read > 0; read = in.read(block)) {
      done += read;
      if (done > size) {
        throw new ZipException("a file is longer than it was said to be");
      }
      out.write(block, 0, read);
      progress.report((double) done / size);
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Whether a file is a zip that can be read and has a project in it. */
  public static boolean holdsProject(Path location) {
    if (!isZip(location)) {
      return false;
    }
    try (ZipFile archive = new ZipFile(location.toFile())) {
      return archive.getEntry(ManifestFile.NAME) != null;
    } catch (IOException e) {
      return false;
    }
  }
}
