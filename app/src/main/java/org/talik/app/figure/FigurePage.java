package org.talik.app.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Rectangle2D;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.Recorder;
import org.talik.render.export.figure.Stamp;
import org.talik.render.overlay.SceneTheme;

/**
 * A page with a title, some views, a caption, and a foot that says whose data it shows.
 *
 * @param project as it is shown
 */
public record FigurePage(Project project, String title, String caption, List<Subject> subjects) {
  private static final double GAP = 12;
  private static final double FOOT = 24;

  /** A saved view, with its title and caption. */
  public static FigurePage of(Project project, SavedView view, Stages stages) {
    Project shown = Story.show(project, view);
    return new FigurePage(
        shown, view.name(), captionOf(project, view), Subject.inSight(shown, stages));
  }

  /** A view's caption, which owns up to any layers that have gone since it was written. */
  public static String captionOf(Project project, SavedView view) {
    long missing = Story.missingLayers(project, view);
    return view.caption()
        + (missing == 0
            ? ""
            : "\n("
                + missing
                + " of the layers of this view "
                + (missing == 1 ? "is" : "are")
                + " no longer available.)");
  }

  /** Empty if nothing in the project is synthetic. */
  public static String syntheticLabel(Project project) {
    if (project.layers().stream().noneMatch(Layer::synthetic)) {
      return "";
    }
    return project.layers().stream()
            .allMatch(
                layer ->
                    layer.synthetic()
                        || layer.data() instanceof Study
                        || layer.data() instanceof Annotations)
        ? "Synthetic data"
        : "The project includes synthetic data";
  }

  public static Stamp paper(double width, double height, boolean dark) {
    return new Stamp.Fill(
        Stamp.box(new Rectangle2D(0, 0, width, height)),
        Recorder.argb(SceneTheme.of(dark).skyBottom()));
  }

  public static double marginOf(FigureSpec spec) {
    return Math.rint(Math.min(40, Math.min(spec.width(), spec.height()) / 20));
  }

  /** The last line of a page: the project, its coordinates, some more words, and any warning. */
  public static List<Stamp> foot(Project project, String more, Rectangle2D page, boolean dark) {
    String label = syntheticLabel(project);
    Prose warning = Prose.warning(dark);
    double top = page.getMaxY() - warning.leading();
    String words =
        more
            + project.name()
            + "  ·  "
            + (project.crs() == null ? "Local grid, metres" : project.crs().label());
    List<Stamp> stamps =
        new ArrayList<>(
            Prose.small(dark)
                .lines(
                    Prose.small(dark).wrap(words, page.getWidth() - warning.width(label) - 16, 1),
                    page.getMinX(),
                    top + 0.5));
    stamps.addAll(warning.lines(List.of(label), page.getMaxX() - warning.width(label), top));
    return stamps;
  }

  public FigurePage withCaption(String changed) {
    return new FigurePage(project, title, changed, subjects);
  }

  /** Draws it. JavaFX must be running, and this must not be its thread. */
  public Figure draw(FigureSpec spec, String footWords, Progress progress) throws IOException {
    double margin = marginOf(spec);
    double room = spec.width() - 2 * margin;
    Prose heading = Prose.heading(spec.dark());
    Prose body = Prose.body(spec.dark());
    List<String> titleLines = heading.wrap(title, room, 3);
    List<String> captionLines = body.wrap(caption, room);
    double above = margin + (titleLines.isEmpty() ? 0 : titleLines.size() * heading.leading() + 8);
    double below =
        (captionLines.isEmpty() ? 0 : captionLines.size() * body.leading() + 10) + FOOT + margin;
    double spare = spec.height() - above - below;
    Figure views;
    try {
      if (spec.scale() > 0
          && subjects.stream().allMatch(subject -> subject.kind() == Subject.Kind.SCENE)) {
        throw new IllegalArgumentException(
            "The 3D scene cannot be drawn to a scale. Leave the scale out.");
      }
      views = arrange(room, Math.max(spare, spec.height() / 3), spec, progress);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    // A few pixels over are lost in the margins.
    double width = views.width() > room + 8 ? Math.ceil(views.width() + 2 * margin) : spec.width();
    double height =
        views.height() > spare + 8 ? Math.ceil(above + views.height() + below) : spec.height();
    List<Stamp> stamps = new ArrayList<>(List.of(paper(width, height, spec.dark())));
    stamps.addAll(heading.lines(titleLines, margin, margin));
    stamps.add(
        views.at(
            Math.rint((width - views.width()) / 2),
            Math.rint(above + Math.max(0, spare - views.height()) / 2)));
    stamps.addAll(body.lines(captionLines, margin, height - below + 10));
    stamps.addAll(
        foot(
            project,
            footWords,
            new Rectangle2D(margin, 0, width - 2 * margin, height - margin),
            spec.dark()));
    return new Figure(width, height, stamps);
  }

  /** The scene and the map share the upper row, and the section and a tool the lower. */
  private Figure arrange(double width, double height, FigureSpec spec, Progress progress)
      throws IOException {
    Collection<List<Subject>> rows =
        subjects.stream()
            .collect(
                Collectors.groupingBy(
                    subject ->
                        subject.kind() == Subject.Kind.SECTION
                            || subject.kind() == Subject.Kind.TOOL,
                    TreeMap::new,
                    Collectors.toList()))
            .values();
    // Plots stacked in a tool need the whole height, so a single view stands beside them.
    if (subjects.size() == 2 && subjects.get(1).kind() == Subject.Kind.TOOL) {
      rows = List.of(subjects);
    }
    double cellHeight = (height + GAP) / rows.size() - GAP;
    Map<Subject, Double> widths = new HashMap<>();
    for (List<Subject> row : rows) {
      double all = row.stream().mapToDouble(FigurePage::weight).sum();
      row.forEach(subject -> widths.put(subject, (width + GAP) * weight(subject) / all - GAP));
    }
    Map<Subject, Figure> views = new HashMap<>();
    double count = subjects.size();
    for (int k = 0; k < count; k++) {
      Subject subject = subjects.get(subjects.size() - 1 - k);
      // A small scene has room for its legends only in smaller lettering.
      double zoom = count > 1 && subject.kind() == Subject.Kind.SCENE ? 0.72 : 1;
      views.put(
          subject,
          Sitting.draw(
                  subject,
                  Objects.requireNonNull(widths.get(subject)) / zoom,
                  cellHeight / zoom,
                  spec,
                  progress.stage(k / count, (k + 1) / count))
              .scaled(zoom));
    }
    List<Stamp> stamps = new ArrayList<>();
    double top = 0;
    double widest = 0;
    for (List<Subject> row : rows) {
      double left = 0;
      double tallest = rows.size() > 1 ? cellHeight : 0;
      for (Subject subject : row) {
        double cellWidth = Objects.requireNonNull(widths.get(subject));
        Figure view = Objects.requireNonNull(views.get(subject));
        stamps.add(
            view.at(Math.rint(left + Math.max(0, cellWidth - view.width()) / 2), Math.rint(top)));
        left += Math.max(cellWidth, view.width()) + GAP;
        tallest = Math.max(tallest, view.height());
      }
      widest = Math.max(widest, left - GAP);
      top += tallest + GAP;
    }
    return new Figure(widest + 1, top - GAP + 1, stamps);
  }

  private static double weight(Subject subject) {
    return subject.kind() == Subject.Kind.TOOL ? 1.4 : 1;
  }
}
