package org.talik.render.section;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Horizon;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SectionSettings;
import org.talik.model.project.SectionWindow;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Highlight;

/** Makes the frames of the section view, and keeps the parts that the next one may share. */
final class Composer {
  /** An area that was chosen on a sheet, in a plot so many times as wide as high. */
  record Zoom(Sheet sheet, Area area, double shape) {
    /** What a plot of some size shows of a sheet: all of it, unless a zoom carries over. */
    static Area areaOf(@Nullable Zoom zoom, Sheet sheet, double width, double height) {
      return Optional.ofNullable(zoom)
          .flatMap(chosen -> chosen.on(sheet))
          .map(carried -> carried.reshaped(width / height).within(sheet.widest(width, height)))
          .orElseGet(() -> sheet.fitted(width, height));
    }

    /** A slice from above is a map, and must not be stretched along with the window. */
    private Area reshaped(double changed) {
      return sheet.subject().upright()
          ? area
          : area.scaled(Math.sqrt(changed / shape), Math.sqrt(shape / changed));
    }

    SectionWindow window() {
      return new SectionWindow(area.left(), area.right(), area.top(), area.bottom(), shape);
    }

    Optional<Zoom> on(Sheet other) {
      return sheet.carry(area, other).map(carried -> new Zoom(other, carried, shape));
    }
  }

  /**
   * What is wanted.
   *
   * @param zoom null to show it all
   * @param density the screen's pixels to one of the plot's
   */
  record Request(
      Project project,
      Subject subject,
      SectionSettings settings,
      @Nullable Zoom zoom,
      int width,
      int height,
      double density,
      boolean dark,
      Highlight highlight) {}

  record Frame(Sheet sheet, Picture picture, Overlay overlay) {}

  private final Shelf<Cut> cuts = new Shelf<>();
  private final Shelf<Columns> balanced = new Shelf<>();
  private final Shelf<Plane> planes = new Shelf<>();
  private final Shelf<Picture> pictures = new Shelf<>();
  private final Overlays overlays = new Overlays();

  /** May read the disk. Only one thread may call it. */
  Frame compose(Request request) {
    Cut cut = cutOf(request.subject(), request.settings().mirrored(), "shown");
    Sheet sheet = new Sheet(request.subject(), cut, planeOf(cut, request));
    Frame frame =
        new Frame(
            sheet,
            pictureOf(sheet, request),
            overlays.on(
                sheet, request.project(), request.settings().wellDistance(), request.highlight()));
    Stream.of(cuts, balanced, planes, pictures).forEach(Shelf::dropUnused);
    return frame;
  }

  private Cut cutOf(Subject subject, boolean mirrored, String slot) {
    Layer layer = subject.layer();
    return cuts.get(
        slot,
        () -> mirrored ? Cut.of(subject).mirrored() : Cut.of(subject),
        mirrored,
        layer.id(),
        layer.data(),
        layer.hanging(),
        subject.index(),
        subject instanceof Subject.OfSlice slice ? slice.slice().direction() : null,
        subject instanceof Subject.AlongLine along ? along.line().data() : null);
  }

  private Plane planeOf(Cut cut, Request request) {
    Layer horizon =
        request
            .project()
            .layer(request.settings().flattenOnId())
            .filter(layer -> layer.data() instanceof Horizon)
            .orElse(null);
    if (horizon == null || !(cut.plane() instanceof UprightPlane plane)) {
      return cut.plane();
    }
    return planes.get(
        "flattened",
        () ->
            new UprightPlane(
                plane.carrier(),
                plane.traverse(),
                Flattening.on(
                    horizon.name(),
                    HorizonMarks.levels(horizon, request.subject().layer(), plane))),
        plane,
        horizon.name(),
        horizon.data());
  }

  private Picture pictureOf(Sheet sheet, Request request) {
    Area area = Zoom.areaOf(request.zoom(), sheet, request.width(), request.height());
    Plot plot =
        Plot.of(
            area,
            (int) Math.round(request.width() * request.density()),
            (int) Math.round(request.height() * request.density()));
    Columns raw = sheet.cut().columns();
    if (raw == null) {
      return pictures.get(
          "cells",
          () -> Picture.ofCells(sheet, plot),
          sheet.plane(),
          sheet.subject().layer().style(),
          plot);
    }
    Amplitudes look = Amplitudes.of(sheet.subject(), request.settings());
    Columns columns = look.balanced() ? balanced.get("shown", raw::balanced, raw) : raw;
    Picture.Blended second = blendOf(request).orElse(null);
    WiggleRaster wiggles = look.wiggles(request.dark(), request.density());
    return pictures.get(
        "traces",
        () -> Picture.ofTraces(sheet, columns, look, second, plot, wiggles),
        columns,
        sheet.plane(),
        look,
        second,
        plot,
        wiggles);
  }

  private Optional<Picture.Blended> blendOf(Request request) {
    Subject subject = request.subject();
    if (!(subject.layer().style() instanceof VolumeStyle style)
        || !(subject.layer().data() instanceof Volume first)) {
      return Optional.empty();
    }
    return Optional.ofNullable(style.blend())
        .flatMap(
            blend ->
                request
                    .project()
                    .layer(blend.layerId())
                    .filter(
                        layer ->
                            layer.data() instanceof Volume other
                                && other.grid().equals(first.grid())
                                && other.axis().equals(first.axis()))
                    .map(
                        layer -> {
                          Layer alike = subject.layer().withData(layer.data());
                          Subject same =
                              subject instanceof Subject.AlongLine along
                                  ? new Subject.AlongLine(alike, along.line())
                                  : new Subject.OfSlice(
                                      alike, ((Subject.OfSlice) subject).position());
                          return new Picture.Blended(
                              blend,
                              layer,
                              Objects.requireNonNull(
                                  cutOf(same, request.settings().mirrored(), "blended").columns()));
                        }));
  }
}
