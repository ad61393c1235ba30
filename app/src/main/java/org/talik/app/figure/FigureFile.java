package org.talik.app.figure;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;
import org.talik.render.export.figure.Bitmap;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.pdf.PdfFile;
import org.talik.render.export.svg.SvgFile;

/** A page as a PNG, SVG or PDF file. */
public final class FigureFile {
  private FigureFile() {}

  /** The kinds of file, each named for its ending. */
  public enum Type {
    PNG,
    PDF,
    SVG;

    public static Optional<Type> of(Path file) {
      return Arrays.stream(values())
          .filter(type -> file.toString().toLowerCase(Locale.ROOT).endsWith(type.ending()))
          .findFirst();
    }

    public String ending() {
      return "." + name().toLowerCase(Locale.ROOT);
    }
  }

  /** Draws and writes, all or nothing. JavaFX must be running, and this must not be its thread. */
  public static void write(
      FigurePage page, FigureSpec spec, Type type, Path file, Progress progress)
      throws IOException {
    Figure figure = page.draw(spec, "", progress.stage(0, 0.8));
    save(
        file,
        temporary -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
            switch (type) {
              case PNG -> Bitmap.write(figure, spec.dpi(), out);
              case SVG -> SvgFile.write(figure, page.title(), out);
              case PDF -> {
                try (PdfFile pdf = new PdfFile(page.title())) {
                  pdf.add(figure);
                  pdf.write(out);
                }
              }
            }
          }
          progress.report(1);
        });
  }

  /** Writes a file whole or not at all, and explains a failure. */
  public static void save(Path file, AtomicFile.Content content) throws IOException {
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }
}
