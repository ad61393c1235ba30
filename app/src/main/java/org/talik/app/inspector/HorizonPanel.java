package org.talik.app.inspector;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import org.talik.app.command.UserCommand;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.surface.SurfaceCommands;
import org.talik.model.data.Horizon;
import org.talik.model.format.horizon.HorizonDraft;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.HorizonProperties;
import org.talik.model.style.HorizonStyle;
import org.talik.render.text.Ticks;

/** How a horizon is drawn, and the ways on from it. */
final class HorizonPanel {

  private static final int USUAL_CONTOURS = 15;

  private HorizonPanel() {}

  static void add(LayerPanel panel, Horizon horizon) {
    Form form = panel.form();
    Bound<HorizonStyle> style = panel.style(HorizonStyle.class);
    form.section("Horizon");

    form.row(
        "Line colour", colourPicker(style.part(HorizonStyle::colour, HorizonStyle::withColour)));
    form.row(
        "Colour by",
        Controls.choice(
            "Colour by",
            HorizonProperties.of(horizon),
            property -> HorizonProperties.quantityOf(horizon, property).label(),
            panel
                .layer()
                .part(now -> ((HorizonStyle) now.style()).property(), HorizonPanel::colouredBy)));
    contours(form, style);
    hanging(panel, horizon);
    form.section("Maps");
    form.wide(buttons(SurfaceCommands.onHorizons(panel.services())));
  }

  /** Two to a row, each under the first word of its command. */
  private static Node buttons(List<UserCommand> commands) {
    GridPane grid = new GridPane(6, 6);
    ColumnConstraints half = new ColumnConstraints();
    half.setPercentWidth(50);
    grid.getColumnConstraints().addAll(half, half);
    for (int i = 0; i < commands.size(); i++) {
      UserCommand command = commands.get(i);
      Button button = Controls.button(command.text().replaceFirst(" .*", "…"), command::run);
      button.setId("horizon-" + command.id());
      button.setTooltip(new Tooltip(command.text()));
      button.setMaxWidth(Double.MAX_VALUE);
      grid.add(button, i % 2, i / 2);
    }
    return grid;
  }

  /** Contours that were on stay on, at an interval that suits the new values. */
  private static Layer colouredBy(Layer layer, String property) {
    HorizonStyle old = (HorizonStyle) layer.style();
    if (old.property().equals(property)) {
      return layer;
    }
    HorizonStyle fitted =
        (HorizonStyle) DefaultStyles.fitted(layer.data(), old.withProperty(property));
    return layer.withStyle(
        fitted.withContourInterval(old.contourInterval() > 0 ? usualInterval(fitted) : 0));
  }

  private static double usualInterval(HorizonStyle style) {
    return Ticks.stepAtLeast((style.scale().max() - style.scale().min()) / USUAL_CONTOURS);
  }

  static ColorPicker colourPicker(Bound<Integer> colour) {
    ColorPicker picker = new ColorPicker();
    picker.setId("line-colour");
    colour.watch(rgb -> picker.setValue(Color.rgb(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF)));
    picker.setOnAction(
        event ->
            colour.set(
                "Line colour", Integer.parseInt(picker.getValue().toString().substring(2, 8), 16)));
    return picker;
  }

  private static void contours(Form form, Bound<HorizonStyle> style) {
    form.wide(
        Controls.toggle(
            "Contours",
            style.part(
                now -> now.contourInterval() > 0,
                (now, on) -> now.withContourInterval(on ? usualInterval(now) : 0))));
    NumberField interval =
        Controls.number(
            "Contour interval",
            4,
            style.part(
                HorizonStyle::contourInterval,
                (now, typed) ->
                    now.withContourInterval(
                        Controls.contourInterval(typed, now.scale().max() - now.scale().min()))));
    style.watch(now -> interval.setVisible(now.contourInterval() > 0));
    form.row("Interval", interval);
  }

  /** Times have a datum and a velocity of their own only in a project without time data. */
  private static void hanging(LayerPanel panel, Horizon horizon) {
    if (horizon.pickSets().stream().noneMatch(HorizonPanel::isFreeTime)
        || !HorizonDraft.seismicIn(panel.project().get(), Domain.TIME).isEmpty()) {
      return;
    }
    Bound<Hanging> hanging =
        panel
            .layer()
            .part(
                now ->
                    (now.data() instanceof Horizon current ? current : horizon)
                        .pickSets().stream()
                            .filter(HorizonPanel::isFreeTime)
                            .findFirst()
                            .map(picks -> picks.carrier().hanging())
                            .orElse(Hanging.DEFAULT),
                (now, changed) ->
                    now.withData(
                        new Horizon(
                            horizon.event(),
                            ((Horizon) now.data())
                                .pickSets().stream()
                                    .map(
                                        picks ->
                                            isFreeTime(picks)
                                                ? picks.withCarrier(
                                                    picks.carrier().withHanging(changed))
                                                : picks)
                                    .toList())));
    panel.form().section("Time to elevation");
    panel
        .form()
        .row(
            "Datum (m)",
            Controls.number(
                "Datum",
                7,
                hanging.part(
                    Hanging::datumElevation, (now, datum) -> new Hanging(datum, now.velocity()))));
    TimeScale scale = TimeScale.of(hanging.get());
    panel
        .form()
        .row(
            "Velocity (" + scale.velocityUnit() + ")",
            Controls.number(
                "Velocity",
                6,
                hanging.part(
                    now -> 2 * now.velocity().depthAt(1) / scale.metresPerSecond(),
                    (now, speed) ->
                        new Hanging(
                            now.datumElevation(),
                            VelocityModel.constant(
                                scale.typedVelocity(Controls.positive(speed, "The velocity")))))));
  }

  private static boolean isFreeTime(PickSet picks) {
    return picks.carrier().domain() == Domain.TIME && picks.carrier().layerId().isEmpty();
  }
}
