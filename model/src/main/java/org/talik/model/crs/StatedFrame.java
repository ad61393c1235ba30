package org.talik.model.crs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.FileHead;
import org.talik.model.file.FileNames;

/**
 * What a file says of its coordinates. A statement that cannot be used is a warning, not an error,
 * so that a person can still give the system.
 *
 * @param epsg the code of the horizontal system, even one that Talik does not know
 */
public record StatedFrame(SourceFrame frame, @Nullable Integer epsg, List<String> warnings) {
  public static final StatedFrame NONE = new StatedFrame(SourceFrame.UNSTATED, null, List.of());

  /** Whether text starts like the well-known text of a coordinate system. */
  public static boolean isWkt(String text) {
    return WktReader.isWkt(text);
  }

  /** Reads WKT 1, ESRI WKT or WKT 2, or else an EPSG code or a PROJ string. */
  public static StatedFrame ofText(String text) {
    if (text.isBlank()) {
      return NONE;
    }
    return attempt(
        () -> isWkt(text) ? WktReader.read(text) : SourceFrame.UNSTATED.withCrs(Crs.parse(text)),
        SourceFrame.UNSTATED,
        null);
  }

  /** What the {@code .prj} file beside a file says, if there is one. */
  public static StatedFrame beside(Path file) throws IOException {
    Optional<Path> prj = FileNames.companion(file, "prj");
    if (prj.isEmpty() || Files.isDirectory(prj.get())) {
      return NONE;
    }
    String text = FileHead.of(prj.get()).text();
    return ArcInfoProjection.matches(text)
        ? attempt(() -> ArcInfoProjection.read(text), SourceFrame.UNSTATED, null)
        : ofText(text);
  }

  /** This statement, with what it leaves open taken from another. */
  public StatedFrame or(StatedFrame other) {
    if (frame.crs() == null && other.frame.crs() != null) {
      return other.or(this);
    }
    SourceFrame merged =
        frame.withUnits(
            frame.horizontalUnit() == null && frame.crs() == null
                ? other.frame.horizontalUnit()
                : frame.horizontalUnit(),
            frame.verticalUnit() == null ? other.frame.verticalUnit() : frame.verticalUnit());
    return frame.crs() != null
        ? new StatedFrame(merged, epsg, warnings)
        : new StatedFrame(
            merged,
            epsg == null ? other.epsg : epsg,
            Stream.concat(warnings.stream(), other.warnings.stream()).toList());
  }

  static StatedFrame attempt(
      Supplier<SourceFrame> reading, SourceFrame fallback, @Nullable Integer code) {
    try {
      SourceFrame frame = reading.get();
      Crs crs = frame.crs();
      return new StatedFrame(frame, code != null || crs == null ? code : crs.epsg(), List.of());
    } catch (IllegalArgumentException e) {
      return new StatedFrame(
          fallback,
          code,
          List.of(
              "The coordinate system that the file states was not used: " + e.getMessage() + "."));
    }
  }
}
