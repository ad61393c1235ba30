package org.talik.app.panel;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.panel.LogLook;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.PanelLog;
import org.talik.model.panel.PanelTrack;
import org.talik.model.panel.UsualTracks;
import org.talik.model.project.Project;
import org.talik.processing.correlation.LayerSampler;
import org.talik.render.colour.Argb;
import org.talik.render.ink.Ink;

/** The width of one track, and the scale, look and colour of each of its logs. */
final class TrackEditor {
  private final Services services;
  private final Bound<LogPanel> panel;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Form form = new Form();

  TrackEditor(Services services, Bound<LogPanel> owner, int index) {
    this.services = services;
    panel = owner.refreshedBy(refresher);
    Bound<PanelTrack> track = item(panel.part(LogPanel::tracks, LogPanel::withTracks), index);
    Bound<List<PanelLog>> logs = track.part(PanelTrack::logs, PanelTrack::withLogs);
    form.setPadding(new Insets(4, 0, 10, 8));
    for (int k = 0; k < logs.get().size(); k++) {
      Bound<PanelLog> log = item(logs, k);
      Label title =
          Form.wrapped(LogChoice.labelOf(services.workspace().project(), log.get().source()));
      title.setStyle("-fx-font-weight: bold");
      form.wide(logs.get().size() > 1 ? Rows.of(title, log.get().source().name(), logs, k) : title);
      addRows(log);
    }
    form.row(
        "Width",
        Controls.slider(
            "Track width", 24, 260, track.part(PanelTrack::width, PanelTrack::withWidth)));
    form.wide(
        Controls.button(
            "Add logs to this track…",
            () ->
                LogChoice.ask(
                    services,
                    panel.get(),
                    "Add logs to the track",
                    added ->
                        track.edit(
                            "Add logs to the track",
                            old ->
                                old.withLogs(
                                    Rows.changed(
                                        old.logs(),
                                        all ->
                                            added.forEach(
                                                log ->
                                                    all.add(
                                                        UsualTracks.onScaleOf(old, log)
                                                            .orElse(log)))))))));
  }

  Node node() {
    return form;
  }

  void refresh() {
    refresher.refresh();
  }

  void retire() {
    refresher.retire();
  }

  private void addRows(Bound<PanelLog> log) {
    LogSource source = log.get().source();
    Node look =
        Controls.choice(
            "Log look",
            source.looks(),
            LogLook::label,
            log.part(PanelLog::look, PanelLog::withLook));
    if (source.kind() == LogSource.Kind.CLASSES) {
      form.row("Look", look);
      return;
    }
    form.row("Look", look, colourOf(log.part(PanelLog::colour, PanelLog::withColour)));
    form.row(
        "Scale",
        Controls.number(
            "Left end",
            5,
            log.part(PanelLog::left, (old, value) -> old.withEnds(value, old.right()))),
        Controls.number(
            "Right end",
            5,
            log.part(PanelLog::right, (old, value) -> old.withEnds(old.left(), value))));
    HBox options =
        new HBox(
            6,
            Controls.toggle(
                "Logarithmic", log.part(PanelLog::logarithmic, PanelLog::withLogarithmic)),
            Controls.button(
                "Flip",
                () -> log.edit("Flip the scale", old -> old.withEnds(old.right(), old.left()))),
            Controls.button("Fit", () -> fit(log)));
    options.setAlignment(Pos.CENTER_LEFT);
    form.wide(options);
    if (services
        .workspace()
        .project()
        .layer(source.layerId())
        .filter(LayerSampler::isSection)
        .isPresent()) {
      form.row(
          "Within (m)",
          Controls.number(
              "Reach",
              5,
              log.part(
                  old -> old.source().reach(),
                  (old, metres) ->
                      old.withSource(
                          old.source().withReach(Controls.positive(metres, "The distance"))))));
    }
  }

  private void fit(Bound<PanelLog> log) {
    Project project = services.workspace().project();
    LogPanel shown = panel.get();
    PanelLog before = log.get();
    services
        .tasks()
        .run(
            "Read the logs",
            progress -> LogChoice.fitted(project, shown, before, progress),
            fitted -> log.set("Fit the scale", fitted));
  }

  private static ColorPicker colourOf(Bound<Integer> argb) {
    ColorPicker picker = new ColorPicker();
    picker.setStyle("-fx-color-label-visible: false");
    picker.setMinWidth(Region.USE_PREF_SIZE);
    argb.watch(now -> picker.setValue(Ink.colour(now)));
    picker.setOnAction(
        event -> {
          Color colour = picker.getValue();
          argb.set(
              "Log colour",
              Argb.of(255, 255 * colour.getRed(), 255 * colour.getGreen(), 255 * colour.getBlue()));
        });
    return picker;
  }

  private static <T> Bound<T> item(Bound<List<T>> list, int index) {
    return list.part(
        items -> items.get(index),
        (items, changed) -> Rows.changed(items, copy -> copy.set(index, changed)));
  }
}
