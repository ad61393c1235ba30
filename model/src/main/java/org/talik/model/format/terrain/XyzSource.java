package org.talik.model.format.terrain;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.crs.StatedFrame;
import org.talik.model.data.Dataset;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.FileSummary;
import org.talik.model.project.Recipe;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Measure;
import org.talik.model.table.Table;
import org.talik.model.table.TableLayout;
import org.talik.model.task.Progress;

/**
 * Reads a table of elevations in its own coordinates. It streams the rows twice: once to see
 * whether they form a grid, and once to keep them.
 */
@JsonTypeName("terrain-table")
record XyzSource(TableLayout layout, ColumnMapping mapping, int maxCells, int maxPoints)
    implements Recipe {
  /** With fewer of its nodes filled than this, a lattice is mere rounding. */
  private static final double LEAST_FILL = 0.2;

  /** What the first pass finds. */
  private static final class Survey implements CloudPoints.Sink {
    private final XyzAxis across = new XyzAxis();
    private final XyzAxis up = new XyzAxis();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private Extent box = Extent.EMPTY;
    private long rows;

    @Override
    public void accept(double x, double y, double z) {
      across.add(x);
      up.add(y);
      rows++;
      box = box.including(x, y, z);
      if (!Double.isNaN(z)) {
        heights.accept(z);
      }
    }

    Optional<Raster> grid() {
      return across
          .nodes()
          .flatMap(
              x ->
                  up.nodes()
                      .map(
                          y ->
                              new Raster(
                                  x.count(),
                                  y.count(),
                                  new Lattice(x.first(), y.first(), x.step(), 0, 0, y.step()))))
          .filter(
              grid -> rows >= Math.max(4, LEAST_FILL * grid.cells()) && rows <= 1.1 * grid.cells());
    }
  }

  static XyzSource of(Table table, ColumnMapping mapping) {
    return new XyzSource(
        table.layout(),
        mapping,
        TerrainSource.Kind.ASCII_GRID.source().cap(),
        TerrainSource.Kind.LAS.source().cap());
  }

  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    return reading(Table.read(file, layout), progress).data();
  }

  FileSummary summarise(Table table, Progress progress) throws IOException {
    Survey survey = survey(table, progress);
    StatedFrame stated = stated(table);
    Optional<Raster> grid = survey.grid();
    if (grid.isPresent()) {
      return GridSummary.of(grid.get(), survey.heights, stated, warnings(table));
    }
    Extent box = survey.box;
    Crs crs = stated.frame().crs();
    return new LasCloudFormat.Summary(
        survey.heights.getCount(),
        0,
        List.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()),
        stated.epsg(),
        crs == null ? null : crs.name(),
        null,
        null,
        warnings(table));
  }

  Reading reading(Table table, Progress progress) throws IOException {
    Survey survey = survey(table, progress.stage(0, 0.5));
    Raster grid = survey.grid().orElse(null);
    List<String> notes = new ArrayList<>();
    Dataset data =
        grid == null
            ? cloud(table, survey.heights.getCount(), notes, progress.stage(0.5, 1))
            : surface(table, grid, notes, progress.stage(0.5, 1));
    return new Reading(
        data,
        isInDegrees(table) ? Reading.Located.IN_DEGREES : Reading.Located.BY_FILE,
        stated(table),
        "XYZ table",
        grid == null ? Reading.count(survey.heights.getCount()) + " points" : grid.size("cells"),
        notes,
        warnings(table));
  }

  private Surface surface(Table table, Raster grid, List<String> notes, Progress progress)
      throws IOException {
    int stride = grid.strideFor(maxCells);
    GridBuilder builder = new GridBuilder(grid.every(stride));
    forEach(
        table,
        (x, y, z) -> {
          Point2 index = grid.lattice().toIndices(x, y);
          int column = (int) Math.round(index.x());
          int row = (int) Math.round(index.y());
          if (column % stride == 0 && row % stride == 0) {
            builder.set(column / stride, row / stride, z);
          }
        },
        progress);
    notes.addAll(grid.reductionNote(grid.every(stride), maxCells, "cells"));
    notes.addAll(builder.notes());
    return builder.build(table.file());
  }

  private PointCloud cloud(Table table, long count, List<String> notes, Progress progress)
      throws IOException {
    CloudBuilder builder = new CloudBuilder(count, maxPoints);
    LasPoint point = new LasPoint();
    point.classification = PointCloud.GROUND_CLASS;
    forEach(
        table,
        (x, y, z) -> {
          if (!Double.isNaN(z)) {
            point.x = x;
            point.y = y;
            point.z = z;
            point.withheld = GridBuilder.isMarker(z);
            builder.add(point);
          }
        },
        progress);
    if (builder.size() == 0) {
      throw new BadFileException(table.file(), "no row has an elevation");
    }
    notes.add("Every point is taken to lie on the ground.");
    notes.addAll(builder.notes());
    return builder.build();
  }

  private Survey survey(Table table, Progress progress) throws IOException {
    Column heights = table.columns().get(mapping.column(XyzUse.Z));
    if (ColumnUnit.parse(heights.unit()).filter(Measure.TIME.units()::contains).isPresent()) {
      throw new BadFileException(
          table.file(),
          heights.label() + " holds times, not elevations; convert it to elevation first");
    }
    Survey survey = new Survey();
    forEach(table, survey, progress);
    if (survey.box.isEmpty()) {
      throw new BadFileException(table.file(), "no row has an elevation");
    }
    return survey;
  }

  private void forEach(Table table, CloudPoints.Sink sink, Progress progress) throws IOException {
    int x = mapping.column(XyzUse.X);
    int y = mapping.column(XyzUse.Y);
    int z = mapping.column(XyzUse.Z);
    table.forEachRow(
        progress, row -> sink.accept(row.requiredNumber(x), row.requiredNumber(y), row.number(z)));
  }

  private StatedFrame stated(Table table) throws IOException {
    SourceFrame units =
        new SourceFrame(null, mapping.lengthUnit(XyzUse.X), mapping.lengthUnit(XyzUse.Z));
    return StatedFrame.beside(table.file()).or(new StatedFrame(units, null, List.of()));
  }

  private boolean isInDegrees(Table table) {
    return mapping.unit(XyzUse.X).filter(ColumnUnit.DEGREE::equals).isPresent()
        || Stream.of("longitude", "lon", "long")
            .anyMatch(table.columns().get(mapping.column(XyzUse.X))::isCalled);
  }

  private List<String> warnings(Table table) {
    Column heights = table.columns().get(mapping.column(XyzUse.Z));
    boolean named = !heights.heading().isEmpty() && !heights.isCalled("z");
    if (XyzUse.speaksOfSeismic(table)) {
      return List.of(
          "It looks like a seismic horizon. If its values are times, they are shown wrongly as elevations.");
    }
    return named || mapping.unit(XyzUse.Z).isPresent()
        ? List.of()
        : List.of(
            "The values of "
                + heights.label()
                + " are taken as elevations, not as depths or times.");
  }
}
