package org.talik.model.format.well;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;

/** Finds, among the wells of some layers, the one that an arriving well is. */
final class WellIndex {
  /** Heads farther apart than this belong to different wells, however alike their names. */
  static final double SAME_SITE_METRES = 500;

  /** A well of the project; {@code sure} unless it was found by a prefix or an alias. */
  record Match(String layerId, Well well, boolean sure) {}

  private final Map<String, Match> byName = new HashMap<>();
  private final Map<List<String>, List<Match>> byKey = new LinkedHashMap<>();

  /** Of wells with the same name, that of the earlier layer is found. */
  WellIndex(List<Layer> layers) {
    for (Layer layer : layers) {
      for (Well well : wellsOf(layer)) {
        Match match = new Match(layer.id(), well, true);
        if (byName.putIfAbsent(well.name(), match) == null) {
          byKey.computeIfAbsent(WellNames.key(well.name()), key -> new ArrayList<>()).add(match);
        }
      }
    }
  }

  static List<Well> wellsOf(Layer layer) {
    return layer.data() instanceof WellSet set ? set.wells() : List.of();
  }

  Optional<Match> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Optional<Match> soleWell() {
    return sole(List.copyOf(byName.values()));
  }

  /** The well of this name, whatever its case, punctuation and leading zeros. */
  Optional<Match> spelledLike(String name) {
    return named(name).or(() -> sole(byKey.getOrDefault(WellNames.key(name), List.of())));
  }

  /** Also tries prefixes and aliases, but only takes a well that is the one candidate. */
  Optional<Match> find(WellBuilder arriving) {
    List<String> key = WellNames.key(arriving.name);
    return spelledLike(arriving.name)
        .or(
            () ->
                sole(
                    byKey.entrySet().stream()
                        .flatMap(
                            entry ->
                                entry.getValue().stream()
                                    .filter(
                                        match ->
                                            resembles(arriving, key, match.well(), entry.getKey())))
                        .map(match -> new Match(match.layerId(), match.well(), false))
                        .toList()));
  }

  static boolean liesElsewhere(WellBuilder arriving, Well well) {
    return arriving.position != Standing.UNKNOWN
        && well.positioned()
        && arriving.onMap.distanceTo(well.head().onMap()) > SAME_SITE_METRES;
  }

  private static boolean resembles(
      WellBuilder arriving, List<String> key, Well well, List<String> wellKey) {
    return !liesElsewhere(arriving, well)
        && (WellNames.differByPrefix(key, wellKey)
            || well.evidence().aliases().stream().map(WellNames::key).anyMatch(key::equals)
            || arriving.aliases.stream().map(WellNames::key).anyMatch(wellKey::equals));
  }

  private static Optional<Match> sole(List<Match> matches) {
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }
}
