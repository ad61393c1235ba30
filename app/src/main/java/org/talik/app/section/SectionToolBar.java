package org.talik.app.section;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.talik.app.command.CommandMenus;
import org.talik.app.form.NumberField;
import org.talik.app.tree.SliceNames;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.SectionSettings;
import org.talik.model.space.Sampling;
import org.talik.render.section.SectionView;
import org.talik.render.section.Subject;
import org.talik.render.section.Subjects;
import org.talik.render.workspace.Workspace;

/** The section's chooser and settings. Only those that bear on what is shown are offered. */
final class SectionToolBar extends ToolBar {
  private final Workspace workspace;
  private final SectionView view;
  private final MenuButton chooser = menu("section-chooser", "What the section shows");
  private final MenuButton flatten = menu("section-flatten-on", "Flatten on a horizon");
  private final NumberField number =
      field("section-number", 4, "The line number, time, depth or gather to show");
  private final NumberField step =
      field("section-step", 2, "How many slices or gathers one step moves");
  private final NumberField gain =
      field("section-gain", 3, "Gain; the wheel over this field changes it too");
  private final NumberField clip =
      field("section-clip", 2, "Where wiggles are cut off, in trace spacings");
  private final NumberField wells =
      field("section-wells", 3, "Wells within this many metres are drawn; 0 chooses a distance");
  private final Map<Node, Predicate<Subject>> offers = new LinkedHashMap<>();

  SectionToolBar(Workspace workspace, SectionView view, CommandMenus menus) {
    this.workspace = workspace;
    this.view = view;
    chooser.setMaxWidth(190);
    chooser.setOnShowing(event -> listSubjects());
    flatten.setGraphic(new FontIcon(MaterialDesignF.FORMAT_VERTICAL_ALIGN_CENTER));
    flatten.setOnShowing(event -> listHorizons());
    MenuButton display = menu("section-display", "Density, wiggle or variable area");
    display.setGraphic(new FontIcon(MaterialDesignS.SINE_WAVE));
    display
        .getItems()
        .setAll(
            Arrays.stream(SectionSettings.Display.values())
                .map(kind -> menus.command(SectionCommands.idOf(kind)).contextItem())
                .toList());
    wells.setPromptText("auto");
    offer(subject -> true, chooser);
    offer(
        subject -> subject.count() > 1,
        menus.command("section-previous").toolButton(),
        number,
        menus.command("section-next").toolButton(),
        label("Step"),
        step);
    offer(Subject::takesGain, label("Gain"), gain);
    offer(
        subject ->
            SectionCommands.hasWaveforms(subject)
                && settings().display() != SectionSettings.Display.VARIABLE_DENSITY,
        label("Clip"),
        clip);
    offer(SectionCommands::hasWaveforms, display, menus.command("section-balance").toolButton());
    offer(Subject::signed, menus.command("section-polarity").toolButton());
    offer(subject -> subject.upright() && layersOf(Horizon.class).findAny().isPresent(), flatten);
    offer(
        subject -> subject.upright() && layersOf(WellSet.class).findAny().isPresent(),
        label("Wells"),
        wells);
    offer(Subject::upright, menus.command("section-mirror").toolButton());
    offer(subject -> true, menus.command("section-fit").toolButton());
    listen();
  }

  private void listen() {
    onCommit(
        number,
        value ->
            Optional.ofNullable(view.subjectProperty().get())
                .ifPresent(subject -> view.moveTo(numbering(subject).nearestIndex(value))));
    onCommit(step, value -> view.change(now -> now.withStep((int) Math.round(value))));
    onCommit(gain, value -> view.change(now -> now.withGain(value)));
    onCommit(clip, value -> view.change(now -> now.withClip(value)));
    onCommit(wells, value -> view.change(now -> now.withWellDistance(value)));
    wells
        .textProperty()
        .addListener(
            (property, before, text) -> {
              if (text.isEmpty() && wells.isFocused()) {
                view.change(now -> now.withWellDistance(0));
              }
            });
    gain.setOnScroll(
        event -> view.change(now -> now.withGain(now.gain() * Math.exp(event.getDeltaY() / 200))));
    Stream.of(view.subjectProperty(), workspace.layoutProperty(), workspace.revisionProperty())
        .forEach(source -> source.addListener((property, before, now) -> update()));
    update();
  }

  /** Enter hands the keys back to the section. */
  private void onCommit(NumberField field, DoubleConsumer action) {
    field.setOnCommit(
        value -> {
          action.accept(value);
          if (field.isFocused()) {
            Platform.runLater(view::requestFocus);
          }
        });
    field.focusedProperty().addListener((property, before, focused) -> update());
  }

  private void update() {
    Subject subject = view.subjectProperty().get();
    List<Node> wanted =
        offers.entrySet().stream()
            .filter(offer -> subject != null && offer.getValue().test(subject))
            .map(Map.Entry::getKey)
            .toList();
    if (!wanted.equals(getItems())) {
      getItems().setAll(wanted);
    }
    if (subject != null) {
      chooser.setText(
          subject instanceof Subject.OfSlice slice
              ? SliceNames.direction(slice.volume(), slice.slice().direction())
              : subject instanceof Subject.AlongLine ? subject.part() : subject.layer().name());
      show(number, numbering(subject).valueAt(subject.index()), 7);
      show(step, settings().step(), 6);
      show(gain, settings().gain(), 3);
      show(clip, settings().clip(), 3);
      show(wells, settings().wellDistance() > 0 ? settings().wellDistance() : Double.NaN, 6);
    }
  }

  private static void show(NumberField field, double value, int digits) {
    if (!field.isFocused()) {
      field.show(value, digits);
    }
  }

  private static Sampling numbering(Subject subject) {
    return subject instanceof Subject.OfSlice slice
        ? SliceNames.numbering(slice.volume(), slice.slice().direction())
        : new Sampling(subject.count(), 1, 1);
  }

  private void listSubjects() {
    chooser
        .getItems()
        .setAll(
            Subjects.of(workspace.project()).stream()
                .map(
                    subject ->
                        item(
                            subject.title(),
                            subject.equals(view.subjectProperty().get()),
                            subject::shownIn))
                .toList());
  }

  private void listHorizons() {
    String chosen = settings().flattenOnId();
    flatten
        .getItems()
        .setAll(
            Stream.concat(
                    Stream.of(
                        item(
                            "Not flattened",
                            workspace.project().layer(chosen).isEmpty(),
                            now -> now.withFlattenOnId(""))),
                    layersOf(Horizon.class)
                        .map(
                            layer ->
                                item(
                                    layer.name(),
                                    layer.id().equals(chosen),
                                    now -> now.withFlattenOnId(layer.id()))))
                .toList());
  }

  private MenuItem item(String text, boolean chosen, UnaryOperator<SectionSettings> change) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setMnemonicParsing(false);
    item.setSelected(chosen);
    item.setOnAction(
        event -> {
          view.change(change);
          view.requestFocus();
        });
    return item;
  }

  private Stream<Layer> layersOf(Class<? extends Dataset> kind) {
    return workspace.project().layers().stream().filter(layer -> kind.isInstance(layer.data()));
  }

  private SectionSettings settings() {
    return workspace.layoutProperty().get().sectionSettings();
  }

  private void offer(Predicate<Subject> when, Node... controls) {
    Arrays.stream(controls).forEach(control -> offers.put(control, when));
  }

  private static MenuButton menu(String id, String tip) {
    MenuButton button = new MenuButton();
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    button.getStyleClass().add(Styles.FLAT);
    return described(button, id, tip);
  }

  private static NumberField field(String id, int columns, String tip) {
    NumberField field = new NumberField(Double.NaN);
    field.setPrefColumnCount(columns);
    field.setAlignment(Pos.CENTER);
    return described(field, id, tip);
  }

  private static <T extends Control> T described(T control, String id, String tip) {
    control.setId(id);
    control.setTooltip(new Tooltip(tip));
    control.setAccessibleText(tip);
    return control;
  }

  private static Label label(String text) {
    Label label = new Label(text);
    label.getStyleClass().add("muted");
    label.setPadding(new Insets(0, 3, 0, 7));
    return label;
  }
}
