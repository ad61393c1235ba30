package org.talik.model.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.seismic.Domain;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * What the import dialog would ask, given ahead on the command line. A null is not given.
 *
 * @param crs of files that name none
 * @param unit of lengths in files that name none
 * @param intervalMs between samples: milliseconds, or metres on a depth axis
 * @param startMs of the first sample, in the same unit
 * @param headerBytes first bytes of inline, crossline, x and y; empty if not given
 * @param line the map points that a section or a 2D line runs through; empty if not given
 * @param electrodes a table of a section's electrode coordinates
 * @param head of a well, in project coordinates
 * @param well the well that files without a well name belong to
 * @param tableUse what a table holds, by the name of its use
 * @param columns a table's column, by name or by number from 1, for each named role
 */
public record ImportAnswers(
    @Nullable Crs crs,
    @Nullable LengthUnit unit,
    @Nullable Double intervalMs,
    @Nullable Double startMs,
    @Nullable Domain domain,
    @Nullable Double velocity,
    @Nullable Double datum,
    List<Integer> headerBytes,
    List<Point2> line,
    @Nullable Path electrodes,
    boolean drape,
    @Nullable Point3 head,
    @Nullable String well,
    @Nullable String tableUse,
    Map<String, String> columns) {
  public static final ImportAnswers NONE =
      new ImportAnswers(
          null, null, null, null, null, null, null, List.of(), List.of(), null, false, null, null,
          null, Map.of());

  /** The same answers without the sample interval and start. */
  public ImportAnswers withoutAxis() {
    return new ImportAnswers(
        crs,
        unit,
        null,
        null,
        domain,
        velocity,
        datum,
        headerBytes,
        line,
        electrodes,
        drape,
        head,
        well,
        tableUse,
        columns);
  }
}
