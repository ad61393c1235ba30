package org.talik.app.attribute;

import java.nio.file.Path;
import org.talik.app.document.Services;
import org.talik.model.data.Dataset;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.project.Layer;
import org.talik.model.project.SectionSettings;
import org.talik.model.project.ViewLayout;
import org.talik.processing.flow.Flow;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** Writes the result of a flow into the project's folder and adds it as a layer. */
final class Computing {
  private Computing() {}

  /** Runs behind the window. A failure is shown, and a cancel leaves nothing behind. */
  static void start(Services services, Layer source, Flow flow, String name, Showing showing) {
    Workspace workspace = services.workspace();
    ComputedLayer computed = new ComputedLayer(source, flow.lines(), workspace.snapshot().crs());
    Path folder = services.sourcesFolder();
    services
        .tasks()
        .run(
            "Computing " + name,
            progress -> {
              Dataset result = flow.apply(source.data(), progress.stage(0, 0.01));
              Layer made = computed.write(folder, name, result, progress.stage(0.01, 1));
              return made.withStyle(
                  Showing.styled(source, Showing.scaleOf(made.data(), made.style())));
            },
            made -> {
              workspace.edit("Compute " + name, project -> showing.add(project, source.id(), made));
              if (showing == Showing.INSTEAD) {
                lookAt(workspace, source, made);
              }
            });
  }

  /** Whatever pointed at the source now points at the result. */
  private static void lookAt(Workspace workspace, Layer source, Layer made) {
    ViewLayout layout = workspace.layoutProperty().get();
    SectionSettings section = layout.sectionSettings();
    if (section.layerId().equals(source.id())) {
      workspace
          .layoutProperty()
          .set(
              layout.withSectionSettings(
                  section.lineId().isEmpty()
                      ? section.showing(made.id(), section.slice())
                      : section.along(made.id(), section.lineId())));
    }
    Selection selection = workspace.selectionProperty().get();
    if (selection == null || selection.layerId().equals(source.id())) {
      workspace
          .selectionProperty()
          .set(new Selection(made.id(), selection == null ? "" : selection.part()));
    }
  }
}
