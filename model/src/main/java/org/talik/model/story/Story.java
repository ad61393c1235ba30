package org.talik.model.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.CellModel;
import org.talik.model.data.Unavailable;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.LayerLook;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.model.style.CellStyle;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.VolumeStyle;

/**
 * A project's saved views, in order, are its story. These functions make, show and arrange them.
 */
public final class Story {
  private Story() {}

  /** A view of the project as it is shown: its camera, layers, annotations and layout. */
  public static SavedView capture(Project shown, String title, String caption) {
    ViewLayout layout = shown.layout();
    for (ViewTab tab : layout.tabs()) {
      if (!tab.key().equals(layout.frontTab())) {
        layout = layout.withoutTab(tab.key());
      }
    }
    return new SavedView(
        title,
        shown.scene(),
        caption,
        shown.layers().stream().map(LayerLook::of).toList(),
        Annotations.allIn(shown).stream().filter(Annotation::shown).map(Annotation::id).toList(),
        layout);
  }

  /** The project, with its data as it is now, shown as a view says. Open tabs stay open behind. */
  public static Project show(Project project, SavedView view) {
    Project shown = project.withScene(view.scene()).withLayout(layoutOf(project, view));
    return view.layers().isEmpty()
        ? shown
        : Annotations.showingOnly(
            shown.withLayers(project.layers().stream().map(layer -> dressed(layer, view)).toList()),
            view.annotations());
  }

  /** How many of the layers that a view shows have left the project, or cannot be read. */
  public static long missingLayers(Project project, SavedView view) {
    return idsIn(project, view)
        .filter(
            id ->
                project.layer(id).filter(layer -> !(layer.data() instanceof Unavailable)).isEmpty())
        .count();
  }

  /** Whether any layer that a view shows, in the scene, the section or a tool, is synthetic. */
  public static boolean showsSynthetic(Project project, SavedView view) {
    return idsIn(project, view)
        .flatMap(id -> project.layer(id).stream())
        .anyMatch(Layer::synthetic);
  }

  private static Stream<String> idsIn(Project project, SavedView view) {
    List<LayerLook> looks =
        view.layers().isEmpty()
            ? project.layers().stream().map(LayerLook::of).toList()
            : view.layers();
    Stream<String> framing =
        Stream.ofNullable(view.layout())
            .flatMap(
                layout ->
                    Stream.concat(
                        layout.tabs().stream().map(ViewTab::layerId),
                        Stream.of(layout.sectionSettings().layerId())
                            .filter(id -> layout.section() && !id.isEmpty())));
    return Stream.concat(framing, looks.stream().filter(LayerLook::visible).map(LayerLook::layerId))
        .distinct();
  }

  /** Puts a view at an index of the story, numbering its title if that is taken or blank. */
  public static Project inserting(Project project, int index, SavedView view) {
    List<SavedView> views = new ArrayList<>(project.views());
    views.add(index, view.withName(freeTitle(views, view.name())));
    return project.withViews(views);
  }

  public static Project changing(Project project, int index, UnaryOperator<SavedView> change) {
    return inserting(removing(project, index), index, change.apply(project.views().get(index)));
  }

  public static Project removing(Project project, int index) {
    List<SavedView> views = new ArrayList<>(project.views());
    views.remove(index);
    return project.withViews(views);
  }

  /** Moves a view so that it ends up at an index. */
  public static Project moving(Project project, int from, int to) {
    return inserting(removing(project, from), to, project.views().get(from));
  }

  /** A title names its view on the command line, so no two are alike. */
  private static String freeTitle(List<SavedView> views, String wanted) {
    Set<String> taken = views.stream().map(SavedView::name).collect(Collectors.toSet());
    String title = wanted.strip();
    for (int number = 1; title.isEmpty() || taken.contains(title); number++) {
      title = wanted.isBlank() ? "View " + number : wanted.strip() + " (" + (number + 1) + ")";
    }
    return title;
  }

  private static ViewLayout layoutOf(Project project, SavedView view) {
    ViewLayout now = project.layout();
    ViewLayout saved = view.layout();
    if (saved == null) {
      return now.withViews(true, false, false).withFrontTab("");
    }
    ViewLayout layout =
        now.withViews(saved.scene(), saved.section(), saved.map())
            .withSectionSettings(saved.sectionSettings())
            .withMapWindow(saved.mapWindow())
            .withSectionWindow(saved.sectionWindow())
            .withFrontTab("");
    for (ViewTab tab : saved.tabs()) {
      if (tab.key().equals(saved.frontTab()) && project.layer(tab.layerId()).isPresent()) {
        layout = layout.withTab(tab).withFrontTab(tab.key());
      }
    }
    return layout;
  }

  private static Layer dressed(Layer layer, SavedView view) {
    return view.layers().stream()
        .filter(look -> look.layerId().equals(layer.id()))
        .findFirst()
        .map(
            look ->
                layer
                    .withVisible(look.visible())
                    .withOpacity(look.opacity())
                    .withStyle(suited(look.style(), layer)))
        .orElseGet(() -> layer.withVisible(false));
  }

  /** The data may have changed under a style since it was saved. */
  private static LayerStyle suited(LayerStyle style, Layer layer) {
    if (!style.getClass().isInstance(layer.style())) {
      return layer.style();
    }
    if (style instanceof VolumeStyle cut && layer.data() instanceof Volume volume) {
      return cut.withSlices(
          cut.slices().stream()
              .map(
                  slice ->
                      slice.withIndex(
                          Math.min(slice.index(), volume.sliceCount(slice.direction()) - 1)))
              .toList());
    }
    if (style instanceof CellStyle cells
        && layer.data() instanceof CellModel model
        && model.properties().stream()
            .noneMatch(held -> held.quantity().name().equals(cells.property()))) {
      return layer.style();
    }
    return style;
  }
}
