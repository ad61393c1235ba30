package org.talik.app.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.section.Projected;
import org.talik.render.section.ProjectedTraces;
import org.talik.render.section.SectionLine;
import org.talik.render.section.Subject;
import org.talik.render.section.Subjects;
import org.talik.render.workspace.Selection;

/** Proposes composite sections, and keeps their layers' labels true. */
final class Composites {
  private Composites() {}

  /** Every line of a project. A volume offers an inline and a crossline. */
  static List<Composite.Line> lines(Project project) {
    List<Composite.Line> lines = new ArrayList<>();
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Volume volume && layer.style() instanceof VolumeStyle style) {
        for (SliceDirection way : List.of(SliceDirection.INLINE, SliceDirection.CROSSLINE)) {
          int index =
              style.slices().stream()
                  .filter(slice -> slice.direction() == way)
                  .mapToInt(Slice::index)
                  .findFirst()
                  .orElse(volume.sliceCount(way) / 2);
          lines.add(new Composite.Line(layer.id(), new Slice(way, index, true)));
        }
      } else if (SectionLine.runsAlong(layer)) {
        lines.add(new Composite.Line(layer.id(), null));
      }
    }
    return lines;
  }

  /** The selected line or slice, or else what the section view shows. */
  static Optional<Composite.Line> likeliestLine(Project project, @Nullable Selection selection) {
    List<Subject> subjects = Subjects.of(project);
    Stream<Composite.Line> chosen =
        Stream.concat(
            subjects.stream()
                .filter(
                    subject ->
                        subject instanceof Subject.OfSlice && subject.selection().equals(selection))
                .map(Composites::lineOf),
            lines(project).stream()
                .filter(line -> selection != null && line.layerId().equals(selection.layerId())));
    Stream<Composite.Line> shown =
        Subjects.shown(project, project.layout().sectionSettings()).stream()
            .map(Composites::lineOf);
    return Stream.of(chosen, shown, lines(project).stream())
        .flatMap(Function.identity())
        .filter(line -> resolved(project, line).isPresent())
        .findFirst();
  }

  /**
   * The sections of cells that run along a line, in colour, under one layer of reflections. Hidden
   * layers come too, as they are often hidden only for covering one another.
   */
  static Layer along(Project project, Composite.Line chosen, boolean stacked) {
    SectionLine line = resolved(project, chosen).orElseThrow();
    double reach = line.usualReach();
    List<Layer> near =
        project.layers().stream()
            .filter(
                layer -> Projected.suits(layer) && Projected.of(layer, line, reach).data() != null)
            .sorted(Comparator.comparing(layer -> !layer.id().equals(chosen.layerId())))
            .toList();
    List<Layer> coloured =
        near.stream()
            .filter(layer -> !ProjectedTraces.holdsReflections(layer))
            .filter(
                layer -> layer.data() instanceof CellSection || layer.id().equals(chosen.layerId()))
            .toList();
    List<Composite.Member> members =
        Stream.concat(
                coloured.stream(), near.stream().filter(ProjectedTraces::holdsReflections).limit(1))
            .map(Composites::memberOf)
            .toList();
    String terrain =
        project.layers().stream()
            .filter(layer -> layer.data() instanceof Surface surface && covers(surface, line))
            .map(Layer::id)
            .findFirst()
            .orElse("");
    String swiped = coloured.size() > 1 ? coloured.get(coloured.size() - 1).id() : "";
    Composite composite =
        new Composite(
            chosen,
            members,
            List.of(),
            new Composite.Setup(stacked, reach, reach, terrain, swiped, 0, null));
    return labelled(
        Layer.stored((stacked ? "Stacked: " : "Composite: ") + line.title(), composite)
            .withVisible(!stacked)
            .withAssumptions(
                List.of("Layers and wells near the line are projected square on to it.")),
        project);
  }

  static Composite.Member memberOf(Layer layer) {
    return new Composite.Member(
        layer.id(),
        ProjectedTraces.holdsReflections(layer) ? Composite.Look.GREY : Composite.Look.COLOUR,
        1,
        1);
  }

  /** A composite is synthetic if any of its layers is, and has a position if its line has. */
  static Layer labelled(Layer layer, Project project) {
    Composite composite = (Composite) layer.data();
    return layer
        .withSynthetic(
            composite.sourceIds().stream()
                .flatMap(id -> project.layer(id).stream())
                .anyMatch(Layer::synthetic))
        .withPositioned(
            project.layer(composite.line().layerId()).map(Layer::positioned).orElse(true));
  }

  private static boolean covers(Surface surface, SectionLine line) {
    return Arrays.stream(line.bends(line.from(), line.to()))
        .mapToObj(line::pointAt)
        .anyMatch(point -> !Double.isNaN(surface.elevationAt(point.x(), point.y())));
  }

  private static Optional<SectionLine> resolved(Project project, Composite.Line line) {
    return project.layer(line.layerId()).flatMap(layer -> SectionLine.of(layer, line.slice()));
  }

  private static Composite.Line lineOf(Subject subject) {
    if (subject instanceof Subject.AlongLine along) {
      return new Composite.Line(along.line().id(), null);
    }
    return new Composite.Line(
        subject.layer().id(), subject instanceof Subject.OfSlice slice ? slice.slice() : null);
  }
}
