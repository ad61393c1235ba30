package org.talik.devices.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.PanelLog;
import org.talik.model.panel.PanelTrack;
import org.talik.model.panel.UsualTracks;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Wells;
import org.talik.model.style.VolumeStyle;

/** The well panel that the site opens with. */
final class LandslidePanel {
  private static final double REACH = 100;

  private LandslidePanel() {}

  static Project addTo(Project project) {
    LogPanel usual = LogPanel.of(project, Wells.all(project));
    List<PanelTrack> tracks = new ArrayList<>();
    for (PanelTrack track : usual.tracks()) {
      tracks.add(track.logs().get(0).logarithmic() ? withSection(project, track) : track);
    }
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Volume volume && layer.style() instanceof VolumeStyle style) {
        PanelLog seismic =
            UsualTracks.logOf(LogSource.sampling(layer.id(), volume.quantity(), REACH), List.of());
        tracks.add(
            PanelTrack.of(
                seismic
                    .withEnds(2 * style.scale().min(), 2 * style.scale().max())
                    .withColour(0xff8c96a3)));
      }
    }
    Layer layer =
        Layer.stored("Well panel", usual.withTracks(tracks))
            .withSynthetic(true)
            .withAssumptions(List.of("Synthetic: it shows the site's modelled holes."));
    return project
        .adding(layer)
        .withLayout(project.layout().withTab(new ViewTab("well-panel", layer.id(), false)));
  }

  /** Lays the resistivity section through the holes beside their resistivity logs. */
  private static PanelTrack withSection(Project project, PanelTrack track) {
    Stream<PanelLog> sampled =
        project.layers().stream()
            .filter(layer -> layer.name().equals("Resistivity on the line"))
            .map(
                layer ->
                    UsualTracks.logOf(
                        LogSource.sampling(layer.id(), Quantity.RESISTIVITY, REACH), List.of()))
            .flatMap(log -> UsualTracks.onScaleOf(track, log).stream());
    return track.withLogs(Stream.concat(track.logs().stream(), sampled).toList());
  }
}
