package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * Radar lines on their way into a project, each as a layer of its own.
 *
 * @param companions the tables and logs found for them, which need no import of their own
 */
public record RadarDraft(
    List<Path> files, List<Path> companions, String format, SourceFrame frame, RadarChoices choices)
    implements Draft {
  public RadarDraft {
    files = List.copyOf(files);
    companions = List.copyOf(companions);
  }

  /**
   * Joins the radar lines of each folder among some drafts, and drops their coordinate tables.
   * Others pass through.
   */
  public static List<Draft> together(List<Draft> drafts) {
    Map<Path, List<RadarDraft>> folders = new LinkedHashMap<>();
    Set<Path> used = new HashSet<>();
    for (Draft draft : drafts) {
      if (draft instanceof RadarDraft radar) {
        folders
            .computeIfAbsent(radar.file().resolveSibling(""), folder -> new ArrayList<>())
            .add(radar);
        used.addAll(radar.companions);
      }
    }
    List<Draft> joined = new ArrayList<>();
    for (Draft draft : drafts) {
      if (draft instanceof RadarDraft radar) {
        List<RadarDraft> group = folders.remove(radar.file().resolveSibling(""));
        if (group != null) {
          joined.add(
              new RadarDraft(
                  group.stream()
                      .flatMap(one -> one.files.stream())
                      .distinct()
                      .sorted(Comparator.comparing(FileNames::naturalOrder))
                      .toList(),
                  group.stream().flatMap(one -> one.companions.stream()).distinct().toList(),
                  radar.format,
                  radar.frame,
                  radar.choices));
        }
      } else if (!used.contains(draft.file().toAbsolutePath().normalize())) {
        joined.add(draft);
      }
    }
    return joined;
  }

  public RadarDraft withChoices(RadarChoices changed) {
    return new RadarDraft(files, companions, format, frame, changed);
  }

  @Override
  public Path file() {
    return files.get(0);
  }

  @Override
  public String description() {
    return (files.size() == 1
            ? "Radar line"
            : files.size()
                + " radar lines, "
                + file().getFileName()
                + " to "
                + files.get(files.size() - 1).getFileName())
        + ". "
        + format;
  }

  @Override
  public RadarDraft withFrame(SourceFrame changed) {
    return new RadarDraft(files, companions, format, changed, choices);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.SEISMIC;
  }

  /** The velocity is always a guess. */
  @Override
  public boolean needsReview(Project project) {
    return true;
  }

  @Override
  public RadarDraft answering(ImportAnswers answers, Progress progress) {
    List<Point2> line = answers.line();
    RadarChoices.Layout layout = choices.layout();
    if (!line.isEmpty()) {
      Point2 from = line.get(0);
      Point2 to = line.get(line.size() - 1);
      layout =
          new RadarChoices.Layout(
              from.at(Objects.requireNonNullElse(answers.datum(), 0.0)),
              line.size() == 1
                  ? 90
                  : Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())),
              1,
              false);
    }
    Double velocity =
        answers.velocity() == null
            ? choices.velocity()
            : Double.valueOf(
                answers.velocity() < 1 ? 1e9 * answers.velocity() : answers.velocity());
    SourceFrame filled = frame.crs() == null ? frame.withCrs(answers.crs()) : frame;
    return new RadarDraft(
        files,
        companions,
        format,
        answers.unit() == null ? filled : filled.withUnits(answers.unit(), answers.unit()),
        new RadarChoices(
            velocity,
            choices.separation(),
            choices.gather(),
            answers.electrodes() == null ? choices.coordinates() : answers.electrodes(),
            layout));
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    if (files.size() > 1
        && choices.coordinates() != null
        && !Files.isDirectory(choices.coordinates())) {
      throw new BadFileException(
          choices.coordinates(),
          "one table cannot place "
              + files.size()
              + " lines; give the folder of tables named after them");
    }
    boolean crossing = files.stream().anyMatch(file -> startsWith(file, "x"));

    Imported last = new Imported(project, "", List.of());
    Map<String, List<String>> warnings = new LinkedHashMap<>();
    // Lines without coordinates come last, so that their stand-in place is beside the others.
    List<Path> ordered =
        files.stream()
            .sorted(
                Comparator.comparing(
                    file ->
                        companions.stream()
                            .noneMatch(
                                table ->
                                    FileNames.stem(table).equalsIgnoreCase(FileNames.stem(file)))))
            .toList();
    for (Path file : ordered) {
      progress.report((double) ordered.indexOf(file) / files.size());
      boolean across = crossing && startsWith(file, "y");
      int number =
          (int)
              files.subList(0, files.indexOf(file)).stream()
                  .filter(other -> (crossing && startsWith(other, "y")) == across)
                  .count();
      int channels = 1;
      for (int channel = 0; channel < channels; channel++) {
        RadarFile line = RadarFile.read(file, channel);
        channels = line.channels();
        last = new LineImport(line, choices, last.project()).add(channel, frame, number, across);
        last.warnings()
            .forEach(
                warning ->
                    warnings
                        .computeIfAbsent(warning, absent -> new ArrayList<>())
                        .add(FileNames.stem(file)));
      }
    }
    return new Imported(
        last.project(),
        last.layerId(),
        warnings.entrySet().stream()
            .map(
                entry -> {
                  List<String> names = entry.getValue();
                  return (files.size() == 1
                          ? ""
                          : names.get(0)
                              + (names.size() > 1
                                  ? " and " + (names.size() - 1) + " more: "
                                  : ": "))
                      + entry.getKey();
                })
            .toList());
  }

  private static boolean startsWith(Path file, String letter) {
    return FileNames.stem(file).matches("(?i)(line)?" + letter + ".*");
  }
}
