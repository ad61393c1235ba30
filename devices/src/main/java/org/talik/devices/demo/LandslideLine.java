package org.talik.devices.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.AtomicFile;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.section.Composite;
import org.talik.model.seismic.Hanging;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

/**
 * The site's reflection line as the reflection preset images it. Recording and processing it take
 * minutes, so the result is an asset; docs/reflection.md has the commands that make it.
 */
final class LandslideLine {
  private static final String FILE = "landslide-line.sgy";

  private LandslideLine() {}

  /** Takes the site with its composite sections, and adds one of the line. */
  static Project addTo(Project site, LandslideFigures figures, Path folder) throws IOException {
    Path file = Files.createDirectories(folder.resolve(ProjectFolder.SOURCES)).resolve(FILE);
    try (InputStream packed =
            Objects.requireNonNull(
                LandslideLine.class.getResourceAsStream("/org/talik/assets/demo/" + FILE + ".gz"));
        InputStream in = new GZIPInputStream(packed)) {
      AtomicFile.write(file, part -> Files.write(part, in.readAllBytes()));
    }
    Imported imported = Formats.propose(file, Progress.NONE).addTo(site, Progress.NONE);
    Project project =
        imported
            .project()
            .changing(
                imported.layerId(),
                layer ->
                    LandslideSite.labelled(
                            layer
                                .withName("Processed line")
                                .withHanging(
                                    new Hanging(
                                        figures.seismic().datum(), Hanging.DEFAULT.velocity())),
                            "Recorded from the survey 'Reflection line' and processed beforehand by the reflection preset, in 4 m bins, with automatic picks and velocities.",
                            "In depth below the 560 m datum. The geophones count downward as positive, so a rise in impedance is a trough.")
                        // In the scene it would cover the inline and the holes.
                        .withVisible(false));
    Composite blended =
        site.layers().stream()
            .map(Layer::data)
            .filter(Composite.class::isInstance)
            .map(Composite.class::cast)
            .findFirst()
            .orElseThrow();
    Layer section =
        LandslideSite.stored(
            "Reflection from raw shots",
            new Composite(
                blended.line(),
                List.of(new Composite.Member(imported.layerId(), Composite.Look.GREY, 1, 1)),
                List.of(),
                blended.setup().withSwipedId("")));
    return project
        .adding(section.withVisible(false))
        .withLayout(
            project.layout().withTab(new ViewTab("composite-section", section.id(), false)));
  }
}
