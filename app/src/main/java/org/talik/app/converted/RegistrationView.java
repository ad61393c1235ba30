package org.talik.app.converted;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tie.Lists;
import org.talik.app.tie.Rows;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Volume;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.model.tie.Registration;
import org.talik.processing.elastic.SectionPair;
import org.talik.processing.elastic.Squeeze;
import org.talik.processing.elastic.VpVsScan;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** A PP section beside a PS section that a slider squeezes, over a scan of Vp/Vs. */
final class RegistrationView implements ToolView {
  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<Registration> settings;
  private final Bound<Double> vpVs;
  private final Latest computing;
  private final PairedCharts charts;
  private final Chart scanChart;
  private final Form form = new Form();
  private final Label found = Form.wrapped("");
  private final BooleanProperty lacking = new SimpleBooleanProperty(true);
  private @Nullable Inputs asked;
  private double askedRatio = Double.NaN;
  private @Nullable Scanned shown;

  /** What the scan depends on. */
  private record Inputs(Registration settings, Optional<Layer> pp, Optional<Layer> ps) {}

  private record Scanned(Inputs inputs, SectionPair pair, VpVsScan scan, Plot pp) {}

  private record Result(Scanned scanned, Plot ps) {}

  RegistrationView(Services services, String layerId) {
    this.services = services;
    settings = Bound.study(services, refresher, layerId, Registration.class);
    vpVs = settings.part(Registration::vpVs, Registration::withVpVs);
    computing = new Latest(services.tasks());
    charts = new PairedCharts(services.workspace());
    scanChart = new Chart(services.workspace().darkProperty());
    scanChart.setPrefHeight(190);
    scanChart.setMinHeight(140);
    scanChart.setTool(
        new ChartTool() {
          @Override
          public void click(Pointer pointer) {
            vpVs.set("Vp/Vs", Math.rint(100 * pointer.x()) / 100);
          }
        });
    charts.getChildren().add(1, scanChart);
    buildForm();
  }

  private void buildForm() {
    form.section("Squeeze");
    Rows.slider(form, "Vp/Vs", "Vp Vs", Registration.LEAST_VP_VS, 4, 0.005, vpVs);
    Slider slider = (Slider) form.lookup("#vp-vs-slider");
    settings.watch(now -> slider.setMax(Math.max(now.scanEnd(), now.vpVs())));
    found.setId("scan-result");
    form.wide(found);
    Button best =
        Controls.button(
            "Use the best",
            () -> vpVs.set("Best Vp/Vs", Objects.requireNonNull(shown).scan().best()));
    Button keep = Controls.button("Add as a section", this::keep);
    Stream.of(best, keep).forEach(button -> button.disableProperty().bind(lacking));
    form.wide(new FlowPane(6, 6, best, keep));

    form.section("Sections");
    Bound<Project> project = Bound.project(services, refresher);
    form.row(
        "PP",
        Lists.seismic(
            "PP section",
            project,
            settings.part(Registration::ppLayerId, Registration::withPpLayerId)));
    form.row(
        "PS",
        Lists.seismic(
            "PS section",
            project,
            settings.part(Registration::psLayerId, Registration::withPsLayerId)));
    NumberField inline =
        Controls.number(
            "Registered inline",
            9,
            settings.part(
                now -> (double) now.inline(), (now, typed) -> now.withInline(typed.intValue())));
    form.row("Inline", inline);
    settings.watch(
        now ->
            inline.setVisible(
                Stream.of(now.ppLayerId(), now.psLayerId())
                    .flatMap(id -> project.get().layer(id).stream())
                    .anyMatch(layer -> layer.data() instanceof Volume)));

    form.section("Scan");
    form.row(
        "Window (ms)",
        Controls.number(
            "Scan start",
            5,
            Rows.scaled(settings.part(Registration::start, Registration::withStart), 1000)),
        Controls.number(
            "Scan end",
            5,
            Rows.scaled(settings.part(Registration::end, Registration::withEnd), 1000)));
    form.row(
        "Up to Vp/Vs",
        Controls.number(
            "Highest Vp Vs", 3, settings.part(Registration::scanEnd, Registration::withScanEnd)));
    form.row(
        "Compare",
        Controls.choice(
            "Compare",
            List.of(true, false),
            envelopes -> envelopes ? "Envelopes" : "Waveforms",
            settings.part(Registration::envelopes, Registration::withEnvelopes)));
    form.note(
        "Waveforms give a sharper peak; envelopes bear reflections whose PP and PS signs differ.");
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
    services
        .workspace()
        .hintProperty()
        .set("Slide Vp/Vs or click the scan until the events meet. " + Chart.HINT);
    Registration now = (Registration) layer.data();
    Inputs inputs =
        new Inputs(now.withVpVs(2), project.layer(now.ppLayerId()), project.layer(now.psLayerId()));
    if (inputs.equals(asked) && now.vpVs() == askedRatio) {
      return;
    }
    asked = inputs;
    askedRatio = now.vpVs();
    Scanned known = shown != null && shown.inputs().equals(inputs) ? shown : null;
    lacking.set(known == null);
    computing.ask(
        progress -> {
          Scanned scanned = known != null ? known : scanned(inputs, progress);
          String title =
              nameOf(inputs.ps()) + ", squeezed by " + Figures.fixed(Squeeze.factor(now.vpVs()), 3);
          return new Result(
              scanned,
              plot(scanned.pair().squeezed(now.vpVs()), scanned.pair(), now).titled(title));
        },
        result -> arrived(result, now.vpVs()),
        problem -> {
          shown = null;
          lacking.set(true);
          charts.showMessage(problem);
          scanChart.showMessage("");
          found.setText("");
        });
  }

  private static Scanned scanned(Inputs inputs, Progress progress) {
    Supplier<IllegalArgumentException> missing =
        () -> new IllegalArgumentException("Choose a PP and a PS section.");
    SectionPair pair =
        SectionPair.of(
            inputs.pp().orElseThrow(missing),
            inputs.ps().orElseThrow(missing),
            inputs.settings().inline());
    return new Scanned(
        inputs,
        pair,
        VpVsScan.of(pair.pp(), pair.ps(), inputs.settings(), progress),
        plot(pair.pp(), pair, inputs.settings()).titled(nameOf(inputs.pp())));
  }

  private static String nameOf(Optional<Layer> section) {
    return section
        .map(
            layer ->
                layer.name()
                    + (layer.synthetic() && !layer.name().contains("ynthetic")
                        ? " (synthetic)"
                        : ""))
        .orElse("");
  }

  private static Plot plot(Gather gather, SectionPair pair, Registration window) {
    return PairedCharts.plot(
        gather,
        pair.numbers(),
        "Trace",
        "PP",
        Math.max(window.start(), gather.sampling().first()),
        Math.min(window.end(), gather.sampling().last()));
  }

  private void arrived(Result result, double ratio) {
    shown = result.scanned();
    lacking.set(false);
    VpVsScan scan = result.scanned().scan();
    double best = scan.best();
    charts.show(
        result.scanned().pp(),
        result.ps(),
        Stream.concat(scan.doubt().stream(), result.scanned().pair().notes().stream()).toList());
    found.setText(
        "Best at %s, which matches %s."
                .formatted(Figures.fixed(best, 2), Figures.fixed(scan.matchAt(best), 2))
            + (Double.isNaN(scan.matchAt(ratio))
                ? ""
                : " Now " + Figures.fixed(scan.matchAt(ratio), 2) + "."));
    scanChart.show(
        Plot.of(
            Scale.linear("Vp/Vs", scan.ratios()[0], scan.ratios()[scan.ratios().length - 1]),
            Scale.around("Match", Arrays.stream(scan.matches()), false),
            (ink, frame, theme) -> {
              frame.curve(ink, scan.ratios(), scan.matches(), Nib.solid(theme.accent(), 1.6));
              frame.markers(
                  ink,
                  new double[] {best},
                  new double[] {scan.matchAt(best)},
                  Symbol.Glyph.DOT,
                  7,
                  theme.accent());
              frame.ruleAtX(ink, ratio, Nib.solid(Key.series(1, theme), 1.5));
            }));
  }

  private void keep() {
    Scanned from = Objects.requireNonNull(shown);
    double ratio = vpVs.get();
    Layer ps = from.inputs().ps().orElseThrow();
    Layer pp = from.inputs().pp().orElseThrow();
    Path folder = services.sourcesFolder();
    String how =
        "Squeezed from %s to the time of %s with Vp/Vs %s."
            .formatted(ps.name(), pp.name(), Figures.fixed(ratio, 3));
    services.editInBackground(
        "Add the squeezed section",
        (project, progress) ->
            project.adding(
                GatherFile.layer(
                        ps.name() + " in PP time",
                        from.pair().wholeSqueezed(ratio),
                        folder,
                        progress)
                    .withHanging(pp.hanging())
                    .withPositioned(ps.positioned())
                    .withSynthetic(ps.synthetic())
                    .withAssumptions(
                        Stream.concat(Stream.of(how), ps.assumptions().stream()).toList())));
  }
}
