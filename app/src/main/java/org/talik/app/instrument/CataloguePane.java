package org.talik.app.instrument;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Instrument;

/** The instruments by kind, beside the chosen one's figures and response. */
final class CataloguePane extends BorderPane {
  private final Services services;
  private final TreeView<String> tree = new TreeView<>(new TreeItem<>());
  private final Map<TreeItem<String>, Instrument> entries = new LinkedHashMap<>();
  private final InstrumentSheet sheet;
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final Notice done = new Notice(Notice.Level.INFO, "");
  private Catalogue catalogue = Catalogue.standard();
  private Instrument chosen = catalogue.all().get(0);

  CataloguePane(Services services, String name) {
    this.services = services;
    sheet = new InstrumentSheet(services);
    tree.setId("instrument-list");
    tree.setShowRoot(false);
    tree.setPrefWidth(235);
    tree.getStyleClass().add(Styles.DENSE);
    tree.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, item) -> {
              Instrument instrument =
                  item == null
                      ? null
                      : entries.get(item.isLeaf() ? item : item.getChildren().get(0));
              if (instrument != null) {
                chosen = instrument;
                sheet.show(instrument, catalogue.fileOf(instrument));
              }
            });
    problem.setId("instrument-problem");
    Label folder =
        Form.wrapped("Your own instruments are YAML files in " + services.user().instruments());
    folder.getStyleClass().addAll("muted", "small");
    HBox.setHgrow(folder, Priority.ALWAYS);
    HBox actions =
        new HBox(
            8,
            button("copy-instrument", "Copy to my instruments", this::copy),
            button(
                "reload-instruments",
                "Read them again",
                () -> {
                  done.setText("");
                  load(chosen.name());
                }),
            folder);
    actions.setAlignment(Pos.CENTER_LEFT);
    setLeft(tree);
    setCenter(sheet);
    setBottom(new VBox(8, problem, done, actions));
    setMargin(sheet, new Insets(0, 0, 0, 18));
    setMargin(getBottom(), new Insets(12, 0, 0, 0));
    setPrefSize(1180, 680);
    list(name);
    load(name);
  }

  private static Button button(String id, String text, Runnable action) {
    Button button = new Button(text);
    button.setId(id);
    button.setMinWidth(USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  private void load(String name) {
    services
        .tasks()
        .run(
            "Reading instruments",
            progress -> Instruments.catalogue(services.user()),
            read -> {
              problem.setText("");
              if (!read.all().equals(catalogue.all())) {
                catalogue = read;
                list(name);
              }
            },
            message -> problem.setText(message + ". Mend the file and choose Read them again."),
            () -> {});
  }

  private void copy() {
    Instrument original = chosen;
    String name = catalogue.freeName("My " + original.name());
    services
        .tasks()
        .run(
            "Copying " + original.name(),
            progress -> Catalogue.copy(original, name, services.user().instruments()),
            file -> {
              done.setText("Change its figures in " + file + ", then choose Read them again.");
              load(name);
            },
            problem::setText,
            () -> {});
  }

  private void list(String name) {
    entries.clear();
    Map<String, TreeItem<String>> kinds = new LinkedHashMap<>();
    for (Instrument instrument : catalogue.all()) {
      TreeItem<String> item = new TreeItem<>(instrument.name());
      kinds
          .computeIfAbsent(heading(instrument), text -> new TreeItem<>(text))
          .getChildren()
          .add(item);
      entries.put(item, instrument);
    }
    kinds.values().forEach(kind -> kind.setExpanded(true));
    tree.getRoot().getChildren().setAll(kinds.values());
    tree.getSelectionModel()
        .select(
            entries.keySet().stream()
                .filter(item -> item.getValue().equalsIgnoreCase(name))
                .findFirst()
                .orElse(entries.keySet().iterator().next()));
    tree.scrollTo(Math.max(0, tree.getSelectionModel().getSelectedIndex() - 5));
  }

  private static String heading(Instrument instrument) {
    String kind = Catalogue.nameOf(instrument.getClass());
    return kind.substring(0, 1).toUpperCase(Locale.ROOT)
        + kind.substring(1)
        + (kind.endsWith("x") ? "es" : "s");
  }
}
