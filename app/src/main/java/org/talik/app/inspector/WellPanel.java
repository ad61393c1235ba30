package org.talik.app.inspector;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.model.style.WellStyle;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;

/** What is drawn along wells, and the head of the selected one. */
public final class WellPanel {
  private static final String NONE = "";

  private WellPanel() {}

  static void add(LayerPanel panel, WellSet set) {
    Form form = panel.form();
    set.wells().stream()
        .filter(well -> well.name().equals(panel.part()) || set.wells().size() == 1)
        .findFirst()
        .ifPresent(well -> oneWell(panel, well));
    Bound<WellStyle> style = panel.style(WellStyle.class);
    form.section("Along each hole");
    addLogs(form, set, panel.layer());
    form.row(
        "Width",
        Controls.slider("Well width", 0.25, 4, style.part(WellStyle::width, WellStyle::withWidth)));
    form.wide(
        new HBox(
            16,
            Controls.toggle("Names", style.part(WellStyle::names, WellStyle::withNames)),
            Controls.toggle("Tops", style.part(WellStyle::tops, WellStyle::withTops))));
  }

  /** The choice of the curve and the intervals that are drawn along each hole. */
  public static void addLogs(Form form, WellSet set, Bound<Layer> layer) {
    Bound<WellStyle> refitting = LayerPanel.refitting(layer, WellStyle.class);
    logChoice(
        form,
        "Curve",
        set.wells().stream().flatMap(well -> well.curves().stream()).map(LogCurve::name),
        refitting.part(
            now -> Objects.requireNonNullElse(now.curve(), NONE),
            (now, name) -> now.withCurve(name.isEmpty() ? null : name)));
    logChoice(
        form,
        "Intervals",
        set.wells().stream().flatMap(well -> well.intervalLogs().stream()).map(IntervalLog::name),
        refitting.part(
            now -> Objects.requireNonNullElse(now.intervalLog(), NONE),
            (now, name) -> now.withIntervalLog(name.isEmpty() ? null : name)));
  }

  private static void logChoice(
      Form form, String label, Stream<String> names, Bound<String> chosen) {
    List<String> items = Stream.concat(Stream.of(NONE), names.distinct()).toList();
    if (items.size() > 1) {
      form.row(
          label, Controls.choice(label, items, name -> name.isEmpty() ? "None" : name, chosen));
    }
  }

  private static void oneWell(LayerPanel panel, Well well) {
    Form form = panel.form();
    form.section("Well " + well.name());
    if (!well.positioned()) {
      form.wide(
          new Notice(
              Notice.Level.WARNING, "This well stands at a stand-in position. Give its head."));
    }
    NumberField x = headField("head-x", well, well.head().x());
    NumberField y = headField("head-y", well, well.head().y());
    NumberField z = new NumberField(well.head().z());
    z.setId("head-z");
    form.row("Easting (m)", x);
    form.row("Northing (m)", y);
    form.row("Elevation (m)", z);
    form.wide(
        Controls.button(
            "Move the head here",
            () ->
                panel
                    .layer()
                    .edit(
                        "Move " + well.name(),
                        layer -> {
                          Point3 head =
                              new Point3(
                                  x.required("the easting"),
                                  y.required("the northing"),
                                  z.required("the elevation"));
                          List<Well> wells =
                              ((WellSet) layer.data())
                                  .wells().stream()
                                      .map(
                                          other ->
                                              other.name().equals(well.name())
                                                  ? other.withHead(head)
                                                  : other)
                                      .toList();
                          return layer
                              .withData(new WellSet(wells))
                              .withPositioned(wells.stream().allMatch(Well::positioned));
                        })));
    form.fact("Total depth", Numbers.format(well.totalDepth(), 6) + " m measured");
    form.fact(
        "Holds",
        Numbers.count(well.curves().size(), "curve")
            + ", "
            + Numbers.count(well.tops().size(), "top")
            + ", "
            + Numbers.count(well.intervalLogs().size(), "interval log")
            + (well.isTied() ? ", tied" : well.timeDepth() == null ? "" : ", checkshots"));
  }

  private static NumberField headField(String id, Well well, double value) {
    NumberField field = new NumberField(well.positioned() ? value : Double.NaN);
    field.setId(id);
    return field;
  }
}
