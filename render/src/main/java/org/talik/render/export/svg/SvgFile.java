package org.talik.render.export.svg;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Rectangle2D;
import javax.imageio.ImageIO;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.talik.render.colour.Argb;
import org.talik.render.export.figure.Bitmap;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.Stamp;
import org.talik.render.export.figure.Typeface;

/** A figure as SVG 1.1, sized in millimetres, with text that can be edited. */
public final class SvgFile {
  private final XMLStreamWriter xml;
  private int clips;

  private SvgFile(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(Figure figure, String title, OutputStream out) throws IOException {
    try {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      new SvgFile(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .page(figure, title);
      text.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void page(Figure figure, String title) throws XMLStreamException, IOException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "width",
        numbers(figure.width() / Figure.PER_MM) + "mm",
        "height",
        numbers(figure.height() / Figure.PER_MM) + "mm",
        "viewBox",
        numbers(0, 0, figure.width(), figure.height()),
        "font-family",
        "'DejaVu Sans', 'Segoe UI', Arial, sans-serif",
        "stroke-linejoin",
        "round",
        "xml:space",
        "preserve");
    open("title");
    xml.writeCharacters(Typeface.plain(title));
    close();
    draw(figure.stamps());
    xml.writeEndDocument();
    xml.flush();
  }

  private void draw(List<Stamp> stamps) throws XMLStreamException, IOException {
    for (Stamp stamp : stamps) {
      if (stamp instanceof Stamp.Fill fill) {
        open("path", "d", steps(fill.shape()));
        colour("fill", fill.colour());
      } else if (stamp instanceof Stamp.Line line) {
        open(
            "path",
            "d",
            steps(line.shape()),
            "fill",
            "none",
            "stroke-width",
            numbers(line.width()),
            "stroke-linecap",
            line.round() ? "round" : "",
            "stroke-dasharray",
            numbers(line.dashes().stream().mapToDouble(Double::doubleValue).toArray()));
        colour("stroke", line.colour());
      } else if (stamp instanceof Stamp.Words words) {
        open(
            "text",
            "transform",
            matrix(words.place()),
            "font-size",
            numbers(words.size()),
            "font-weight",
            words.bold() ? "bold" : "",
            "textLength",
            numbers(words.width()),
            "lengthAdjust",
            "spacingAndGlyphs");
        colour("fill", words.colour());
        xml.writeCharacters(Typeface.plain(words.text()));
      } else if (stamp instanceof Stamp.Pixels pixels) {
        Rectangle2D area = pixels.area();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(Bitmap.imageOf(pixels.raster()), "png", png);
        open(
            "image",
            "x",
            numbers(area.getMinX()),
            "y",
            numbers(area.getMinY()),
            "width",
            numbers(area.getWidth()),
            "height",
            numbers(area.getHeight()),
            "preserveAspectRatio",
            "none",
            "image-rendering",
            area.getWidth() > pixels.raster().width() ? "optimizeSpeed" : "",
            "xlink:href",
            "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
      } else if (stamp instanceof Stamp.Group group) {
        clips++;
        open("clipPath", "id", "clip" + clips);
        open("path", "d", steps(Stamp.box(group.clip())));
        close();
        close();
        open("g", "transform", matrix(group.place()), "clip-path", "url(#clip" + clips + ")");
        draw(group.stamps());
      }
      close();
    }
  }

  /** Starts an element with names and values in turn. An empty value is left out. */
  private void open(String element, String... attributes) throws XMLStreamException {
    xml.writeStartElement(element);
    for (int k = 0; k < attributes.length; k += 2) {
      if (!attributes[k + 1].isEmpty()) {
        xml.writeAttribute(attributes[k], attributes[k + 1]);
      }
    }
  }

  private void close() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }

  private void colour(String attribute, int argb) throws XMLStreamException {
    xml.writeAttribute(attribute, "#" + HexFormat.of().toHexDigits(argb).substring(2));
    if (Argb.alpha(argb) < 255) {
      xml.writeAttribute(attribute + "-opacity", numbers(Argb.alpha(argb) / 255.0));
    }
  }

  private static String matrix(AffineTransform place) {
    double[] terms = new double[6];
    place.getMatrix(terms);
    return place.isIdentity() ? "" : "matrix(" + rounded(6, terms) + ")";
  }

  private static String steps(Shape shape) {
    StringBuilder steps = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      steps.append(
          switch (path.currentSegment(at)) {
            case PathIterator.SEG_MOVETO -> "M" + numbers(at[0], at[1]);
            case PathIterator.SEG_LINETO -> "L" + numbers(at[0], at[1]);
            case PathIterator.SEG_CUBICTO -> "C" + numbers(at);
            default -> "Z";
          });
    }
    return steps.toString();
  }

  private static String numbers(double... values) {
    return rounded(2, values);
  }

  private static String rounded(int decimals, double... values) {
    return Arrays.stream(values)
        .mapToObj(
            value ->
                java.math.BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                    .stripTrailingZeros()
                    .toPlainString())
        .collect(Collectors.joining(" "));
  }
}
