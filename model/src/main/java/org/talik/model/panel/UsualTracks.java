package org.talik.model.panel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.talik.model.data.Quantity;
import org.talik.model.well.LogFamily;
import org.talik.model.well.UnitFactors;
import org.talik.model.well.Well;

/** Lays logs out as they are customarily drawn. */
public final class UsualTracks {
  private static final int MOST_CLASS_TRACKS = 3;
  private static final int MOST_ASSAY_TRACKS = 3;
  private static final int LEAST_CURVE_TRACKS = 3;

  /** Mid tones, which show on both a dark and a light page. */
  private static final Map<LogFamily, Integer> COLOURS =
      new EnumMap<>(
          Map.of(
              LogFamily.GAMMA,
              0xff3fa55b,
              LogFamily.CALIPER,
              0xff8c96a3,
              LogFamily.SPONTANEOUS_POTENTIAL,
              0xff2fa8b5,
              LogFamily.RESISTIVITY,
              0xffd9822b,
              LogFamily.DENSITY,
              0xffe0524f,
              LogFamily.NEUTRON,
              0xff4a8fe0,
              LogFamily.SONIC,
              0xffa672d9));

  private static final int SECOND_OPINION = 0xff4a8fe0;

  private UsualTracks() {}

  /** Every log that any of the wells has, once. */
  public static List<LogSource> sourcesIn(List<Well> wells) {
    Map<String, LogSource> sources = new LinkedHashMap<>();
    wells.stream()
        .flatMap(
            well ->
                Stream.concat(
                    well.curves().stream().map(LogSource::of),
                    well.intervalLogs().stream().map(LogSource::of)))
        .forEach(
            source ->
                sources.putIfAbsent(
                    source.kind() + source.name().toLowerCase(Locale.ROOT), source));
    return List.copyOf(sources.values());
  }

  public static List<PanelTrack> of(List<Well> wells) {
    List<LogSource> sources = sourcesIn(wells);
    List<PanelTrack> tracks = new ArrayList<>();
    Function<LogSource, PanelTrack> alone = source -> PanelTrack.of(logOf(source, wells));
    sources.stream()
        .filter(source -> source.kind() == LogSource.Kind.CLASSES)
        .limit(MOST_CLASS_TRACKS)
        .map(alone)
        .forEach(tracks::add);
    int classTracks = tracks.size();
    for (List<LogFamily> group :
        List.of(
            List.of(LogFamily.GAMMA),
            List.of(LogFamily.RESISTIVITY),
            List.of(LogFamily.DENSITY, LogFamily.NEUTRON),
            List.of(LogFamily.SONIC))) {
      PanelLog[] logs =
          group.stream()
              .flatMap(family -> wells.stream().flatMap(well -> family.in(well).stream()).limit(1))
              .map(curve -> logOf(LogSource.of(curve), wells))
              .toArray(PanelLog[]::new);
      if (logs.length > 0) {
        tracks.add(logs.length == 2 ? porosityTrack(logs[0], logs[1]) : PanelTrack.of(logs));
      }
    }
    sources.stream()
        .filter(
            source ->
                source.kind() == LogSource.Kind.CURVE
                    && !isCore(source)
                    && !isAmong(source, tracks))
        .limit(Math.max(0, LEAST_CURVE_TRACKS - (tracks.size() - classTracks)))
        .map(alone)
        .toList()
        .forEach(tracks::add);
    sources.stream()
        .filter(UsualTracks::isCore)
        .limit(MOST_ASSAY_TRACKS)
        .forEach(core -> addCore(tracks, logOf(core, wells)));
    sources.stream()
        .filter(source -> source.kind() == LogSource.Kind.NUMBERS && !isCore(source))
        .limit(MOST_ASSAY_TRACKS)
        .map(alone)
        .forEach(tracks::add);
    return tracks;
  }

  /** A log in its customary look, on a scale that holds its values in all the wells. */
  public static PanelLog logOf(LogSource source, List<Well> wells) {
    return fitted(plainLog(source, Math.max(0, sourcesIn(wells).indexOf(source))), wells);
  }

  /** The log on a scale that holds its values in the wells that have it in a known unit. */
  public static PanelLog fitted(PanelLog log, List<Well> wells) {
    return log.fittedTo(
        wells.stream()
            .flatMap(well -> WellLog.find(well, log).stream())
            .flatMapToDouble(
                found ->
                    UnitFactors.between(found.log().source().unit(), log.source().unit()).stream()
                        .flatMap(factor -> found.values().map(value -> value * factor))));
  }

  /** The log on the scale of the first in a track that measures the same, if one does. */
  public static Optional<PanelLog> onScaleOf(PanelTrack track, PanelLog log) {
    return track.logs().stream()
        .filter(other -> !other.source().unit().isBlank())
        .flatMap(
            other ->
                UnitFactors.between(other.source().unit(), log.source().unit()).stream()
                    .mapToObj(
                        factor ->
                            new PanelLog(
                                log.source(),
                                other.left() * factor,
                                other.right() * factor,
                                other.logarithmic(),
                                log.look(),
                                log.colour())))
        .findFirst();
  }

  /** On the limestone scales the two logs overlie in water-filled limestone, and cross in gas. */
  private static PanelTrack porosityTrack(PanelLog density, PanelLog neutron) {
    OptionalDouble gram = UnitFactors.between("g/cm3", density.source().unit());
    OptionalDouble percent = UnitFactors.between("%", neutron.source().unit());
    return gram.isEmpty() || percent.isEmpty()
        ? PanelTrack.of(density, neutron)
        : PanelTrack.of(
            density.withEnds(1.95 * gram.getAsDouble(), 2.95 * gram.getAsDouble()),
            neutron
                .withEnds(45 * percent.getAsDouble(), -15 * percent.getAsDouble())
                .withLook(LogLook.CROSSOVER));
  }

  private static PanelLog plainLog(LogSource source, int place) {
    LogFamily family = LogFamily.of(source.name()).orElse(null);
    boolean reversed = family == LogFamily.NEUTRON || family == LogFamily.SONIC;
    int spare = List.copyOf(COLOURS.values()).get((3 + place) % COLOURS.size());
    int colour =
        source.kind() == LogSource.Kind.SAMPLED || isCore(source)
            ? SECOND_OPINION
            : COLOURS.getOrDefault(family, spare);
    return new PanelLog(
        source,
        reversed ? 10 : 1,
        reversed ? 1 : 10,
        UnitFactors.isResistivity(source.unit()),
        lookOf(source),
        colour);
  }

  private static LogLook lookOf(LogSource source) {
    if (source.kind() == LogSource.Kind.CLASSES) {
      return source.name().matches("(?i).*(defect|fractur|joint|structur|discontinu|fault).*")
          ? LogLook.MARKS
          : LogLook.PATTERNS;
    }
    if (isCore(source)) {
      return LogLook.POINTS;
    }
    if (source.kind() == LogSource.Kind.NUMBERS) {
      return LogLook.BARS;
    }
    if (source.name().equals(Quantity.AMPLITUDE.name())) {
      return LogLook.WIGGLE;
    }
    return LogFamily.of(source.name()).equals(Optional.of(LogFamily.GAMMA))
        ? LogLook.SHADED
        : LogLook.LINE;
  }

  private static void addCore(List<PanelTrack> tracks, PanelLog core) {
    for (int i = 0; i < tracks.size(); i++) {
      PanelTrack track = tracks.get(i);
      Optional<PanelLog> shared = onScaleOf(track, core);
      if (shared.isPresent()) {
        tracks.set(
            i, track.withLogs(Stream.concat(track.logs().stream(), shared.stream()).toList()));
        return;
      }
    }
    tracks.add(PanelTrack.of(core));
  }

  private static boolean isCore(LogSource source) {
    return source.kind() != LogSource.Kind.CLASSES
        && source.name().matches("(?i)(.*[^a-z])?core(?! ?rec).*");
  }

  private static boolean isAmong(LogSource source, List<PanelTrack> tracks) {
    Optional<LogFamily> family = LogFamily.of(source.name());
    return tracks.stream()
        .flatMap(track -> track.logs().stream())
        .map(PanelLog::source)
        .anyMatch(
            other ->
                other.equals(source)
                    || (family.isPresent() && family.equals(LogFamily.of(other.name()))));
  }
}
