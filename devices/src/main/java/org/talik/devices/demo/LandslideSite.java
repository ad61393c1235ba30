package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.talik.devices.demo.LandslideFigures.Spread;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.file.AtomicFile;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

/** The Peace River landslide: terrain, a seismic volume, three ERT sections and three holes. */
final class LandslideSite implements DemoSite {
  static final String CONFIDENCE =
      "Its confidence falls with depth and towards the ends by a chosen rule; no sensitivity was computed.";
  private static final String SYNTHETIC =
      "Synthetic: made from an earth model of the results in Ogunsuyi (2010), not measured.";

  @Override
  public String name() {
    return "landslide";
  }

  @Override
  public String title() {
    return "Peace River landslide";
  }

  @Override
  public String description() {
    return "Terrain, 3D seismic, ERT, boreholes and seven surveys (synthetic)";
  }

  @Override
  public Project build(Path folder, Progress progress) throws IOException {
    CompletableFuture<SiteParts> surveys =
        CompletableFuture.supplyAsync(() -> new SiteParts(name()));
    LandslideFigures figures = LandslideFigures.load();
    LandslideEarth earth = new LandslideEarth(figures);
    Project project =
        Project.empty(title() + " (synthetic)")
            .withCrs(Crs.ofEpsg(figures.epsg()))
            .adding(
                stored(
                    "Bare-earth terrain",
                    earth.ground().surface(progress.stage(0, 0.25)),
                    "The heights along the line are published; the relief between them is plausible, not surveyed."));
    project = withSeismic(project, earth, folder, progress.stage(0.25, 0.95));
    for (Spread spread : figures.spreads()) {
      project =
          project.adding(
              stored(
                  spread.name(),
                  new LandslideResistivity(earth, spread).section(),
                  "Sampled from the model and smoothed with depth; not inverted from readings.",
                  CONFIDENCE,
                  String.format(
                      Locale.ROOT,
                      "The spread is the published one, laid %.0f m %s of the line so that it hides no other section.",
                      Math.abs(spread.offset()),
                      spread.offset() < 0 ? "south" : "north")));
    }
    project =
        project.adding(
            stored(
                "Boreholes",
                LandslideWells.of(earth),
                "PR08-03 and PR08-05 have their published ground, depth and shale top.",
                "PR08-02's ground and depth and PR08-05's position are plausible, not published."));
    progress.report(1);
    project = LandslideComposites.addTo(LandslideLook.applyTo(project, figures), earth);
    project = LandslidePanel.addTo(project);
    project = surveys.join().withSurveys(LandslideCrossplots.addTo(project), survey -> false);
    return LandslideStory.addTo(LandslideLine.addTo(project, figures, folder), earth);
  }

  /** The volume goes through a SEG-Y file and the ordinary import, as a person's own would. */
  private static Project withSeismic(
      Project project, LandslideEarth earth, Path folder, Progress progress) throws IOException {
    Path file =
        Files.createDirectories(folder.resolve(ProjectFolder.SOURCES))
            .resolve("landslide-synthetic.sgy");
    AtomicFile.write(
        file, part -> new LandslideSeismic(earth).write(part, progress.stage(0, 0.85)));
    Imported imported =
        Formats.propose(file, progress.stage(0.85, 0.95)).addTo(project, progress.stage(0.95, 1));
    Hanging hanging = new Hanging(earth.figures().seismic().datum(), Hanging.DEFAULT.velocity());
    return imported
        .project()
        .changing(
            imported.layerId(),
            layer ->
                labelled(
                    layer.withName("Seismic volume").withHanging(hanging),
                    "Convolutional, in depth below the 560 m datum. The published survey is one 2D line; the volume is an addition."));
  }

  static Layer stored(String name, Dataset data, String... notes) {
    return labelled(Layer.of(name, data, Origin.stored(List.of())), notes);
  }

  static Layer labelled(Layer layer, String... notes) {
    return layer
        .withSynthetic(true)
        .withAssumptions(Stream.concat(Stream.of(SYNTHETIC), Stream.of(notes)).toList());
  }
}
