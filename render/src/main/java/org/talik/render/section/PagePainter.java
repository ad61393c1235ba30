package org.talik.render.section;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.talik.render.ink.CanvasInk;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Tracing;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Selection;

/** The nodes that show a frame: its picture, the marks over it and the margins around it. */
final class PagePainter {
  private static final double FOOTER_MARGIN = 10;

  private final Pen back = new Pen();
  private final Pen pen = new Pen();
  private final ImageView data = new ImageView();
  private final CanvasInk ink = new CanvasInk();
  private final Node marks = ink.sheet();
  private final Margins margins = new Margins(pen);
  private final NameTags tags = new NameTags();
  private @Nullable Picture uploaded;
  private List<?> footerSizedFor = List.of();
  private int footerLines;

  List<Node> nodes() {
    data.setManaged(false);

    data.setMouseTransparent(true);

    return List.of(back.sheet(), data, marks, pen.sheet());
  }

  /** The box that is left for the data. The footer only grows, or steps would shake the plot. */
  Rectangle2D boxFor(Composer.@Nullable Frame frame, double width, double height) {
    double right = Margins.BAR;
    double below = Margins.DISTANCES + Footer.LINE;
    if (frame != null) {
      List<?> key = List.of(frame.sheet().cut().family(), width, height);
      int needed = new Footer(pen, frame, SceneTheme.of(true)).lines(width - 2 * FOOTER_MARGIN);
      footerLines =
          Math.min(
              (int) Math.max(2, height / 4 / Footer.LINE),
              Math.max(needed, key.equals(footerSizedFor) ? footerLines : 1));
      footerSizedFor = key;
      right = Math.max(20, Margins.BAR * frame.picture().bars().size());
      below =
          (frame.sheet().distances().isPresent() ? Margins.DISTANCES : 0)
              + footerLines * Footer.LINE;
    }
    return new Rectangle2D(
        Margins.LEFT,
        Margins.TOP,
        Math.max(20, Math.floor(width - Margins.LEFT - right)),
        Math.max(20, Math.floor(height - Margins.TOP - below - 9)));
  }

  Page pageOf(Composer.Frame frame, Plot plot) {
    return new Page(frame, plot, tags);
  }

  void paint(
      Page page, double width, double height, SceneTheme theme, @Nullable Selection selected) {
    Plot plot = page.plot();
    Composer.Frame frame = page.frame();
    paintBack(width, height, theme);
    place(frame.picture(), plot);
    marks.setVisible(!frame.overlay().marks().isEmpty());
    if (marks.isVisible()) {
      marks.relocate(plot.box().getMinX(), plot.box().getMinY());
      ink.begin(plot.width(), plot.height());
      Consumer<Ink> drawing =
          on ->
              MarkPainter.paint(
                  on,
                  frame.overlay().marks(),
                  Plot.of(plot.area(), plot.width(), plot.height()),
                  selected);
      drawing.accept(ink);
      Tracing.attach(marks, drawing);
    }
    pen.begin(width, height);
    margins.draw(frame.sheet(), frame.picture().bars(), plot, theme);
    tags.write(pen, frame.overlay().marks(), plot, theme);
    new Footer(pen, frame, theme)
        .draw(
            new Rectangle2D(
                FOOTER_MARGIN,
                height - footerLines * Footer.LINE - 3,
                Math.max(0, width - 2 * FOOTER_MARGIN),
                footerLines * Footer.LINE));
    pen.end();
  }

  void paintMessage(String message, double width, double height, SceneTheme theme) {
    paintBack(width, height, theme);
    uploaded = null;
    data.setImage(null);
    marks.setVisible(false);
    pen.begin(width, height);
    pen.centredText(
        pen.shortened(message, Lettering.PLAIN, width - 20),
        new Point2D(width / 2, height / 2),
        Lettering.PLAIN,
        theme.faintText(),
        0);
    pen.end();
  }

  private void paintBack(double width, double height, SceneTheme theme) {
    back.begin(width, height);
    back.box(new Rectangle2D(0, 0, width, height), 0, theme.skyBottom(), null);
    back.end();
  }

  /** A picture made for another zoom is stretched into place until its successor arrives. */
  private void place(Picture picture, Plot plot) {
    Plot own = picture.plot();
    if (!picture.equals(uploaded)) {
      WritableImage image =
          data.getImage() instanceof WritableImage old
                  && old.getWidth() == own.width()
                  && old.getHeight() == own.height()
              ? old
              : new WritableImage(own.width(), own.height());
      image
          .getPixelWriter()
          .setPixels(
              0,
              0,
              own.width(),
              own.height(),
              PixelFormat.getIntArgbInstance(),
              picture.pixels(),
              0,
              own.width());
      data.setImage(image);
      uploaded = picture;
    }
    double left = Math.max(own.area().left(), plot.area().left());
    double top = Math.max(own.area().top(), plot.area().top());
    double across = Math.min(own.area().right(), plot.area().right()) - left;
    double down = Math.min(own.area().bottom(), plot.area().bottom()) - top;
    data.setVisible(across > 0 && down > 0);
    if (data.isVisible()) {
      data.setViewport(
          new Rectangle2D(
              own.x(left), own.y(top), across / own.uPerPixel(), down / own.vPerPixel()));
      data.setX(plot.x(left));
      data.setY(plot.y(top));
      data.setFitWidth(across / plot.uPerPixel());
      data.setFitHeight(down / plot.vPerPixel());
    }
  }
}
