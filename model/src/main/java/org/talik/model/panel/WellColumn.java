package org.talik.model.panel;

import java.util.List;
import java.util.stream.Stream;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/**
 * One well of a panel, ready to draw.
 *
 * @param tracks those in which it has something
 * @param caution a few words for its heading where its place on the axis is not to be trusted
 * @param remarks sentences on what is missing or assumed
 */
public record WellColumn(
    WellRef ref,
    Well well,
    boolean synthetic,
    WellAxis axis,
    List<Filled> tracks,
    String caution,
    List<String> remarks) {
  /** A track with the logs that the well has for it. */
  public record Filled(double width, List<WellLog> logs) {}

  public Stream<WellLog> logs() {
    return tracks.stream().flatMap(track -> track.logs().stream());
  }
}
