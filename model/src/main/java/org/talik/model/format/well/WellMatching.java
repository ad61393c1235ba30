package org.talik.model.format.well;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** Decides which of a project's wells and layers the wells of a file belong to. */
record WellMatching(WellFile source, WellChoices choices, Project project, Remarks remarks) {
  /** The layer for wells that are new: for a table, the one that has most of its holes. */
  Optional<Layer> homeFor(List<WellBuilder> arriving) {
    List<Layer> layers = WellLayers.of(project);
    if (source.single()) {
      return layers.stream().filter(WellLayers::gathers).findFirst();
    }
    Path file = source.file().toAbsolutePath().normalize();
    Layer best = null;
    double most = 0;
    for (Layer layer : layers) {
      WellIndex index = new WellIndex(List.of(layer));
      // Two campaigns may both count their holes from BH1.
      boolean again = layer.origin().files().contains(file);
      long shared =
          arriving.stream()
              .filter(
                  well ->
                      index
                          .spelledLike(well.name)
                          .filter(match -> again || !WellIndex.liesElsewhere(well, match.well()))
                          .isPresent())
              .count();
      boolean sameFolder =
          layer.origin().files().stream()
              .anyMatch(other -> Objects.equals(other.getParent(), file.getParent()));
      double score = shared + (sameFolder ? 0.5 : 0);
      if (shared > 0 && score >= most && !(source.collars() && WellLayers.gathers(layer))) {
        best = layer;
        most = score;
      }
    }
    return Optional.ofNullable(best);
  }

  /** For each arriving well, the project's well that it is. A chosen name is given to it. */
  List<Optional<WellIndex.Match>> matches(List<WellBuilder> arriving, Optional<Layer> home) {
    return source.single() ? List.of(matchOne(arriving.get(0))) : matchMany(arriving, home);
  }

  private Optional<WellIndex.Match> matchOne(WellBuilder fresh) {
    WellIndex index = new WellIndex(WellLayers.of(project));
    String chosen = choices.well();
    if (chosen != null) {
      if (fresh.named && index.named(fresh.name).isEmpty()) {
        fresh.aliases.add(fresh.name);
      }
      fresh.name = chosen;
      fresh.named = true;
      return index.named(chosen);
    }
    String spare = choices.spareName();
    if (spare != null && !fresh.named) {
      fresh.name = spare;
      fresh.named = true;
    } else if (spare != null && !WellNames.key(spare).equals(WellNames.key(fresh.name))) {
      remarks.warn(
          "The file names its well " + fresh.name + ", so it is not put in " + spare + ".");
    }
    if (fresh.name.isEmpty()) {
      Optional<WellIndex.Match> only =
          index
              .soleWell()
              .filter(match -> !(fresh.hasPath() && match.well().evidence().surveyedDepth() > 0));
      Path folder = source.file().toAbsolutePath().normalize().resolveSibling("").getFileName();
      fresh.name = only.map(match -> match.well().name()).orElse(Objects.toString(folder, "Well"));
      remarks.doubt(
          "Neither the file nor its name says which well it is of; it is put in "
              + fresh.name
              + ". Choose the well in the window, or with --well.");
    }
    return find(index, fresh);
  }

  private List<Optional<WellIndex.Match>> matchMany(
      List<WellBuilder> arriving, Optional<Layer> home) {
    WellIndex index =
        new WellIndex(
            Stream.concat(
                    home.stream(), WellLayers.of(project).stream().filter(WellLayers::gathers))
                .toList());
    // Names that one table keeps apart, such as H1 and H01, never fall on the same well.
    Set<String> claimed =
        arriving.stream().map(well -> well.name).collect(Collectors.toCollection(HashSet::new));
    List<Optional<WellIndex.Match>> matches = new ArrayList<>();
    for (WellBuilder fresh : arriving) {
      matches.add(
          index
              .named(fresh.name)
              .or(() -> find(index, fresh).filter(match -> claimed.add(match.well().name()))));
    }
    return matches;
  }

  private Optional<WellIndex.Match> find(WellIndex index, WellBuilder fresh) {
    Optional<WellIndex.Match> match = index.find(fresh);
    match
        .filter(found -> !found.sure())
        .ifPresent(
            found ->
                remarks.warn(fresh.name + " is taken to be the well " + found.well().name() + "."));
    return match;
  }
}
