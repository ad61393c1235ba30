package org.talik.devices.geometry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.format.geometry.Peg;
import org.talik.model.format.geometry.PointTable;
import org.talik.model.importing.Placing;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

/** What comes to light while geometry is assigned, with the project's coordinate system. */
final class Findings {
  private static final int MOST_LISTED = 8;
  private static final double MAP_COORDINATE = 10_000;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Project project;
  private boolean mapped;

  Findings(Project project) {
    this.project = project;
  }

  void note(String words) {
    notes.add(words);
  }

  void warn(String words) {
    warnings.add(words);
  }

  void list(String heading, Stream<String> names) {
    List<String> all = names.toList();
    if (!all.isEmpty()) {
      note(heading + ": " + few(all) + ".");
    }
  }

  static String few(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** A table's points in the project's system, which the project takes from it if it has none. */
  List<Peg> inProject(PointTable table, @Nullable Crs crs) throws BadFileException {
    notes.addAll(table.notes());
    SourceFrame frame = crs == null ? table.frame() : table.frame().withCrs(crs);
    Extent box = Extent.EMPTY;
    for (Peg peg : table.pegs()) {
      box = box.including(peg.position().onMap().at(0));
    }
    boolean onMap =
        frame.crs() != null
            || Math.max(Math.abs(box.centre().x()), Math.abs(box.centre().y())) > MAP_COORDINATE;
    try {
      Placing placing = Placing.of(onMap ? project : Project.empty(""), frame, box);
      if (onMap) {
        project = placing.project();
        mapped = true;
      }
      placing.assumptions().stream()
          .filter(words -> onMap || !words.contains("coordinate system"))
          .forEach(this::note);
      warnings.addAll(placing.warnings());
      UnaryOperator<Point2> convert = placing.conversion().mapper();
      double height = placing.conversion().verticalUnit().metres();
      return table.pegs().stream()
          .map(
              peg ->
                  new Peg(
                      peg.id(),
                      convert.apply(peg.position().onMap()).at(peg.position().z() * height),
                      peg.depth()))
          .toList();
    } catch (IllegalArgumentException e) {
      throw BadFileException.explaining(table.file(), e);
    }
  }

  Project project() {
    return project;
  }

  /** Whether any table had map coordinates. */
  boolean mapped() {
    return mapped;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
