package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;
import org.talik.model.data.MapLine;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SectionSettings;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Selection;

/** Finds what a project has for the section view to show. */
public final class Subjects {
  private Subjects() {}

  /** Every slice, line and section, and each volume along each open map line that meets it. */
  public static List<Subject> of(Project project) {
    List<Subject> all = new ArrayList<>();
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Volume && layer.style() instanceof VolumeStyle style) {
        IntStream.range(0, style.slices().size())
            .forEach(position -> all.add(new Subject.OfSlice(layer, position)));
        project.layers().stream()
            .filter(
                line ->
                    line.data() instanceof MapLine course
                        && !course.closed()
                        && line.extent().mapGapTo(layer.extent()) == 0)
            .forEach(line -> all.add(new Subject.AlongLine(layer, line)));
      } else if (layer.data() instanceof Traces traces && traces.geometry().traceCount() > 0) {
        all.add(new Subject.OfTraces(layer));
      } else if (layer.data() instanceof CellSection section && section.cells().length > 0) {
        all.add(new Subject.OfCells(layer));
      }
    }
    return all;
  }

  /** What the settings name or, if that is gone or none was chosen, the likeliest other. */
  public static Optional<Subject> shown(Project project, SectionSettings settings) {
    return of(project).stream()
        .min(
            Comparator.comparing((Subject subject) -> !subject.shownIn(settings).equals(settings))
                .thenComparing(subject -> !subject.layer().id().equals(settings.layerId()))
                .thenComparing(subject -> !subject.layer().visible())
                .thenComparing(subject -> !subject.upright())
                .thenComparing(subject -> subject instanceof Subject.OfCells));
  }

  /** What a selection asks to see, kept as like what is shown now as it can be. */
  static Optional<Subject> selected(
      Project project, SectionSettings settings, Selection selection) {
    Optional<Subject> now = shown(project, settings);
    return of(project).stream()
        .filter(subject -> answers(subject, selection))
        .min(
            Comparator.comparing((Subject subject) -> !now.equals(Optional.of(subject)))
                .thenComparing(
                    subject -> now.filter(old -> old.layer().equals(subject.layer())).isEmpty())
                .thenComparing(
                    subject -> now.filter(old -> old.part().equals(subject.part())).isEmpty())
                .thenComparing(subject -> !subject.layer().visible())
                .thenComparing(subject -> !subject.upright()));
  }

  private static boolean answers(Subject subject, Selection selection) {
    return subject.selection().equals(selection)
        || Selection.of(subject.layer()).equals(selection)
        || (subject instanceof Subject.AlongLine along
            && along.line().id().equals(selection.layerId()));
  }
}
