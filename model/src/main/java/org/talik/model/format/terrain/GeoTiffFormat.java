package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.crs.StatedFrame;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/** TIFF, BigTIFF and GeoTIFF, as elevation grids or as pictures. */
final class GeoTiffFormat implements Format {
  static final String ONE_BAND = "one band";

  /** The image to decode so as to stay under a cap, and the raster that comes of it. */
  private record Level(TiffImage image, int stride, Raster kept, @Nullable TiffImage mask) {
    static Level of(List<TiffDirectory> directories, Raster whole, int cap) throws IOException {
      TiffImage chosen = TiffImage.of(directories.get(0));
      int bands = chosen.bands();
      for (TiffDirectory tags : directories) {
        if (chosen.cells() > cap && TiffImage.isOverview(tags)) {
          TiffImage overview = TiffImage.of(tags);
          if (overview.bands() == bands
              && overview.cells() < chosen.cells()
              && overview.cells() >= cap / 4) {
            chosen = overview;
          }
        }
      }
      TiffImage mask = null;
      for (TiffDirectory tags : directories) {
        TiffImage found = TiffImage.isMask(tags) ? TiffImage.of(tags) : null;
        if (found != null && found.columns() == chosen.columns() && found.rows() == chosen.rows()) {
          mask = found;
        }
      }
      Raster level = whole.redivided(chosen.columns(), chosen.rows());
      int stride = level.strideFor(cap);
      return new Level(chosen, stride, level.every(stride), mask);
    }

    /** Names the cells, by their index in the kept raster, that the file's mask hides. */
    void masked(IntConsumer hide, Progress progress) throws IOException {
      if (mask != null) {
        CellSink sink =
            (column, row, value) -> {
              if (value == 0) {
                hide.accept(row * kept.columns() + column);
              }
            };
        new TiffPixels(mask).read(List.of(new TiffPixels.Band(0, sink)), stride, progress);
      }
    }
  }

  @Override
  public String name() {
    return "GeoTIFF";
  }

  @Override
  public boolean recognises(FileHead head) {
    return Stream.of("II*\0", "MM\0*", "II+\0\b\0", "MM\0+\0\b").anyMatch(head::startsWith);
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    try (BinaryFile in = new BinaryFile(file)) {
      TiffImage main = TiffImage.of(TiffDirectory.readAll(in).get(0));
      Georeference place = Georeference.of(main);
      TiffPixels decoder = new TiffPixels(main);
      if (main.bands() > 1 ? isPicture(main) : main.photometric() == TiffImage.PALETTE) {
        return PictureSummary.of(place);
      }
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      decoder.read(heights(main, (column, row, value) -> values.accept(value)), 1, progress);
      return GridSummary.of(place.raster(), values, place.stated(), place.warnings());
    }
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    boolean picture;
    try (BinaryFile in = new BinaryFile(file)) {
      picture = isPicture(TiffImage.of(TiffDirectory.readAll(in).get(0)));
    }
    return (picture ? TerrainSource.Kind.TIFF_IMAGE : TerrainSource.Kind.TIFF_GRID)
        .source()
        .propose(file, progress);
  }

  static Reading readGrid(Path file, int cap, Progress progress) throws IOException {
    try (BinaryFile in = new BinaryFile(file)) {
      List<TiffDirectory> directories = TiffDirectory.readAll(in);
      TiffImage main = TiffImage.of(directories.get(0));
      Georeference place = Georeference.of(main);
      Level level = Level.of(directories, place.raster(), cap);
      TiffPixels decoder = new TiffPixels(level.image);
      double scale = TiffImage.parse(main.metadata(0, "scale"), 1);
      double offset = TiffImage.parse(main.metadata(0, "offset"), 0);
      GridBuilder builder = new GridBuilder(level.kept);
      decoder.read(
          heights(main, (column, row, value) -> builder.set(column, row, value * scale + offset)),
          level.stride,
          progress.stage(0, 0.9));
      Surface grid = builder.build(file);
      level.masked(index -> grid.elevations()[index] = Float.NaN, progress.stage(0.9, 1));
      List<String> notes = new ArrayList<>(place.raster().reductionNote(level.kept, cap, "cells"));
      notes.addAll(builder.notes());
      if (main.bands() > 1) {
        notes.add("The first of its " + main.bands() + " bands is taken as the heights.");
      }
      SourceFrame unit =
          SourceFrame.UNSTATED.withUnits(null, heightUnit(main.metadata(0, "unittype")));
      StatedFrame stated = place.stated().or(new StatedFrame(unit, null, List.of()));
      return new Reading(
          grid,
          place.located(),
          stated,
          format(main),
          place.raster().size("cells"),
          notes,
          place.warnings());
    }
  }

  static Reading readPicture(Path file, int cap, Progress progress) throws IOException {
    try (BinaryFile in = new BinaryFile(file)) {
      List<TiffDirectory> directories = TiffDirectory.readAll(in);
      TiffImage main = TiffImage.of(directories.get(0));
      Georeference place = Georeference.of(main);
      Level level = Level.of(directories, place.raster(), cap);
      TiffPicture picture = new TiffPicture(main);
      int[] pixels = picture.read(level.image, level.stride, progress.stage(0, 0.9));
      level.masked(index -> pixels[index] = 0, progress.stage(0.9, 1));
      List<String> notes = new ArrayList<>(place.raster().reductionNote(level.kept, cap, "pixels"));
      notes.addAll(picture.notes());
      if (format(main).contains(ONE_BAND)) {
        notes.add("Its one band is taken as a grey picture, not as heights.");
      }
      return new Reading(
          new Orthophoto(level.kept.columns(), level.kept.rows(), level.kept.lattice(), pixels, 0),
          place.located(),
          place.stated(),
          format(main),
          place.raster().size("pixels"),
          notes,
          place.warnings());
    }
  }

  private static boolean isPicture(TiffImage image) throws IOException {
    return image.bands() >= 3 || image.type().bits() <= 8 || image.photometric() >= TiffImage.RGB;
  }

  private static List<TiffPixels.Band> heights(TiffImage main, CellSink sink) throws IOException {
    DoublePredicate empty = main.emptiness();
    CellSink valid =
        (column, row, value) -> {
          if (!empty.test(value)) {
            sink.accept(column, row, value);
          }
        };
    return List.of(new TiffPixels.Band(0, valid));
  }

  private static String format(TiffImage image) throws IOException {
    String bands =
        image.photometric() == TiffImage.PALETTE
            ? "palette"
            : image.bands() == 1 ? ONE_BAND : image.bands() + " bands";
    return "TIFF, " + bands + ", " + image.type().name();
  }

  private static @Nullable LengthUnit heightUnit(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    if (plain.matches("m|met(re|er)s?")) {
      return LengthUnit.METRE;
    }
    if (plain.matches("us(survey)?(ft|foot|feet)|(ft|foot|feet)us")) {
      return LengthUnit.US_SURVEY_FOOT;
    }
    return plain.matches("ft|foot|feet") ? LengthUnit.FOOT : null;
  }
}
