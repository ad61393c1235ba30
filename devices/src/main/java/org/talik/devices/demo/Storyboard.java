package org.talik.devices.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.project.Layer;
import org.talik.model.project.MapWindow;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SectionSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point3;
import org.talik.model.story.Story;
import org.talik.model.style.TerrainStyle;

/**
 * Writes a site's story, stop by stop. The site still opens as it was, with no annotation shown.
 */
final class Storyboard {
  private static final int GREEN = 0x5BE36B;
  private static final int WHITE = 0xF2F4F7;
  private static final int RED = 0xFF6B5E;

  private final Project site;
  private final List<Stop> stops = new ArrayList<>();

  /** One view, which starts as the site does. Layers are named as the data tree names them. */
  final class Stop {
    private final String title;
    private final String caption;
    private final List<Annotation> marks = new ArrayList<>();
    private Project shown = site;

    private Stop(String title, String caption) {
      this.title = title;
      this.caption = caption;
    }

    Stop from(Point3 target, double azimuth, double plunge, double distance) {
      shown =
          shown.withScene(
              shown.scene().withViewpoint(new Viewpoint(target, azimuth, plunge, distance)));
      return this;
    }

    Stop stretched(double exaggeration) {
      shown = shown.withScene(shown.scene().withExaggeration(exaggeration));
      return this;
    }

    /** Shows the layers whose names start so, and no others. */
    Stop only(String... names) {
      shown =
          shown.withLayers(
              shown.layers().stream()
                  .map(
                      layer ->
                          layer.withVisible(Stream.of(names).anyMatch(layer.name()::startsWith)))
                  .toList());
      return this;
    }

    Stop changing(String name, UnaryOperator<Layer> change) {
      shown = shown.changing(layer(name).id(), change);
      return this;
    }

    /** Closes the terrain's cut-away. */
    Stop uncut(String terrain) {
      return changing(
          terrain, layer -> layer.withStyle(((TerrainStyle) layer.style()).withCutAway(null)));
    }

    Stop onTheMap(MapWindow window) {
      return laidOut(shown.layout().withViews(false, false, true).withMapWindow(window));
    }

    Stop inSection(String name) {
      return laidOut(
          shown
              .layout()
              .withViews(false, true, false)
              .withSectionSettings(SectionSettings.DEFAULT.showing(layer(name).id(), 0)));
    }

    Stop inTool(String tool, String name, boolean besideViews) {
      ViewTab tab = new ViewTab(tool, layer(name).id(), besideViews);
      return laidOut(shown.layout().withTab(tab).withFrontTab(tab.key()));
    }

    Stop label(String words, Point3 at) {
      return with(Annotation.of(Annotation.Kind.LABEL, words, List.of(at)));
    }

    Stop arrow(String words, Point3 tail, Point3 head) {
      return with(Annotation.of(Annotation.Kind.ARROW, words, List.of(tail, head)).withColour(RED));
    }

    Stop outline(String words, List<Point3> corners) {
      return with(Annotation.of(Annotation.Kind.OUTLINE, words, corners).withColour(GREEN));
    }

    Stop dimension(String words, Point3 from, Point3 to) {
      return with(
          Annotation.of(Annotation.Kind.DIMENSION, words, List.of(from, to)).withColour(WHITE));
    }

    private Stop with(Annotation mark) {
      marks.add(mark);
      return this;
    }

    private Stop laidOut(ViewLayout layout) {
      shown = shown.withLayout(layout);
      return this;
    }
  }

  /** Takes the site with the camera that it opens on. */
  Storyboard(Project site) {
    this.site = site;
  }

  Stop stop(String title, String caption) {
    Stop stop = new Stop(title, caption);
    stops.add(stop);
    return stop;
  }

  Project told() {
    Layer notes =
        Layer.stored(
                "Annotations",
                new Annotations(
                    stops.stream()
                        .flatMap(stop -> stop.marks.stream())
                        .map(mark -> mark.withShown(false))
                        .toList()))
            .withSynthetic(true)
            .withAssumptions(
                List.of("Synthetic: they mark the site's earth model, not anything measured."));
    return site.adding(notes).withViews(stops.stream().map(stop -> viewOf(stop, notes)).toList());
  }

  private static SavedView viewOf(Stop stop, Layer notes) {
    Project marked =
        Annotations.showingOnly(
            stop.shown.adding(notes), stop.marks.stream().map(Annotation::id).toList());
    return Story.capture(marked, stop.title, stop.caption);
  }

  private Layer layer(String name) {
    return site.layers().stream()
        .filter(layer -> layer.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
