package org.talik.app.document;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.file.AtomicFile;
import org.talik.model.store.ProjectFolder;

/** Talik's own folder for one person: preferences, and the files of projects not yet saved. */
public final class UserFolder {
  private static final int RECENT_COUNT = 8;
  private static final String SCRATCH_PREFIX = "unsaved-";

  private final Path folder;
  private final Properties preferences = new Properties();

  public UserFolder(Path folder) {
    this.folder = folder;
    try (Reader in = Files.newBufferedReader(folder.resolve("preferences.properties"))) {
      preferences.load(in);
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      preferences.clear();
    }
  }

  /** {@code .talik} in the home folder, unless the {@code talik.home} property says otherwise. */
  public static UserFolder standard() {
    return new UserFolder(
        Path.of(
            System.getProperty(
                "talik.home", Path.of(System.getProperty("user.home"), ".talik").toString())));
  }

  public boolean dark() {
    return !"light".equals(preferences.getProperty("theme"));
  }

  public void setDark(boolean dark) {
    preferences.setProperty("theme", dark ? "dark" : "light");
    store();
  }

  /** Newest first. */
  public List<Path> recentProjects() {
    return preferences
        .getProperty("recent", "")
        .lines()
        .map(Path::of)
        .filter(ProjectFolder::holdsProject)
        .toList();
  }

  void remember(Path project) {
    preferences.setProperty(
        "recent",
        Stream.concat(Stream.of(project), recentProjects().stream())
            .distinct()
            .limit(RECENT_COUNT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
    store();
  }

  /** A folder, not yet made, for a project that has none of its own. */
  Path newScratch() {
    return scratchRoot()
        .resolve(SCRATCH_PREFIX + ProcessHandle.current().pid() + "-" + UUID.randomUUID());
  }

  /** Deletes the scratch folders of this process and of any that has ended. */
  public void clearScratch() {
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(scratchRoot(), SCRATCH_PREFIX + "*")) {
      for (Path scratch : folders) {
        Matcher owner =
            Pattern.compile(SCRATCH_PREFIX + "(\\d{1,18})-.*")
                .matcher(String.valueOf(scratch.getFileName()));
        if (owner.matches()
            && ProcessHandle.of(Long.parseLong(owner.group(1)))
                .filter(process -> !process.equals(ProcessHandle.current()))
                .isEmpty()) {
          delete(scratch);
        }
      }
    } catch (IOException | UncheckedIOException stillInUse) {
      // What cannot go now goes when Talik next closes.
    }
  }

  private Path scratchRoot() {
    return folder.resolve("scratch");
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private void store() {
    try {
      Files.createDirectories(folder);
      AtomicFile.write(
          folder.resolve("preferences.properties"),
          temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
              preferences.store(out, null);
            }
          });
    } catch (IOException readOnlyHome) {
      // Preferences then last only as long as the window, which is no reason to stop work.
    }
  }

  /** Where a person's own instrument files go. It may not exist. */
  public Path instruments() {
    return folder.resolve("instruments");
  }
}
