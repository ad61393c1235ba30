package org.talik.app.tie;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.tie.SeismicChoice;
import org.talik.model.tie.TieLimits;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.tie.WellTie;
import org.talik.model.well.DepthRange;
import org.talik.model.well.Well;
import org.talik.processing.tie.TieGround;

/** The settings of a tie, in the order in which they are used. */
final class TieForm {
  private TieForm() {}

  /** Adds what a tie is made from. The ground gives the window that stands while none is typed. */
  static void addInputs(
      Form form, Bound<Project> project, Bound<WellTie> tie, Supplier<Optional<TieGround>> ground) {
    form.section("Wavelet");
    Rows.wavelet(
        form,
        List.of(WaveletChoice.Kind.values()),
        tie.part(WellTie::wavelet, WellTie::withWavelet));

    form.section("Seismic");
    Bound<SeismicChoice> seismic = tie.part(WellTie::seismic, WellTie::withSeismic);
    form.row(
        "Data",
        Lists.seismic(
            "Tie seismic",
            project,
            seismic.part(
                SeismicChoice::layerId,
                (now, id) -> new SeismicChoice(id, List.of(), now.reach()))));
    form.row("At trace", place(seismic.part(SeismicChoice::place, SeismicChoice::withPlace)));
    form.row(
        "Average",
        Controls.choice(
            "Traces averaged",
            List.of(0, 1, 2, 3, 4, 5),
            reach -> reach == 0 ? "One trace" : reach + " on each side",
            seismic.part(SeismicChoice::reach, SeismicChoice::withReach)));
    Bound<DepthRange> window =
        tie.part(
            now ->
                Objects.requireNonNullElseGet(
                    now.window(),
                    () ->
                        ground
                            .get()
                            .map(TieGround::window)
                            .orElse(
                                new DepthRange(
                                    0,
                                    Wells.find(project.get(), now.well())
                                        .map(Well::totalDepth)
                                        .orElse(1.0)))),
            WellTie::withWindow);
    form.row(
        "Window (m)",
        Controls.number(
            "Window top",
            5,
            window.part(DepthRange::top, (now, top) -> new DepthRange(top, now.base()))),
        Controls.number(
            "Window base",
            5,
            window.part(DepthRange::base, (now, base) -> new DepthRange(now.top(), base))));

    form.section("Logs");
    LogRows.add(
        form,
        LogRows.curvesOf(project, tie.get().well()),
        tie.part(WellTie::logs, WellTie::withLogs));
    form.row(
        "Drift knees (m)",
        Controls.number(
            "Knee spacing", 5, tie.part(WellTie::kneeSpacing, WellTie::withKneeSpacing)));

    form.section("Limits");
    Bound<TieLimits> limits = tie.part(WellTie::limits, WellTie::withLimits);
    form.row(
        "Velocity (± %)",
        Controls.number(
            "Velocity limit",
            3,
            Rows.scaled(
                limits.part(TieLimits::velocityChange, TieLimits::withVelocityChange), 100)));
    form.row(
        "Search (± ms)",
        Controls.number(
            "Search range",
            4,
            Rows.scaled(limits.part(TieLimits::shift, TieLimits::withShift), 1000)));
    form.row(
        "Pins every (ms)",
        Controls.number(
            "Pin spacing",
            4,
            Rows.scaled(limits.part(TieLimits::pinSpacing, TieLimits::withPinSpacing), 1000)));
    form.wide(
        Controls.toggle(
            "Let the phase rotate", limits.part(TieLimits::freePhase, TieLimits::withFreePhase)));
  }

  private static TextField place(Bound<List<Integer>> place) {
    TextField field = new TextField();
    field.setId("tie-place");
    field.setPromptText("Along the hole");
    field.setTooltip(
        new Tooltip(
            "A line's trace, counted from 1, or a volume's inline and crossline. Empty follows the hole."));
    place.watch(
        now -> {
          if (!field.isFocused()) {
            field.setText(now.stream().map(String::valueOf).collect(Collectors.joining(" ")));
          }
        });
    Runnable commit =
        () ->
            place.edit(
                "Trace at the well",
                now ->
                    Rows.numbers(field.getText().replace(',', ' ')).stream()
                        .map(Double::intValue)
                        .toList());
    field.setOnAction(event -> commit.run());
    field
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                commit.run();
              }
            });
    return field;
  }
}
