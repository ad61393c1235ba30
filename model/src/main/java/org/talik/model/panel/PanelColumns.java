package org.talik.model.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Domain;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/** Works out what a panel shows of each of its wells, and what has to be said about that. */
public final class PanelColumns {
  private final Project project;
  private final LogPanel panel;
  private final BiFunction<WellRef, PanelLog, Optional<WellLog>> sampled;
  private final Optional<Layer> timeLayer;

  private PanelColumns(
      Project project, LogPanel panel, BiFunction<WellRef, PanelLog, Optional<WellLog>> sampled) {
    this.project = project;
    this.panel = panel;
    this.sampled = sampled;
    timeLayer = project.layers().stream().filter(PanelColumns::isInTime).findFirst();
  }

  /**
   * A column for each well that the project still has.
   *
   * @param sampled gives the logs that are taken from other layers, as far as they are ready
   */
  public static List<WellColumn> of(
      Project project, LogPanel panel, BiFunction<WellRef, PanelLog, Optional<WellLog>> sampled) {
    PanelColumns columns = new PanelColumns(project, panel, sampled);
    // A well without the top is moved with the others, to stay in sight.
    double usualShift =
        panel.wellsIn(project).stream()
            .mapToDouble(columns::flatLevel)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    return panel.wells().stream()
        .flatMap(
            ref ->
                Wells.find(project, ref)
                    .map(well -> columns.column(ref, well, usualShift))
                    .stream())
        .toList();
  }

  private static boolean isInTime(Layer layer) {
    return layer.positioned()
        && ((layer.data() instanceof Volume volume && volume.axis().domain() == Domain.TIME)
            || (layer.data() instanceof Traces traces
                && traces.axis().domain() == Domain.TIME
                && traces.geometry().gatherCount() == 1));
  }

  private WellAxis axisOf(Well well) {
    return new WellAxis(well, panel.measure(), timeLayer.map(Layer::hanging).orElse(null));
  }

  private double flatLevel(Well well) {
    return well.top(panel.flattenedOn())
        .map(top -> axisOf(well).levelAt(top.measuredDepth()))
        .orElse(Double.NaN);
  }

  private WellColumn column(WellRef ref, Well well, double usualShift) {
    List<String> remarks = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    double level = flatLevel(well);
    WellAxis axis = axisOf(well).flattenedAt(Double.isNaN(level) ? usualShift : level);
    if (!panel.flattenedOn().isEmpty() && Double.isNaN(level)) {
      cautions.add("not flattened");
      remarks.add(
          "it has no top " + panel.flattenedOn() + " on this axis, so it is not flattened.");
    }
    judgeAxis(well, axis, cautions, remarks);
    List<WellColumn.Filled> tracks = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (PanelTrack track : panel.tracks()) {
      List<WellLog> logs = new ArrayList<>();
      for (PanelLog log : track.logs()) {
        boolean own = log.source().kind() != LogSource.Kind.SAMPLED;
        Optional<WellLog> found = own ? WellLog.find(well, log) : sampled.apply(ref, log);
        found.map(WellLog::remark).filter(remark -> !remark.isEmpty()).ifPresent(remarks::add);
        found.filter(shown -> own || shown.curve() != null).ifPresent(logs::add);
        if (own && found.isEmpty()) {
          lacking.add(log.source().name());
        } else if (own) {
          judgeCurve(found.get(), remarks);
        }
      }
      if (!logs.isEmpty()) {
        tracks.add(new WellColumn.Filled(track.width(), logs));
      }
    }
    if (!lacking.isEmpty()) {
      remarks.add("it has no " + String.join(", ", lacking) + ".");
    }
    boolean synthetic = project.layer(ref.layerId()).filter(Layer::synthetic).isPresent();
    return new WellColumn(
        ref,
        well,
        synthetic,
        axis,
        tracks,
        String.join(", ", cautions),
        remarks.stream().distinct().toList());
  }

  private void judgeAxis(Well well, WellAxis axis, List<String> cautions, List<String> remarks) {
    VerticalMeasure measure = panel.measure();
    TimeDepth times = well.timeDepth();
    if (!well.positioned()) {
      cautions.add("no position");
    }
    if (measure == VerticalMeasure.MEASURED_DEPTH) {
      return;
    }
    if (measure == VerticalMeasure.TIME && times != null) {
      double[] depths = times.measuredDepth();
      if (well.curves().stream()
          .flatMap(curve -> curve.runs().stream())
          .anyMatch(
              run -> run.top() < depths[0] - 1 || run.base() > depths[depths.length - 1] + 1)) {
        remarks.add(
            String.format(
                Locale.ROOT,
                "its times run from %.0f to %.0f m only, and logs beyond them are not drawn.",
                depths[0],
                depths[depths.length - 1]));
      }
      return;
    }
    if (measure == VerticalMeasure.TIME) {
      cautions.add(timeLayer.isPresent() ? "times assumed" : "no times");
      remarks.add(
          timeLayer
              .map(
                  layer ->
                      "it has no checkshots or tie, so its times follow the velocity of %s (%s)."
                          .formatted(layer.name(), layer.hanging().velocity().name()))
              .orElse(
                  "it has no checkshots or tie, so it cannot be drawn in time. Import checkshots, or tie it."));
    }
    if (measure != VerticalMeasure.VERTICAL_DEPTH
        && well.evidence().elevation() == Standing.UNKNOWN) {
      cautions.add("elevation unknown");
      remarks.add(
          "its head has no elevation, and stands at a stand-in. Set the head in the well's inspector.");
    }
    if (Double.isNaN(well.evidence().surveyedDepth())) {
      remarks.add("it has no survey, and is taken to be vertical.");
    }
    if (axis.doublesBack()) {
      remarks.add(
          "the hole rises in places, where its logs overlap. Measured depth shows them apart.");
    }
  }

  private static void judgeCurve(WellLog log, List<String> remarks) {
    LogCurve curve = log.curve();
    if (curve == null || log.log().look() == LogLook.POINTS) {
      return;
    }
    List<DepthRange> runs = curve.runs();
    if (runs.isEmpty()) {
      remarks.add(curve.name() + " has no values.");
    }
    IntStream.range(1, runs.size())
        .mapToObj(
            i -> new DepthRange(/* top= */ runs.get(i - 1).base(), /* base= */ runs.get(i).top()))
        .max(Comparator.comparingDouble(DepthRange::length))
        .ifPresent(
            gap ->
                remarks.add(
                    String.format(
                        Locale.ROOT,
                        "%s has %s from %.1f to %.1f m.",
                        curve.name(),
                        runs.size() == 2 ? "a gap" : (runs.size() - 1) + " gaps, the longest",
                        gap.top(),
                        gap.base())));
    if (log.log().logarithmic() && curve.finiteValues().anyMatch(value -> value <= 0)) {
      remarks.add(
          curve.name()
              + " has values of zero or less, drawn at the edge of its logarithmic scale.");
    }
    if (curve.isDerived()) {
      remarks.add(
          curve.name() + " is not as logged: " + curve.derivation().replaceFirst("\\.?$", "."));
    }
  }
}
