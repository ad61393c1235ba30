package org.talik.app.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.talik.model.format.radar.RadarDraft;
import org.talik.model.format.record.RecordDraft;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;

/** The warnings of one batch of files, less those that a later file of the batch put right. */
public final class ImportWarnings {
  static final String STAND_IN = "local origin";

  private record Warning(String file, String layerId, String text) {}

  private final List<Warning> warnings = new ArrayList<>();

  /** What to call a draft: its file's name, or that of the layer that many files become. */
  public static String titleOf(Draft draft) {
    if (draft instanceof RadarDraft radar && radar.files().size() > 1) {
      return radar.files().size() + " radar lines";
    }
    return draft instanceof RecordDraft records && records.files().size() > 1
        ? records.name()
        : String.valueOf(draft.file().getFileName());
  }

  public void add(Draft draft, Imported imported) {
    imported
        .warnings()
        .forEach(text -> warnings.add(new Warning(titleOf(draft), imported.layerId(), text)));
  }

  /**
   * Hands over what still holds of the project as it ended up. Files that share a warning share a
   * line.
   */
  public List<String> drain(Project outcome) {
    Map<String, List<String>> filesByText = new LinkedHashMap<>();
    for (Warning warning : warnings) {
      boolean placedSince =
          warning.text().contains(STAND_IN)
              && outcome.layer(warning.layerId()).filter(Layer::positioned).isPresent();
      if (!placedSince) {
        filesByText.computeIfAbsent(warning.text(), text -> new ArrayList<>()).add(warning.file());
      }
    }
    warnings.clear();
    return filesByText.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
        .toList();
  }
}
