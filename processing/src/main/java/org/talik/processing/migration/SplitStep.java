package org.talik.processing.migration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.data.CellSection;
import org.talik.model.section.CellLookup;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Outline;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Survey;
import org.talik.processing.operation.Unit;

/** Shot-profile depth migration through a tomogram, from the ground as it is. */
final class SplitStep {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "split-step-migration",
          "Prestack depth migration",
          "Images the shot records of a line in depth, through the velocities of a tomogram and from the stations' own elevations. Mute the first arrivals and filter the ground roll first; apply no elevation statics and no NMO.",
          Settings.class,
          SplitStep::prepare);

  private static final int MOST_NODES = 20_000_000;

  record Settings(
      @Param(
              about = "A velocity section along the line. Its edge cells carry on beyond it.",
              usual = "",
              refers = CellSection.class)
          Reference tomogram,
      @Param(
              about = "The lowest frequency to migrate.",
              usual = "10",
              unit = Unit.FREQUENCY,
              min = 0)
          double lowest,
      @Param(
              about =
                  "The highest; auto is a quarter of the Nyquist frequency. The run's time grows with it.",
              usual = "auto",
              unit = Unit.FREQUENCY,
              min = 0.1)
          OptionalDouble highest,
      @Param(
              about =
                  "How far below the highest station to image; auto is the bottom of the tomogram.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.01)
          OptionalDouble deepest,
      @Param(
              about = "Between the image's traces; auto is half the receiver interval.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.001)
          OptionalDouble spacing,
      @Param(
              about = "The depth step; auto is a quarter of the shortest wavelength.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.001)
          OptionalDouble step,
      @Param(
              about =
                  "The least that the image reaches beyond each spread; auto is half its depth.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0)
          OptionalDouble aperture,
      @Param(about = Speeds.SCALE, usual = "100", unit = Unit.PERCENT, min = 10, max = 300)
          double scale) {}

  private final GatherInput in;
  private final Settings given;
  private final Tomogram tomogram;
  private final Map<Point3, List<Integer>> shots = new LinkedHashMap<>();
  private final Map<Point3, Double> distances = new HashMap<>();
  private final double datum;
  private final double highest;
  private final Sampling along;
  private final Sampling depths;

  private SplitStep(GatherInput in, Settings given) {
    this.in = in;
    this.given = given;
    tomogram = new Tomogram(in.dataset(given.tomogram(), CellSection.class));
    TraceTable headers = in.headers();
    for (int i = 0; i < headers.count(); i++) {
      if (!headers.isDead(i)
          && headers.source(i).isPresent()
          && headers.receiver(i).isPresent()
          && EnumSet.of(Component.SINGLE, Component.VERTICAL, Component.DOWN, Component.PRESSURE)
              .contains(headers.component(i))) {
        shots.computeIfAbsent(headers.source(i).orElseThrow(), source -> new ArrayList<>()).add(i);
        Stream.of(headers.source(i).orElseThrow(), headers.receiver(i).orElseThrow())
            .forEach(
                at -> distances.computeIfAbsent(at, place -> tomogram.distanceOf(place.onMap())));
      }
    }
    double[] gaps = shots.values().stream().flatMapToDouble(this::gaps).toArray();
    in.require(
        gaps.length > 0,
        "shot records with several live vertical receivers each, and these are stacked or have none");
    DoubleSummaryStatistics span =
        distances.values().stream().mapToDouble(d -> d).summaryStatistics();
    datum = distances.keySet().stream().mapToDouble(Point3::z).max().orElseThrow();
    highest = Math.min(in.nyquist(), given.highest().orElse(in.nyquist() / 4));
    in.require(given.lowest() < 0.8 * highest, "a lowest frequency well below the highest");
    double deepest = given.deepest().orElse(datum - tomogram.bottom());
    checkFit(span.getMax() - span.getMin());
    double spacing = given.spacing().orElse(StatUtils.percentile(gaps, 50) / 2);
    double step =
        given
            .step()
            .orElse(
                Double.parseDouble(
                    String.format(
                        Locale.ROOT,
                        "%.0e",
                        Math.min(
                            deepest / 50,
                            tomogram.velocity(5) * given.scale() / 100 / highest / 4))));
    in.require(
        deepest >= 2 * step
            && (span.getMax() - span.getMin()) / spacing * deepest / step < MOST_NODES,
        "a depth step and a spacing that give from a few to twenty million samples");
    along =
        new Sampling(
            (int) Math.ceil((span.getMax() - span.getMin()) / spacing - 1e-6) + 1,
            span.getMin(),
            spacing);
    depths = new Sampling((int) Math.round(deepest / step) + 1, 0, step);
  }

  private DoubleStream gaps(List<Integer> shot) {
    double[] places =
        shot.stream()
            .mapToDouble(i -> distance(in.headers().receiver(i).orElseThrow()))
            .sorted()
            .toArray();
    return IntStream.range(1, places.length)
        .mapToDouble(i -> places[i] - places[i - 1])
        .filter(gap -> gap > 1e-4);
  }

  private double distance(Point3 station) {
    return Objects.requireNonNull(distances.get(station));
  }

  private double groundAt(double distance) {
    return tomogram.column(distance).stream().mapToDouble(CellLookup.Span::top).max().orElseThrow();
  }

  /** A tomogram of another line, or on another datum, would give a plausible and wrong image. */
  private void checkFit(double length) {
    List<Point3> covered =
        distances.keySet().stream().filter(at -> tomogram.covers(distance(at))).toList();
    double aside =
        StatUtils.percentile(
            covered.stream()
                .mapToDouble(at -> at.onMap().distanceTo(tomogram.path().pointAt(distance(at))))
                .toArray(),
            50);
    in.require(
        aside < 0.1 * length,
        "a tomogram along the line of the records, and '"
            + given.tomogram().name()
            + "' lies elsewhere; place it on the line");
    double above =
        StatUtils.percentile(
            covered.stream().mapToDouble(at -> at.z() - groundAt(distance(at))).toArray(), 50);
    double thickness = groundAt(distance(covered.get(0))) - tomogram.bottom();
    in.require(
        Math.abs(above) < 0.2 * thickness,
        String.format(
            Locale.ROOT,
            "stations on the tomogram's ground, and they are %.1f m %s it; give both the same elevations",
            Math.abs(above),
            above > 0 ? "above" : "below"));
    if (covered.size() < 0.9 * distances.size()) {
      in.warn("the tomogram is shorter than the line, and its ends are carried on");
    }
    if (given.deepest().orElse(0) > datum - tomogram.bottom()) {
      in.note("below the tomogram its deepest velocities are carried on");
    }
  }

  private static GatherWork prepare(GatherInput in, Settings given) {
    in.requireTime();
    in.requireCoordinates();
    in.require(
        !given.tomogram().isEmpty(),
        "a tomogram; invert the first breaks, and name the velocity section here");
    in.require(
        !in.headers().has(TraceField.MOVEOUT_CORRECTED),
        "records that still have their moveout; take out 'nmo' and 'stack'");
    in.require(
        !in.headers().has(TraceField.FLOATING_DATUM),
        "records without elevation or refraction statics, since it starts from the ground itself");
    in.require(
        in.sampling().indexOf(0) > -20.0 * in.sampling().count(),
        "traces that do not start long after time zero");
    SplitStep migration = new SplitStep(in, given);
    in.leave(new Hanging(migration.datum, Hanging.DEFAULT.velocity()));
    in.note(String.format(Locale.ROOT, "depths are below the elevation %.2f m", migration.datum));
    IntFunction<Point3> place =
        i -> migration.tomogram.path().pointAt(migration.along.valueAt(i)).at(migration.datum);
    TraceTable headers =
        TraceTable.empty(migration.along.count())
            .withSources(place)
            .withReceivers(place)
            .with(TraceField.CMP, i -> i + 1)
            .with(TraceField.DATUM, i -> migration.datum);
    List<Outline> image = List.of(new Outline("Depth image", headers));
    VerticalAxis axis = new VerticalAxis(Domain.DEPTH, migration.depths);
    Function<float[][], GatherWork> result =
        samples -> GatherWork.combining(image, (survey, job) -> samples).withAxis(axis);
    return GatherWork.afterPass(
        result.apply(new float[0][]),
        survey -> result.apply(migration.image(survey, survey.progress())));
  }

  private float[][] image(Survey survey, Progress progress) {
    float[][] slowness = new float[along.count()][depths.count()];
    for (int i = 0; i < slowness.length; i++) {
      List<CellLookup.Span> column = tomogram.column(along.valueAt(i));
      for (int k = 0; k < depths.count(); k++) {
        // Two points, so that a contact may lie within a step.
        slowness[i][k] =
            (float)
                ((tomogram.slowness(column, datum - depths.valueAt(k + 0.25))
                        + tomogram.slowness(column, datum - depths.valueAt(k + 0.75)))
                    * 50
                    / given.scale());
      }
    }
    ShotImage.Ground ground = new ShotImage.Ground(slowness, along, depths);
    float[][] image = new float[along.count()][depths.count()];
    int done = 0;
    for (Map.Entry<Point3, List<Integer>> shot : shots.entrySet()) {
      double fraction = (double) done++ / shots.size();
      new ShotImage(
              ground,
              station(shot.getKey()),
              shot.getValue().stream()
                  .map(i -> station(in.headers().receiver(i).orElseThrow()))
                  .toList(),
              given.aperture().orElse(depths.last() / 2))
          .addTo(
              image,
              shot.getValue().stream().map(survey::trace).toArray(float[][]::new),
              in.sampling(),
              given.lowest(),
              highest,
              () -> progress.report(fraction));
    }
    for (int i = 0; i < image.length; i++) {
      Arrays.fill(
          image[i],
          0,
          (int)
              Math.max(
                  0,
                  Math.min(
                      depths.count(),
                      Math.ceil(depths.indexOf(datum - groundAt(along.valueAt(i)))))),
          0);
    }
    return image;
  }

  private ShotImage.Station station(Point3 at) {
    return new ShotImage.Station(distance(at), datum - at.z());
  }
}
