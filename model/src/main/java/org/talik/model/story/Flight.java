package org.talik.model.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Viewpoint;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;

/**
 * The passage from one stop of a story to another. The camera flies, slices glide and layers fade.
 * What cannot change gradually, such as the layout, changes half way, behind a veil.
 */
public final class Flight {
  private static final double FADE_SECONDS = 0.9;

  private final Project from;
  private final Project to;
  private final @Nullable CameraPath path;
  private final boolean veiled;

  /**
   * What to draw at one moment.
   *
   * @param veil how much the background colour covers the whole picture, from 0 to 1
   */
  public record Moment(Project project, double veil) {}

  /** Between two showings of one project, as {@link Story#show} gives them. */
  public Flight(Project from, Project to) {
    this(from, to, false);
  }

  private Flight(Project from, Project to, boolean cut) {
    this.from = from;
    this.to = to;
    Viewpoint start = from.scene().viewpoint();
    Viewpoint end = to.scene().viewpoint();
    boolean inSight = !cut && showsScene(from.layout()) && showsScene(to.layout());
    path = inSight && start != null && end != null ? new CameraPath(start, end) : null;
    veiled =
        !looksAlike(from.layout(), to.layout())
            || !inSight
            || from.scene().orthographic() != to.scene().orthographic()
            || (start == null) != (end == null);
  }

  public static Flight between(Project project, SavedView from, SavedView to) {
    return new Flight(Story.show(project, from), Story.show(project, to));
  }

  /** A fade out and in on one stop, whose second half opens a story. */
  public static Flight opening(Project first) {
    return new Flight(first, first, true);
  }

  /** How long it should take: a longer way takes longer. */
  public double seconds() {
    return path == null ? FADE_SECONDS : Math.min(3.5, 1.2 + 0.7 * path.length());
  }

  /** The moment at a fraction of the time. It starts and ends gently, exactly on the two stops. */
  public Moment at(double fraction) {
    if (!(fraction > 0 && fraction < 1)) {
      return new Moment(fraction > 0 ? to : from, 0);
    }
    double share = eased(fraction);
    Project nearer = share < 0.5 ? from : to;
    double veil = veiled ? eased(Math.min(1, 1.1 * (1 - Math.abs(2 * fraction - 1)))) : 0;
    if (path == null && veiled) {
      return new Moment(nearer, veil);
    }
    SceneSettings scene = nearer.scene();
    if (path != null) {
      double stretch = from.scene().exaggeration();
      scene =
          scene
              .withViewpoint(path.at(share))
              .withExaggeration(stretch * Math.pow(to.scene().exaggeration() / stretch, share));
    }
    List<Layer> layers =
        nearer.layers().stream()
            .map(
                layer ->
                    veiled
                        ? layer
                        : blend(
                            from.layer(layer.id()).orElse(layer),
                            to.layer(layer.id()).orElse(layer),
                            share))
            .toList();
    return new Moment(nearer.withScene(scene).withLayers(layers), veil);
  }

  private static double eased(double fraction) {
    return fraction * fraction * (3 - 2 * fraction);
  }

  private static Layer blend(Layer start, Layer end, double share) {
    if (!start.visible() || !end.visible()) {
      return start.visible()
          ? start.withOpacity(start.opacity() * (1 - share))
          : end.visible() ? end.withOpacity(end.opacity() * share) : end;
    }
    double opacity = start.opacity() + (end.opacity() - start.opacity()) * share;
    Optional<LayerStyle> gliding =
        start.data() instanceof Annotations && !start.data().equals(end.data())
            ? Optional.empty()
            : glide(start.style(), end.style(), share);
    // Colours between two scales would be those of neither legend, so the layer fades out and in.
    return gliding
        .map(style -> end.withStyle(style).withOpacity(opacity))
        .orElseGet(
            () -> (share < 0.5 ? start : end).withOpacity(opacity * Math.abs(2 * share - 1)));
  }

  private static Optional<LayerStyle> glide(LayerStyle start, LayerStyle end, double share) {
    if (start instanceof VolumeStyle first
        && end instanceof VolumeStyle last
        && unplaced(first).equals(unplaced(last))) {
      List<Slice> slices = new ArrayList<>();
      for (int k = 0; k < last.slices().size(); k++) {
        Slice slice = first.slices().get(k);
        slices.add(
            slice.withIndex(
                slice.index()
                    + (int) Math.round(share * (last.slices().get(k).index() - slice.index()))));
      }
      return Optional.of(last.withSlices(slices));
    }
    return Optional.of(end).filter(start::equals);
  }

  private static VolumeStyle unplaced(VolumeStyle style) {
    return style.withSlices(style.slices().stream().map(slice -> slice.withIndex(0)).toList());
  }

  private static boolean showsScene(ViewLayout layout) {
    return layout.scene() && layout.front().map(ViewTab::besideViews).orElse(true);
  }

  private static boolean looksAlike(ViewLayout one, ViewLayout other) {
    return one.section() == other.section()
        && one.map() == other.map()
        && one.front().equals(other.front())
        && (!one.section() || one.sectionSettings().equals(other.sectionSettings()))
        && (!one.section() || Objects.equals(one.sectionWindow(), other.sectionWindow()))
        && (!one.map() || Objects.equals(one.mapWindow(), other.mapWindow()));
  }
}
