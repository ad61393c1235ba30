package org.talik.app.converted;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tie.LogRows;
import org.talik.app.tie.Rows;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Traces;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.tie.OffsetModel;
import org.talik.model.tie.Spread;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.processing.elastic.OffsetSynthetics;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;

/** PP and PS offset synthetics at a well. */
final class OffsetView implements ToolView {
  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<OffsetModel> model;
  private final Latest computing;
  private final PairedCharts charts;
  private final Form form = new Form();
  private final CheckBox inPpTime = new CheckBox("Show PS in PP time");
  private final Button keep = Controls.button("Add both as traces", this::keep);
  private @Nullable Inputs asked;
  private @Nullable OffsetSynthetics shown;

  private record Inputs(OffsetModel model, Optional<Well> well, boolean inPpTime) {}

  private record Result(OffsetSynthetics gathers, Plot pp, Plot ps) {}

  OffsetView(Services services, String layerId) {
    this.services = services;
    model = Bound.study(services, refresher, layerId, OffsetModel.class);
    computing = new Latest(services.tasks());
    charts = new PairedCharts(services.workspace());
    Bound<List<LogCurve>> curves =
        LogRows.curvesOf(Bound.project(services, refresher), model.get().well());
    form.section("Shear");
    form.row(
        "Shear sonic",
        LogRows.curve(
            "Shear curve",
            curves,
            LogRows::mayBeVelocity,
            model.part(OffsetModel::shear, OffsetModel::withShear)));
    Rows.slider(
        form,
        "Vp/Vs",
        "Model Vp Vs",
        1.4,
        4,
        0.01,
        model.part(OffsetModel::vpVs, OffsetModel::withVpVs));
    form.note("With a shear curve, this ratio holds only above the logs.");
    form.section("Logs");
    LogRows.add(form, curves, model.part(OffsetModel::logs, OffsetModel::withLogs));
    form.section("Wavelet");
    Rows.wavelet(
        form,
        List.of(WaveletChoice.Kind.RICKER, WaveletChoice.Kind.ORMSBY, WaveletChoice.Kind.KLAUDER),
        model.part(OffsetModel::wavelet, OffsetModel::withWavelet));
    form.section("Spread");
    Bound<Spread> spread = model.part(OffsetModel::spread, OffsetModel::withSpread);
    form.row(
        "Farthest (m)",
        Controls.number("Farthest offset", 5, spread.part(Spread::farthest, Spread::withFarthest)));
    form.row(
        "Step (m)", Controls.number("Offset step", 5, spread.part(Spread::step, Spread::withStep)));
    form.row(
        "Mute past (°)",
        Controls.number(
            "Mute angle", 3, spread.part(Spread::muteDegrees, Spread::withMuteDegrees)));
    form.wide(
        Controls.toggle("Remove moveout", spread.part(Spread::flattened, Spread::withFlattened)));
    spread.watch(now -> inPpTime.setDisable(!now.flattened()));
    inPpTime.setSelected(true);
    inPpTime.setOnAction(event -> compute());
    form.wide(inPpTime);
    keep.setDisable(true);
    form.wide(keep);
  }

  @Override
  public Node content() {
    return charts;
  }

  @Override
  public Node controls() {
    return form;
  }

  @Override
  public void show(Project project, Layer layer) {
    refresher.refresh();
    services.workspace().hintProperty().set(Chart.HINT);
    compute();
  }

  private void compute() {
    OffsetModel now = model.get();
    Inputs inputs =
        new Inputs(
            now,
            Wells.find(services.workspace().project(), now.well()),
            inPpTime.isSelected() && now.spread().flattened());
    if (!inputs.equals(asked)) {
      asked = inputs;
      keep.setDisable(true);
      computing.ask(
          progress -> computed(inputs, progress),
          result -> {
            shown = result.gathers();
            keep.setDisable(false);
            charts.show(result.pp(), result.ps(), result.gathers().notes());
          },
          charts::showMessage);
    }
  }

  private static Result computed(Inputs inputs, Progress progress) {
    Well well =
        inputs
            .well()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        inputs.model().well().name() + " is no longer in the project."));
    OffsetSynthetics made = OffsetSynthetics.of(well, inputs.model(), progress);
    double[] offsets = inputs.model().spread().offsets();
    Plot ps =
        inputs.inPpTime()
            ? plot(made.psInPpTime(), offsets, "PP", made.ppTimes())
            : plot(made.ps(), offsets, "PS", made.psTimes());
    return new Result(
        made,
        plot(made.pp(), offsets, "PP", made.ppTimes()).titled("Synthetic PP at " + well.name()),
        ps.titled("Synthetic PS"));
  }

  private static Plot plot(Gather gather, double[] offsets, String time, double[] contacts) {
    double tail =
        Math.min(
            gather.sampling().last() - contacts[contacts.length - 1],
            25 * gather.sampling().step());
    return PairedCharts.plot(
        gather,
        offsets,
        "Offset (m)",
        time,
        Math.max(0, contacts[0] - tail),
        gather.sampling().last());
  }

  private void keep() {
    OffsetSynthetics made = Objects.requireNonNull(shown);
    OffsetModel settings = model.get();
    Path folder = services.sourcesFolder();
    List<String> assumptions =
        Stream.concat(
                Stream.of(
                    String.format(
                        Locale.ROOT,
                        "Zoeppritz primaries from the logs of %s, with a %s wavelet, %s moveout, and Vp/Vs %.2f above the logs.",
                        settings.well().name(),
                        Rows.nameOf(settings.wavelet().kind()),
                        settings.spread().flattened() ? "without" : "with",
                        settings.vpVs())),
                made.notes().stream())
            .toList();
    services.editInBackground(
        "Add offset synthetics",
        (project, progress) -> {
          Project added = project;
          Point2 origin = project.localOrigin();
          for (Gather gather : List.of(made.pp(), made.ps())) {
            TraceTable headers =
                gather
                    .headers()
                    .withReceivers(
                        trace ->
                            new Point3(origin.x() + gather.headers().offset(trace), origin.y(), 0));
            Layer layer =
                GatherFile.layer(
                    gather.name() + " synthetic at " + settings.well().name(),
                    Traces.of(List.of(gather.withHeaders(headers))),
                    folder,
                    progress);
            added =
                added.adding(
                    layer.withSynthetic(true).withPositioned(false).withAssumptions(assumptions));
          }
          return added;
        });
  }
}
