package org.talik.app.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import org.talik.model.project.Project;
import org.talik.model.symbol.Symbol;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.NodeTracer;
import org.talik.render.ink.Density;
import org.talik.render.ink.Ruling;
import org.talik.render.map.MapView;
import org.talik.render.scene.SceneView;
import org.talik.render.section.SectionView;
import org.talik.render.workspace.Workspace;

/** The scene, the section or the map, off the screen on a workspace of its own. */
final class ViewSitter implements Sitter {
  private final Region view;
  private final ReadOnlyBooleanProperty busy;
  private final Supplier<Optional<Ruling>> ruling;
  private final Runnable dispose;
  private String problem = "";

  private ViewSitter(
      Region view,
      ReadOnlyBooleanProperty busy,
      Supplier<Optional<Ruling>> ruling,
      Runnable dispose) {
    this.view = view;
    this.busy = busy;
    this.ruling = ruling;
    this.dispose = dispose;
  }

  static ViewSitter of(Subject.Kind kind, Project project, List<Symbol> symbols, FigureSpec spec) {
    Workspace workspace =
        new Workspace(
            project.withLayout(
                project
                    .layout()
                    .withViews(true, kind == Subject.Kind.SECTION, true)
                    .withFrontTab("")));
    workspace.darkProperty().set(spec.dark());
    workspace.symbolsProperty().set(List.copyOf(symbols));
    ViewSitter sitter;
    if (kind == Subject.Kind.SECTION) {
      SectionView section = new SectionView(workspace);
      sitter = new ViewSitter(section, section.busyProperty(), section::ruling, () -> {});
    } else if (kind == Subject.Kind.MAP) {
      MapView map = new MapView(workspace);
      sitter = new ViewSitter(map, map.busyProperty(), map::ruling, map::dispose);
    } else if (Platform.isSupported(ConditionalFeature.SCENE3D)) {
      SceneView scene = new SceneView(workspace);
      sitter = new ViewSitter(scene, scene.busyProperty(), Optional::empty, scene::dispose);
    } else {
      throw new IllegalStateException(
          "The scene cannot be drawn, because this computer offers no 3D graphics.");
    }
    workspace.setOnProblem(words -> sitter.problem = words);
    Density.set(sitter.view, spec.density());
    sitter.view.setManaged(false);
    return sitter;
  }

  @Override
  public boolean pose(double width, double height) {
    view.resize(width, height);
    if (view.getScene() == null) {
      // 3D and the map draw only inside a scene.
      new Scene(new Group()).setRoot(new Group(view));
    }
    view.applyCss();
    view.layout();
    if (!problem.isEmpty()) {
      throw new IllegalStateException(problem);
    }
    return !busy.get();
  }

  @Override
  public Optional<Ruling> ruling() {
    return ruling.get();
  }

  @Override
  public Figure draw() {
    return NodeTracer.trace(view, Density.of(view));
  }

  @Override
  public void release() {
    dispose.run();
  }
}
