package org.talik.app.radar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.talik.app.form.Numbers;
import org.talik.model.data.Dataset;
import org.talik.model.data.Volume;
import org.talik.model.file.CsvFile;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.style.ColourScale;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Gathers;
import org.talik.processing.radar.Crossings;
import org.talik.processing.radar.GridLine;
import org.talik.processing.radar.LineGrid;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.LineMap;
import org.talik.render.plot.Plot;
import org.talik.render.text.Figures;

/** Radar lines made ready to grid: processed alike, on one axis, and compared where they cross. */
record GridJob(
    List<Layer> layers,
    Optional<Flow> flow,
    GridLine.Lines lines,
    Crossings crossings,
    boolean tiedEarly) {
  /** Steps after which the same place no longer looks the same from two directions. */
  private static final Pattern UNTYING = Pattern.compile(".*migration|agc|gain|background-removal");

  static GridJob of(Project project, List<Layer> layers, Optional<Flow> flow, Progress progress) {
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("Choose at least two lines.");
    }
    GridLine.Lines lines = processed(project, layers, flow, progress.stage(0, 0.7));
    Crossings crossings = Crossings.of(lines.lines(), progress.stage(0.7, 0.75));
    if (flow.isEmpty()
        || 2 * crossings.ties().stream().filter(Crossings.Tie::trusted).count()
            >= crossings.ties().size()) {
      return new GridJob(layers, flow, lines, crossings, false);
    }
    Flow plain =
        new Flow(
            flow.get().steps().stream()
                .filter(step -> !UNTYING.matcher(step.operation().name()).matches())
                .toList());
    int topography =
        plain.steps().stream().map(step -> step.operation().name()).toList().indexOf("topography");
    if (topography >= 0) {
      plain =
          plain.with(
              (topography + 1) + ".velocity",
              CsvFile.significant(lines.hanging().velocity().surfaceVelocity() / 1e9, 6));
    }
    List<GridLine> early =
        processed(project, layers, Optional.of(plain), progress.stage(0.75, 0.95)).lines();
    return early.size() == lines.lines().size()
        ? new GridJob(layers, flow, lines, Crossings.of(early, progress.stage(0.95, 1)), true)
        : new GridJob(layers, flow, lines, crossings, false);
  }

  private static GridLine.Lines processed(
      Project project, List<Layer> layers, Optional<Flow> flow, Progress progress) {
    List<GridLine.Source> sources = new ArrayList<>();
    for (Layer layer : layers) {
      progress.report(0.2 * sources.size() / layers.size());
      FlowContext context = new FlowContext(project, Path.of(""), note -> {});
      try {
        Dataset data =
            flow.map(steps -> steps.apply(layer.data(), context, fraction -> progress.report(0.2)))
                .orElse(layer.data());
        sources.add(
            new GridLine.Source(
                layer.name(),
                Gathers.of(data),
                context.findings().last(Hanging.class).orElse(layer.hanging())));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(layer.name() + ": " + e.getMessage(), e);
      }
    }
    return GridLine.of(sources, progress.stage(0.2, 1));
  }

  String summary() {
    long trusted = crossings.ties().stream().filter(Crossings.Tie::trusted).count();
    long unlike = crossings.ties().size() - trusted;
    return Numbers.count(crossings.ties().size(), "crossing")
        + (tiedEarly ? ", compared before gain and migration" : "")
        + (trusted == 0
            ? ""
            : "; RMS mistie "
                + nanoseconds(crossings.rms(false))
                + " ns, and "
                + nanoseconds(crossings.rms(true))
                + " ns after shifts")
        + (unlike == 0 ? "." : "; " + unlike + " too unlike to use.");
  }

  static String nanoseconds(double seconds) {
    return Figures.fixed(1e9 * seconds, 2);
  }

  Layer write(
      Project project, Path folder, double cell, double reach, boolean corrected, Progress progress)
      throws IOException {
    Volume volume =
        new LineGrid(corrected ? crossings.corrected(lines.lines()) : lines.lines(), cell, reach)
            .volume();
    List<String> steps = new ArrayList<>(flow.map(Flow::lines).orElse(List.of()));
    steps.add(
        "gridded with "
            + lines.lines().stream().skip(1).map(GridLine::name).collect(Collectors.joining(", "))
            + " into bins of "
            + Figures.brief(cell)
            + " m, up to "
            + Figures.brief(reach)
            + " m from a line");
    steps.add(corrected ? "lines shifted to tie" : "misties not corrected");
    Layer source =
        layers
            .get(0)
            .withHanging(lines.hanging())
            .withSynthetic(layers.stream().anyMatch(Layer::synthetic))
            .withPositioned(layers.stream().allMatch(Layer::positioned));
    Layer made =
        new ComputedLayer(source, steps, project.crs())
            .write(folder, "Radar volume", volume, progress);
    return made.withAssumptions(
        Stream.concat(Stream.of(summary()), made.assumptions().stream()).toList());
  }

  /** The lines, with each crossing coloured by the size of its mistie. */
  Plot map(boolean corrected) {
    double largest =
        crossings.ties().stream()
            .filter(Crossings.Tie::trusted)
            .mapToDouble(tie -> Math.abs(1e9 * tie.mistie()))
            .max()
            .orElse(1);
    ColourBar bar =
        new ColourBar(
            corrected ? "Mistie left (ns)" : "Mistie (ns)",
            new ColourScale("viridis", 0, Math.max(0.1, largest), false, false));
    return LineMap.of(
            lines.lines().stream()
                .map(
                    line ->
                        new TraceGeometry(line.x(), line.y(), new int[] {0}, List.of(line.name())))
                .toList())
        .adding(
            (ink, frame, theme) -> {
              for (Crossings.Tie tie : crossings.ties()) {
                Point2D at = frame.pixel(tie.at().x(), tie.at().y());
                ink.disc(at.getX(), at.getY(), 5.5, theme.text());
                ink.disc(
                    at.getX(),
                    at.getY(),
                    4.5,
                    tie.trusted()
                        ? bar.colourOf(
                            Math.abs(1e9 * (corrected ? crossings.after(tie) : tie.mistie())))
                        : theme.skyTop());
              }
            })
        .withBar(bar);
  }

  List<List<String>> rows() {
    return crossings.ties().stream()
        .sorted(Comparator.comparingDouble(tie -> -Math.abs(tie.mistie())))
        .map(
            tie ->
                List.of(
                    lines.lines().get(tie.first()).name(),
                    lines.lines().get(tie.second()).name(),
                    nanoseconds(tie.mistie()),
                    tie.trusted() ? nanoseconds(crossings.after(tie)) : "not used",
                    Figures.fixed(tie.likeness(), 2)))
        .toList();
  }
}
