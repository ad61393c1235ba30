package org.talik.app.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.PanelTrack;

/** The tracks of a panel in their order. The one that is open shows its settings. */
final class TrackList {
  private final Services services;
  private final Bound<LogPanel> panel;
  private final Bound<List<PanelTrack>> tracks;
  private final Form form = new Form();
  private final VBox rows = new VBox();
  private List<List<String>> listed = List.of();
  private @Nullable TrackEditor editor;
  private int open = -1;

  TrackList(Services services, Bound<LogPanel> panel) {
    this.services = services;
    this.panel = panel;
    tracks = panel.part(LogPanel::tracks, LogPanel::withTracks);
    form.section("Tracks");
    form.wide(rows);
    form.wide(
        Controls.button(
            "Add tracks…",
            () ->
                LogChoice.ask(
                    services,
                    panel.get(),
                    "Add tracks",
                    logs ->
                        tracks.edit(
                            "Add tracks",
                            old ->
                                Rows.changed(
                                    old,
                                    all -> logs.forEach(log -> all.add(PanelTrack.of(log))))))));
    tracks.watch(
        now -> {
          List<List<String>> contents =
              now.stream()
                  .map(
                      track ->
                          track.logs().stream()
                              .map(log -> log.source().withReach(0).toString())
                              .toList())
                  .toList();
          if (!contents.equals(listed)) {
            // The open track is followed when it moves, and stays open when its logs change.
            int moved = open >= 0 ? contents.indexOf(listed.get(open)) : -1;
            open = moved >= 0 || contents.size() != listed.size() ? moved : open;
            listed = contents;
            rebuild();
          } else if (editor != null) {
            editor.refresh();
          }
        });
  }

  Node node() {
    return form;
  }

  private void rebuild() {
    if (editor != null) {
      editor.retire();
    }
    editor = null;
    rows.getChildren().clear();
    List<PanelTrack> all = tracks.get();
    for (int k = 0; k < all.size(); k++) {
      int index = k;
      Button title =
          new Button(
              all.get(k).logs().stream()
                  .map(log -> log.source().name())
                  .collect(Collectors.joining(", ")));
      title.setId("track-" + k);
      title.setMnemonicParsing(false);
      title.setAlignment(Pos.CENTER_LEFT);
      title.setGraphic(
          new FontIcon(k == open ? MaterialDesignM.MENU_DOWN : MaterialDesignM.MENU_RIGHT));
      title.getStyleClass().addAll(Styles.FLAT);
      title.setPadding(new Insets(3, 0, 3, 0));
      title.setOnAction(
          event -> {
            open = open == index ? -1 : index;
            rebuild();
          });
      rows.getChildren().add(Rows.of(title, "the track", tracks, k));
      if (k == open) {
        editor = new TrackEditor(services, panel, k);
        rows.getChildren().add(editor.node());
      }
    }
  }
}
