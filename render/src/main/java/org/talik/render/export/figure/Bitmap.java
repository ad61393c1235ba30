package org.talik.render.export.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.talik.render.ink.Raster;

/** A figure as pixels, and as a PNG file. */
public final class Bitmap {
  private static final String PNG = "javax_imageio_png_1.0";

  static {
    // Java 2D only fills images here, and must not compete with JavaFX for the display.
    System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
  }

  private Bitmap() {}

  public static BufferedImage of(Figure figure, double dpi) {
    double scale = dpi / Figure.PER_INCH;
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(figure.width() * scale),
            (int) Math.round(figure.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D page = image.createGraphics();
    page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    page.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    page.scale(scale, scale);
    figure.stamps().forEach(stamp -> draw(page, stamp));
    page.dispose();
    return image;
  }

  /** Writes it with its resolution, so that it prints at its true size. */
  public static void write(Figure figure, double dpi, OutputStream out) throws IOException {
    BufferedImage image = of(figure, dpi);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadataNode size = new IIOMetadataNode("pHYs");
      String perMetre = Long.toString(Math.round(dpi / 0.0254));
      size.setAttribute("pixelsPerUnitXAxis", perMetre);
      size.setAttribute("pixelsPerUnitYAxis", perMetre);
      size.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(PNG);
      root.appendChild(size);
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(PNG, root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  public static BufferedImage imageOf(Raster raster) {
    boolean opaque = Arrays.stream(raster.pixels()).allMatch(pixel -> pixel >>> 24 == 255);
    BufferedImage image =
        new BufferedImage(
            raster.width(),
            raster.height(),
            opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, raster.width(), raster.height(), raster.pixels());
    return image;
  }

  private static void draw(Graphics2D page, Stamp stamp) {
    if (stamp instanceof Stamp.Fill fill) {
      page.setColor(new Color(fill.colour(), true));
      page.fill(fill.shape());
    } else if (stamp instanceof Stamp.Line line) {
      page.setColor(new Color(line.colour(), true));
      page.setStroke(
          new BasicStroke(
              (float) line.width(),
              line.round() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              line.dashes().isEmpty() ? null : line.pattern(),
              0));
      page.draw(line.shape());
    } else if (stamp instanceof Stamp.Words words) {
      page.setColor(new Color(words.colour(), true));
      page.fill(words.place().createTransformedShape(Typeface.outline(words)));
    } else if (stamp instanceof Stamp.Pixels pixels) {
      Rectangle2D area = pixels.area();
      double across = area.getWidth() / pixels.raster().width();
      // Coarse pixels are cells of data, whose edges must stay sharp.
      page.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION,
          across * page.getTransform().getScaleX() > 2
              ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
              : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      page.drawImage(
          imageOf(pixels.raster()),
          new AffineTransform(
              across,
              0,
              0,
              area.getHeight() / pixels.raster().height(),
              area.getMinX(),
              area.getMinY()),
          null);
    } else if (stamp instanceof Stamp.Group group) {
      Graphics2D inner = (Graphics2D) page.create();
      inner.transform(group.place());
      inner.clip(Stamp.box(group.clip()));
      group.stamps().forEach(part -> draw(inner, part));
      inner.dispose();
    }
  }
}
