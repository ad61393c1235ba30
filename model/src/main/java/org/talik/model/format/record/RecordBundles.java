package org.talik.model.format.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.FileNames;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.importing.Draft;

/** Finds the shot files that belong in one layer. */
final class RecordBundles {

  private record Key(@Nullable Path folder, RecordDraft.Found found) {}

  private RecordBundles() {}

  static List<Draft> of(List<Draft> drafts) {
    Map<Key, List<Draft>> groups = new LinkedHashMap<>();
    List<List<Draft>> inOrder = new ArrayList<>();
    for (Draft draft : drafts) {
      Optional<RecordDraft.Found> found = found(draft);
      List<Draft> group =
          found.isEmpty()
              ? new ArrayList<>()
              : groups.computeIfAbsent(
                  new Key(draft.file().toAbsolutePath().normalize().getParent(), found.get()),
                  key -> new ArrayList<>());
      if (group.isEmpty()) {
        inOrder.add(group);
      }
      group.add(draft);
    }
    return inOrder.stream().map(group -> group.size() == 1 ? group.get(0) : joined(group)).toList();
  }

  private static Optional<RecordDraft.Found> found(Draft draft) {
    if (draft instanceof RecordDraft record) {
      // Each MAT file is a whole survey, or another processing of one.
      return Optional.of(record.found()).filter(found -> !found.format().startsWith("DSISoft"));
    }
    if (draft instanceof SeismicDraft segy && segy.isOneShot()) {
      double interval = Objects.requireNonNullElse(segy.choices().axis().interval(), 0.0) / 1000;
      return Optional.of(
          new RecordDraft.Found(
              segy.encoding(), interval, segy.hasCoordinates(), segy.frame(), true));
    }
    return Optional.empty();
  }

  private static Draft joined(List<Draft> group) {
    List<Path> files =
        group.stream()
            .flatMap(
                draft ->
                    draft instanceof RecordDraft record
                        ? record.files().stream()
                        : Stream.of(draft.file()))
            .map(file -> file.toAbsolutePath().normalize())
            .distinct()
            .sorted(Comparator.comparing(FileNames::naturalOrder))
            .toList();
    RecordDraft.Found found = found(group.get(0)).orElseThrow();
    HeaderLayout layout =
        group.get(0) instanceof SeismicDraft segy
                && !segy.headerLayout().equals(HeaderLayouts.standard())
            ? segy.headerLayout()
            : null;
    return new RecordDraft(
        files, found, found.frame(), new RecordDraft.Choices(null, null, layout, null, null));
  }
}
