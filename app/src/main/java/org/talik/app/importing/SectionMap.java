package org.talik.app.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.data.CellSection;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.well.Well;

/** A small map of a section among the project's other data. A click gives a point of its line. */
final class SectionMap {
  private static final int WIDTH = 592;
  private static final int HEIGHT = 262;
  private static final Color PAPER = Color.web("#eef0f2");
  private static final Color OTHERS = Color.web("#39424e");
  private static final Color SECTION = Color.web("#d1242f");

  private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
  private @Nullable Sheet sheet;
  private List<Point2> marks = List.of();

  /**
   * All that is drawn, worked out behind the window.
   *
   * @param pixels takes a pixel's column and row to the map
   * @param others the lines and outlines of other data; a well is a single point
   */
  record Sheet(
      Lattice pixels,
      int[] relief,
      List<List<Point2>> others,
      List<Point2> section,
      boolean positioned) {
    static Sheet of(Project project, Layer layer) {
      Extent box = project.removing(layer.id()).positionedExtent().union(layer.extent());
      double size =
          1.15
              * Math.max(
                  1e-3,
                  Math.max((box.maxX() - box.minX()) / WIDTH, (box.maxY() - box.minY()) / HEIGHT));
      Lattice pixels =
          new Lattice(
              box.centre().x() - size * WIDTH / 2,
              box.centre().y() + size * HEIGHT / 2,
              size,
              0,
              0,
              -size);
      List<List<Point2>> others =
          project.layers().stream()
              .filter(other -> other.positioned() && !other.id().equals(layer.id()))
              .flatMap(Sheet::outlines)
              .toList();
      return new Sheet(
          pixels,
          relief(project, pixels),
          others,
          course((CellSection) layer.data()),
          layer.positioned());
    }

    private static Stream<List<Point2>> outlines(Layer layer) {
      if (layer.data() instanceof CellSection section) {
        return Stream.of(course(section));
      }
      if (layer.data() instanceof WellSet set) {
        return set.wells().stream()
            .filter(Well::positioned)
            .map(well -> List.of(well.head().onMap()));
      }
      if (layer.data() instanceof Traces traces) {
        TraceGeometry at = traces.geometry();
        return Stream.of(
            IntStream.rangeClosed(0, 100)
                .map(i -> (int) ((at.traceCount() - 1L) * i / 100))
                .mapToObj(i -> new Point2(at.x()[i], at.y()[i]))
                .toList());
      }
      if (layer.data() instanceof Volume volume) {
        return Stream.of(
            frame(
                volume.grid().lattice(),
                volume.grid().inlines().count() - 1,
                volume.grid().crosslines().count() - 1));
      }
      Extent box = layer.extent();
      return layer.data() instanceof Surface || box.isEmpty()
          ? Stream.empty()
          : Stream.of(
              frame(
                  new Lattice(box.minX(), box.minY(), 1, 0, 0, 1),
                  box.maxX() - box.minX(),
                  box.maxY() - box.minY()));
    }

    private static List<Point2> frame(Lattice lattice, double i, double j) {
      return List.of(
          lattice.toMap(0, 0),
          lattice.toMap(i, 0),
          lattice.toMap(i, j),
          lattice.toMap(0, j),
          lattice.toMap(0, 0));
    }

    private static List<Point2> course(CellSection section) {
      DoubleSummaryStatistics range = Arrays.stream(section.distance()).summaryStatistics();
      return IntStream.rangeClosed(0, 100)
          .mapToObj(
              i ->
                  section
                      .path()
                      .pointAt(range.getMin() + (range.getMax() - range.getMin()) * i / 100))
          .toList();
    }

    /** Grey relief lit from the north-west, stretched so that gentle ground shows too. */
    private static int[] relief(Project project, Lattice pixels) {
      double[] ground = new double[WIDTH * HEIGHT];
      Arrays.setAll(
          ground, i -> groundAt(project, pixels.toMap(i % WIDTH, Math.floorDiv(i, WIDTH))));
      double[] rise = new double[ground.length];
      Arrays.setAll(rise, i -> i > WIDTH ? ground[i] - ground[i - WIDTH - 1] : Double.NaN);
      double typical =
          Arrays.stream(rise).filter(Double::isFinite).map(Math::abs).average().orElse(0) + 1e-9;
      return Arrays.stream(rise)
          .mapToInt(
              step ->
                  Double.isNaN(step)
                      ? 0
                      : 0xFF000000 | 0x010101 * (int) (190 + 50 * Math.tanh(0.4 * step / typical)))
          .toArray();
    }
  }

  SectionMap(Consumer<Point2> onClick) {
    canvas.setId("section-map");
    canvas.setCursor(Cursor.CROSSHAIR);
    canvas.setOnMouseClicked(
        event -> {
          if (sheet != null) {
            onClick.accept(sheet.pixels.toMap(event.getX(), event.getY()));
          }
        });
  }

  static double groundAt(Project project, Point2 point) {
    for (Layer layer : project.layers()) {
      if (layer.positioned() && layer.data() instanceof Surface surface) {
        double elevation = surface.elevationAt(point.x(), point.y());
        if (!Double.isNaN(elevation)) {
          return elevation;
        }
      }
    }
    return Double.NaN;
  }

  static Image image(int width, int height, int[] argb) {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return image;
  }

  Node node() {
    return canvas;
  }

  void show(Sheet changed) {
    sheet = changed;
    draw();
  }

  void mark(List<Point2> points) {
    marks = points;
    draw();
  }

  private void draw() {
    Sheet shown = sheet;
    if (shown == null) {
      return;
    }
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setFill(PAPER);
    pen.fillRoundRect(0, 0, WIDTH, HEIGHT, 10, 10);
    pen.drawImage(image(WIDTH, HEIGHT, shown.relief), 0, 0);
    pen.setLineDashes();
    shown.others.forEach(line -> trace(pen, shown.pixels, line, OTHERS, 1));
    marks.forEach(point -> trace(pen, shown.pixels, List.of(point), SECTION, 1));
    pen.setLineDashes(shown.positioned ? 0 : 6);
    trace(pen, shown.pixels, shown.section, SECTION, 2.5);
    Point2 first = shown.section.get(0);
    trace(pen, shown.pixels, List.of(first), SECTION, 3);
    Point2 start = shown.pixels.toIndices(first.x(), first.y());
    pen.setFont(Font.font(11));
    pen.fillText(
        shown.positioned ? "Start" : "Not placed", Math.max(4, start.x() - 14), start.y() - 9);
    double metres = SectionPreview.roundStep(45 * shown.pixels.stepI());
    double length = metres / shown.pixels.stepI();
    pen.setFill(OTHERS);
    pen.fillRect(WIDTH - 12 - length, HEIGHT - 12, length, 2);
    pen.fillText(Numbers.format(metres, 3) + " m", WIDTH - 12 - length, HEIGHT - 17);
    pen.fillText("N ↑", WIDTH - 32, 19);
  }

  private static void trace(
      GraphicsContext pen, Lattice pixels, List<Point2> line, Color colour, double width) {
    List<Point2> at = line.stream().map(point -> pixels.toIndices(point.x(), point.y())).toList();
    pen.setStroke(colour);
    pen.setFill(colour);
    pen.setLineWidth(width);
    if (at.size() == 1) {
      double radius = 2 + width;
      pen.fillOval(at.get(0).x() - radius, at.get(0).y() - radius, 2 * radius, 2 * radius);
    } else {
      pen.strokePolyline(
          at.stream().mapToDouble(Point2::x).toArray(),
          at.stream().mapToDouble(Point2::y).toArray(),
          at.size());
    }
  }
}
