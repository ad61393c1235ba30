package org.talik.app.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.format.section.TopProfile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.text.Ticks;

/** A section from the side, with its colour bar and the terrain above it. */
final class SectionPreview {
  private static final int WIDTH = 470;
  private static final int HEIGHT = 170;
  private static final int LEFT = 50;
  private static final int TOP = 22;

  private final Canvas canvas = new Canvas(LEFT + WIDTH + 72, TOP + HEIGHT + 24);
  private final Label ink = new Label("The section and its place on the map will show here.");
  private final StackPane root = new StackPane(ink, canvas);

  /**
   * All that is drawn, worked out behind the window.
   *
   * @param box distance as x and elevation as z
   * @param ground the terrain's elevation at each column of pixels, or NaN
   */
  record Picture(int[] pixels, Extent box, ColourScale scale, Quantity quantity, double[] ground) {
    static Picture of(Project project, Layer layer) {
      CellSection section = (CellSection) layer.data();
      CellStyle style = (CellStyle) layer.style();
      CellProperty property = section.property(style.property());
      TopProfile top = TopProfile.of(section);
      Extent heights = layer.extent();
      double margin = 0.08 * (heights.maxZ() - heights.minZ()) + 1e-6;
      Extent box =
          new Extent(top.start(), 0, heights.minZ(), top.end(), 0, heights.maxZ() + margin);
      double[] ground = new double[WIDTH];
      Arrays.setAll(
          ground,
          column ->
              layer.positioned()
                  ? MapSheet.groundAt(project, section.path().pointAt(distanceAt(box, column)))
                  : Double.NaN);
      int[] pixels = new int[WIDTH * HEIGHT];
      ColourMap colours = ColourMaps.byName(style.scale().map());
      for (int cell = 0; cell < section.cells().length; cell++) {
        fill(
            pixels,
            box,
            section,
            section.cells()[cell],
            colours.argb(style.scale(), property.values()[cell]));
      }
      return new Picture(pixels, box, style.scale(), property.quantity(), ground);
    }

    private static double distanceAt(Extent box, int column) {
      return box.minX() + (column + 0.5) / WIDTH * (box.maxX() - box.minX());
    }

    private static double rowOf(Extent box, double elevation) {
      return HEIGHT * (box.maxZ() - elevation) / (box.maxZ() - box.minZ());
    }

    private static void fill(
        int[] pixels, Extent box, CellSection section, int[] cell, int colour) {
      double[] x =
          Arrays.stream(cell)
              .mapToDouble(
                  node ->
                      WIDTH * (section.distance()[node] - box.minX()) / (box.maxX() - box.minX()))
              .toArray();
      double[] y =
          Arrays.stream(cell).mapToDouble(node -> rowOf(box, section.elevation()[node])).toArray();
      DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
      for (int column = (int) Math.round(across.getMin());
          column < Math.min(WIDTH, Math.round(across.getMax()));
          column++) {
        double high = HEIGHT;
        double low = 0;
        for (int a = 0; a < x.length; a++) {
          int b = (a + 1) % x.length;
          double t = (column + 0.5 - x[a]) / (x[b] - x[a]);
          if (t >= 0 && t <= 1) {
            high = Math.min(high, y[a] + t * (y[b] - y[a]));
            low = Math.max(low, y[a] + t * (y[b] - y[a]));
          }
        }
        for (int row = (int) Math.round(high); row < Math.min(HEIGHT, Math.round(low)); row++) {
          pixels[row * WIDTH + column] = colour;
        }
      }
    }
  }

  private @Nullable Picture shown;

  SectionPreview() {
    canvas.setId("section-preview");
    // The label also tells which colour the theme gives to text.
    ink.textFillProperty().addListener((property, before, now) -> draw());
  }

  Node node() {
    return root;
  }

  void show(Picture picture) {
    shown = picture;
    ink.setText("");
    draw();
  }

  private void draw() {
    Picture picture = shown;
    if (picture == null) {
      return;
    }
    Extent box = picture.box;
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    pen.drawImage(SectionMap.image(WIDTH, HEIGHT, picture.pixels), LEFT, TOP);
    pen.setStroke(ink.getTextFill());
    pen.setLineWidth(1.3);
    for (int column = 1; column < WIDTH; column++) {
      double from = Picture.rowOf(box, picture.ground[column - 1]);
      double to = Picture.rowOf(box, picture.ground[column]);
      if (Math.min(from, to) >= 0 && Math.max(from, to) <= HEIGHT) {
        pen.strokeLine(LEFT + column - 0.5, TOP + from, LEFT + column + 0.5, TOP + to);
      }
    }
    pen.setFill(ink.getTextFill());
    pen.setFont(Font.font(ink.getFont().getFamily(), 11));
    pen.setTextBaseline(VPos.CENTER);
    pen.setTextAlign(TextAlignment.CENTER);
    for (double tick : ticks(box.minX(), box.maxX(), 7)) {
      double x = LEFT + WIDTH * (tick - box.minX()) / (box.maxX() - box.minX());
      pen.fillRect(Math.floor(x), TOP + HEIGHT, 1, 4);
      pen.fillText(Numbers.format(tick, 6), x, TOP + HEIGHT + 13);
    }
    pen.setTextAlign(TextAlignment.RIGHT);
    for (double tick : ticks(box.minZ(), box.maxZ(), 5)) {
      pen.fillRect(LEFT - 4, Math.floor(TOP + Picture.rowOf(box, tick)), 4, 1);
      pen.fillText(Numbers.format(tick, 6), LEFT - 7, TOP + Picture.rowOf(box, tick));
    }
    pen.fillText(picture.quantity.label(), canvas.getWidth() - 2, 8);
    pen.setTextAlign(TextAlignment.LEFT);
    double stretch = HEIGHT / (box.maxZ() - box.minZ()) * (box.maxX() - box.minX()) / WIDTH;
    pen.fillText(
        "Elevation against distance (m), vertical × " + Numbers.format(stretch, 2), LEFT, 8);
    for (double fraction : new double[] {0, 0.5, 1}) {
      pen.fillText(
          Numbers.format(picture.scale.valueAt(fraction), 3),
          LEFT + WIDTH + 28,
          TOP + 5 + (HEIGHT - 10) * (1 - fraction));
    }
    int[] bar = new int[HEIGHT];
    Arrays.setAll(
        bar,
        row ->
            ColourMaps.byName(picture.scale.map())
                .argb(picture.scale, picture.scale.valueAt(1 - row / (HEIGHT - 1.0))));
    pen.drawImage(SectionMap.image(1, HEIGHT, bar), LEFT + WIDTH + 12, TOP, 11, HEIGHT);
  }

  private static double[] ticks(double low, double high, int most) {
    double step = Ticks.stepAtLeast((high - low) / most);
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
