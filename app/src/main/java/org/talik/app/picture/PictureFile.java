package org.talik.app.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Project;
import org.talik.render.scene.ScenePicture;

/** A view as a PNG file. */
public final class PictureFile {
  private PictureFile() {}

  /** Draws and writes. JavaFX must be running, and this must not be its thread. */
  public static void write(Project project, PictureSize size, boolean dark, Path file)
      throws IOException {
    int[] pixels = FxToolkit.await(ScenePicture.render(project, size.width(), size.height(), dark));
    write(pixels, size.width(), file);
  }

  /** Writes ARGB pixels that lie row after row. */
  public static void write(int[] pixels, int width, Path file) throws IOException {
    int height = pixels.length / width;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      AtomicFile.write(file, temporary -> Files.write(temporary, png.toByteArray()));
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }
}
