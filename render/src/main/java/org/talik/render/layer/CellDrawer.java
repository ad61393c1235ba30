package org.talik.render.layer;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.style.CellStyle;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;
import org.talik.render.workspace.Spot;

/** Draws a section or a block of cells, each cell in one flat colour. */
final class CellDrawer implements LayerDrawer {
  private final Memo<Extent> extents = new Memo<>();
  private final Memo<List<Geometry>> meshes = new Memo<>();
  private final Memo<CellColours> palettes = new Memo<>();
  private final Memo<List<Piece>> pieces = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    CellModel model = (CellModel) layer.data();
    CellStyle style = (CellStyle) layer.style();
    CellProperty property = model.property(style.property());
    CellColours colours = palettes.get(() -> new CellColours(model, style), model, style);
    Extent extent = extents.get(layer::extent, model);
    List<Geometry> geometries =
        meshes.get(
            () -> mesh(model, property, style, extent),
            model,
            property,
            style.edges(),
            style.cutAway());
    return new Drawing(
        extent,
        pieces.get(
            () -> coloured(layer, geometries, property.values().length, colours),
            geometries,
            colours),
        Stream.concat(Stream.of(colours.bar()), colours.key().stream()).toList(),
        List.of(),
        List.of(),
        model instanceof CellSection section && !extent.isEmpty()
            ? List.of(course(section))
            : List.of());
  }

  /** The path between the first and the last cell, level with the highest node. */
  private static Course course(CellSection section) {
    DoubleSummaryStatistics span =
        Arrays.stream(section.distance()).filter(Double::isFinite).summaryStatistics();
    double[] stations =
        DoubleStream.concat(
                Arrays.stream(section.path().distance())
                    .filter(along -> along > span.getMin() && along < span.getMax()),
                DoubleStream.of(span.getMin(), span.getMax()))
            .sorted()
            .toArray();
    double top = Arrays.stream(section.elevation()).filter(Double::isFinite).max().orElseThrow();
    return new Course(
        "",
        Arrays.stream(stations).mapToObj(along -> section.path().pointAt(along).at(top)).toList());
  }

  private static List<Geometry> mesh(
      CellModel model, CellProperty property, CellStyle style, Extent extent) {
    CellFaces faces = new CellFaces(property.values().length, style.edges(), extent);
    IntPredicate hasValue = cell -> !Double.isNaN(property.values()[cell]);
    if (model instanceof CellSection section) {
      faces.addSection(section, hasValue);
    } else if (model instanceof CellBlock block) {
      BlockSkin.forEachFace(block, hasValue, style.cutAway(), faces::addFace);
    }
    return faces.build();
  }

  private static Spot.OnSection placeOf(Layer layer, Stations stations, Point3 point) {
    return new Spot.OnSection(
        layer.id(),
        IntStream.range(0, stations.count()).toArray(),
        stations.nearest(point.onMap()).orElse(0),
        Carriers.of(layer).orElseThrow().levelOf(point.z()));
  }

  private static List<Piece> coloured(
      Layer layer, List<Geometry> geometries, int cellCount, CellColours colours) {
    Texture texture = CellFaces.texture(cellCount, colours::argb);
    Optional<Stations> stations = Carriers.stationsOf(layer.data());
    Piece.Reader reader =
        (point, cell) ->
            Optional.of(
                new Piece.Reading(
                    point,
                    colours.reading(cell),
                    "",
                    stations.map(along -> placeOf(layer, along, point)).orElse(null)));
    return geometries.stream().map(geometry -> Piece.unlit(geometry, texture, reader)).toList();
  }
}
