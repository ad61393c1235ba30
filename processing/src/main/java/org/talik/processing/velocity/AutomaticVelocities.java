package org.talik.processing.velocity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Scatter;
import org.talik.model.task.Progress;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;

/** Picks velocities over a survey, and lets neighbouring places check and complete each other. */
public final class AutomaticVelocities {
  private static final int NEIGHBOURS = 4;
  private static final int PLACES_ON_LINE = 48;
  private static final int PLACES_ACROSS_GRID = 6;
  private static final int ENOUGH_TRACES = 240;

  private record Place(Bin bin, List<ReflectionPicker.Event> events, double period) {}

  private AutomaticVelocities() {}

  /** Evenly spaced bins, among those with enough fold and offset to tell a velocity. */
  public static List<Bin> places(TraceTable headers, List<Bin> bins, OptionalDouble spacing) {
    ToDoubleFunction<Bin> reach = bin -> headers.offset(bin.traces()[bin.traces().length - 1]);
    ToDoubleFunction<Bin> worth =
        bin -> bin.traces().length * (reach.applyAsDouble(bin) - headers.offset(bin.traces()[0]));
    double full = bins.stream().mapToDouble(worth).sorted().toArray()[bins.size() * 9 / 10];
    List<Bin> good = bins.stream().filter(bin -> worth.applyAsDouble(bin) >= 0.4 * full).toList();
    double length = Math.sqrt(12) * Scatter.of(good.stream().map(Bin::centre).toList()).along();
    double apart =
        spacing.orElse(
            Math.max(
                good.stream().mapToDouble(reach).max().orElseThrow() / 6,
                length
                    / (headers.has(TraceField.BIN_INLINE) ? PLACES_ACROSS_GRID : PLACES_ON_LINE)));
    List<Bin> places = new ArrayList<>(List.of(good.get(good.size() / 2)));
    for (int k = 1; k <= good.size(); k++) {
      int index = good.size() / 2 + (k % 2 == 0 ? k / 2 : -(k + 1) / 2);
      if (index >= 0
          && index < good.size()
          && places.stream()
              .allMatch(
                  place ->
                      place.centre().distanceTo(good.get(index).centre()) >= apart * (1 - 1e-6))) {
        places.add(good.get(index));
      }
    }
    places.sort(Comparator.comparingInt(Bin::number));
    return places;
  }

  /** Eleven bins, or as many as hold 240 traces. */
  public static int supergatherFor(List<Bin> bins) {
    int fold =
        bins.stream().mapToInt(bin -> bin.traces().length).sorted().toArray()[bins.size() * 3 / 4];
    return Math.max(Analysis.NONE.supergather(), ENOUGH_TRACES / fold | 1);
  }

  /** The reflections of one supergather alone; none if nothing stands out. */
  public static List<VelocityPick> picks(Supergather gather, Analysis analysis, Progress progress) {
    ReflectionPicker picker = new ReflectionPicker(gather, analysis);
    return picksOf(picker.events(progress), picker.period());
  }

  /**
   * A function for each place where reflections were found. The traces are read from many threads.
   */
  public static List<VelocityFunction> of(
      Traces traces, List<Bin> bins, List<Bin> centres, Analysis analysis, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    Progress asking = fraction -> progress.report((double) done.get() / centres.size());
    List<Place> places =
        centres.parallelStream()
            .map(
                centre -> {
                  ReflectionPicker picker =
                      new ReflectionPicker(
                          Supergather.of(
                              traces,
                              Supergather.around(centre, bins, analysis.supergather()),
                              asking),
                          analysis);
                  Place place =
                      new Place(
                          centre,
                          ReflectionPicker.chain(picker.events(asking), picker.period()),
                          picker.period());
                  done.incrementAndGet();
                  return place;
                })
            .filter(place -> !place.events().isEmpty())
            .toList();
    List<VelocityFunction> functions = new ArrayList<>();
    for (Place place : places) {
      List<VelocityPick> picks = picksOf(agreed(place, places), place.period());
      if (!picks.isEmpty()) {
        functions.add(new VelocityFunction(place.bin().centre(), place.bin().datum(), picks, true));
      }
    }
    return functions;
  }

  private static List<VelocityPick> picksOf(List<ReflectionPicker.Event> events, double period) {
    return ReflectionPicker.chain(events, period).stream()
        .map(ReflectionPicker.Event::pick)
        .toList();
  }

  /**
   * The events that two of a place and its neighbours show, each with the median of their
   * velocities.
   */
  private static List<ReflectionPicker.Event> agreed(Place place, List<Place> places) {
    List<Place> near =
        places.stream()
            .sorted(
                Comparator.comparingDouble(
                    other -> other.bin().centre().distanceTo(place.bin().centre())))
            .limit(NEIGHBOURS + 1)
            .toList();
    List<ReflectionPicker.Event> agreed = new ArrayList<>();
    for (Place from : near) {
      for (ReflectionPicker.Event event : from.events()) {
        VelocityPick pick = event.pick();
        double[] alike =
            near.stream()
                .flatMap(other -> matchOf(pick, other.events(), place.period()).stream())
                .mapToDouble(VelocityPick::velocity)
                .sorted()
                .toArray();
        boolean own = from.bin().number() == place.bin().number();
        if ((alike.length > 1 || (own && near.size() < 3))
            && (own || matchOf(pick, agreed, place.period()).isEmpty())) {
          double median = (alike[alike.length / 2] + alike[(alike.length - 1) / 2]) / 2;
          agreed.add(
              new ReflectionPicker.Event(
                  new VelocityPick(pick.time(), median),
                  event.weight() * alike.length / (own ? 1 : 2)));
        }
      }
    }
    return agreed;
  }

  private static Optional<VelocityPick> matchOf(
      VelocityPick pick, List<ReflectionPicker.Event> events, double period) {
    return events.stream()
        .map(ReflectionPicker.Event::pick)
        .filter(
            other ->
                Math.abs(other.time() - pick.time()) < period + 0.08 * pick.time()
                    && Math.abs(Math.log(other.velocity() / pick.velocity())) < 0.15)
        .min(Comparator.comparingDouble(other -> Math.abs(other.time() - pick.time())));
  }
}
