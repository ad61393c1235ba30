package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.app.importing.ImportStep;
import org.talik.app.importing.ImportWarnings;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.file.BadFileException;
import org.talik.model.format.horizon.HorizonDraft;
import org.talik.model.format.record.RecordDraft;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.format.terrain.TerrainDraft;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Adds files to a project, creating it if need be. If one file fails, none is added.",
    footer = {
      "",
      "Example:",
      "  talik import site terrain.tif line1.xyz --line 500100,6200000,500400,6200050"
    })
final class ImportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PROJECT", description = "The project folder.")
  private Path location = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Data files, or folders of them.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ImportOptions options = new ImportOptions();

  @Option(
      names = "--json",
      description = "Print the project's datasets and the warnings as one JSON object.")
  private boolean json;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description =
          "The header layout of SEG-Y files: a name such as brooks-range, or a .yaml file.")
  private @Nullable String layout;

  @Option(
      names = "--separate",
      description = "Make a layer of each shot file, not one of them all.")
  private boolean separate;

  private final List<String> warnings = new ArrayList<>();

  private record Outcome(List<ProjectFolder.Listing> datasets, List<String> warnings) {}

  @Override
  void execute() throws IOException {
    ImportAnswers answers = option(options::answers);
    ProjectFolder folder = new ProjectFolder(location);
    Project project = start(folder, answers.crs());
    ImportWarnings batch = new ImportWarnings();
    List<String> added = new ArrayList<>();
    for (Draft draft : drafts(answers)) {
      Imported imported = ImportStep.add(draft, project, Progress.NONE);
      project = imported.project();
      batch.add(draft, imported);
      added.add(ImportWarnings.titleOf(draft) + ": " + draft.description());
    }
    folder.save(project);
    warnings.addAll(batch.drain(project));
    warnings.forEach(this::warn);
    if (json) {
      print(new Report("project", new Outcome(folder.contents().datasets(), warnings)).json());
    } else {
      added.forEach(this::print);
    }
  }

  private List<Draft> drafts(ImportAnswers answers) throws IOException {
    List<Draft> proposed = new ArrayList<>();
    HeaderLayout words = headerLayout();
    for (Path file : ImportStep.filesIn(files)) {
      for (Draft part : Formats.proposeParts(file, Progress.NONE)) {
        proposed.add(
            words != null && part instanceof SeismicDraft seismic
                ? Formats.explained(file, () -> seismic.withHeaderLayout(words, Progress.NONE))
                : part);
      }
    }
    if (!separate) {
      proposed = RecordDraft.together(proposed);
    }
    // An interval given for a file that lacks one must not overrule the headers of the others.
    boolean someAsk = proposed.stream().anyMatch(ImportCommand::asksForAxis);
    List<Draft> answered = new ArrayList<>();
    for (Draft draft : proposed) {
      ImportAnswers own = someAsk && !asksForAxis(draft) ? answers.withoutAxis() : answers;
      Draft meant =
          "horizon".equalsIgnoreCase(own.tableUse()) && draft instanceof TerrainDraft
              ? HorizonDraft.insteadOf(draft, Progress.NONE)
              : draft;
      answered.add(Formats.explained(draft.file(), () -> meant.answering(own, Progress.NONE)));
    }
    answered.sort(Comparator.comparing(Draft::order));
    return answered;
  }

  private @Nullable HeaderLayout headerLayout() throws BadFileException {
    try {
      return layout == null ? null : HeaderLayouts.named(layout);
    } catch (IllegalArgumentException e) {
      throw usageError("--layout: " + e.getMessage());
    }
  }

  private static boolean asksForAxis(Draft draft) {
    return (draft instanceof SeismicDraft seismic && seismic.asksForAxis())
        || (draft instanceof RecordDraft records && records.asksForInterval());
  }

  private Project start(ProjectFolder folder, @Nullable Crs crs) throws IOException {
    Project project = Project.empty(String.valueOf(folder.path().getFileName()));
    if (Files.isRegularFile(folder.path())) {
      throw new BadFileException(
          location, "this is a file; name the project folder first, then the files");
    }
    if (ProjectFolder.holdsProject(location)) {
      ProjectFolder.Opened opened = folder.open(Progress.NONE);
      warnings.addAll(opened.warnings());
      project = opened.project();
    }
    return project.crs() == null && crs != null && !crs.isGeographic()
        ? project.withCrs(crs.inMetres())
        : project;
  }
}
