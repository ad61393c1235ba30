package org.talik.model.format.horizon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.file.AtomicFile;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.HorizonValues;

/** Exports a property of a horizon as a GeoTIFF in the project's coordinate system. */
public final class HorizonGeoTiff {
  private static final long MOST_CELLS = 100_000_000;

  /** GeoTIFF keys hold no larger code. */
  private static final int LAST_CODE = 32766;

  private HorizonGeoTiff() {}

  /**
   * Writes the horizon's largest grid. A system without an EPSG code goes into an {@code .aux.xml}
   * file beside it, which GDAL reads.
   *
   * @param northUp resamples a turned grid bilinearly; otherwise it keeps its bearing and values
   * @return what the person should know about the file
   * @throws IllegalArgumentException if the horizon has no grid
   */
  public static List<String> write(
      Path file, Horizon horizon, String property, @Nullable Crs crs, boolean northUp)
      throws IOException {
    List<PickSet> picked = horizon.pickSets().stream().filter(set -> set.pickCount() > 0).toList();
    PickSet picks =
        picked.stream()
            .filter(set -> set.stations() instanceof GridStations)
            .max(Comparator.comparingInt(PickSet::pickCount))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "This horizon has no grid of picks. Grid a surface from it first."));
    HorizonValues values = HorizonValues.of(horizon, picks, property);
    GridValues own = new GridValues((GridStations) picks.stations(), values.values());
    GridValues grid = northUp ? own.on(northUpAround(own.stations().grid())) : own;
    Integer code = crs == null ? null : crs.epsg();
    Integer epsg = code != null && code <= LAST_CODE ? code : null;
    AtomicFile.write(
        file,
        temporary ->
            GeoTiffWriter.write(
                temporary, grid, epsg, metadata(values.quantity(), property, picks.carrier())));
    // GDAL would trust a companion left from the file that was replaced.
    Path companion = file.resolveSibling(file.getFileName() + ".aux.xml");
    Files.deleteIfExists(companion);
    List<String> notes = new ArrayList<>();
    if (crs == null) {
      notes.add("The project has no coordinate system, so the GeoTIFF names none.");
    } else if (epsg == null) {

      Files.writeString(
          companion, "<PAMDataset><SRS>" + escaped(crs.definition()) + "</SRS></PAMDataset>\n");
      notes.add(
          "Keep "
              + companion.getFileName()
              + " beside the GeoTIFF: it holds the coordinate system, which has no EPSG code.");
    }
    if (picked.size() > 1) {
      notes.add(
          "Only the horizon's largest grid is in the GeoTIFF. Grid a surface to join all its picks.");
    }
    return notes;
  }

  /** A grid that already runs along the axes keeps its nodes. */
  private static GridStations northUpAround(BinGrid grid) {
    Lattice lattice = grid.lattice();
    Extent box = lattice.extent(grid.inlines().count(), grid.crosslines().count(), 0, 0);
    double cell = Math.min(lattice.stepI(), lattice.stepJ());
    boolean inlinesStepNorth = Math.abs(lattice.xPerI()) + Math.abs(lattice.yPerJ()) < 1e-6 * cell;
    boolean inlinesStepEast = Math.abs(lattice.yPerI()) + Math.abs(lattice.xPerJ()) < 1e-6 * cell;
    double width = inlinesStepNorth ? lattice.stepJ() : inlinesStepEast ? lattice.stepI() : cell;
    double height = inlinesStepNorth ? lattice.stepI() : inlinesStepEast ? lattice.stepJ() : cell;
    long columns = Math.round((box.maxX() - box.minX()) / width) + 1;
    long rows = Math.round((box.maxY() - box.minY()) / height) + 1;
    if (columns * rows > MOST_CELLS) {
      throw new IllegalArgumentException(
          "Turned north up, the grid would have "
              + columns * rows
              + " cells. Export it at its own bearing.");
    }
    return new GridStations(
        new BinGrid(
            new LineRange(1, 1, (int) rows),
            new LineRange(1, 1, (int) columns),
            new Lattice(box.minX(), box.maxY(), 0, -height, width, 0)));
  }

  private static String metadata(Quantity quantity, String property, Carrier carrier) {
    String mark = "";
    if (quantity.equals(Quantity.ELEVATION)) {
      mark = HorizonTiffFormat.markOf(LevelKind.ELEVATION, 0);
    } else if (property.equals(HorizonStyle.LEVEL)) {
      mark =
          HorizonTiffFormat.markOf(
              carrier.domain() == Domain.TIME
                  ? (carrier.timeScale() == TimeScale.RADAR
                      ? LevelKind.NANOSECONDS
                      : LevelKind.MILLISECONDS)
                  : LevelKind.DEPTH,
              carrier.hanging().datumElevation());
    }
    // GDAL undoes the escaping of an item's text twice.
    return mark
        + "<Item name=\"DESCRIPTION\" sample=\"0\" role=\"description\">"
        + escaped(escaped(quantity.name()))
        + "</Item>"
        + "<Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">"
        + escaped(escaped(quantity.unit()))
        + "</Item>";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
