package org.talik.app.inversion;

import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.model.crs.Crs;
import org.talik.model.data.CellSection;
import org.talik.model.format.section.SectionWriter;
import org.talik.model.project.Layer;

/** Writes a section of cells as VTK or XYZ, in map coordinates if it has a position. */
public final class SectionExport {
  private SectionExport() {}

  public static void install(Services services, CommandMenus menus) {
    menus.addGroup(
        "Invert",
        new UserCommand(
            "export-section-vtk", "Export section as VTK…", () -> ofSelection(services, "vtk")),
        new UserCommand(
            "export-section-xyz", "Export section as XYZ…", () -> ofSelection(services, "xyz")));
  }

  /** Asks where to write a layer that holds a section. The extension is "vtk" or "xyz". */
  public static void ask(Services services, Layer layer, String extension) {
    SectionWriter writer = new SectionWriter((CellSection) layer.data(), layer.positioned());
    Crs crs = services.workspace().project().crs();
    String name =
        layer.name().replaceAll("[\\\\/:*?\"<>|]", "-")
            + (layer.synthetic() ? "-synthetic." : ".")
            + extension;
    services
        .prompts()
        .placeToSave("Export " + layer.name(), name)
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Export " + layer.name(),
                        progress -> {
                          if (extension.equals("xyz")) {
                            writer.xyz(file);
                          } else {
                            writer.vtk(file, crs, layer.synthetic());
                          }
                          return file;
                        },
                        written ->
                            services
                                .messages()
                                .inform(
                                    "Wrote "
                                        + written.getFileName()
                                        + (layer.positioned()
                                            ? " in map coordinates."
                                            : " in distance and elevation, since the section has no position."))));
  }

  private static void ofSelection(Services services, String extension) {
    services
        .workspace()
        .selectedLayer()
        .filter(layer -> layer.data() instanceof CellSection)
        .ifPresentOrElse(
            layer -> ask(services, layer, extension),
            () ->
                services
                    .messages()
                    .warn("Select a resistivity or velocity section in the data panel first."));
  }
}
