package org.talik.app.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.layout.Region;
import org.talik.app.picture.FxToolkit;
import org.talik.app.story.Theatre;
import org.talik.model.data.Unavailable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;

/** Something to make a figure of. */
public final class Subject {
  /** The kinds of view. */
  public enum Kind {
    SCENE,
    MAP,
    SECTION,
    TOOL
  }

  /** It is called off the JavaFX thread. */
  @FunctionalInterface
  interface Seating {
    Sitter seat(FigureSpec spec, Progress progress) throws IOException;
  }

  private final Kind kind;
  private final Seating seating;

  private Subject(Kind kind, Seating seating) {
    this.kind = kind;
    this.seating = seating;
  }

  /**
   * The scene, the map or the section of a project, as its layout has them, with a tool's symbols.
   */
  public static Subject view(Kind kind, Project project, Supplier<List<Symbol>> symbols) {
    return new Subject(
        kind,
        (spec, progress) -> {
          checkReadable(project);
          return FxToolkit.call(() -> ViewSitter.of(kind, project, symbols.get(), spec));
        });
  }

  /** A tool as it stands in the window, with its zoom and its choices. */
  public static Subject openTool(Region content) {
    return new Subject(
        Kind.TOOL,
        (spec, progress) -> FxToolkit.call(() -> new ToolSitter(content, spec, () -> {})));
  }

  /**
   * Everything that a project's layout has in sight. A tool comes last, and is to be drawn first,
   * since the views show its symbols.
   */
  public static List<Subject> inSight(Project project, Stages stages) {
    ViewLayout layout = project.layout();
    List<Subject> subjects = new ArrayList<>();
    List<Symbol> symbols = new ArrayList<>();
    if (layout.front().map(ViewTab::besideViews).orElse(true)) {
      if (layout.scene() || !(layout.map() || layout.section())) {
        subjects.add(view(Kind.SCENE, project, () -> symbols));
      }
      if (layout.map()) {
        subjects.add(view(Kind.MAP, project, () -> symbols));
      }
      if (layout.section()) {
        subjects.add(view(Kind.SECTION, project, List::of));
      }
    }
    layout
        .front()
        .ifPresent(
            tab ->
                subjects.add(
                    new Subject(
                        Kind.TOOL,
                        (spec, progress) -> tool(project, tab, stages, symbols, spec, progress))));
    return subjects;
  }

  /** A picture that silently lacks a layer would mislead. */
  public static void checkReadable(Project project) throws IOException {
    for (Layer layer : project.layers()) {
      if (layer.visible() && layer.data() instanceof Unavailable missing) {
        throw new IOException("'" + layer.name() + "' cannot be drawn. " + missing.reason());
      }
    }
  }

  Kind kind() {
    return kind;
  }

  Sitter seat(FigureSpec spec, Progress progress) throws IOException {
    return seating.seat(spec, progress);
  }

  private static Sitter tool(
      Project project,
      ViewTab tab,
      Stages stages,
      List<Symbol> symbols,
      FigureSpec spec,
      Progress progress)
      throws IOException {
    checkReadable(project);
    Project alone =
        project.withLayout(
            project
                .layout()
                .withViews(false, false, false)
                .withTab(new ViewTab(tab.tool(), tab.layerId(), false)));
    Theatre room = FxToolkit.call(() -> stages.open(1200, 800, spec.dark()));
    try {
      FxToolkit.await(FxToolkit.call(() -> room.settled(alone)), () -> progress.report(0));
      return FxToolkit.call(
          () -> {
            symbols.addAll(room.symbols());
            return new ToolSitter(room.node(), spec, room::dispose);
          });
    } catch (IOException | RuntimeException e) {
      Platform.runLater(room::dispose);
      throw e;
    }
  }
}
