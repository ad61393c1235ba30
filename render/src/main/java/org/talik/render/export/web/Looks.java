package org.talik.render.export.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.symbol.Symbol;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Legend;
import org.talik.render.export.scene.FlatMesh;
import org.talik.render.export.scene.Remarks;
import org.talik.render.overlay.LegendPanel;
import org.talik.render.text.Ticks;

/** Turns drawn layers into what the page shows of them. */
final class Looks {
  private static final int RAMP_STOPS = 64;

  private final Stock stock;
  private final Point3 origin;

  Looks(Stock stock, Point3 origin) {
    this.stock = stock;
    this.origin = origin;
  }

  Page.Look of(Project shown, DrawnLayer drawn) {
    Layer layer = drawn.layer();
    List<Page.Mark> marks = new ArrayList<>();
    if (layer.data() instanceof Study study) {
      study.symbols().forEach(symbol -> marks.add(mark(symbol)));
    }
    if (layer.data() instanceof Annotations held) {
      held.shownAmong(shown, Annotation.Place.SCENE)
          .forEach(annotation -> marks.add(mark(annotation)));
    }
    drawn
        .drawing()
        .markings()
        .forEach(
            marking ->
                marks.add(words(marking.position(), marking.text(), marking.major() ? 1 : 2)));
    marks.removeIf(mark -> mark.points().isEmpty());
    return new Page.Look(
        layer.id(),
        layer.name(),
        layer.synthetic(),
        Math.min(1, layer.opacity()),
        FlatMesh.piecesOf(drawn.drawing()).stream()
            .map(
                piece ->
                    new Page.Part(
                        stock.mesh(piece),
                        stock.texture(piece.texture()),
                        local(piece.geometry().origin()),
                        piece.geometry().stretch(),
                        piece.seeThrough()))
            .toList(),
        drawn.drawing().legends().stream().map(Looks::key).toList(),
        Remarks.on(drawn),
        marks);
  }

  /** To a tenth of a millimetre. */
  double[] local(Point3 point) {
    return DoubleStream.of(point.x() - origin.x(), point.y() - origin.y(), point.z() - origin.z())
        .map(metres -> Math.rint(metres * 1e4) / 1e4)
        .toArray();
  }

  private List<double[]> local(List<Point3> points) {
    return points.stream()
        .filter(point -> Double.isFinite(point.x() + point.y() + point.z()))
        .map(this::local)
        .toList();
  }

  private Page.Mark words(Point3 point, String text, int rank) {
    return new Page.Mark("none", local(List.of(point)), 0, "", text, rank);
  }

  private Page.Mark mark(Annotation annotation) {
    String shape =
        switch (annotation.kind()) {
          case LABEL -> "dot";
          case ARROW -> "arrow";
          case OUTLINE -> "line";
          case DIMENSION -> "dimension";
        };
    return new Page.Mark(
        shape,
        local(annotation.path()),
        annotation.kind() == Annotation.Kind.LABEL ? 7 : 2.5,
        css(annotation.colour() | Argb.OPAQUE),
        annotation.words(Annotation.Place.SCENE),
        0);
  }

  private Page.Mark mark(Symbol symbol) {
    List<double[]> points = local(symbol.points());
    if (symbol instanceof Symbol.Markers markers) {
      return new Page.Mark(
          markers.glyph().name().toLowerCase(Locale.ROOT),
          points,
          markers.size(),
          css(markers.colour()),
          "",
          2);
    }
    if (symbol instanceof Symbol.Track track) {
      return new Page.Mark(
          track.arrow() ? "arrow" : "line", points, track.width(), css(track.colour()), "", 2);
    }
    if (symbol instanceof Symbol.Hull hull) {
      return new Page.Mark("hull", points, 0, css(hull.colour()), "", 2);
    }
    Symbol.Tag tag = (Symbol.Tag) symbol;
    return words(tag.point(), tag.text(), 1);
  }

  private static Page.Key key(Legend legend) {
    if (legend instanceof Legend.Classes classes) {
      return new Page.Key(
          legend.title(),
          List.of(),
          List.of(),
          classes.swatches().stream()
              .map(swatch -> new Page.Swatch(swatch.label(), css(swatch.colour() | Argb.OPAQUE)))
              .toList());
    }
    ColourScale scale = ((Legend.Bar) legend).scale();
    ColourMap map = ColourMaps.byName(scale.map());
    return new Page.Key(
        legend.title(),
        IntStream.rangeClosed(0, RAMP_STOPS)
            .mapToObj(k -> css(map.argb(scale, scale.valueAt((double) k / RAMP_STOPS))))
            .toList(),
        Arrays.stream(Ticks.on(scale, 5))
            .mapToObj(tick -> new Page.Tick(scale.fractionOf(tick), LegendPanel.label(scale, tick)))
            .toList(),
        List.of());
  }

  private static String css(int argb) {
    return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
  }
}
