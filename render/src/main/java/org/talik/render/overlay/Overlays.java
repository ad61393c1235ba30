package org.talik.render.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.SceneSettings;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.camera.Ray;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Legend;
import org.talik.render.workspace.Selection;

/** All that is drawn flat, behind and in front of the 3D view. */
public final class Overlays {
  /** Legends lie over the data in a view narrower than this, instead of pushing it aside. */
  private static final double NARROW = 440;

  /**
   * What one frame shows.
   *
   * @param hidden whether a point of the layer with an id is hidden by another layer
   */
  public record Frame(
      Projection view,
      SceneSettings settings,
      SceneTheme theme,
      List<DrawnLayer> layers,
      Extent extent,
      @Nullable Selection selection,
      BiPredicate<Point3, String> hidden) {}

  private final LegendPanel legendPanel = new LegendPanel();

  /** The part of the view that the overlays leave to the data. */
  public static Rectangle2D room(
      double width, double height, SceneSettings settings, List<DrawnLayer> layers) {
    double margin = settings.axes() ? 78 : 24;
    boolean panel = settings.legends() && width > NARROW && !legends(layers).isEmpty();
    double left = Math.min(margin, width / 5);
    double right =
        panel
            ? LegendPanel.widthIn(width) + LegendPanel.MARGIN + 8
            : Math.min(margin * 0.8, width / 6);
    double top = Math.min(44, height / 8);
    double bottom =
        Math.min(margin * 0.7 + Captions.LINE * new Captions(layers).count(), height / 4);
    return new Rectangle2D(
        left, top, Math.max(1, width - left - right), Math.max(1, height - top - bottom));
  }

  public void draw(Pen behind, Pen inFront, Frame frame) {
    draw(behind, inFront, frame, taken -> {});
  }

  /** Lets more be written among the areas that are taken, before the axes' labels find room. */
  public void draw(Pen behind, Pen inFront, Frame frame, Consumer<List<Rectangle2D>> more) {
    Projection view = frame.view();
    SceneTheme theme = frame.theme();
    Markings.drawCourses(inFront, frame);
    List<Rectangle2D> taken =
        new ArrayList<>(
            new Captions(frame.layers())
                .draw(
                    inFront,
                    view.width() - (view.orthographic() ? 320 : 130),
                    view.height(),
                    theme));
    if (frame.extent().isEmpty()) {
      more.accept(taken);
      return;
    }
    taken.add(Bearings.drawCompass(inFront, view, theme));
    if (view.orthographic()) {
      taken.add(Bearings.drawScaleBar(inFront, view, theme));
    }
    Map<Legend, List<String>> legends = legends(frame.layers());
    if (frame.settings().legends() && !legends.isEmpty()) {
      taken.add(legendPanel.draw(inFront, legends, view.width(), view.height(), theme));
    }
    Markings.draw(inFront, frame, taken);
    more.accept(taken);
    if (frame.settings().axes()) {
      Extent box = inSight(frame);
      boolean cropped = !box.equals(frame.extent());
      new AxesBox(view, box, theme, taken).draw(behind, cropped ? inFront : behind, cropped);
    }
  }

  /** In a plan or an elevation the box ends inside the view, so that zooming keeps its labels. */
  private static Extent inSight(Frame frame) {
    Projection view = frame.view();
    Extent all = frame.extent();
    if (!view.orthographic()
        || view.viewpoint().azimuth() % 90 != 0
        || view.viewpoint().plunge() % 90 != 0) {
      return all;
    }
    Rectangle2D room = room(view.width(), view.height(), frame.settings(), frame.layers());
    Ray upperLeft = view.rayThrough(new Point2D(room.getMinX() - 2, 0));
    Ray lowerRight = view.rayThrough(new Point2D(view.width(), room.getMaxY() + 2));
    double depth =
        2
            * (Math.abs(view.toView(all.centre()).getZ())
                + all.mapDiagonal()
                + (all.maxZ() - all.minZ()) * view.exaggeration());
    Extent sight = Extent.EMPTY.including(upperLeft.at(-depth)).including(lowerRight.at(depth));
    Extent both =
        new Extent(
            Math.max(all.minX(), sight.minX()),
            Math.max(all.minY(), sight.minY()),
            Math.max(all.minZ(), sight.minZ()),
            Math.min(all.maxX(), sight.maxX()),
            Math.min(all.maxY(), sight.maxY()),
            Math.min(all.maxZ(), sight.maxZ()));
    return both.isEmpty() || both.minY() > both.maxY() || both.minZ() > both.maxZ() ? all : both;
  }

  /** Bars come before class lists, which are the first to be cut short. */
  private static Map<Legend, List<String>> legends(List<DrawnLayer> layers) {
    Map<Legend, List<String>> legends = new LinkedHashMap<>();
    for (Class<? extends Legend> kind : List.of(Legend.Bar.class, Legend.Classes.class)) {
      for (DrawnLayer drawn : layers) {
        drawn.drawing().legends().stream()
            .filter(legend -> kind.isInstance(legend) && !legend.title().equals(Drawing.KEY))
            .forEach(
                legend ->
                    legends
                        .computeIfAbsent(legend, key -> new ArrayList<>())
                        .add(drawn.layer().name()));
      }
    }
    addKey(legends, layers);
    return legends;
  }

  private static void addKey(Map<Legend, List<String>> legends, List<DrawnLayer> layers) {
    List<Legend.Swatch> entries = new ArrayList<>();
    Set<String> kinds = new TreeSet<>();
    for (DrawnLayer drawn : layers) {
      for (Legend legend : drawn.drawing().legends()) {
        if (legend instanceof Legend.Classes key && key.title().equals(Drawing.KEY)) {
          entries.addAll(key.swatches());
          kinds.add(drawn.layer().data().kind() + "s");
        }
      }
    }
    if (!entries.isEmpty()) {
      legends.put(new Legend.Classes(Drawing.KEY, entries), List.copyOf(kinds));
    }
  }

  /** What the captions say of a layer. */
  public static List<Drawing.Note> notesOn(DrawnLayer drawn) {
    return Captions.notes(drawn);
  }
}
