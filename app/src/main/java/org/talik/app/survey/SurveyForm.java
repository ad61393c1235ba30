package org.talik.app.survey;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Controls;
import org.talik.app.instrument.Instruments;
import org.talik.devices.instrument.Catalogue;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Hanging;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;
import org.talik.model.survey.VspLayout;
import org.talik.model.well.Well;

/** The editor's settings: a page each for the layout, the instruments and the earth. */
final class SurveyForm {
  private final Services services;
  private final SurveyFields fields;
  private final Catalogue catalogue;
  private final ToggleGroup pages = new ToggleGroup();
  private final VBox node = new VBox();
  private List<Object> shape = List.of();

  SurveyForm(Services services, SurveyFields fields, Catalogue catalogue) {
    this.services = services;
    this.fields = fields;
    this.catalogue = catalogue;
    HBox bar =
        new HBox(
            page("Layout", Styles.LEFT_PILL),
            page("Instruments", Styles.CENTER_PILL),
            page("Earth", Styles.RIGHT_PILL));
    bar.setPadding(new Insets(4, 0, 12, 0));
    pages.selectToggle(pages.getToggles().get(0));
    pages
        .selectedToggleProperty()
        .addListener(
            (property, before, now) -> {
              if (now == null) {
                pages.selectToggle(before);
              } else {
                show();
              }
            });
    node.getChildren().addAll(bar, new Form());
  }

  private ToggleButton page(String name, String style) {
    ToggleButton button = new ToggleButton(name);
    button.setId("survey-" + name.toLowerCase(Locale.ROOT));
    button.getStyleClass().add(style);
    button.setToggleGroup(pages);
    button.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(button, Priority.ALWAYS);
    return button;
  }

  Node node() {
    return node;
  }

  /** Makes the rows anew only if other ones are needed, so that a field keeps the focus. */
  void show() {
    int page = pages.getToggles().indexOf(pages.getSelectedToggle());
    List<Object> wanted =
        new ArrayList<>(
            List.of(
                page,
                fields.survey().layout().getClass(),
                fields.survey().ground().rows().isEmpty()));
    Stream.of(
            "layout.roll",
            "layout.walkaway",
            "layout.reference",
            "settings",
            "settings.sweep",
            "earth",
            "earth.noise")
        .map(fields::has)
        .forEach(wanted::add);
    wanted.add(fields.survey().layout() instanceof VspLayout vsp ? vsp.shots().size() : 0);
    Stream.of(
            "layout.hole.deviation",
            "equipment.banks",
            "earth.layers",
            "earth.planes",
            "earth.scatterers")
        .map(path -> fields.list(path).size())
        .forEach(wanted::add);
    if (!wanted.equals(shape)) {
      shape = wanted;
      fields.retire();
      Form form = new Form();
      switch (page) {
        case 0 -> layout(form);
        case 1 -> {
          new EquipmentRows(form, fields, catalogue).add();
          form.wide(
              Controls.button(
                  "Show the catalogue…",
                  () -> Instruments.show(services, fields.survey().equipment().recorder())));
        }
        default -> new EarthRows(form, fields).add();
      }
      node.getChildren().set(1, form);
    }
    fields.show();
  }

  private void wells(Form form) {
    List<Well> wells =
        services.workspace().project().layers().stream()
            .flatMap(layer -> Wells.of(layer).stream())
            .filter(Well::positioned)
            .toList();
    if (wells.isEmpty()) {
      return;
    }
    MenuButton choose = new MenuButton("Put it in a well");
    choose.setId("survey-well");
    for (Well well : wells) {
      MenuItem item = new MenuItem(well.name());
      item.setMnemonicParsing(false);
      item.setOnAction(
          event ->
              fields.apply(
                  "Put the survey in a well",
                  survey -> WellHoles.into(well, survey, services.workspace().project())));
      choose.getItems().add(item);
    }
    form.wide(choose);
  }

  private void layout(Form form) {
    form.row("Name", fields.text("name"));
    if (fields.has("layout.hole")) {
      wells(form);
    }
    new LayoutRows(form, fields).add();
    if (fields.survey().layout() instanceof ExplicitLayout) {
      return;
    }
    form.section("Ground");
    if (fields.survey().ground().rows().isEmpty()) {
      form.row("Elevation (m)", fields.number("ground.level"));
    } else {
      form.wide(
          Controls.button(
              "Make it level",
              () -> {
                Survey survey = fields.survey();
                fields.replace(
                    "Level the ground",
                    "ground",
                    Relief.flat(
                        Math.rint(
                            survey
                                .ground()
                                .on(survey.extent(Hanging.DEFAULT).centre().onMap())
                                .z())));
              }));
    }
    form.wide(
        Controls.button(
            "Drape on the terrain",
            () ->
                SurveyDraping.of(fields.survey(), services.workspace().project())
                    .ifPresentOrElse(
                        draped -> fields.replace("Drape the survey", "ground", draped.ground()),
                        () ->
                            services
                                .messages()
                                .inform(
                                    "There is no terrain under all of this survey. Import one, or move the survey onto it."))));
  }
}
