package org.talik.app.survey;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.instrument.Instruments;
import org.talik.app.tool.ToolKind;
import org.talik.app.tool.ToolView;
import org.talik.devices.instrument.Catalogue;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.format.section.Terrains;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ProjectMerge;
import org.talik.model.project.ViewLayout;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyFile;

/** The commands that lay out a survey, and that give field records their geometry. */
public final class SurveyCommands {
  private final Services services;
  private final ToolKind editor;
  private final Set<String> fresh = new HashSet<>();

  private SurveyCommands(Services services) {
    this.services = services;
    editor =
        new ToolKind(
            "survey",
            "Layout",
            MaterialDesignV.VECTOR_POLYLINE_EDIT,
            true,
            layer -> layer.data() instanceof Survey,
            this::editor);
  }

  /** Registers the tools, and adds their commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    SurveyCommands commands = new SurveyCommands(services);
    ToolKind geometry =
        new ToolKind(
            "geometry",
            "Geometry",
            MaterialDesignM.MAP_MARKER_PATH,
            false,
            layer ->
                layer.data() instanceof Traces traces
                    && (traces.headers().has(TraceField.CHANNEL) || traces.prestack()),
            id -> new GeometryView(services, id));
    services.tools().register(commands.editor);
    services.tools().register(geometry);
    menus.addGroup(
        "Acquire",
        Arrays.stream(SurveyKind.values())
            .map(
                kind ->
                    new UserCommand(
                        "new-survey-" + kind.name().toLowerCase(Locale.ROOT),
                        "New " + inSentence(kind.label()),
                        () -> commands.start(kind)))
            .toArray(UserCommand[]::new));
    menus.addGroup(
        "Acquire",
        new UserCommand(
            "edit-survey",
            "Edit the survey",
            () ->
                services
                    .tools()
                    .subjectOf(commands.editor)
                    .ifPresentOrElse(
                        layer -> commands.open(layer.id()),
                        () ->
                            services
                                .messages()
                                .inform(
                                    "There is no survey yet. Start one from this menu, or open a survey file."))),
        new UserCommand("open-survey", "Open a survey file…", commands::openFile),
        new UserCommand(
            "assign-geometry",
            "Assign geometry to records",
            () ->
                services
                    .tools()
                    .subjectOf(geometry)
                    .ifPresentOrElse(
                        layer -> services.tools().open(geometry, layer.id()),
                        () ->
                            services
                                .messages()
                                .inform(
                                    "There are no field records. Import the shot files first."))));
  }

  private static String inSentence(String label) {
    return label.matches("\\p{Lu}\\p{Ll}+\\b.*")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  private ToolView editor(String id) {
    Catalogue catalogue = Catalogue.standard();
    try {
      catalogue = Instruments.catalogue(services.user());
    } catch (IOException e) {
      services.messages().warn("Only Talik's own instruments are offered. " + e.getMessage());
    }
    SurveyEditor made = new SurveyEditor(services, id, catalogue);
    if (fresh.remove(id)) {
      made.startDrawing();
    }
    return made;
  }

  private void start(SurveyKind kind) {
    Project project = services.workspace().project();
    Extent others = project.positionedExtent();
    Point2 middle =
        others.isEmpty()
            ? new Point2(0, 0)
            : new Point2(Math.rint(others.centre().x()), Math.rint(others.centre().y()));
    double ground = Terrains.of(project).groundAt(middle);
    Survey level =
        kind.at(
            middle.at(
                Math.rint(
                    Double.isFinite(ground) ? ground : others.isEmpty() ? 0 : others.maxZ())));
    Layer layer =
        Layer.stored(level.name(), SurveyDraping.of(level, project).orElse(level))
            .withSynthetic(true);
    services.workspace().edit("Start a survey", now -> now.adding(layer));
    fresh.add(layer.id());
    open(layer.id());
  }

  private void open(String id) {
    ViewLayout layout = services.workspace().layoutProperty().get();
    services
        .workspace()
        .layoutProperty()
        .set(layout.map() ? layout : layout.withViews(false, false, true));
    services.tools().open(editor, id);
  }

  private void openFile() {
    services
        .prompts()
        .existingFile("Open a survey file")
        .ifPresent(
            file -> {
              Project base = services.workspace().snapshot();
              services
                  .tasks()
                  .run(
                      "Opening " + file.getFileName(),
                      progress -> {
                        SurveyFile.read(file);
                        return new SurveyFile().propose(file, progress).addTo(base, progress);
                      },
                      imported -> {
                        services
                            .workspace()
                            .edit(
                                "Open a survey",
                                now -> ProjectMerge.merge(base, imported.project(), now));
                        imported.warnings().forEach(services.messages()::warn);
                        open(imported.layerId());
                      });
            });
  }

  static void save(Services services, Survey survey) {
    Crs crs = services.workspace().project().crs();
    Survey placed =
        survey.crs().isEmpty() && crs != null && crs.epsg() != null
            ? survey.withCrs("EPSG:" + crs.epsg())
            : survey;
    services
        .prompts()
        .placeToSave("Save the survey", survey.name().replaceAll("[^\\p{L}\\p{N}]+", "-") + ".yaml")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Saving the survey",
                        progress ->
                            Formats.explained(
                                file,
                                () -> {
                                  SurveyFile.write(file, placed);
                                  return file;
                                }),
                        written ->
                            services
                                .messages()
                                .inform("The survey is saved as " + written.getFileName() + ".")));
  }
}
