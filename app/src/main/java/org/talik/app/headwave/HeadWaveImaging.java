package org.talik.app.headwave;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talik.app.document.Services;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.headwave.HeadWaveChoice;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.headwave.MoveoutScan;
import org.talik.processing.headwave.Refractor;
import org.talik.processing.headwave.RefractorMap;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Note;
import org.talik.processing.surface.DerivedHorizon;

/**
 * Runs the head-wave flow with a study's choices, and adds the image and the refractor to the
 * project.
 */
final class HeadWaveImaging {
  /** The intercept, in seconds, that the preset's lengths and frequencies are for. */
  private static final double PRESET_INTERCEPT = 0.005;

  private HeadWaveImaging() {}

  /**
   * The preset, with the study's choices, and stretched where the refractor is much deeper than it
   * is meant for.
   */
  static Flow flow(HeadWaveStudy study, MoveoutScan scan) {
    HeadWaveChoice choice = study.choice();
    Flow flow =
        Presets.named("head-wave")
            .orElseThrow()
            .with("1.wave", choice.wave().name().toLowerCase(Locale.ROOT))
            .with("1.velocity", text(choice.velocity()))
            .with("1.intercept", text(1000 * choice.intercept()))
            .with("1.top-velocity", text(choice.topVelocity()))
            .with("1.delay", text(1000 * choice.delay()));
    HeadWaveChoice first = study.choiceFor(HeadWaveChoice.Wave.P);
    if (choice.wave() == HeadWaveChoice.Wave.S
        && !first.equals(HeadWaveChoice.of(HeadWaveChoice.Wave.P))) {
      flow =
          flow.with(
                  "1.first-arrivals",
                  text(scan.direct().velocity()) + ", " + text(scan.firstArrival().velocity()))
              .with("1.delay", text(1000 * scan.direct().delay()));
    }
    Refractor found = scan.refractor();
    if (found.intercept() > 2.5 * PRESET_INTERCEPT) {
      double period = scan.period();
      double depth = found.depthAt(found.intercept());
      double top = Math.min(3 / period, 0.4 / scan.time().step());
      flow =
          flow.with("agc.window", text(5000 * period))
              .with(
                  "whiten.corners",
                  DoubleStream.of(0.08, 0.13, 1, 1.2)
                      .mapToObj(part -> text(part * top))
                      .collect(Collectors.joining(", ")))
              .with("bin-offsets.size", text(depth / 6))
              .with("select.values", text(1.5 * depth) + "..")
              .with("radial-filter.low-cut", text(0.08 / period))
              .with(
                  "radial-filter.fastest",
                  text(Math.min(2 * scan.direct().velocity(), 0.6 * found.velocity())));
    }
    return flow;
  }

  private static String text(double value) {
    return Double.isNaN(value)
        ? "auto"
        : new BigDecimal(value).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  static void add(Services services, Layer source, Flow flow, HeadWaveChoice.Wave wave) {
    Project project = services.workspace().snapshot();
    Path folder = services.sourcesFolder();
    List<Note> notes = new CopyOnWriteArrayList<>();
    services
        .tasks()
        .run(
            "Imaging the " + wave + " head wave",
            progress -> {
              FlowContext context = new FlowContext(project, Path.of(""), notes::add);
              Dataset stack = flow.apply(source.data(), context, progress.stage(0, 0.9));
              Hanging hanging = context.findings().last(Hanging.class).orElseThrow();
              List<String> said =
                  notes.stream()
                      .filter(note -> note.operation().startsWith("head-wave"))
                      .map(note -> sentence(note.text()))
                      .toList();
              ComputedLayer writer =
                  new ComputedLayer(source.withHanging(hanging), flow.lines(), project.crs());
              String name = wave + " head-wave image";
              Layer image =
                  (stack instanceof Traces line
                          ? GatherFile.layer(name, line, folder, progress.stage(0.9, 1))
                          : writer.write(folder, name, stack, progress.stage(0.9, 1)))
                      .withHanging(hanging)
                      .withPositioned(source.positioned())
                      .withSynthetic(source.synthetic())
                      .withAssumptions(
                          Stream.concat(writer.assumptions().stream(), said.stream()).toList());
              return Stream.concat(
                      Stream.of(image),
                      RefractorMap.of(stack, hanging).stream()
                          .map(
                              picks ->
                                  DerivedHorizon.of(
                                      "Refractor by " + wave,
                                      List.of(picks),
                                      List.of(image),
                                      Stream.concat(
                                              Stream.of(
                                                  "From intercept times under one layer of constant velocity. Each depth is the mean of that under its source and those under its receivers."),
                                              said.stream())
                                          .toList())))
                  .toList();
            },
            layers -> {
              services
                  .workspace()
                  .edit(
                      "Image the head wave",
                      now ->
                          now.withLayers(
                              Stream.concat(
                                      now
                                          .changing(source.id(), old -> old.withVisible(false))
                                          .layers()
                                          .stream(),
                                      layers.stream())
                                  .toList()));
              notes.stream()
                  .filter(note -> note.operation().equals("head-wave-stack"))
                  .forEach(
                      note -> {
                        if (note.warning()) {
                          services.messages().warn(sentence(note.text()));
                        } else {
                          services.messages().inform(sentence(note.text()));
                        }
                      });
            });
  }

  static String sentence(String text) {
    String whole = text.startsWith("it needs") ? "the scan" + text.substring(2) : text;
    return whole.substring(0, 1).toUpperCase(Locale.ROOT)
        + whole.substring(1)
        + (whole.endsWith(".") ? "" : ".");
  }
}
