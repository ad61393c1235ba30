package org.talik.model.format.terrain;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.file.Path;
import org.talik.model.data.Dataset;
import org.talik.model.project.Recipe;
import org.talik.model.task.Progress;

/**
 * Reads a file in its own coordinates.
 *
 * @param cap the most points, cells or pixels to keep
 */
@JsonTypeName("terrain-file")
record TerrainSource(Kind kind, int cap) implements Recipe {
  /** The ways of reading, each with its usual cap. */
  enum Kind {
    LAS(4_000_000),
    TIFF_GRID(4096 * 4096),
    ASCII_GRID(4096 * 4096),
    TIFF_IMAGE(25_000_000),
    PICTURE(25_000_000);

    private final int cap;

    Kind(int cap) {
      this.cap = cap;
    }

    TerrainSource source() {
      return new TerrainSource(this, cap);
    }
  }

  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    return reading(file, progress).data();
  }

  Reading reading(Path file, Progress progress) throws IOException {
    return switch (kind) {
      case LAS -> LasCloudFormat.read(file, cap, progress);
      case TIFF_GRID -> GeoTiffFormat.readGrid(file, cap, progress);
      case ASCII_GRID -> AsciiGridFormat.read(file, cap, progress);
      case TIFF_IMAGE -> GeoTiffFormat.readPicture(file, cap, progress);
      case PICTURE -> PictureFormat.read(file, cap, progress);
    };
  }

  TerrainDraft propose(Path file, Progress progress) throws IOException {
    return TerrainDraft.of(file, this, reading(file, progress));
  }
}
