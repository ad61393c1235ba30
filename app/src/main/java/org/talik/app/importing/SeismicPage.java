package org.talik.app.importing;

import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.talik.app.form.Form;
import org.talik.app.records.HeaderLayoutChoice;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.format.seismic.LeadingColumns;
import org.talik.model.format.seismic.SeismicChoices;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.format.seismic.SeismicPreview;
import org.talik.model.importing.Draft;

/** The choices for a file of traces, beside a map and a section that follow them. */
final class SeismicPage implements ImportPage {
  private final PageContext context;
  private final HBox root = new HBox(16);
  private final ScrollPane controls = new ScrollPane();
  private final ComboBox<LeadingColumns> columns =
      Form.choice(List.of(LeadingColumns.values()), LeadingColumns::label);
  private final SeismicAxisFields axis;
  private final SeismicPreviewPane preview;
  private final PauseTransition settling = new PauseTransition(Duration.millis(200));

  private final PagePreviews previews;
  private final HeaderLayoutChoice words;

  private SeismicDraft base;
  private SeismicLayoutFields layout;
  private SeismicPlacementFields placement;

  SeismicPage(SeismicDraft proposed, PageContext context) {
    this.context = context;
    base = proposed;
    preview = new SeismicPreviewPane(proposed);
    Runnable changed = settling::playFromStart;
    previews = new PagePreviews(context.background(), proposed.file());
    words = new HeaderLayoutChoice(proposed.headerLayout(), changed);
    axis = new SeismicAxisFields(proposed.choices(), changed);
    layout = new SeismicLayoutFields(proposed, changed);
    placement = new SeismicPlacementFields(proposed.needsPlacement(context.project()), changed);
    columns.setId("seismic-columns");
    proposed.columns().ifPresent(columns::setValue);
    columns.setOnAction(event -> changed.run());
    context.frame().addListener((property, before, frame) -> changed.run());
    settling.setOnFinished(event -> refresh());

    controls.getStyleClass().add("bare");
    controls.setFitToWidth(true);
    controls.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    controls.setMinWidth(400);
    controls.setPrefWidth(400);
    HBox.setHgrow(preview, Priority.ALWAYS);
    root.getChildren().addAll(controls, preview);
    root.setPrefSize(1080, 560);
    arrange();
    refresh();
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Draft draft() {
    if (!columnsRead()) {
      throw new IllegalArgumentException("The file has not yet been read with those columns.");
    }
    if (!words.value().equals(base.headerLayout())) {
      throw new IllegalArgumentException("The file has not yet been read in that header layout.");
    }
    axis.requireComplete();
    placement.requireComplete();
    return chosen();
  }

  private void arrange() {
    Form form = new Form();
    form.section("Layout");
    if (base.columns().isPresent()) {
      form.row("First columns", columns);
    } else {
      words.addTo(form);
    }
    layout.addTo(form);
    // An open question must not lie out of sight at the bottom.
    if (placement.needed() && !base.asksForAxis()) {
      placement.addTo(form);
      axis.addTo(form);
    } else {
      axis.addTo(form);
      placement.addTo(form);
    }
    form.setPadding(new Insets(0, 14, 4, 0));
    controls.setContent(form);
  }

  private boolean columnsRead() {
    return base.columns().map(read -> read == columns.getValue()).orElse(true);
  }

  private SeismicDraft chosen() {
    return base.withChoices(
        new SeismicChoices(
            layout.layout(),
            axis.axis(),
            axis.quantity(),
            axis.velocity(),
            axis.datum(),
            placement.placement()));
  }

  private void refresh() {
    previews.cancel();
    if (!words.value().equals(base.headerLayout())) {
      SeismicDraft before = base;
      HeaderLayout wanted = words.value();
      behind(progress -> before.withHeaderLayout(wanted, progress), this::rebase);
      return;
    }
    if (!columnsRead()) {
      SeismicDraft before = base;
      LeadingColumns wanted = columns.getValue();
      behind(progress -> before.withColumns(wanted, progress), this::rebase);
      return;
    }
    try {
      placement.showFor(layout.arrangement());
      SeismicDraft draft = chosen().withFrame(context.frame().getValue());
      axis.showDefaults(draft.usualHanging(context.project()), draft.frame());
      behind(progress -> SeismicPreview.of(draft, context.project(), progress), preview::show);
    } catch (IllegalArgumentException e) {
      preview.showProblem(String.valueOf(e.getMessage()));
    }
  }

  private void rebase(SeismicDraft reread) {
    base = reread;
    layout = new SeismicLayoutFields(reread, settling::playFromStart);
    placement =
        new SeismicPlacementFields(
            reread.needsPlacement(context.project()), settling::playFromStart);
    arrange();
    refresh();
  }

  private <T> void behind(BackgroundTasks.Work<T> work, Consumer<T> done) {
    preview.showBusy();
    previews.ask(work, done, preview::showProblem);
  }
}
