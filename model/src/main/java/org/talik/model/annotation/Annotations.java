package org.talik.model.annotation;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.talik.model.data.Study;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** A layer of labels, arrows, outlines and dimensions. */
@JsonTypeName("annotations")
public record Annotations(List<Annotation> marks) implements Study {
  public Annotations {
    marks = List.copyOf(marks);
  }

  /** An annotation that is to be drawn, with the opacity of its layer. */
  public record Shown(Annotation mark, double opacity) {}

  @Override
  public String kind() {
    return "annotations";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    return marks.size() + (marks.size() == 1 ? " annotation" : " annotations");
  }

  /** Every annotation of a project, shown or not, where it lies now. */
  public static List<Annotation> allIn(Project project) {
    return project.layers().stream().flatMap(layer -> marksOf(layer, project)).toList();
  }

  /** What one kind of view is to draw. */
  public static List<Shown> shownIn(Project project, Annotation.Place place) {
    return project.layers().stream()
        .filter(layer -> layer.visible() && layer.opacity() > 0)
        .flatMap(
            layer ->
                marksOf(layer, project)
                    .filter(mark -> mark.shown() && mark.places().contains(place))
                    .filter(mark -> place == Annotation.Place.MAP || mark.hasElevation())
                    .map(mark -> new Shown(mark, layer.opacity())))
        .toList();
  }

  /** Adds a mark to the project's layer of annotations, which is made or shown if need be. */
  public static Project adding(Project project, Annotation mark) {
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Annotations held) {
        Annotations more =
            new Annotations(Stream.concat(held.marks.stream(), Stream.of(mark)).toList());
        return project.changing(layer.id(), old -> old.withData(more).withVisible(true));
      }
    }
    return project.adding(Layer.stored("Annotations", new Annotations(List.of(mark))));
  }

  public static Project changing(Project project, String id, UnaryOperator<Annotation> change) {
    return rewriting(
        project,
        marks ->
            marks.map(mark -> mark.id().equals(id) ? change.apply(rehung(mark, project)) : mark));
  }

  public static Project removing(Project project, String id) {
    return rewriting(project, marks -> marks.filter(mark -> !mark.id().equals(id)));
  }

  /** Shows the marks with these ids and hides the rest. */
  public static Project showingOnly(Project project, Collection<String> ids) {
    return rewriting(project, marks -> marks.map(mark -> mark.withShown(ids.contains(mark.id()))));
  }

  private static Project rewriting(Project project, UnaryOperator<Stream<Annotation>> change) {
    return project.withLayers(
        project.layers().stream()
            .map(
                layer ->
                    layer.data() instanceof Annotations held
                        ? layer.withData(
                            new Annotations(change.apply(held.marks.stream()).toList()))
                        : layer)
            .toList());
  }

  private static Stream<Annotation> marksOf(Layer layer, Project project) {
    return layer.data() instanceof Annotations held
        ? held.marks.stream().map(mark -> rehung(mark, project))
        : Stream.empty();
  }

  /** A mark on time data stays on its event when that data gets a new datum or velocity. */
  private static Annotation rehung(Annotation mark, Project project) {
    Carrier then = mark.carrier();
    if (then == null) {
      return mark;
    }
    Carrier now = project.layer(then.layerId()).flatMap(Carriers::of).orElse(then);
    return now.domain() != then.domain() || now.hanging().isSameAs(then.hanging())
        ? mark
        : mark.withPoints(
            mark.points().stream()
                .map(point -> point.onMap().at(now.elevationOf(then.levelOf(point.z()))))
                .toList(),
            now);
  }

  /** Whether a mark, wherever it lies now, is one of these. */
  public boolean holds(Annotation mark) {
    return marks.stream().anyMatch(own -> own.id().equals(mark.id()));
  }

  /** Those of these marks that one kind of view of a project draws. */
  public List<Annotation> shownAmong(Project project, Annotation.Place place) {
    return shownIn(project, place).stream().map(Shown::mark).filter(this::holds).toList();
  }
}
