package org.talik.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.Confidence;
import org.talik.model.table.Table;
import org.talik.model.table.TableDraft;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** Shows a table's first rows, and lets the person say what it holds and which column is which. */
final class TablePage implements ImportPage {
  private final PageContext context;
  private final ComboBox<TableUse> use;
  private final TableLayoutFields layout = new TableLayoutFields(this::reread);
  private final TableColumns columns = new TableColumns(this::remap);
  private final Notice found = new Notice(Notice.Level.INFO, "");
  private final Notice problem = new Notice(Notice.Level.WARNING, "");
  private final VBox root;
  private TableDraft draft;
  private boolean guessed;
  private int asked;
  private int answered;

  TablePage(TableDraft proposed, PageContext context) {
    this.context = context;
    draft = proposed;
    use = Form.choice(proposed.uses(), TableUse::label);
    use.setId("table-use");
    use.setPromptText("Choose…");
    use.setVisibleRowCount(16);
    use.setPrefWidth(270);
    found.setId("table-found");
    problem.setId("table-problem");
    HBox choices = new HBox(12, TableLayoutFields.labelled("The table holds", use), layout.node());
    choices.getStyleClass().add("form");
    VBox.setVgrow(columns.node(), Priority.ALWAYS);
    root = new VBox(10, choices, columns.node(), found, problem);
    root.setPrefSize(940, 500);
    use.valueProperty()
        .addListener(
            (property, before, chosen) -> {
              if (chosen != null && !chosen.equals(draft.use())) {
                guessed = false;
                check(draft.withUse(chosen));
              }
            });
    adopt(proposed);
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Draft draft() {
    if (answered != asked) {
      throw new IllegalArgumentException("The table is still being read; try again in a moment.");
    }
    draft
        .problem()
        .ifPresent(
            text -> {
              throw new IllegalArgumentException(text);
            });
    return draft;
  }

  /** A guess is shown as one; accepting the page is what confirms it. */
  private void adopt(TableDraft proposed) {
    guessed = proposed.confidence() == Confidence.GUESS && proposed.use() != null;
    check(guessed ? proposed.withMapping(proposed.mapping()) : proposed);
  }

  private void remap(ColumnMapping mapping) {
    guessed = false;
    check(draft.withMapping(mapping));
  }

  private void check(TableDraft changed) {
    draft = changed;
    use.setValue(changed.use());
    layout.show(changed.table());
    columns.show(changed);
    found.setText("Reading the table…");
    problem.setText("");
    behind(() -> changed.prepared(Progress.NONE), this::report);
  }

  private void report(TableDraft prepared) {
    draft = prepared;
    found.setText(prepared.leadsTo().map(Draft::description).orElse(""));
    List<String> lines = new ArrayList<>();
    prepared.problem().ifPresent(lines::add);
    if (guessed) {
      lines.add(
          "Nothing in the file says what it holds, so this is a guess. Check it before going on.");
    }
    if (prepared.leadsTo().map(Draft::frame).filter(SourceFrame.UNSTATED::equals).isPresent()) {
      lines.add(
          "The file states no unit. If its lengths are not in metres, choose their unit under a column.");
    }
    lines.addAll(prepared.table().warnings());
    problem.setText(String.join("\n", lines));
  }

  private void reread(TableLayoutFields.Change change) {
    TableDraft before = draft;
    boolean unsettled = guessed;
    behind(
        () -> {
          Table table = change.apply(before.table());
          return unsettled ? TableDraft.proposed(table, before.uses()) : before.withTable(table);
        },
        this::adopt);
  }

  /** Reads behind the window. Only the newest request is answered. */
  private void behind(Formats.FileWork<TableDraft> work, Consumer<TableDraft> then) {
    int request = ++asked;
    Path file = draft.file();
    Consumer<Runnable> answer =
        action ->
            Platform.runLater(
                () -> {
                  if (request == asked) {
                    answered = request;
                    action.run();
                  }
                });
    context
        .background()
        .execute(
            () -> {
              try {
                TableDraft result = Formats.explained(file, work);
                answer.accept(() -> then.accept(result));
              } catch (BadFileException e) {
                answer.accept(() -> refuse(e));
              }
            });
  }

  private void refuse(BadFileException failure) {
    layout.show(draft.table());
    found.setText(draft.leadsTo().map(Draft::description).orElse(""));
    problem.setText(
        String.valueOf(failure.getMessage()).replace(draft.file() + ": ", "Not changed: "));
  }
}
