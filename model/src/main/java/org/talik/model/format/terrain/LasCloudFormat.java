package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.PointCloud;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** ASPRS LAS 1.0 to 1.4 point clouds, plain or compressed as LAZ. */
final class LasCloudFormat implements Format {
  /** The bounds are the lowest x, y and z and then the highest, of the points themselves. */
  record Summary(
      long points,
      long groundPoints,
      @Nullable List<Double> bounds,
      @Nullable Integer epsg,
      @Nullable String crs,
      @Nullable String version,
      @Nullable Integer pointFormat,
      List<String> warnings)
      implements FileSummary {
    @Override
    public String kind() {
      return "points";
    }
  }

  @Override
  public String name() {
    return "LAS or LAZ point cloud";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.startsWith("LASF");
  }

  @Override
  public Summary summarise(Path file, Progress progress) throws IOException {
    LasHeader header = LasHeader.read(file);
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    DoubleSummaryStatistics z = new DoubleSummaryStatistics();
    long[] perClass = new long[256];
    long count =
        LasPoints.read(
            header,
            point -> {
              x.accept(point.x);
              y.accept(point.y);
              z.accept(point.z);
              perClass[point.classification]++;
            },
            progress);
    List<String> warnings = warnings(header, count);
    warnings.addAll(header.stated().warnings());
    Crs crs = header.stated().frame().crs();
    return new Summary(
        count,
        perClass[PointCloud.GROUND_CLASS],
        count == 0
            ? null
            : List.of(x.getMin(), y.getMin(), z.getMin(), x.getMax(), y.getMax(), z.getMax()),
        header.stated().epsg(),
        crs == null ? null : crs.name(),
        header.version(),
        header.pointFormat(),
        warnings);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return TerrainSource.Kind.LAS.source().propose(file, progress);
  }

  static Reading read(Path file, int cap, Progress progress) throws IOException {
    LasHeader header = LasHeader.read(file);
    CloudBuilder cloud = new CloudBuilder(header.points(), cap);
    long count = LasPoints.read(header, cloud::add, progress);
    if (cloud.size() == 0) {
      throw new BadFileException(
          file,
          count == 0
              ? "it holds no points, or is cut short before the first"
              : "all its points are withheld or classed as noise");
    }
    return new Reading(
        cloud.build(),
        Reading.Located.BY_FILE,
        header.stated(),
        (header.compression() == null ? "LAS " : "LAZ ")
            + header.version()
            + ", point format "
            + header.pointFormat(),
        Reading.count(count) + " points",
        cloud.notes(),
        warnings(header, count));
  }

  private static List<String> warnings(LasHeader header, long count) {
    List<String> warnings = new ArrayList<>(header.warnings());
    if (count < header.points()) {
      warnings.add(LasHeader.cutShort(count, header.points()));
    }
    return warnings;
  }
}
