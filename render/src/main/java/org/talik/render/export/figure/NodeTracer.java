package org.talik.render.export.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Control;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeType;
import javafx.scene.text.Text;
import javafx.scene.transform.Transform;
import org.talik.render.ink.Raster;
import org.talik.render.ink.Tracing;

/** Copies a view's nodes into a figure: shapes and text as vectors, and 3D as pixels. */
public final class NodeTracer {
  /** Some drivers make no larger texture. */
  private static final double LARGEST_SNAPSHOT = 4096;

  private final Recorder ink;
  private final Region view;

  private NodeTracer(Region view, double density) {
    this.view = view;
    ink = new Recorder(view.getWidth(), view.getHeight(), density);
  }

  /** The view as it was last laid out, without its controls or its own background. */
  public static Figure trace(Region view, double density) {
    NodeTracer tracer = new NodeTracer(view, density);
    view.getChildrenUnmodifiable().forEach(tracer::copy);
    return tracer.ink.figure();
  }

  /** Pixels of a node, for what has no other form. */
  public static Figure photograph(Node node, double density) {
    Bounds box = node.localToParent(node.getLayoutBounds());
    double scale = Math.min(density, LARGEST_SNAPSHOT / Math.max(box.getWidth(), box.getHeight()));
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setFill(Color.TRANSPARENT);
    parameters.setTransform(Transform.scale(scale, scale));
    parameters.setViewport(
        new Rectangle2D(
            box.getMinX() * scale,
            box.getMinY() * scale,
            Math.max(1, Math.floor(box.getWidth() * scale)),
            Math.max(1, Math.floor(box.getHeight() * scale))));
    Image image = node.snapshot(parameters, null);
    return new Figure(
        box.getWidth(),
        box.getHeight(),
        List.of(
            new Stamp.Pixels(
                rasterOf(image),
                new Rectangle2D(0, 0, image.getWidth() / scale, image.getHeight() / scale))));
  }

  private void copy(Node node) {
    if (!node.isVisible() || node.getOpacity() == 0 || node instanceof Control) {
      return;
    }
    AffineTransform place = placeOf(node);
    Optional<Tracing> tracing = Tracing.of(node);
    Bounds box = node.getLayoutBounds();
    if (tracing.isPresent()) {
      Recorder own = new Recorder(box.getWidth(), box.getHeight(), ink.density());
      tracing.get().drawing().accept(own);
      if (place.isIdentity()) {
        own.figure().stamps().forEach(this::lay);
      } else {
        ink.add(own.figure().at(place.getTranslateX(), place.getTranslateY()));
      }
    } else if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(this::copy);
    } else if (node instanceof Text text) {
      write(text, place);
    } else if (node instanceof Shape shape && outlineOf(shape).isPresent()) {
      paint(shape, place.createTransformedShape(outlineOf(shape).orElseThrow()));
    } else if (node instanceof ImageView picture) {
      show(picture, place);
    } else if (box.getWidth() >= 1 && box.getHeight() >= 1) {
      ink.add(
          photograph(node, ink.density())
              .at(place.getTranslateX() + box.getMinX(), place.getTranslateY() + box.getMinY()));
    }
  }

  private AffineTransform placeOf(Node node) {
    AffineTransform place = new AffineTransform();
    for (Node step = node; !step.equals(view); step = step.getParent()) {
      Transform own = step.getLocalToParentTransform();
      place.preConcatenate(
          new AffineTransform(
              own.getMxx(), own.getMyx(), own.getMxy(), own.getMyy(), own.getTx(), own.getTy()));
    }
    return place;
  }

  private void write(Text text, AffineTransform place) {
    Bounds box = text.getLayoutBounds();
    double size = text.getFont().getSize();
    place.translate(box.getMinX(), box.getCenterY() + Recorder.DROP * size);
    if (text.getFill() instanceof Color colour) {
      ink.write(
          new Stamp.Words(
              text.getText(),
              place,
              size,
              Recorder.isBold(text.getFont()),
              Recorder.argb(colour),
              box.getWidth()));
    }
  }

  private void paint(Shape shape, java.awt.Shape outline) {
    if (shape.getFill() instanceof Color colour) {
      if (shape instanceof Rectangle && colour.getOpacity() > 0.7) {
        ink.uncover(outline);
      }
      ink.fill(outline, colour);
    }
    if (shape.getStroke() instanceof Color colour) {
      ink.stroke(
          outline, colour, shape.getStrokeWidth(), List.copyOf(shape.getStrokeDashArray()), true);
    }
  }

  private static Optional<java.awt.Shape> outlineOf(Shape shape) {
    if (shape instanceof Line line) {
      return Optional.of(
          new Line2D.Double(line.getStartX(), line.getStartY(), line.getEndX(), line.getEndY()));
    }
    if (shape instanceof Rectangle box) {
      double inset =
          box.getStroke() != null && box.getStrokeType() == StrokeType.INSIDE
              ? box.getStrokeWidth() / 2
              : 0;
      var plain =
          new java.awt.geom.Rectangle2D.Double(
              box.getX() + inset,
              box.getY() + inset,
              box.getWidth() - 2 * inset,
              box.getHeight() - 2 * inset);
      return Optional.of(
          box.getArcWidth() == 0
              ? plain
              : new RoundRectangle2D.Double(
                  plain.x,
                  plain.y,
                  plain.width,
                  plain.height,
                  box.getArcWidth(),
                  box.getArcHeight()));
    }
    if (shape instanceof Polygon polygon && polygon.getPoints().size() >= 6) {
      Path2D path =
          Recorder.path(everyOther(polygon.getPoints(), 0), everyOther(polygon.getPoints(), 1));
      if (path.getCurrentPoint() != null) {
        path.closePath();
      }
      return Optional.of(path);
    }
    return Optional.empty();
  }

  private static double[] everyOther(List<Double> values, int first) {
    return IntStream.range(0, values.size() / 2)
        .mapToDouble(k -> values.get(2 * k + first))
        .toArray();
  }

  private void show(ImageView picture, AffineTransform place) {
    Image image = picture.getImage();
    if (image == null) {
      return;
    }
    Bounds box = picture.getLayoutBounds();
    Rectangle2D area =
        new Rectangle2D(
            place.getTranslateX() + box.getMinX(),
            place.getTranslateY() + box.getMinY(),
            box.getWidth(),
            box.getHeight());
    Rectangle2D part =
        Objects.requireNonNullElse(
            picture.getViewport(), new Rectangle2D(0, 0, image.getWidth(), image.getHeight()));
    double across = area.getWidth() / part.getWidth();
    double down = area.getHeight() / part.getHeight();
    ink.clipped(
        area,
        () ->
            ink.image(
                rasterOf(image),
                new Rectangle2D(
                    area.getMinX() - part.getMinX() * across,
                    area.getMinY() - part.getMinY() * down,
                    image.getWidth() * across,
                    image.getHeight() * down)));
  }

  private static Raster rasterOf(Image image) {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return new Raster(width, pixels);
  }

  /** The sheets of a view do not know of each other's labels, so the upper one wins. */
  private void lay(Stamp stamp) {
    if (stamp instanceof Stamp.Words words) {
      ink.uncover(Recorder.boxOf(words));
    }

    ink.add(stamp);
  }
}
