package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.recording.SeismicRecording;
import org.talik.model.data.Traces;
import org.talik.model.flow.SavedFlow;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.store.ProjectFolder;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Presets;

/** The site's shot records, each with its head-wave scan, and the flow that images the 3D. */
final class PermafrostRecords {
  private PermafrostRecords() {}

  static Project addTo(Project site, SiteParts parts, Path folder, Progress progress)
      throws IOException {
    Layer volume = record(parts, "3D survey", "3D records", 0.028, folder, progress.stage(0, 0.95));
    Layer line = record(parts, "2D line", "2D records", 0.048, folder, progress.stage(0.95, 1));
    Layer scan = parts.layer("Head waves in 3D", new HeadWaveStudy(volume.id(), List.of()));
    Layer flow =
        parts.layer(
            "Head-wave flow",
            new SavedFlow(volume.id(), Presets.named("head-wave").orElseThrow().yaml()));
    return site.adding(line)
        .adding(volume)
        .adding(parts.layer("Head waves in 2D", new HeadWaveStudy(line.id(), List.of())))
        .adding(scan)
        .adding(flow)
        .withLayout(
            site.layout()
                .withTab(new ViewTab("head-waves", scan.id(), false))
                .withTab(new ViewTab("flow", flow.id(), false)));
  }

  private static Layer record(
      SiteParts parts, String name, String title, double length, Path folder, Progress progress)
      throws IOException {
    Survey survey =
        parts.surveys().stream()
            .filter(found -> found.name().equals(name))
            .findFirst()
            .orElseThrow();
    SeismicRecording recording =
        new SeismicRecording(
            survey.withSettings(RecorderSettings.of(0.00025, length)), Catalogue.standard());
    Traces traces = recording.traces(recording.shots());
    return GatherFile.layer(title, traces, folder.resolve(ProjectFolder.SOURCES), progress)
        .withSynthetic(true)
        .withVisible(false)
        .withAssumptions(
            parts
                .layer(
                    "",
                    traces,
                    "Every shot, at 0.25 ms for "
                        + Math.round(1000 * length)
                        + " ms; the survey itself records 256 ms at 0.125 ms.")
                .assumptions());
  }
}
