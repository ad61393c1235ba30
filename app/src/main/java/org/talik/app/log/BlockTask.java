package org.talik.app.log;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.model.log.Zones;
import org.talik.processing.log.Blocking;
import org.talik.processing.log.LogFilters;
import org.talik.render.text.Figures;

/** Turns a curve into steps. */
final class BlockTask extends LogTask {
  private static final String CHANGES = "At its changes";
  private static final String EVEN = "At even steps";

  private final ComboBox<String> curve = curve("Curve");
  private final ComboBox<String> boundaries =
      names(
          "Boundaries",
          well -> after(CHANGES, after(EVEN, Zones.namesIn(well))),
          (well, name) -> true);
  private final NumberField thickness = number("Thickness (m)", 2);
  private final NumberField contrast = number("Contrast (σ)", 0.5);
  private final ComboBox<LogFilters.Mean> mean = mean();

  BlockTask() {
    super("Block");
    contrast.visibleProperty().bind(boundaries.valueProperty().isEqualTo(CHANGES));
    thickness
        .visibleProperty()
        .bind(contrast.visibleProperty().or(boundaries.valueProperty().isEqualTo(EVEN)));
    Label note =
        form.note(
            "No block is thinner than the thickness. One that thin must stand out by the contrast; a thicker one needs less.");
    note.visibleProperty().bind(contrast.visibleProperty());
    note.managedProperty().bind(contrast.visibleProperty());
  }

  @Override
  String resultName() {
    return nameAfter(curve, "BLOCKED");
  }

  @Override
  Job job() {
    String name = chosen(curve, "curves");
    String way = boundaries.getValue();
    double metres = thickness.isVisible() ? thickness.required("the thickness") : 0;
    double least = contrast.isVisible() ? contrast.required("the contrast") : 0;
    LogFilters.Mean kind = mean.getValue();
    String how =
        switch (way) {
          case CHANGES ->
              "at changes of "
                  + Figures.brief(least)
                  + " deviations, at least "
                  + amount(metres, "m apart");
          case EVEN -> "every " + amount(metres, "m");
          default -> "by units (" + way + ")";
        };
    return (well, progress) -> {
      Log before = Log.required(well, name);
      Log after =
          switch (way) {
            case CHANGES -> Blocking.atChanges(before, metres, least, kind, progress);
            case EVEN -> Blocking.evenly(before, metres, kind);
            default -> Blocking.byUnits(before, Zones.of(well, way), kind);
          };
      long blocks =
          1
              + IntStream.range(1, after.count())
                  .filter(i -> after.value(i) != after.value(i - 1))
                  .count();
      return Outcome.of(
              Numbers.count(blocks, "block") + ".",
              List.of(before),
              Tracks.beforeAndAfter(before, after))
          .giving(
              after,
              "%s blocked %s, by the %s mean"
                  .formatted(name, how, kind.name().toLowerCase(Locale.ROOT)));
    };
  }
}
