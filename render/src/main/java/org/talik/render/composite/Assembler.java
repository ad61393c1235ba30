package org.talik.render.composite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.section.LineMarks;
import org.talik.render.section.Patch;
import org.talik.render.section.Projected;
import org.talik.render.section.ProjectedCells;
import org.talik.render.section.SectionLine;
import org.talik.render.section.Shelf;
import org.talik.render.workspace.Highlight;

/** Makes assemblies, and keeps the pieces that the next may share. Only one thread may call it. */
final class Assembler {
  private final Shelf<Optional<SectionLine>> lines = new Shelf<>();
  private final Shelf<Projected.Outcome> outcomes = new Shelf<>();
  private final Shelf<Optional<Ground>> grounds = new Shelf<>();
  private final Shelf<LineMarks> overlays = new Shelf<>();

  /**
   * Reads no traces.
   *
   * @throws IllegalArgumentException saying what to do, if there is no line or nothing under it
   */
  Assembly assemble(Project project, Layer layer, Highlight highlight) {
    Composite composite = (Composite) layer.data();
    SectionLine line = lineOf(project, composite.line());
    List<Drawing.Note> notes = new ArrayList<>();
    List<Part> parts = partsOf(project, composite, line, notes);
    Ground ground = groundOf(project, composite.setup().terrainId(), line, parts, notes);
    List<Layer> seen = new ArrayList<>(List.of(line.layer()));
    parts.forEach(part -> seen.add(part.layer()));
    LineMarks marks = marksOf(project, composite.setup(), line, parts, seen);
    if (ground != null && ground.terrain() != null) {
      project.layer(composite.setup().terrainId()).ifPresent(seen::add);
    }
    LineMarks lassoed =
        overlays.get(
            "highlight",
            () -> LineMarks.of(highlight, line, highlightReach(composite.setup())),
            highlight,
            line,
            highlightReach(composite.setup()));
    Stream.of(lines, outcomes, grounds, overlays).forEach(Shelf::dropUnused);
    if (parts.isEmpty()) {
      throw new IllegalArgumentException(
          notes.stream().map(note -> note.text() + ". ").collect(Collectors.joining())
              + "Add a seismic, resistivity or velocity layer that lies along "
              + line.title()
              + ".");
    }
    List<Drawing.Note> provenance = new ArrayList<>();
    if (!line.layer().positioned()) {
      provenance.add(new Drawing.Note("Position unknown", true));
    }
    synthetic(seen).ifPresent(provenance::add);
    notes.addAll(marks.notes());
    List<Legend> legends =
        Stream.of(
                parts.stream()
                    .flatMap(Part::cellColours)
                    .flatMap(cells -> cells.untitledKey().stream()),
                marks.legends().stream(),
                lassoed.legends().stream())
            .flatMap(Function.identity())
            .distinct()
            .toList();
    return new Assembly(
        layer,
        line,
        parts,
        ground,
        LineMarks.joined(List.of(marks, lassoed)),
        provenance,
        notes,
        legends,
        patchOf(line, parts, ground, marks));
  }

  private SectionLine lineOf(Project project, Composite.Line chosen) {
    Layer layer =
        project
            .layer(chosen.layerId())
            .orElseThrow(
                () -> new IllegalArgumentException("Its line has been removed. Choose another."));
    return lines
        .get(
            "line",
            () -> SectionLine.of(layer, chosen.slice()),
            chosen,
            layer.data(),
            layer.name(),
            layer.positioned(),
            layer.synthetic())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    layer.name() + " gives no line with a length. Choose another."));
  }

  private List<Part> partsOf(
      Project project, Composite composite, SectionLine line, List<Drawing.Note> notes) {
    List<Part> parts = new ArrayList<>();
    double reach = composite.setup().reach();
    for (Composite.Member member : composite.members()) {
      Layer layer = project.layer(member.layerId()).orElse(null);
      if (layer == null) {
        notes.add(new Drawing.Note("A layer has been removed from the project", true));
        continue;
      }
      Projected.Outcome outcome =
          outcomes.get(
              layer.id(),
              () ->
                  Projected.suits(layer)
                      ? Projected.of(layer, line, reach)
                      : new Projected.Outcome(null, "its data cannot be read as a section"),
              line,
              reach,
              layer.data(),
              layer.hanging(),
              layer.positioned());
      Projected data = outcome.data();
      if (data == null) {
        notes.add(new Drawing.Note(layer.name() + " is not shown: " + outcome.remark(), true));
      } else {
        Part part = new Part(member, layer, data, outcome.remark());
        parts.add(part);
        notes.addAll(part.notes());
      }
    }
    return parts;
  }

  /** Without a terrain, the top of a section of cells that lies on the line stands in. */
  private @Nullable Ground groundOf(
      Project project, String id, SectionLine line, List<Part> parts, List<Drawing.Note> notes) {
    Layer terrain = project.layer(id).orElse(null);
    if (terrain != null) {
      Optional<Ground> found =
          grounds.get("terrain", () -> Ground.of(terrain, line), terrain, line);
      if (found.isPresent()) {
        return found.get();
      }
      notes.add(new Drawing.Note(terrain.name() + " does not cover the line", true));
    }
    for (Part part : parts) {
      if (part.data() instanceof ProjectedCells cells && part.remark().isEmpty()) {
        return grounds
            .get(
                "cells",
                () -> Optional.of(Ground.onTopOf(part.layer(), cells, line)),
                cells,
                part.layer().name())
            .orElseThrow();
      }
    }
    return null;
  }

  private LineMarks marksOf(
      Project project,
      Composite.Setup setup,
      SectionLine line,
      List<Part> parts,
      List<Layer> seen) {
    Map<Layer, Projected> members = new LinkedHashMap<>();
    parts.forEach(part -> members.put(part.layer(), part.data()));
    List<LineMarks> all = new ArrayList<>();
    for (Layer layer : project.layers().stream().filter(Layer::visible).toList()) {
      LineMarks marks =
          overlays.get(
              layer.id(),
              () -> LineMarks.of(layer, line, members, setup.wellReach()),
              layer,
              line,
              members,
              setup.wellReach());
      all.add(marks);
      if (!marks.isEmpty()) {
        seen.add(layer);
      }
    }
    return LineMarks.joined(all);
  }

  private static double highlightReach(Composite.Setup setup) {
    return Math.max(setup.reach(), setup.wellReach());
  }

  private static Optional<Drawing.Note> synthetic(List<Layer> seen) {

    List<String> names =
        seen.stream().filter(Layer::synthetic).map(Layer::name).distinct().toList();
    String which = seen.stream().allMatch(Layer::synthetic) ? "" : ": " + String.join(", ", names);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new Drawing.Note("Synthetic data" + which, true));
  }

  /** Wells and horizons may widen it upwards, but a deep hole must not shrink the sections. */
  private static Patch patchOf(
      SectionLine line, List<Part> parts, @Nullable Ground ground, LineMarks marks) {
    Patch data = parts.stream().map(part -> part.data().patch()).reduce(Patch::union).orElseThrow();
    double top = Math.max(data.top(), marks.elevations().max().orElse(data.top()));
    double bottom =
        Math.max(
            data.bottom() - data.height() / 2,
            Math.min(data.bottom(), marks.elevations().min().orElse(data.bottom())));
    return new Patch(
        line.from(),
        line.to(),
        ground == null ? top : Math.max(top, ground.range().getMax()),
        bottom);
  }
}
