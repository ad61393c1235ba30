package org.talik.model.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Unavailable;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Recipe;
import org.talik.model.project.SavedView;
import org.talik.model.task.Progress;

/**
 * A project on disk: a manifest, the data it keeps, and a cache. A save writes new data first and
 * the manifest last, in one step, so the folder always holds the old project or the new one.
 */
public final class ProjectFolder {
  /** Where files made for a project lie. They travel with it when it is saved elsewhere. */
  public static final String SOURCES = "sources";

  /** A project as read, with what the person should know about it. */
  public record Opened(Project project, List<String> warnings) {}

  /** A dataset as the manifest lists it. */
  public record Listing(String name, String kind, boolean synthetic) {}

  /** What a project holds, known without reading its data. */
  public record Contents(
      String name, @Nullable Crs crs, List<Listing> datasets, List<String> views) {}

  private final Path path;
  private final StoredData stored;
  private final List<Path> formerPaths = new ArrayList<>();

  /** The file of each dataset last read or written, which spares writing it again. */
  private final IdentityHashMap<Dataset, Path> files = new IdentityHashMap<>();

  /** The project in a folder, which need not exist yet. The manifest's own path will do too. */
  public ProjectFolder(Path location) {
    Path absolute = location.toAbsolutePath().normalize();
    path = absolute.endsWith(ManifestFile.NAME) ? absolute.resolveSibling("") : absolute;
    stored = new StoredData(path.resolve("data"));
  }

  public static boolean holdsProject(Path location) {
    return Files.isRegularFile(new ProjectFolder(location).path.resolve(ManifestFile.NAME));
  }

  public Path path() {
    return path;
  }

  /** Anything in this folder can be deleted at any time. */
  public Path cacheFolder() {
    return path.resolve("cache");
  }

  /** Another folder to save the same project in; its own sources will be copied there. */
  public synchronized ProjectFolder movedTo(Path location) throws IOException {
    ProjectFolder moved = new ProjectFolder(location);
    moved.formerPaths.addAll(formerPaths);
    moved.formerPaths.add(path);
    if (Files.exists(path)) {
      moved.formerPaths.add(path.toRealPath());
    }
    moved.files.putAll(files);
    return moved;
  }

  public Contents contents() throws BadFileException {
    Manifest manifest = ManifestFile.read(path);
    return new Contents(
        manifest.name(),
        manifest.crs(),
        manifest.layers().stream()
            .map(entry -> new Listing(entry.name(), entry.kind(), entry.synthetic()))
            .toList(),
        manifest.views().stream().map(SavedView::name).toList());
  }

  /** Reads the project. A layer whose data cannot be read is kept, as {@link Unavailable}. */
  public synchronized Opened open(Progress progress) throws BadFileException {
    Manifest manifest = ManifestFile.read(path);
    return Formats.explained(
        path,
        () -> {
          List<Layer> layers = new ArrayList<>();
          List<String> warnings = new ArrayList<>();
          double share = 1.0 / Math.max(1, manifest.layers().size());
          for (Manifest.Entry entry : manifest.layers()) {
            progress.report(layers.size() * share);
            layers.add(
                read(
                    entry,
                    warnings,
                    progress.stage(layers.size() * share, (layers.size() + 1) * share)));
          }
          return new Opened(
              new Project(
                  manifest.name(),
                  manifest.crs(),
                  layers,
                  manifest.scene(),
                  manifest.views(),
                  manifest.layout()),
              warnings);
        });
  }

  /** Says how the manifest is to refer to a file. */
  @FunctionalInterface
  interface Linker {
    SourceLink to(Path file) throws IOException;
  }

  public void save(Project project) throws BadFileException {
    save(project, file -> SourceLink.to(broughtAlong(file), path.toRealPath()));
  }

  synchronized void save(Project project, Linker linker) throws BadFileException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadFileException(path, "a project is a folder, and this is a file");
    }
    try {
      Files.createDirectories(path);
      List<Manifest.Entry> entries = new ArrayList<>();
      for (Layer layer : project.layers()) {
        List<SourceLink> sources = new ArrayList<>();
        for (Path file : layer.origin().files()) {
          sources.add(linker.to(file));
        }
        entries.add(
            Manifest.Entry.of(layer, sources, needsStoring(layer) ? store(layer.data()) : null));
      }
      ManifestFile.write(
          path,
          new Manifest(
              Manifest.FORMAT,
              project.name(),
              project.crs(),
              entries,
              project.scene(),
              project.views(),
              project.layout()));
      stored.keepOnly(
          entries.stream()
              .map(Manifest.Entry::stored)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet()));
      files
          .keySet()
          .removeIf(
              data ->
                  !(data instanceof Unavailable)
                      && project.layers().stream().noneMatch(layer -> layer.data() == data));
    } catch (IOException | IllegalArgumentException e) {
      throw BadFileException.explaining(path, e);
    }
  }

  private Layer read(Manifest.Entry entry, List<String> warnings, Progress progress)
      throws IOException {
    Path real = path.toRealPath();
    List<Path> sources = entry.sources().stream().map(link -> link.resolve(real)).toList();
    Recipe recipe = entry.recipe();
    String name = Objects.requireNonNullElse(entry.stored(), "");
    Dataset data;
    try {
      data =
          recipe == null
              ? stored.read(name)
              : Formats.explained(
                  sources.get(0),
                  () -> readLinked(recipe, sources, entry.sources(), warnings, progress));
      if (recipe != null && !name.isEmpty()) {
        data = stored.read(name, StoredHeaders.class).applyTo(data, sources.get(0));
      }
    } catch (BadFileException e) {
      data = new Unavailable(entry.kind(), String.valueOf(e.getMessage()));
      warnings.add("'" + entry.name() + "' cannot be shown. " + e.getMessage());
    }
    if (recipe == null || !name.isEmpty()) {
      files.put(data, stored.file(name));
    }
    return entry.toLayer(data, sources);
  }

  private static Dataset readLinked(
      Recipe recipe,
      List<Path> files,
      List<SourceLink> links,
      List<String> warnings,
      Progress progress)
      throws IOException {
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      long size = links.get(i).size();
      if (size >= 0 && Files.exists(file) && Files.size(file) != size) {
        warnings.add(
            file
                + " has changed since the project was saved; it is read as it is now, with the old import choices.");
      }
    }
    return recipe.readAll(files, progress);
  }

  private boolean needsStoring(Layer layer) {
    if (layer.origin().recipe() == null) {
      if (layer.data() instanceof Traces) {
        throw new IllegalArgumentException("data of the kind 'traces' must be linked to a file");
      }
      return true;
    }
    // Headers outlive a spell in which their file cannot be found.
    return files.containsKey(layer.data())
        || (layer.data() instanceof Traces traces && !traces.headers().columns().isEmpty());
  }

  private String store(Dataset data) throws IOException {
    Path known = files.get(data);
    if (known != null) {
      String name = String.valueOf(known.getFileName());
      if (Files.exists(known)) {
        copyIfAbsent(known, stored.file(name));
      }
      if (data instanceof Unavailable || Files.exists(stored.file(name))) {
        return name;
      }
    }
    String name = stored.write(data);
    files.put(data, stored.file(name));
    return name;
  }

  private Path broughtAlong(Path file) throws IOException {
    for (Path former : formerPaths) {
      if (file.startsWith(former.resolve(SOURCES))) {
        Path own = path.resolve(former.relativize(file));
        if (Files.exists(file)) {
          copyIfAbsent(file, own);
        }
        return own;
      }
    }
    return file;
  }

  private static void copyIfAbsent(Path from, Path to) throws IOException {
    if (!Files.exists(to) || Files.size(to) != Files.size(from)) {
      Files.createDirectories(to.resolveSibling(""));
      AtomicFile.write(to, temporary -> Files.copy(from, temporary));
    }
  }
}
