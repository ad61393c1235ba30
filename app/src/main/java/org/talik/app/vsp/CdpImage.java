package org.talik.app.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.cdp.CdpStudy;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.cdp.CdpTransform;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.diffractor.GroundMotions;
import org.talik.render.diffractor.GatherWall;
import org.talik.render.gather.AxisUnit;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** A transform's profiles, ready to draw, and what the scene shows of them. */
record CdpImage(
    CdpTransform transform,
    List<CdpTransform.Profile> profiles,
    List<GatherWall.Panel> panels,
    List<String> notes) {
  private static final Color CONTACT = Color.web("#FFB224");
  private static final int LIT = 0xFF30C8A0;
  private static final int SENSOR = 0xFF4C9AFF;

  static final List<Key> KEYS =
      List.of(
          new Key("Receivers", Color.web("#4C9AFF")),
          new Key("Contact, solid where this gather sees it", CONTACT));

  static CdpImage of(GroundMotions motions, CdpSettings settings, Progress progress) {
    CdpTransform transform = new CdpTransform(motions.gathers(), settings);
    List<CdpTransform.Profile> profiles = transform.profiles(progress);
    String label =
        String.format(
            Locale.ROOT,
            "Distance towards %.0f° (m)",
            ((settings.strike() + 90) % 360 + 360) % 360);
    return new CdpImage(
        transform,
        profiles,
        profiles.stream()
            .map(
                profile -> {
                  GatherPicture picture =
                      new GatherPicture(
                              profile.image(),
                              profile.across(),
                              new TraceLook(TraceLook.Mode.GREY, 1, false))
                          .in(AxisUnit.METRES);
                  return new GatherWall.Panel(
                      profile.image().name(),
                      Scale.around(
                          label,
                          DoubleStream.concat(
                              Arrays.stream(profile.across()),
                              profile.gather().receivers().stream().mapToDouble(transform::across)),
                          false),
                      picture);
                })
            .toList(),
        motions.notes());
  }

  Scale depths() {
    return Scale.linear(
        "Depth below " + Figures.brief(transform.datum()) + " m (m)", transform.depths().last(), 0);
  }

  /** The place under the mouse, taken along strike to where that gather's reflections come from. */
  Point3 pointAt(GatherWall.Place place) {
    CdpTransform.Profile profile = profiles.get(Math.min(place.panel(), profiles.size() - 1));
    Point3 onSection = transform.pointAt(profile.along(), place.pointer().x(), place.pointer().y());
    double along =
        transform.reflectionPoints(profile.gather(), onSection).stream()
            .min(
                Comparator.comparingDouble(
                    point -> Math.abs(transform.across(point) - place.pointer().x())))
            .map(transform::along)
            .orElse(profile.along());
    return transform.pointAt(along, place.pointer().x(), place.pointer().y());
  }

  void paintOver(int panel, Ink ink, Frame frame, List<Point3> contacts) {
    GroundMotion gather = profiles.get(panel).gather();
    line(ink, frame, gather.receivers(), Nib.solid(KEYS.get(0).colour(), 2));
    for (Point3 contact : contacts) {
      Vector3D reach =
          transform
              .settings()
              .through(contact)
              .downDip()
              .scalarMultiply(3 * transform.depths().last());
      line(
          ink,
          frame,
          List.of(
              Point3.of(contact.vector().subtract(reach)), Point3.of(contact.vector().add(reach))),
          Nib.dashed(CONTACT, 1));
      line(ink, frame, transform.reflectionPoints(gather, contact), Nib.solid(CONTACT, 2));
    }
  }

  private void line(Ink ink, Frame frame, List<Point3> points, Nib nib) {
    frame.curve(
        ink,
        points.stream().mapToDouble(transform::across).toArray(),
        points.stream().mapToDouble(point -> transform.datum() - point.z()).toArray(),
        nib);
  }

  /**
   * The shots and holes, and for each contact its reflection points, the plane between them and its
   * strike line.
   */
  List<Symbol> symbols(List<Point3> contacts) {
    List<Symbol> symbols = new ArrayList<>();
    profiles.stream()
        .map(profile -> profile.gather().receivers())
        .distinct()
        .forEach(hole -> symbols.add(new Symbol.Track(hole, 2, SENSOR, false)));
    symbols.add(
        new Symbol.Markers(
            profiles.stream().map(profile -> profile.gather().source()).distinct().toList(),
            Symbol.Glyph.STAR,
            9,
            SENSOR));
    for (Point3 contact : contacts) {
      List<Point3> points =
          profiles.stream()
              .flatMap(profile -> transform.reflectionPoints(profile.gather(), contact).stream())
              .toList();
      if (!points.isEmpty()) {
        DoubleSummaryStatistics along =
            points.stream().mapToDouble(transform::along).summaryStatistics();
        symbols.add(new Symbol.Hull(points, CdpStudy.CONTACT & 0x30FFFFFF));
        symbols.add(new Symbol.Markers(points, Symbol.Glyph.DOT, 3, CdpStudy.CONTACT));
        symbols.add(
            new Symbol.Track(
                DoubleStream.of(along.getMin(), along.getMax())
                    .mapToObj(
                        at ->
                            transform.pointAt(
                                at, transform.across(contact), transform.datum() - contact.z()))
                    .toList(),
                1,
                CdpStudy.CONTACT,
                false));
      }
    }
    return symbols;
  }

  /** The reflection points of the plane under the mouse, for that gather. */
  List<Symbol> symbolsAt(GatherWall.Place place) {
    return place.panel() < profiles.size()
        ? List.of(
            new Symbol.Markers(
                transform.reflectionPoints(profiles.get(place.panel()).gather(), pointAt(place)),
                Symbol.Glyph.DOT,
                4,
                LIT))
        : List.of();
  }
}
