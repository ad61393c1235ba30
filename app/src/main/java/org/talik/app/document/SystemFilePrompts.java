package org.talik.app.document;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's file dialogs, each starting where the last one ended. */
public final class SystemFilePrompts implements FilePrompts {
  private final Window owner;
  private File folder = new File("").getAbsoluteFile();

  public SystemFilePrompts(Window owner) {
    this.owner = owner;
  }

  @Override
  public List<Path> filesToImport() {
    List<File> files = chooser("Import files").showOpenMultipleDialog(owner);
    return files == null ? List.of() : files.stream().map(this::remembered).toList();
  }

  @Override
  public Optional<Path> existingFile(String title) {
    return Optional.ofNullable(chooser(title).showOpenDialog(owner)).map(this::remembered);
  }

  @Override
  public Optional<Path> projectToOpen() {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle("Open a project folder");
    chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
    return Optional.ofNullable(chooser.showDialog(owner)).map(this::remembered);
  }

  @Override
  public Optional<Path> placeToSave(String title, String suggestedName) {
    FileChooser chooser = chooser(title);
    chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remembered);
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
    return chooser;
  }

  private Path remembered(File file) {
    folder = Objects.requireNonNullElse(file.getParentFile(), folder);
    return file.toPath();
  }
}
