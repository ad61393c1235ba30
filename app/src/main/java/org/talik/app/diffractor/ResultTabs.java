package org.talik.app.diffractor;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.talik.app.command.UserCommand;
import org.talik.app.inspector.Controls;
import org.talik.model.diffractor.Candidate;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** The tables of diffractors and candidates, and the plot of residuals. */
final class ResultTabs {
  private ResultTabs() {}

  static Node create(Desk desk, Actions actions) {
    Tab candidates = new Tab("Candidates", candidates(desk, actions));
    candidates.setId("tab-candidates");
    TabPane tabs =
        new TabPane(
            new Tab("Diffractors", diffractors(desk, actions)),
            candidates,
            new Tab("Residuals", residuals(desk)));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    tabs.setMinHeight(150);
    IntegerProperty waiting = new SimpleIntegerProperty();
    waiting.addListener(
        (property, before, now) -> {
          candidates.setText(now.intValue() == 0 ? "Candidates" : "Candidates (" + now + ")");
          if (now.intValue() > before.intValue()) {
            tabs.getSelectionModel().select(candidates);
          }
        });
    desk.study.watch(study -> waiting.set(study.candidates().size()));
    return tabs;
  }

  private static Node diffractors(Desk desk, Actions actions) {
    TableView<Diffractor> table = table("diffractor-table", "No diffractors yet.");
    table.setEditable(true);
    editable(
        column(table, "Name", 52, Diffractor::name),
        desk,
        (one, name) -> one.described(name.isBlank() ? one.name() : name.strip(), one.notes()));
    addPosition(table, Diffractor::position);
    column(
        table,
        "95 % (m)",
        78,
        solved(found -> found.ambiguous() ? "ambiguous" : "± " + Verdict.reach(found)));
    column(table, "Gathers", 62, solved(found -> Integer.toString(found.supportingGathers())));
    editable(
        column(table, "Notes", 60, Diffractor::notes),
        desk,
        (one, notes) -> one.described(one.name(), notes));
    table
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, row) -> {
              if (row.intValue() >= 0 && table.isFocused()) {
                desk.focus.set(new Focus(false, row.intValue()));
              }
            });
    desk.study.watch(
        study -> {
          Focus focus = desk.focus();
          fill(table, study.diffractors());
          table.getSelectionModel().clearAndSelect(focus.plane() ? -1 : focus.index());
        });
    MenuButton files =
        new MenuButton(
            "CSV",
            null,
            item("export-diffractors", "Export the table…", actions::exportTable),
            item("export-picks", "Export the picks…", actions::exportPicks),
            item("import-picks", "Import picks…", actions::importPicks));
    files.setId("diffractor-files");
    return withButtons(table, files);
  }

  private static Node candidates(Desk desk, Actions actions) {
    TableView<Candidate> table =
        table("candidate-table", "Scan a box to list the places that scatter most.");
    column(table, "Rank", 46, one -> Integer.toString(table.getItems().indexOf(one) + 1));
    addPosition(table, Candidate::position);
    column(table, "Score", 52, one -> Figures.fixed(one.score(), 1));
    column(
        table, "Gathers", 62, one -> one.supportingGathers() + " of " + desk.gathers.get().size());
    desk.study.watch(
        study -> {
          fill(table, study.candidates());
          if (table.getSelectionModel().isEmpty()) {
            table.getSelectionModel().selectFirst();
          }
        });
    desk.gathers.addListener((property, before, now) -> table.refresh());
    Button accept =
        Controls.button(
            "Accept", () -> actions.accept(table.getSelectionModel().getSelectedItem()));
    accept.setId("accept-candidate");
    Button reject =
        Controls.button(
            "Reject", () -> actions.reject(table.getSelectionModel().getSelectedItem()));
    Stream.of(accept, reject)
        .forEach(
            button ->
                button
                    .disableProperty()
                    .bind(table.getSelectionModel().selectedItemProperty().isNull()));
    return withButtons(
        table,
        accept,
        reject,
        Controls.button(
            "Reject all",
            () ->
                desk.study.edit(
                    "Reject all candidates", study -> study.withCandidates(List.of()))));
  }

  private static Node residuals(Desk desk) {
    Chart chart = new Chart(desk.services.workspace().darkProperty());
    desk.study.watch(
        study -> {
          Optional<Diffractor> shown = desk.diffractor();
          shown
              .map(Diffractor::location)
              .ifPresentOrElse(
                  found -> chart.show(residualPlot(shown.orElseThrow().picks(), found)),
                  () -> chart.showMessage("Solve to see how far each pick is from its curve."));
        });
    return chart;
  }

  private static Plot residualPlot(List<EventPick> picks, Location found) {
    return Plot.of(
        Scale.around(
                "Receiver elevation (m)",
                picks.stream().mapToDouble(pick -> pick.receiver().z()),
                false)
            .flipped(),
        Scale.around(
            "Residual (ms)",
            Arrays.stream(found.residuals())
                .flatMap(seconds -> DoubleStream.of(1000 * seconds, -1000 * seconds)),
            false),
        (ink, frame, theme) -> {
          frame.ruleAtY(ink, 0, Nib.solid(theme.edge(), 1));
          for (int k = 0; k < picks.size(); k++) {
            Point2D at = frame.pixel(picks.get(k).receiver().z(), 1000 * found.residuals()[k]);
            boolean rejected = found.rejected().contains(k);
            Glyphs.draw(
                ink,
                rejected ? Symbol.Glyph.CROSS : Symbol.Glyph.DOT,
                at.getX(),
                at.getY(),
                rejected ? 7 : 4,
                rejected ? Color.RED : Curves.colourOf(picks.get(k).mode()));
          }
        });
  }

  private static Function<Diffractor, String> solved(Function<Location, String> text) {
    return one -> Optional.ofNullable(one.location()).map(text).orElse("");
  }

  private static <T> TableView<T> table(String id, String whenEmpty) {
    TableView<T> table = new TableView<>();
    table.setId(id);
    table.setPlaceholder(new Label(whenEmpty));
    table.getStyleClass().addAll(Styles.DENSE, "tight-table");
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    return table;
  }

  private static <T> void fill(TableView<T> table, List<T> items) {
    if (!items.equals(table.getItems())) {
      table.getItems().setAll(items);
      table.refresh();
    }
  }

  private static <T> void addPosition(TableView<T> table, Function<T, Point3> position) {
    column(table, "East", 62, one -> Figures.fixed(position.apply(one).x(), 0));
    column(table, "North", 68, one -> Figures.fixed(position.apply(one).y(), 0));
    column(table, "Elev.", 52, one -> Figures.fixed(position.apply(one).z(), 0));
  }

  private static <T> TableColumn<T, String> column(
      TableView<T> table, String title, double width, Function<T, String> text) {
    TableColumn<T, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setMinWidth(width);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setEditable(false);
    table.getColumns().add(column);
    return column;
  }

  private static void editable(
      TableColumn<Diffractor, String> column,
      Desk desk,
      BiFunction<Diffractor, String, Diffractor> change) {
    column.setEditable(true);
    column.setCellFactory(TextFieldTableCell.forTableColumn());
    column.setOnEditCommit(
        event ->
            desk.study.edit(
                column.getText(),
                study ->
                    new Focus(false, event.getTablePosition().getRow())
                        .changingDiffractor(study, one -> change.apply(one, event.getNewValue()))));
  }

  private static MenuItem item(String id, String text, Runnable action) {
    return new UserCommand(id, text, action).menuItem();
  }

  private static Node withButtons(Node table, Control... buttons) {
    VBox side = new VBox(4, buttons);
    side.setPadding(new Insets(6));
    for (Control button : buttons) {
      button.getStyleClass().add(Styles.SMALL);
      button.setMaxWidth(Double.MAX_VALUE);
    }
    return new BorderPane(table, null, side, null, null);
  }
}
