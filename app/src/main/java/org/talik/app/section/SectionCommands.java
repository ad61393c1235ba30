package org.talik.app.section;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.picture.ViewPicture;
import org.talik.model.data.Horizon;
import org.talik.model.project.Layer;
import org.talik.model.project.SectionSettings;
import org.talik.model.project.ViewLayout;
import org.talik.render.section.SectionView;
import org.talik.render.section.Subject;
import org.talik.render.workspace.Workspace;

/** The Section menu. */
final class SectionCommands {
  private static final double GAIN_STEP = Math.sqrt(2);

  private final Services services;
  private final Workspace workspace;
  private final SectionView view;
  private final ObservableValue<SectionSettings> settings;

  SectionCommands(Services services, SectionView view) {
    this.services = services;
    workspace = services.workspace();
    this.view = view;
    settings = workspace.layoutProperty().map(ViewLayout::sectionSettings);
  }

  static String idOf(SectionSettings.Display display) {
    return "section-" + display.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static boolean hasWaveforms(Subject subject) {
    return subject.signed() && subject.upright();
  }

  void addTo(CommandMenus menus) {
    menus.addGroup(
        "Section",
        new UserCommand("section-next", "Next slice or gather", () -> view.step(1))
            .keys("Page Down")
            .icon(MaterialDesignC.CHEVRON_RIGHT)
            .disabledWhen(unless(subject -> subject.index() + 1 < subject.count())),
        new UserCommand("section-previous", "Previous slice or gather", () -> view.step(-1))
            .keys("Page Up")
            .icon(MaterialDesignC.CHEVRON_LEFT)
            .disabledWhen(unless(subject -> subject.index() > 0)),
        new UserCommand(
                "section-mirror",
                "Look from the other side",
                () -> view.change(now -> now.withMirrored(!now.mirrored())))
            .checkedWhen(settings.map(SectionSettings::mirrored))
            .icon(MaterialDesignS.SWAP_HORIZONTAL)
            .disabledWhen(unless(Subject::upright)),
        new UserCommand("section-fit", "Show the whole section", view::fit)
            .icon(MaterialDesignF.FIT_TO_SCREEN_OUTLINE)
            .disabledWhen(unless(subject -> true)));
    menus.addGroup(
        "Section",
        Arrays.stream(SectionSettings.Display.values())
            .map(this::display)
            .toArray(UserCommand[]::new));
    menus.addGroup(
        "Section",
        gain("section-more-gain", "More gain", GAIN_STEP).keys("Shortcut+Equals"),
        gain("section-less-gain", "Less gain", 1 / GAIN_STEP).keys("Shortcut+Minus"),
        new UserCommand(
                "section-polarity",
                "Reverse the polarity",
                () -> view.change(now -> now.withReversedPolarity(!now.reversedPolarity())))
            .checkedWhen(settings.map(SectionSettings::reversedPolarity))
            .icon(MaterialDesignP.PLUS_MINUS_VARIANT)
            .disabledWhen(unless(Subject::signed)),
        new UserCommand(
                "section-balance",
                "Balance the traces",
                () -> view.change(now -> now.withBalanced(!now.balanced())))
            .checkedWhen(settings.map(SectionSettings::balanced))
            .icon(MaterialDesignS.SCALE_BALANCE)
            .disabledWhen(unless(SectionCommands::hasWaveforms)));
    menus.addGroup(
        "Section",
        new UserCommand(
                "section-flatten", "Flatten on the selected horizon", this::flattenOnSelection)
            .disabledWhen(
                Bindings.createBooleanBinding(
                    () -> selectedHorizon().isEmpty(),
                    workspace.selectionProperty(),
                    workspace.projectProperty())),
        new UserCommand(
                "section-unflatten",
                "Stop flattening",
                () -> view.change(now -> now.withFlattenOnId("")))
            .disabledWhen(settings.map(now -> now.flattenOnId().isEmpty())));
    menus.addGroup(
        "Section",
        new UserCommand(
                "section-picture",
                "Save a picture of the section…",
                () -> ViewPicture.save(services, view.picture(), "Section"))
            .disabledWhen(unless(subject -> true)));
  }

  private UserCommand display(SectionSettings.Display display) {
    String text =
        switch (display) {
          case VARIABLE_DENSITY -> "Variable density";
          case WIGGLE -> "Wiggle";
          case VARIABLE_AREA -> "Variable area";
          case WIGGLE_ON_DENSITY -> "Wiggle on density";
        };
    return new UserCommand(idOf(display), text, () -> view.change(now -> now.withDisplay(display)))
        .checkedWhen(settings.map(now -> now.display() == display))
        .disabledWhen(unless(SectionCommands::hasWaveforms));
  }

  private UserCommand gain(String id, String text, double factor) {
    return new UserCommand(
            id,
            text,
            () ->
                view.change(
                    now ->
                        now.withGain(
                            Math.abs(now.gain() * factor - 1) < 1e-6 ? 1 : now.gain() * factor)))
        .disabledWhen(unless(Subject::takesGain));
  }

  private Optional<Layer> selectedHorizon() {
    return workspace.selectedLayer().filter(layer -> layer.data() instanceof Horizon);
  }

  private void flattenOnSelection() {
    selectedHorizon()
        .ifPresent(
            horizon -> {
              ViewLayout layout = workspace.layoutProperty().get();
              workspace.layoutProperty().set(layout.withViews(layout.scene(), true, layout.map()));
              view.change(now -> now.withFlattenOnId(horizon.id()));
            });
  }

  private ObservableValue<Boolean> unless(Predicate<Subject> suits) {
    return view.subjectProperty().map(subject -> !suits.test(subject)).orElse(true);
  }
}
