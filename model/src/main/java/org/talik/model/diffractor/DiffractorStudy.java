package org.talik.model.diffractor;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * The diffractors and planes interpreted on some borehole gathers.
 *
 * @param gatherLayers the ids of the layers that hold the gathers
 * @param candidates what a scan found that is not yet accepted or rejected, best first
 */
@JsonTypeName("diffractors")
public record DiffractorStudy(
    List<String> gatherLayers,
    ShotsAndHoles stations,
    WaveSpeeds speeds,
    List<Diffractor> diffractors,
    List<Reflector> planes,
    List<Candidate> candidates)
    implements Study {
  private static final int ORE = 0xFFFFB224;
  private static final int REGION = 0x50FFB224;
  private static final int CLOUD = 0xB0FF7A45;
  private static final int OUTLINE_POINTS = 160;

  public DiffractorStudy {
    gatherLayers = List.copyOf(gatherLayers);
    diffractors = List.copyOf(diffractors);
    planes = List.copyOf(planes);
    candidates = List.copyOf(candidates);
  }

  public static DiffractorStudy on(List<Layer> gathers, WaveSpeeds speeds) {
    return new DiffractorStudy(
            List.of(), ShotsAndHoles.NONE, speeds, List.of(), List.of(), List.of())
        .withGathers(gathers);
  }

  public DiffractorStudy withGathers(List<Layer> changed) {
    return new DiffractorStudy(
        changed.stream().map(Layer::id).toList(),
        ShotsAndHoles.of(changed.stream().map(Layer::data)),
        speeds,
        diffractors,
        planes,
        candidates);
  }

  /** Other velocities. What was solved or scanned with the old ones no longer holds. */
  public DiffractorStudy withSpeeds(WaveSpeeds changed) {
    return changed.equals(speeds)
        ? this
        : new DiffractorStudy(
            gatherLayers,
            stations,
            changed,
            diffractors.stream().map(one -> one.movedTo(one.position())).toList(),
            planes,
            List.of());
  }

  public DiffractorStudy withDiffractors(List<Diffractor> changed) {
    return new DiffractorStudy(gatherLayers, stations, speeds, changed, planes, candidates);
  }

  public DiffractorStudy withPlanes(List<Reflector> changed) {
    return new DiffractorStudy(gatherLayers, stations, speeds, diffractors, changed, candidates);
  }

  public DiffractorStudy withCandidates(List<Candidate> changed) {
    return new DiffractorStudy(gatherLayers, stations, speeds, diffractors, planes, changed);
  }

  @Override
  public String kind() {
    return "diffractors";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    return diffractors.size()
        + (diffractors.size() == 1 ? " diffractor, " : " diffractors, ")
        + planes.size()
        + (planes.size() == 1 ? " plane" : " planes");
  }

  @Override
  public List<Symbol> symbols() {
    List<Symbol> symbols = stations.symbols();
    for (Diffractor diffractor : diffractors) {
      Location location = diffractor.location();
      boolean settled = location != null && !location.ambiguous();
      if (location != null) {
        symbols.add(
            location.cloud().isEmpty()
                ? new Symbol.Hull(outline(location), REGION)
                : new Symbol.Markers(location.cloud(), Symbol.Glyph.DOT, 4, CLOUD));
      }
      symbols.add(
          new Symbol.Markers(
              List.of(diffractor.position()),
              settled ? Symbol.Glyph.DIAMOND : Symbol.Glyph.RING,
              9,
              ORE));
      symbols.add(
          new Symbol.Tag(
              diffractor.position(),
              diffractor.name()
                  + (settled ? "" : location == null ? " (not solved)" : " (ambiguous)")));
    }
    return symbols;
  }

  /** Points spread evenly over the ellipsoid, on a golden spiral. */
  private static List<Point3> outline(Location location) {
    List<Vector3D> axes = location.semiAxes().stream().map(Point3::vector).toList();
    return IntStream.range(0, OUTLINE_POINTS)
        .mapToObj(
            k ->
                new Vector3D(
                    k * Math.PI * (3 - Math.sqrt(5)),
                    Math.asin(1 - (2 * k + 1.0) / OUTLINE_POINTS)))
        .map(
            unit ->
                new Vector3D(
                    1,
                    location.position().vector(),
                    unit.getX(),
                    axes.get(0),
                    unit.getY(),
                    axes.get(1),
                    unit.getZ(),
                    axes.get(2)))
        .map(Point3::of)
        .toList();
  }
}
