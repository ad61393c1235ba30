package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.recording.SeismicRecording;
import org.talik.model.data.Traces;
import org.talik.model.flow.SavedFlow;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.seismic.Gather;
import org.talik.model.store.ProjectFolder;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Survey;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Presets;

/** The site's raw records, and the flow that makes them ready for the diffractor tool. */
final class HardRockRecords {
  /** The bodies' waves are in by then, and the chain's ringing is still well sampled. */
  private static final RecorderSettings LIGHTER = RecorderSettings.of(0.001, 1.1);

  private HardRockRecords() {}

  static Project addTo(Project site, SiteParts parts, Path folder, Progress progress)
      throws IOException {
    List<Survey> surveys =
        parts.surveys().stream().filter(survey -> survey.layout() instanceof VspLayout).toList();
    List<Gather> records = new ArrayList<>();
    for (int k = 0; k < surveys.size(); k++) {
      SeismicRecording recording =
          new SeismicRecording(surveys.get(k).withSettings(LIGHTER), Catalogue.standard());
      String hole = ((VspLayout) surveys.get(k).layout()).hole().name();
      Progress share = progress.stage((double) k / surveys.size(), (k + 1.0) / surveys.size());
      for (int shot = 0; shot < recording.shots().size(); shot++) {
        share.report((double) shot / recording.shots().size());
        Gather made = recording.record(recording.shots().get(shot));
        records.add(
            new Gather(hole + ", " + made.name(), made.sampling(), made.headers(), made.traces()));
      }
    }
    Traces traces = Traces.of(records);
    Layer raw =
        GatherFile.layer(
                "Raw records", traces, folder.resolve(ProjectFolder.SOURCES), Progress.NONE)
            .withSynthetic(true)
            .withVisible(false)
            .withAssumptions(
                parts
                    .layer(
                        "",
                        traces,
                        "Every shot into both holes, at 1 ms for 1.1 s; the survey itself records 3 s at 0.25 ms.")
                    .assumptions());
    Layer flow =
        parts.layer(
            "VSP flow",
            new SavedFlow(
                raw.id(), Presets.named("vsp").orElseThrow().with("hum.frequency", "60").yaml()));
    return site.adding(raw)
        .adding(flow)
        .withLayout(site.layout().withTab(new ViewTab("flow", flow.id(), false)));
  }
}
