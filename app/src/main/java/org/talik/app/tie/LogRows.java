package org.talik.app.tie;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.tie.LogChoice;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/** The rows of a form that choose a synthetic's logs and what fills them. */
public final class LogRows {
  private LogRows() {}

  private record Fill(LogChoice.SonicFill kind, String curve) {
    String words() {
      return switch (kind) {
        case NONE -> "Bridge gaps only";
        case CHECKSHOTS -> "Checkshot or VSP times";
        case CURVE -> "Curve " + curve;
        case GARDNER -> "Gardner, from density";
      };
    }
  }

  /** Adds the rows, which follow the curves that the well has. */
  public static void add(Form form, Bound<List<LogCurve>> curves, Bound<LogChoice> logs) {
    form.row(
        "Sonic",
        curve(
            "Sonic curve",
            curves,
            LogRows::mayBeVelocity,
            logs.part(LogChoice::sonic, LogChoice::withSonic)));
    form.row(
        "Fill from",
        Lists.choice(
            "Sonic fill",
            curves,
            all ->
                Stream.concat(
                        Stream.of(
                                LogChoice.SonicFill.NONE,
                                LogChoice.SonicFill.CHECKSHOTS,
                                LogChoice.SonicFill.GARDNER)
                            .map(kind -> new Fill(kind, "")),
                        all.stream()
                            .filter(LogUnits::isVelocityOrSlowness)
                            .map(curve -> new Fill(LogChoice.SonicFill.CURVE, curve.name())))
                    .toList(),
            Fill::words,
            logs.part(
                now -> new Fill(now.sonicFill(), now.fillCurve()),
                (now, fill) -> now.withFill(fill.kind(), fill.curve()))));
    form.row(
        "Density",
        curve(
            "Density curve",
            curves,
            curve -> !LogUnits.isVelocityOrSlowness(curve),
            logs.part(LogChoice::density, LogChoice::withDensity)));
    form.wide(
        Controls.toggle(
            "Fill density by Gardner", logs.part(LogChoice::gardner, LogChoice::withGardner)));
  }

  /** A list of curve names, with "None" first. */
  public static ComboBox<String> curve(
      String label, Bound<List<LogCurve>> curves, Predicate<LogCurve> offered, Bound<String> name) {
    return Lists.choice(
        label,
        curves,
        all ->
            Stream.concat(Stream.of(""), all.stream().filter(offered).map(LogCurve::name)).toList(),
        text -> text.isEmpty() ? "None" : text,
        name);
  }

  /** A curve in an unknown unit is offered too, so that choosing it says what is wrong. */
  public static boolean mayBeVelocity(LogCurve curve) {
    return !LogUnits.isDensity(curve);
  }

  /** The curves of a well, as the project has them now. */
  public static Bound<List<LogCurve>> curvesOf(Bound<Project> project, WellRef well) {
    return project.part(
        now -> Wells.find(now, well).map(Well::curves).orElse(List.of()), (now, curves) -> now);
  }
}
