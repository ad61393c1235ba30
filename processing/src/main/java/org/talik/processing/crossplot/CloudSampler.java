package org.talik.processing.crossplot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.log.Log;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/**
 * Pairs the values of a crossplot. The more coarsely sampled of its two variables sets the places,
 * and the other is read there, so no sample is made up by interpolating the coarse one.
 */
public final class CloudSampler {
  private static final int STEPS_ALONG_A_HOLE = 500;

  private final Crossplot plot;
  private final Set<String> notes = new LinkedHashSet<>();

  private final List<Channel> channels;
  private final List<Cloud.Dot> dots = new ArrayList<>();
  private int doubtful;
  private int notPositive;
  private boolean synthetic;

  private CloudSampler(Crossplot plot, Project project) {
    this.plot = plot;
    channels =
        Stream.of(plot.x(), plot.y(), plot.colour())
            .map(variable -> new Channel(variable, project, plot.scope().reach(), notes))
            .toList();
  }

  /**
   * Takes the samples, which may read the disk.
   *
   * @throws IllegalArgumentException naming the logs or layers, if they have no sample in common
   */
  public static Cloud sample(Crossplot plot, Project project, Progress progress) {
    CloudSampler sampler = new CloudSampler(plot, project);
    if (plot.alongWells()) {
      sampler.sampleWells(project, progress);
    } else {
      sampler.sampleFields(progress);
    }
    return sampler.cloud();
  }

  private void sampleWells(Project project, Progress progress) {
    // The wells that have the very logs come first, as they set the units.
    List<WellRef> refs =
        Wells.all(project).stream()
            .filter(ref -> !plot.scope().hiddenWells().contains(ref.name()))
            .sorted(
                Comparator.comparingLong(
                    ref ->
                        -Log.namesIn(Wells.find(project, ref).orElseThrow()).stream()
                            .filter(List.of(plot.x().name(), plot.y().name())::contains)
                            .count()))
            .toList();
    if (refs.isEmpty()) {
      throw new IllegalArgumentException("No well is chosen.");
    }
    for (int k = 0; k < refs.size(); k++) {
      Well well = Wells.find(project, refs.get(k)).orElseThrow();
      try {
        sampleWell(
            project.layer(refs.get(k).layerId()).orElseThrow(),
            well,
            progress.stage(k / (double) refs.size(), (k + 1.0) / refs.size()));
      } catch (IllegalArgumentException lacking) {
        String why = String.valueOf(lacking.getMessage());
        notes.add(why.startsWith(well.name()) ? why : well.name() + " is left out: " + why);
      }
    }
  }

  private void sampleWell(Layer layer, Well well, Progress progress) {
    if (!fields().isEmpty()
        && !(well.positioned() && fields().stream().allMatch(Layer::positioned))) {
      throw new IllegalArgumentException(
          "it and " + fields().get(0).name() + " need positions to be compared.");
    }
    Optional<Log> x = channels.get(0).logIn(well);
    Optional<Log> y = channels.get(1).logIn(well);
    List<Log> logs = Stream.concat(x.stream(), y.stream()).toList();
    Log index =
        logs.stream()
            .max(
                Comparator.comparing((Log log) -> log.kind() == Log.Kind.POINTS)
                    .thenComparingDouble(Log::spacing))
            .orElseGet(() -> stepsAlong(well));
    IntFunction<Channel.Value> across = channels.get(0).along(well, index, x);
    IntFunction<Channel.Value> up = channels.get(1).along(well, index, y);
    IntFunction<Channel.Value> colour = channels.get(2).along(well, index, colourLog(well));
    boolean met = false;
    for (int i = 0; i < index.count(); i++) {
      progress.report(i / (double) index.count());
      double depth = index.depth(i);
      int sample = i;
      if (!(depth < plot.scope().top() || depth > plot.scope().base())) {
        met |=
            add(
                across.apply(i),
                up.apply(i),
                () -> colour.apply(sample),
                new Cloud.Site(
                    well.pointAt(depth), layer.id(), well.name(), depth, well.positioned()));
      }
    }
    if (!met) {
      throw new IllegalArgumentException(
          x.map(Log::reach).orElse(channels.get(0).name())
              + " and "
              + y.map(Log::reach).orElse(channels.get(1).name())
              + " do not overlap"
              + (Double.isNaN(plot.scope().top()) && Double.isNaN(plot.scope().base())
                  ? "."
                  : " within the chosen depths."));
    }
    logs.stream()
        .filter(log -> log.kind() == Log.Kind.CONTINUOUS)
        .flatMap(log -> log.gaps().stream())
        .forEach(gaps -> notes.add(well.name() + ": " + gaps));
    synthetic |= layer.synthetic();
    if (well.evidence().elevation() == Standing.UNKNOWN
        && (!fields().isEmpty()
            || Stream.of(plot.x(), plot.y(), plot.colour())
                .anyMatch(one -> one.source() == Variable.Source.ELEVATION))) {
      notes.add("The elevation of " + well.name() + " is a stand-in.");
    }
  }

  private Optional<Log> colourLog(Well well) {
    try {
      return channels.get(2).logIn(well);
    } catch (IllegalArgumentException lacking) {
      notes.add(lacking.getMessage() + " The samples of " + well.name() + " are grey.");
      return Optional.empty();
    }
  }

  private static Log stepsAlong(Well well) {
    double[] depths =
        IntStream.range(0, STEPS_ALONG_A_HOLE)
            .mapToDouble(i -> well.totalDepth() * (i + 0.5) / STEPS_ALONG_A_HOLE)
            .toArray();
    return Log.of(new LogCurve("", "", depths, new float[depths.length]));
  }

  private void sampleFields(Progress progress) {
    List<Layer> axes =
        channels.stream().limit(2).flatMap(channel -> channel.layer().stream()).toList();
    if (axes.isEmpty()) {
      throw new IllegalArgumentException("Choose a log, a section or a volume for an axis.");
    }
    Layer leader = FieldSites.leader(axes);
    for (Layer field : fields()) {
      if (!field.positioned()
          && fields().stream().anyMatch(other -> !other.id().equals(field.id()))) {
        throw new IllegalArgumentException(
            field.name() + " has no position yet, so it cannot be compared with another layer.");
      }
    }
    List<Point3> sites =
        FieldSites.of(
            leader,
            axes,
            plot.scope().reach(),
            () ->
                notes.add(
                    leader.name() + " is large, so an even selection of its samples is plotted."));
    for (int k = 0; k < sites.size(); k++) {
      progress.report(k / (double) sites.size());
      Point3 site = sites.get(k);
      add(
          channels.get(0).at(site),
          channels.get(1).at(site),
          () -> channels.get(2).at(site),
          new Cloud.Site(site, leader.id(), "", Double.NaN, leader.positioned()));
    }
    if (dots.isEmpty() && doubtful + notPositive == 0) {
      double apart =
          channels.stream()
              .limit(2)
              .mapToDouble(Channel::nearest)
              .filter(Double::isFinite)
              .reduce(axes.get(0).extent().mapGapTo(axes.get(axes.size() - 1).extent()), Math::max);
      notes.add(
          channels.get(0).name()
              + " and "
              + channels.get(1).name()
              + (apart > plot.scope().reach()
                  ? String.format(
                      Locale.ROOT,
                      " lie %.0f m apart, beyond the reach of %.0f m.",
                      apart,
                      plot.scope().reach())
                  : " do not overlap."));
    }
  }

  /** Whether both axes have a value, plotted or not. */
  private boolean add(
      Channel.Value x, Channel.Value y, Supplier<Channel.Value> colour, Cloud.Site site) {
    if (!Double.isFinite(x.number() + y.number())) {
      return false;
    }
    boolean unsure = x.doubtful() || y.doubtful();
    if ((plot.x().logarithmic() && x.number() <= 0)
        || (plot.y().logarithmic() && y.number() <= 0)) {
      notPositive++;
      return true;
    }
    doubtful += unsure ? 1 : 0;
    if (!unsure || plot.scope().showDoubtful()) {
      dots.add(new Cloud.Dot(x.number(), y.number(), colour.get().number(), unsure, site));
    }
    return true;
  }

  private List<Layer> fields() {
    return channels.stream().flatMap(channel -> channel.layer().stream()).toList();
  }

  private Cloud cloud() {

    if (notPositive > 0) {
      String names =
          IntStream.range(0, 2)
              .filter(k -> (k == 0 ? plot.x() : plot.y()).logarithmic())
              .mapToObj(k -> channels.get(k).name())
              .collect(Collectors.joining(" or "));
      notes.add(
          names
              + " is zero or less in "
              + notPositive
              + " of the samples, which a logarithmic axis leaves out.");
    }

    for (Channel channel : channels) {
      if (channel.farthest() >= 1) {
        notes.add(
            String.format(
                Locale.ROOT,
                "%s is read up to %.0f m away on the map.",
                channel.name(),
                channel.farthest()));
      } else if (plot.alongWells()
          && channel.nearest() > plot.scope().reach()
          && Double.isFinite(channel.nearest())) {
        notes.add(
            String.format(
                Locale.ROOT,
                "%s lies %.0f m from the nearest well, beyond the reach of %.0f m.",
                channel.name(),
                channel.nearest(),
                plot.scope().reach()));
      }
    }
    fields().stream()
        .filter(
            layer ->
                layer.data() instanceof Volume volume
                    ? volume.axis().domain() == Domain.TIME
                    : layer.data() instanceof Traces line && line.axis().domain() == Domain.TIME)
        .forEach(
            layer ->
                notes.add(
                    layer.name()
                        + " is in time, and is placed by "
                        + (plot.alongWells() ? "a well's own times, or else by " : "")
                        + "its velocity ("
                        + layer.hanging().velocity().name()
                        + ")."));
    if (dots.isEmpty()) {
      throw new IllegalArgumentException(
          doubtful > 0
              ? "Every sample of "
                  + channels.get(0).name()
                  + " against "
                  + channels.get(1).name()
                  + " is of low confidence, and is left out."
              : notes.stream().limit(5).collect(Collectors.joining(" ")));
    }
    return new Cloud(
        plot,
        channels.get(0).quantity(),
        channels.get(1).quantity(),
        channels.get(2).quantity(),
        channels.get(2).classes(),
        List.copyOf(dots),
        List.copyOf(notes),
        doubtful,
        synthetic || fields().stream().anyMatch(Layer::synthetic));
  }
}
