package org.talik.model.panel;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Locale;
import org.talik.model.data.Study;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/**
 * A well panel: wells side by side, each with the same tracks.
 *
 * @param flattenedOn the name of the top that is drawn level; empty for none
 */
@JsonTypeName("well-panel")
public record LogPanel(
    List<WellRef> wells, List<PanelTrack> tracks, VerticalMeasure measure, String flattenedOn)
    implements Study {
  public LogPanel {
    wells = List.copyOf(wells);
    tracks = List.copyOf(tracks);
  }

  /** A panel with the tracks that suit some wells. It is in elevation if all of them have one. */
  public static LogPanel of(Project project, List<WellRef> wells) {
    List<Well> found =
        new LogPanel(wells, List.of(), VerticalMeasure.ELEVATION, "").wellsIn(project);
    boolean levelled =
        found.size() > 1
            && found.stream().allMatch(well -> well.evidence().elevation() != Standing.UNKNOWN);
    return new LogPanel(
        wells,
        UsualTracks.of(found),
        levelled ? VerticalMeasure.ELEVATION : VerticalMeasure.MEASURED_DEPTH,
        "");
  }

  /** Those of its wells that the project still has. */
  public List<Well> wellsIn(Project project) {
    return wells.stream().flatMap(ref -> Wells.find(project, ref).stream()).toList();
  }

  public LogPanel withWells(List<WellRef> changed) {
    return new LogPanel(changed, tracks, measure, flattenedOn);
  }

  public LogPanel withTracks(List<PanelTrack> changed) {
    return new LogPanel(wells, changed, measure, flattenedOn);
  }

  public LogPanel withMeasure(VerticalMeasure changed) {
    return new LogPanel(wells, tracks, changed, flattenedOn);
  }

  public LogPanel withFlattenedOn(String changed) {
    return new LogPanel(wells, tracks, measure, changed);
  }

  @Override
  public String kind() {
    return "well-panel";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return wells.size()
        + (wells.size() == 1 ? " well" : " wells")
        + " in "
        + measure.label().toLowerCase(Locale.ROOT);
  }
}
