package org.talik.render.export.pdf;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.talik.render.colour.Argb;
import org.talik.render.export.figure.Bitmap;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.Stamp;
import org.talik.render.export.figure.Typeface;

/** Figures as the pages of a PDF, with vector lines and text in embedded fonts. */
public final class PdfFile implements Closeable {
  private static final float POINTS = (float) (72 / Figure.PER_INCH);

  private final PDDocument document = new PDDocument();
  private final Map<Typeface, PDType0Font> fonts = new HashMap<>();
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  public PdfFile(String title) {
    document.getDocumentInformation().setTitle(Typeface.plain(title));
    document.getDocumentInformation().setCreator("Talik");
  }

  /** Adds a page of the figure's size. */
  public void add(Figure figure) throws IOException {
    PDPage page =
        new PDPage(
            new PDRectangle((float) figure.width() * POINTS, (float) figure.height() * POINTS));
    document.addPage(page);
    try (PDPageContentStream out = new PDPageContentStream(document, page)) {
      out.transform(new Matrix(POINTS, 0, 0, -POINTS, 0, page.getMediaBox().getHeight()));
      out.setLineJoinStyle(1);
      draw(out, figure.stamps());
    }
  }

  public void write(OutputStream out) throws IOException {
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  private void draw(PDPageContentStream out, List<Stamp> stamps) throws IOException {
    for (Stamp stamp : stamps) {
      out.saveGraphicsState();
      if (stamp instanceof Stamp.Fill fill) {
        colour(out, fill.colour());
        trace(out, fill.shape());
        out.fill();
      } else if (stamp instanceof Stamp.Line line) {
        colour(out, line.colour());
        out.setLineWidth((float) line.width());
        out.setLineCapStyle(line.round() ? 1 : 0);
        out.setLineDashPattern(line.pattern(), 0);
        trace(out, line.shape());
        out.stroke();
      } else if (stamp instanceof Stamp.Words words) {
        write(out, words);
      } else if (stamp instanceof Stamp.Pixels pixels) {
        Rectangle2D area = pixels.area();
        out.drawImage(
            LosslessFactory.createFromImage(document, Bitmap.imageOf(pixels.raster())),
            new Matrix(
                (float) area.getWidth(),
                0,
                0,
                (float) -area.getHeight(),
                (float) area.getMinX(),
                (float) area.getMaxY()));
      } else if (stamp instanceof Stamp.Group group) {
        out.transform(new Matrix(group.place()));
        trace(out, Stamp.box(group.clip()));
        out.clip();
        draw(out, group.stamps());
      }
      out.restoreGraphicsState();
    }
  }

  private void write(PDPageContentStream out, Stamp.Words words) throws IOException {
    AffineTransform place = new AffineTransform(words.place());
    place.scale(Typeface.stretch(words), -1);
    colour(out, words.colour());
    out.beginText();
    out.setTextMatrix(new Matrix(place));
    for (Typeface.Run run : Typeface.runs(words.text(), words.bold())) {
      PDType0Font font = fonts.get(run.face());
      if (font == null) {
        font = PDType0Font.load(document, run.face().parsed(), true);
        fonts.put(run.face(), font);
      }
      out.setFont(font, (float) words.size());
      out.showText(run.text());
    }
    out.endText();
  }

  private void colour(PDPageContentStream out, int argb) throws IOException {
    float red = Argb.red(argb) / 255f;
    float green = Argb.green(argb) / 255f;
    float blue = Argb.blue(argb) / 255f;
    out.setNonStrokingColor(red, green, blue);
    out.setStrokingColor(red, green, blue);
    if (Argb.alpha(argb) < 255) {
      out.setGraphicsStateParameters(opacities.computeIfAbsent(Argb.alpha(argb), PdfFile::opacity));
    }
  }

  private static PDExtendedGraphicsState opacity(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant(alpha / 255f);
    state.setStrokingAlphaConstant(alpha / 255f);
    return state;
  }

  /** Figures have no quadratic curves. */
  private static void trace(PDPageContentStream out, Shape shape) throws IOException {
    float[] at = new float[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> out.closePath();
      }
    }
  }
}
